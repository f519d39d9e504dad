using Tame.Frontend.Queries;

namespace Tame.Frontend;

/// <summary>
/// What a back end needs of one checked file. Immutable and thread-safe. It holds the file's syntax tree, so keep it no longer than needed.
/// A file with syntax errors has only diagnostics.
/// </summary>
public sealed class SemanticModel
{
    private readonly FileFacts facts;
    private readonly Lazy<IReadOnlyList<JavaClass>> classes;
    private readonly Lazy<IReadOnlyList<ResolvedCall>> calls;

    internal SemanticModel(string path, IReadOnlyList<Diagnostic> diagnostics, FileFacts facts)
    {
        (Path, Diagnostics, this.facts) = (path, diagnostics, facts);
        // A thread that waited for another's value might be the worker that the other is waiting for.
        classes = new(() => facts.Classes().AsReadOnly(), LazyThreadSafetyMode.PublicationOnly);
        calls = new(() => facts.Calls().AsReadOnly(), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The file, relative to the working directory, with forward slashes.</summary>
    public string Path { get; }

    /// <summary>What Tame's own checks found in the file, in order of position.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Every class that the file declares, member, local and anonymous ones too, in order of position.</summary>
    public IReadOnlyList<JavaClass> Classes => classes.Value;

    /// <summary>Every call that resolved, in order of position.</summary>
    public IReadOnlyList<ResolvedCall> Calls => calls.Value;

    /// <summary>The innermost expression that covers a position and has a type, or null. On a method's name, that is the call.</summary>
    public TypedExpression? GetExpressionAt(int line, int column)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(line, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(column, 1);
        return facts.ExpressionAt(line, column);
    }

    /// <summary>Where the file names one of its <see cref="Classes"/>; null for any other class.</summary>
    public SourceSpan? GetSpan(JavaClass declared)
    {
        ArgumentNullException.ThrowIfNull(declared);
        return facts.Locate(declared.Name);
    }

    /// <summary>Where the file names a member that it declares; null for an implicit member or that of another file.</summary>
    public SourceSpan? GetSpan(JavaMember declared)
    {
        ArgumentNullException.ThrowIfNull(declared);
        return facts.Locate(declared.Id);
    }
}
