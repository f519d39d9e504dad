using Tame.Frontend.Queries;

namespace Tame.Frontend;

/// <summary>A piece of a source file. Lines and columns start at 1; columns count UTF-16 units, a tab as one.</summary>
/// <param name="Line">The line of its first character.</param>
/// <param name="Column">The column of its first character.</param>
/// <param name="EndLine">The line on which it ends.</param>
/// <param name="EndColumn">The column after its last character.</param>
public readonly record struct SourceSpan(int Line, int Column, int EndLine, int EndColumn);

/// <summary>An expression with what checking found out about it.</summary>
public sealed class TypedExpression
{
    internal TypedExpression(SourceSpan span, TypeRef type, object? constant) => (Span, Type, Constant) = (span, type, constant);

    /// <summary>The whole expression.</summary>
    public SourceSpan Span { get; }

    /// <summary>Its type, after capture.</summary>
    public TypeRef Type { get; }

    /// <summary>
    /// The value of a constant expression (JLS 15.29), else null. By the Java type it is a <see cref="bool"/>, <see cref="sbyte"/>,
    /// <see cref="short"/>, <see cref="char"/>, <see cref="int"/>, <see cref="long"/>, <see cref="float"/>, <see cref="double"/> or
    /// <see cref="string"/>.
    /// </summary>
    public object? Constant { get; }
}

/// <summary>The ways in which code names a method or constructor.</summary>
public enum CallKind
{
    /// <summary><c>m(…)</c>.</summary>
    Method,

    /// <summary><c>new C(…)</c>. For an anonymous class, the method is its superclass's constructor.</summary>
    Creation,

    /// <summary><c>this(…)</c> or <c>super(…)</c>.</summary>
    Constructor,

    /// <summary><c>C::m</c> or <c>C::new</c>. Its type is the functional interface, and it has no type arguments.</summary>
    Reference,
}

/// <summary>A call, with the method that overload resolution chose and the types that inference found.</summary>
public sealed class ResolvedCall
{
    internal ResolvedCall(
        CallKind kind, SourceSpan span, JavaMember method, TypeRef[] typeArguments, TypeRef type, string inClass, JavaMember? caller)
    {
        (Kind, Span, Method, TypeArguments, Type) = (kind, span, method, typeArguments.AsReadOnly(), type);
        (CallerClass, Caller) = (inClass, caller);
    }

    /// <summary>How it is written.</summary>
    public CallKind Kind { get; }

    /// <summary>The method's name, or the keyword <c>new</c>, <c>this</c> or <c>super</c>.</summary>
    public SourceSpan Span { get; }

    /// <summary>The method or constructor, as declared.</summary>
    public JavaMember Method { get; }

    /// <summary>The type arguments, written or inferred. With a diamond, those of the class come first.</summary>
    public IReadOnlyList<TypeRef> TypeArguments { get; }

    /// <summary>What stands before the dot or the <c>::</c>, if anything does. For a class name, its type is that class.</summary>
    public TypedExpression? Receiver { get; internal init; }

    /// <summary>The arguments as written, before any conversion.</summary>
    public IReadOnlyList<TypedExpression> Arguments { get; internal init; } = [];

    /// <summary>The type of the result, after capture.</summary>
    public TypeRef Type { get; }

    /// <summary>The binary name of the innermost class around the call.</summary>
    public string CallerClass { get; }

    /// <summary>
    /// The member of that class whose body or initializer holds the call, in a lambda or not. Null in an initializer block.
    /// </summary>
    public JavaMember? Caller { get; }
}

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
    public SourceSpan? Locate(JavaClass declared)
    {
        ArgumentNullException.ThrowIfNull(declared);
        return facts.Locate(declared.Name);
    }

    /// <summary>Where the file names a member that it declares; null for an implicit member or that of another file.</summary>
    public SourceSpan? Locate(JavaMember declared)
    {
        ArgumentNullException.ThrowIfNull(declared);
        return facts.Locate(declared.Id);
    }
}
