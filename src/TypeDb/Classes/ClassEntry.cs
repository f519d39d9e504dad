using System.Runtime.CompilerServices;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>A declaration with what one class table has derived from it. Racing threads derive equal values.</summary>
internal sealed class ClassEntry(ClassDeclaration declaration)
{
    // A lookup asks every ancestor for a name that few have. One bit for each name declared refuses most without a cache miss.
    private NameFilter memberNames;
    private volatile ClassMembers? members;
    private MemberClass[]? memberClasses;

    public ClassDeclaration Declaration { get; } = declaration;

    public MemberClass[] MemberClasses => memberClasses ??= Declaration.MemberClasses;

    public ClassOutline Outline { get; } = declaration.Outline;

    public Hierarchy? Hierarchy { get; set; }

    public ClassHeader? Header { get; set; }

    public ClassType? ThisType { get; set; }

    /// <summary>The members, or null if none has that name.</summary>
    public ClassMembers? MembersIfAny(Name name)
    {
        ClassMembers all = members ?? LoadMembers();
        return (memberNames[NameFilter.WordOf(name)] & NameFilter.BitOf(name)) != 0 ? all : null;
    }

    private ClassMembers LoadMembers()
    {
        ClassMembers all = Declaration.Members;
        NameFilter filter = default;
        foreach (FieldSymbol field in all.Fields)
            filter[NameFilter.WordOf(field.Name)] |= NameFilter.BitOf(field.Name);
        foreach (MethodSymbol method in all.Methods)
            filter[NameFilter.WordOf(method.Name)] |= NameFilter.BitOf(method.Name);
        memberNames = filter;
        return members = all;
    }

    [InlineArray(4)]
    private struct NameFilter
    {
        private ulong word;

        public static int WordOf(Name name) => (int)(name.Hash >> 62);

        public static ulong BitOf(Name name) => 1UL << (int)(name.Hash >> 56);
    }
}

/// <summary>A class and all its ancestors: first the class and its superclasses, nearest first, then the interfaces.</summary>
internal sealed class Hierarchy
{
    /// <summary>Every class lists all its ancestors, so a chain costs the square of its length.</summary>
    public const int DepthLimit = 1000;

    private const int SearchedInTurn = 64;

    // One bit per ancestor's hash refuses most subclass queries without a search.
    private readonly ulong filter;
    private Dictionary<ClassSymbol, int>? indexes;

    internal Hierarchy(ClassSymbol[] classes)
    {
        Classes = classes;
        foreach (ClassSymbol symbol in classes)
            filter |= BitOf(symbol);
    }

    public ClassSymbol[] Classes { get; }

    /// <summary>How many of <see cref="Classes"/> form the superclass chain. For an interface that is itself and <c>Object</c>.</summary>
    public required int ChainLength { get; init; }

    /// <summary>The class inherits from itself, and so is treated as extending only <c>Object</c>.</summary>
    public bool IsCyclic { get; init; }

    /// <summary>The length of the longest path to <c>Object</c>.</summary>
    public int Depth { get; init; }

    /// <summary>Like a cyclic one, such a class is treated as extending only <c>Object</c>.</summary>
    public bool IsTooDeep => Depth > DepthLimit;

    /// <summary>Some ancestor is missing, cyclic, too deep or did not resolve.</summary>
    public bool IsIncomplete { get; init; }

    /// <summary>Each ancestor as a supertype of the class's own type, filled on demand.</summary>
    internal ClassType?[]? Supertypes { get; set; }

    /// <summary>The same by every path, for the dialects in which paths may disagree.</summary>
    internal ClassType[]?[]? Instantiations { get; set; }

    public int IndexOf(ClassSymbol symbol)
    {
        if (Classes.Length > SearchedInTurn)
            return (indexes ??= Classes.Index().ToDictionary(each => each.Item, each => each.Index)).GetValueOrDefault(symbol, -1);
        if ((filter & BitOf(symbol)) != 0)
        {
            for (int i = 0; i < Classes.Length; i++)
            {
                if (Classes[i] == symbol)
                    return i;
            }
        }
        return -1;
    }

    public bool Contains(ClassSymbol symbol) => IndexOf(symbol) >= 0;

    private static ulong BitOf(ClassSymbol symbol) => 1UL << symbol.Id;
}

/// <summary>Stands in for a class that no source has.</summary>
internal sealed class MissingClass(ClassSymbol symbol, string? damage = null) : ClassDeclaration
{
    public override ClassOutline Outline { get; } =
        new() { Symbol = symbol, SimpleName = symbol.BinaryName, Modifiers = Modifiers.Public, IsMissing = true, Damage = damage };

    public override MemberClass[] MemberClasses => [];

    public override ClassSymbol[] DirectSupers => symbol == KnownClasses.Object ? [] : [KnownClasses.Object];

    public override ClassHeader Header =>
        new() { Superclass = symbol == KnownClasses.Object ? null : ClassType.Object, IsIncomplete = true };

    public override ClassMembers Members => ClassMembers.None;

    public override ClassSymbol[] PermittedSubclasses => [];

    public override AnnotationTraits AnnotationTraits => new();

    public override object? ConstantOf(FieldSymbol field) => null;
}
