using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>A member class under its simple name.</summary>
internal readonly record struct MemberClass(Name SimpleName, ClassSymbol Symbol);

/// <summary>
/// A class from source, from a class file or from a host, in stages that each need only earlier stages of other classes.
/// Implementations are lazy and thread-safe, and always return the same objects. Only the class table reads them.
/// </summary>
internal abstract class ClassDeclaration
{
    public abstract ClassOutline Outline { get; }

    /// <summary>Declared, not inherited. Needs no name resolution.</summary>
    public abstract MemberClass[] MemberClasses { get; }

    /// <summary>The classes of <see cref="Header"/>'s supertypes, superclass first. Needs only other classes' same stage.</summary>
    public abstract ClassSymbol[] DirectSupers { get; }

    public abstract ClassHeader Header { get; }

    public abstract ClassMembers Members { get; }

    /// <summary>Empty unless the class is sealed.</summary>
    public abstract ClassSymbol[] PermittedSubclasses { get; }

    public abstract AnnotationTraits AnnotationTraits { get; }

    /// <summary>
    /// The value of a constant variable (JLS 4.12.4), or null. A value is a bool, an int (also for byte, short and char),
    /// a long, a float, a double or a string.
    /// </summary>
    public abstract object? ConstantOf(FieldSymbol field);
}

/// <summary>Somewhere that classes come from. Thread-safe.</summary>
internal interface IClassSource
{
    /// <summary>A top-level or member class by binary name, or null. Synthetic, local and anonymous classes are not found.</summary>
    ClassDeclaration? Find(ClassSymbol symbol);

    /// <summary>The modules with a class directly in the package; null stands for the unnamed module.</summary>
    IEnumerable<Name?> ModulesContaining(Name package);

    ModuleDescriptor? FindModule(Name name);

    /// <summary>Every class that <see cref="Find"/> may find. For reports and indexing; a check never lists classes.</summary>
    IEnumerable<ClassSymbol> Classes { get; }

    /// <summary><see cref="Classes"/> and perhaps more, where that can be listed without reading any class.</summary>
    IEnumerable<ClassSymbol> PossibleClasses => Classes;

    IEnumerable<ModuleDescriptor> Modules { get; }

    /// <summary>The path of a library's file or folder.</summary>
    string? Location => null;
}

/// <summary>A local or anonymous class, or a member of one. It carries its declaration, which no table holds.</summary>
internal sealed class LocalClassSymbol(Name binaryName, Name package) : ClassSymbol(binaryName, package, LocalId)
{
    internal ClassEntry? Entry { get; private set; }

    /// <summary>Must be called before the class is looked up.</summary>
    public void Declare(ClassDeclaration declaration) => Entry = new ClassEntry(declaration);
}
