using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>One version of a source file. Immutable and thread-safe, so snapshots share it until the file changes.</summary>
internal sealed class SourceFile
{
    private readonly Lazy<CompilationUnit> declarations;

    /// <summary>
    /// A file that a database knows: <paramref name="parse"/> runs the declaration pass, at most once, if the file is touched.
    /// </summary>
    public SourceFile(string path, Name? module, Name package, Name[] classNames, Func<CompilationUnit> parse)
        : this(path, module, package, classNames, new Lazy<CompilationUnit>(parse))
    {
    }

    /// <summary>A file that has been through the declaration pass.</summary>
    public SourceFile(string path, Name? module, CompilationUnit declarations, NameTable names)
        : this(
            path,
            module,
            declarations.Package?.Name.Dotted(names) ?? KnownNames.Empty,
            Array.ConvertAll(declarations.Classes, syntax => syntax.Name.Name),
            new Lazy<CompilationUnit>(declarations))
    {
    }

    private SourceFile(string path, Name? module, Name package, Name[] classNames, Lazy<CompilationUnit> declarations)
    {
        Path = path;
        Module = module;
        Package = package;
        ClassNames = classNames;
        this.declarations = declarations;
    }

    public string Path { get; }

    /// <summary>Null for the unnamed module.</summary>
    public Name? Module { get; }

    public Name Package { get; }

    /// <summary>The simple names of the top-level classes.</summary>
    public Name[] ClassNames { get; }

    public CompilationUnit Declarations => declarations.Value;

    public ReadOnlySpan<char> FileName => System.IO.Path.GetFileName(Path.AsSpan());

    public bool IsModuleInfo => FileName is "module-info.java";

    public bool IsPackageInfo => FileName is "package-info.java";
}

/// <summary>Dotted names that denote packages and modules.</summary>
internal static class DottedNames
{
    public static Name Dotted(this NamedTypeSyntax syntax, NameTable names) =>
        syntax.Qualifier is null ? syntax.Name.Name : names.Join(syntax.Qualifier.Dotted(names), '.', syntax.Name.Name);
}
