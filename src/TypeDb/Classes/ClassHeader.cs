using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>
/// A class's bounds and direct supertypes. A supertype that did not resolve is left out, and sets <see cref="IsIncomplete"/>.
/// </summary>
internal sealed record ClassHeader
{
    /// <summary>One per type parameter. They are never cyclic: a bound on a cycle of variables is the error type.</summary>
    public Bounds[] Bounds { get; init; } = [];

    /// <summary>Null only for <c>Object</c>. An interface has <c>Object</c> here (JLS 4.10.2).</summary>
    public ClassType? Superclass { get; init; }

    public ClassType[] Interfaces { get; init; } = [];

    /// <summary>Members and supertypes may be unknown, so their absence is not a further error.</summary>
    public bool IsIncomplete { get; init; }
}

/// <summary>The bits of <c>java.lang.annotation.ElementType</c>, in its order.</summary>
[Flags]
internal enum AnnotationTargets
{
    None = 0,
    Type = 1 << 0,
    Field = 1 << 1,
    Method = 1 << 2,
    Parameter = 1 << 3,
    Constructor = 1 << 4,
    LocalVariable = 1 << 5,
    AnnotationType = 1 << 6,
    Package = 1 << 7,
    TypeParameter = 1 << 8,
    TypeUse = 1 << 9,
    Module = 1 << 10,
    RecordComponent = 1 << 11,
}

internal enum Retention : byte
{
    Source,
    Class,
    Runtime,
}

/// <summary>What the meta-annotations of an annotation interface say (JLS 9.6.4). Null targets means no <c>@Target</c>.</summary>
internal sealed record AnnotationTraits(
    AnnotationTargets? Targets = null,
    Retention Retention = Retention.Class,
    ClassSymbol? Container = null,
    bool IsDocumented = false,
    bool IsInherited = false);
