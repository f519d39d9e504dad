using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

internal enum ClassKind : byte
{
    Class,
    Enum,
    Record,
    Interface,
    Annotation,
}

internal enum Nesting : byte
{
    TopLevel,
    Member,
    Local,
    Anonymous,
}

/// <summary>What is known of a class without resolving any name.</summary>
internal sealed class ClassOutline
{
    public required ClassSymbol Symbol { get; init; }

    /// <summary>Empty for an anonymous class.</summary>
    public required Name SimpleName { get; init; }

    public ClassKind Kind { get; init; }

    public Modifiers Modifiers { get; init; }

    public Nesting Nesting { get; init; }

    /// <summary>The lexically enclosing class; null at top level.</summary>
    public ClassSymbol? Enclosing { get; init; }

    /// <summary>An inner class that is not declared in a static context (JLS 8.1.3).</summary>
    public bool HasEnclosingInstance { get; init; }

    /// <summary>Null for the unnamed module.</summary>
    public Name? Module { get; init; }

    public ClassVariable[] TypeParameters { get; init; } = [];

    /// <summary>One per type parameter, or null when all are invariant.</summary>
    public Variance[]? Variances { get; init; }

    /// <summary>Stands in for a class that is referred to but cannot be found or read.</summary>
    public bool IsMissing { get; init; }

    /// <summary>Why a missing class could not be read, when it was found but damaged.</summary>
    public string? Damage { get; init; }

    public bool IsInterface => Kind >= ClassKind.Interface;

    public bool Is(Modifiers any) => Modifiers.Has(any);
}
