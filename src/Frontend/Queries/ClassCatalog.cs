namespace Tame.Frontend.Queries;

/// <summary>The names of all classes of a snapshot. A class is read only when its name matches. Thread-safe.</summary>
internal sealed class ClassCatalog(ClassTable table)
{
    private const int MostListed = 12;

    private readonly ClassLookup classes = table.Untracked;
    private readonly string[] binaryNames =
        [.. table.Sources.SelectMany(source => source.PossibleClasses).Select(symbol => symbol.BinaryName.Text)];

    /// <summary>Ordered by name. Some may turn out to be missing: local, synthetic or damaged.</summary>
    public ClassSymbol[] All => field ??= [.. binaryNames.Distinct().Order(StringComparer.Ordinal).Select(table.Store.Class)];

    private ILookup<string, string> BySimpleName => field ??= binaryNames.ToLookup(LastPart);

    public static string Describe(ClassSymbol[] candidates) =>
        TypePrinter.Qualified.Print(candidates.Take(MostListed).Select(symbol => symbol.RawType))
        + (candidates.Length > MostListed ? $" and {candidates.Length - MostListed} more" : "");

    /// <summary>The classes that a simple name may mean: those of the best rank that has any.</summary>
    public ClassSymbol[] Named(string simpleName) =>
        Best(Existing(BySimpleName[LastPart(simpleName)]).Where(outline => outline.SimpleName.Text == simpleName));

    /// <summary>The classes whose names differ in case or by one typing mistake, else those that start with the name.</summary>
    public ClassSymbol[] Near(string simpleName)
    {
        const int ShortestGuess = 3;
        if (simpleName.Length < ShortestGuess)
            return [];
        ClassSymbol[] mistyped = Where(name => IsOneMistakeAway(name.ToUpperInvariant(), simpleName.ToUpperInvariant()));
        return mistyped.Length > 0 ? mistyped : Where(name => name.StartsWith(simpleName, StringComparison.OrdinalIgnoreCase));

        ClassSymbol[] Where(Func<string, bool> isNear) =>
            Best(Existing(BySimpleName.Where(group => isNear(group.Key)).SelectMany(group => group)));
    }

    private static string LastPart(string name) => name[(name.AsSpan().LastIndexOfAny('.', '$') + 1)..];

    private static bool IsOneMistakeAway(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        int same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.IsEmpty || b.IsEmpty)
            return a.Length + b.Length <= 1;
        bool isSwap = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0] && a[2..].SequenceEqual(b[2..]);
        return isSwap || a[1..].SequenceEqual(b[1..]) || a[1..].SequenceEqual(b) || a.SequenceEqual(b[1..]);
    }

    private IEnumerable<ClassOutline> Existing(IEnumerable<string> names) => names.Distinct().Order(StringComparer.Ordinal)
        .Select(name => classes.Outline(table.Store.Class(name)))
        .Where(outline => !outline.IsMissing);

    /// <summary>The JDK's internals come last, and within either group a top-level class comes before a member.</summary>
    private ClassSymbol[] Best(IEnumerable<ClassOutline> outlines) => outlines
        .GroupBy(outline => (IsInternal(outline), outline.Nesting), outline => outline.Symbol)
        .MinBy(rank => rank.Key)?.ToArray() ?? [];

    private bool IsInternal(ClassOutline outline)
    {
        if (outline.Module is not { } name || classes.Module(name) is not { IsSystem: true } module)
            return false;
        bool isExported = Array.Exists(module.Exports, export => export.Package == outline.Symbol.Package && export.Targets is []);
        return !isExported || !outline.Is(Modifiers.Public);
    }
}
