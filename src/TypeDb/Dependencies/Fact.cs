using Tame.TypeDb.Types;

namespace Tame.TypeDb.Dependencies;

/// <summary>The questions that a class lookup answers. "Nothing" is an answer like any other. The values are stored.</summary>
internal enum FactKind : byte
{
    /// <summary>Whether a class exists, and its outline.</summary>
    Outline = 0,

    /// <summary>A class's bounds and direct supertypes. Its fingerprint covers the outline too.</summary>
    Header = 1,
    MemberList = 2,
    AbstractMethods = 3,

    /// <summary>Permitted subclasses, enum constants and record components.</summary>
    Cases = 4,
    AnnotationTraits = 5,

    /// <summary>A class's field and methods of one name.</summary>
    Members = 6,
    MemberClass = 7,
    Constant = 8,

    /// <summary>Which modules have classes in a package.</summary>
    Package = 9,
    Module = 10,
    ModuleList = 11,
}

/// <summary>One question about a class (by binary name), a package or a module.</summary>
internal readonly record struct Fact(FactKind Kind, Name Subject, Name? Member = null)
{
    /// <summary>The same in every process.</summary>
    public ulong Key => StableHash.Mix(Subject.Hash + (ulong)Kind, Member?.Hash ?? 0);
}
