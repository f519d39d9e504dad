using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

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

    /// <summary>What a stored result keeps of a read. Two facts that collide cost a needless rerun, never a stale result.</summary>
    public uint ShortKey => (uint)(Key >> 32);

    public Subject About => Kind switch
    {
        FactKind.Package => new(SubjectKind.Package, Subject),
        FactKind.Module or FactKind.ModuleList => new(SubjectKind.Module, Subject),
        _ => new(SubjectKind.Class, Subject),
    };

    public override string ToString() => Kind switch
    {
        FactKind.Outline => $"class {Subject}",
        FactKind.Header => $"the header of {Subject}",
        FactKind.MemberList => $"the member list of {Subject}",
        FactKind.AbstractMethods => $"the abstract and default methods of {Subject}",
        FactKind.Cases => $"the cases of {Subject}",
        FactKind.AnnotationTraits => $"the meta-annotations of {Subject}",
        FactKind.Members when Member == KnownNames.Constructor => $"the constructors of {Subject}",
        FactKind.Members => $"the members named {Member} of {Subject}",
        FactKind.MemberClass => $"the member class {Member} of {Subject}",
        FactKind.Constant => $"the value of {Subject}.{Member}",
        FactKind.Package => Subject.IsEmpty ? "the unnamed package" : $"package {Subject}",
        FactKind.Module => $"module {Subject}",
        _ => "the list of modules",
    };
}

/// <summary>The values are stored.</summary>
internal enum SubjectKind : byte
{
    Class = 0,
    Package = 1,
    Module = 2,
}

/// <summary>What facts are about. The module with the empty name stands for the list of modules.</summary>
internal readonly record struct Subject(SubjectKind Kind, Name Name);
