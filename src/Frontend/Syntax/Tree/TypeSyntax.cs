namespace Tame.Frontend.Syntax;

internal abstract class TypeSyntax : Node
{
    /// <summary>Type annotations (JLS 9.7.4) on this level of the type, or null.</summary>
    public Annotation[]? Annotations { get; set; }

    public JavaType? Type { get; set; }
}

/// <summary>A primitive type or <c>void</c>.</summary>
internal sealed class PrimitiveTypeSyntax(PrimitiveType primitive) : TypeSyntax
{
    public PrimitiveType Primitive { get; } = primitive;
}

/// <summary>
/// <c>Qualifier.Name&lt;Arguments&gt;</c>. A qualifier may turn out to be a package. Also the dotted names of imports and modules.
/// </summary>
internal sealed class NamedTypeSyntax(NamedTypeSyntax? qualifier, Identifier name, TypeSyntax[]? arguments) : TypeSyntax
{
    public NamedTypeSyntax? Qualifier { get; } = qualifier;

    public Identifier Name { get; } = name;

    /// <summary>Null when absent, empty for a diamond.</summary>
    public TypeSyntax[]? Arguments { get; } = arguments;

    /// <summary><see cref="SyntaxExtensions.VarianceAsWildcards"/> applies, and Java allows wildcards here.</summary>
    public bool ReadsVarianceAsWildcards { get; set; }
}

internal sealed class ArrayTypeSyntax(TypeSyntax element) : TypeSyntax
{
    public TypeSyntax Element { get; } = element;
}

internal sealed class WildcardSyntax(TypeSyntax? upper, TypeSyntax? lower) : TypeSyntax
{
    public TypeSyntax? Upper { get; } = upper;

    public TypeSyntax? Lower { get; } = lower;
}

/// <summary><c>A &amp; B</c> in a cast, or anywhere in a dialect with first-class intersections.</summary>
internal sealed class IntersectionTypeSyntax(TypeSyntax[] parts) : TypeSyntax
{
    public TypeSyntax[] Parts { get; } = parts;
}

/// <summary><c>A | B</c> in a multi-catch clause or a query.</summary>
internal sealed class UnionTypeSyntax(TypeSyntax[] parts) : TypeSyntax
{
    public TypeSyntax[] Parts { get; } = parts;
}

internal sealed class NullTypeSyntax : TypeSyntax;

internal sealed class QuantifiedTypeSyntax(Quantifier quantifier, TypeParameterSyntax[] parameters, TypeSyntax body) : TypeSyntax
{
    public Quantifier Quantifier { get; } = quantifier;

    public TypeParameterSyntax[] Parameters { get; } = parameters;

    public TypeSyntax Body { get; } = body;

    /// <summary>What the parameters stand for in the types of the bounds and of the body.</summary>
    public LocalTypeVariable[] Variables { get; set; } = [];
}

/// <summary>Stands where the parser reported an error.</summary>
internal sealed class ErrorTypeSyntax : TypeSyntax;

internal sealed class TypeParameterSyntax(
    Annotation[] annotations, Variance variance, Identifier name, TypeSyntax[] bounds, TypeSyntax? lowerBound) : Node
{
    public Annotation[] Annotations { get; } = annotations;

    public Variance Variance { get; } = variance;

    public Identifier Name { get; } = name;

    public TypeSyntax[] Bounds { get; } = bounds;

    public TypeSyntax? LowerBound { get; } = lowerBound;
}
