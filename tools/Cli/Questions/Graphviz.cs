using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>A hierarchy in the DOT language, with an edge from each type to its direct supertypes.</summary>
internal static class Graphviz
{
    public static void Write(HierarchyReply hierarchy, TypeSystem system, Terminal terminal)
    {
        TypeRef[] nodes = [hierarchy.Root, .. hierarchy.Types];
        Dictionary<object, int> numbers = nodes.Index().ToDictionary(node => KeyOf(node.Item), node => node.Index);
        terminal.WriteLine("digraph types {");
        terminal.WriteLine("  rankdir=BT;");
        terminal.WriteLine("  node [shape=box];");
        foreach ((int number, TypeRef type) in nodes.Index())
            terminal.WriteLine($"  n{number} [label=\"{Escape(type.ToString())}\"{(number == 0 ? ", style=bold" : "")}];");
        foreach ((int number, TypeRef type) in nodes.Index())
        {
            foreach (object super in system.GetDirectSupertypes(type).Select(KeyOf).Where(numbers.ContainsKey))
                terminal.WriteLine($"  n{number} -> n{numbers[super]};");
        }
        terminal.WriteLine("}");

        // A list of subtypes has one type for each class, which may be wider than the supertype that a subclass gives it.
        object KeyOf(TypeRef type) => hierarchy.IsUpward || type.ClassName is not { } name ? type : name;
    }

    /// <summary>In a label a backslash starts an escape, and an ampersand an entity.</summary>
    private static string Escape(string text) => Printable.Of(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
