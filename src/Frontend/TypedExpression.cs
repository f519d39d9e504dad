namespace Tame.Frontend;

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
