using Tame.Frontend.Checking;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>A choice of syntax and of type rules. Nothing outside this folder asks which dialect it is running.</summary>
internal sealed record Dialect(string Name, SyntaxExtensions Syntax, TypeRules Rules, WellFormedness WellFormedness)
{
    public static readonly Dialect Java = new("java", SyntaxExtensions.None, new JavacRules(), WellFormedness.Java);

    public static readonly IReadOnlyList<Dialect> All = [Java];

    public static Dialect? Find(string name) => All.FirstOrDefault(dialect => dialect.Name == name);
}
