using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>Reads the meta-annotations of an annotation interface in source (JLS 9.6.4).</summary>
internal static class MetaAnnotations
{
    public static AnnotationTraits TraitsOf(SourceClass source)
    {
        var names = new NameLookup(source.Classes);
        var traits = new AnnotationTraits();
        foreach (Annotation annotation in source.Syntax.Modifiers.Annotations)
        {
            ClassSymbol? meta = names.PackageOrClass(source.HeaderScope, annotation.Name).Class;
            Expression[] values = ValuesOf(annotation);
            if (meta == KnownClasses.Target)
                traits = traits with { Targets = TargetsIn(values) };
            else if (meta == KnownClasses.Retention && values is [var policy])
                traits = traits with { Retention = Constant<Retention>(policy) };
            else if (meta == KnownClasses.Repeatable && values is [ClassLiteral { Syntax: NamedTypeSyntax container }])
                traits = traits with { Container = names.PackageOrClass(source.HeaderScope, container).Class };
            else if (meta == KnownClasses.Documented)
                traits = traits with { IsDocumented = true };
            else if (meta == KnownClasses.Inherited)
                traits = traits with { IsInherited = true };
        }
        return traits;
    }

    /// <summary>The elements of an annotation's <c>value</c>, with or without braces.</summary>
    public static Expression[] ValuesOf(Annotation annotation) =>
        Array.Find(annotation.Arguments, argument => argument.Name.Name == KnownNames.Value)?.Value switch
        {
            null => [],
            ArrayInitializer array => array.Elements,
            var single => [single],
        };

    /// <summary>The name of the enum constant that an element value names. Only a constant is valid there, so the name decides.</summary>
    public static Name? ConstantName(Expression value) => value.WithoutParentheses() switch
    {
        NameExpression simple => simple.Name,
        FieldAccess qualified => qualified.Name.Name,
        _ => null,
    };

    private static AnnotationTargets TargetsIn(Expression[] values) =>
        values.Aggregate(AnnotationTargets.None, (all, value) => all | Constant<AnnotationTargets>(value));

    private static T Constant<T>(Expression value)
        where T : struct, Enum =>
        Enum.TryParse(ConstantName(value)?.Text.Replace("_", "", StringComparison.Ordinal), ignoreCase: true, out T parsed)
            ? parsed
            : default;
}
