using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>A hierarchy in the DOT language, with an edge from each type to its direct supertypes.</summary>
internal static class Graphviz
{
    public static void Write(HierarchyReply hierarchy, TypeSystem system, Terminal terminal)
    {
        TypeRef[] nodes = [hierarchy.Root, .. hierarchy.Types];
        ILookup<string?, (int Index, TypeRef Item)> byClass = nodes.Index().ToLookup(node => node.Item.ClassName);
        terminal.WriteLine("digraph types {");
        terminal.WriteLine("  rankdir=BT;");
        terminal.WriteLine("  node [shape=box];");
        foreach ((int number, TypeRef type) in nodes.Index())
            terminal.WriteLine($"  n{number} [label=\"{Escape(type.ToString())}\"{(number == 0 ? ", style=bold" : "")}];");
        foreach ((int number, TypeRef type) in nodes.Index())
        {
            foreach (int super in system.GetDirectSupertypes(type).Select(NumberOf).OfType<int>())
                terminal.WriteLine($"  n{number} -> n{super};");
        }
        terminal.WriteLine("}");

        // A class's node may be raw, or wider than the supertype that one subclass gives it.
        int? NumberOf(TypeRef type) => byClass[type.ClassName].Where(node => type.ClassName is not null || node.Item.Equals(type))
            .OrderByDescending(node => node.Item.Equals(type)).Select(node => (int?)node.Index).FirstOrDefault();
    }

    /// <summary>In a label a backslash starts an escape, and an ampersand an entity.</summary>
    private static string Escape(string text) => Printable.Of(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
