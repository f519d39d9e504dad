namespace Tame.Frontend;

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
