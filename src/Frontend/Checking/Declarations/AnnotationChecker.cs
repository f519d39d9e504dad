using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks annotations: where they may stand (JLS 9.7.4), their repetition (9.7.5) and their elements (9.7.1).</summary>
internal sealed class AnnotationChecker(CheckContext context)
{
    /// <summary>JLS 9.6.4.1: with no <c>@Target</c>, every declaration context and no type context.</summary>
    private const AnnotationTargets DefaultTargets =
        (AnnotationTargets)(((int)AnnotationTargets.RecordComponent << 1) - 1) & ~AnnotationTargets.TypeUse;

    private FieldSymbol? annotatedField;

    /// <summary>Checks the annotations among a declaration's modifiers. Dispose of the result where the declaration ends.</summary>
    /// <param name="annotations">The annotations.</param>
    /// <param name="targets">The kinds of declaration that this is.</param>
    /// <param name="type">
    /// The resolved syntax of the declared type, to which a type annotation then applies; null if none is written.
    /// </param>
    /// <param name="scope">The scope of the element values.</param>
    public Suppression CheckDeclaration(Annotation[] annotations, AnnotationTargets targets, TypeSyntax? type, Scope scope)
    {
        if (annotations.Length == 0)
            return default;
        bool hasType = type is not (null or PrimitiveTypeSyntax { Primitive.IsVoid: true })
            || (targets & (AnnotationTargets.Type | AnnotationTargets.TypeParameter)) != 0;
        Check(annotations, hasType ? targets | AnnotationTargets.TypeUse : targets, scope);
        bool suppresses = false;
        foreach (Annotation annotation in annotations)
        {
            if (annotation.Type is not ClassType { Class: var symbol })
                continue;
            if (symbol == KnownClasses.SuppressWarnings)
                suppresses |= Array.Exists(MetaAnnotations.ValuesOf(annotation), value => value.Constant is "unchecked");
            else if ((TargetsOf(symbol) & (targets | AnnotationTargets.TypeUse)) == AnnotationTargets.TypeUse
                && ScopedName(type) is { } name)
                ReportScoping(annotation, name);
        }
        return suppresses ? new Suppression(context.Bag) : default;
    }

    /// <summary>As <see cref="CheckDeclaration"/>, for a field or an enum constant.</summary>
    public Suppression CheckField(Annotation[] annotations, FieldSymbol field, TypeSyntax? type, Scope scope)
    {
        annotatedField = field;
        AnnotationTargets targets = AnnotationTargets.Field | (field.Is(Modifiers.EnumConstant) ? AnnotationTargets.TypeUse : 0);
        Suppression suppression = CheckDeclaration(annotations, targets, type, scope);
        annotatedField = null;
        return suppression;
    }

    public void CheckTypeUse(Annotation[] annotations, Scope scope) => Check(annotations, AnnotationTargets.TypeUse, scope);

    /// <summary>Whether a qualified name's qualifier only scopes it, being a package or the class around a static class.</summary>
    public bool IsOnlyScoped(NamedTypeSyntax name) =>
        name is { Qualifier: not null, Type: ClassType type } && !context.Classes.Outline(type.Class).HasEnclosingInstance;

    public void ReportScoping(Annotation annotation, NamedTypeSyntax name) => context.Report(
        AnnotationCodes.MisplacedAnnotation,
        annotation,
        $"a type annotation cannot apply to a qualifier that is not an enclosing instance's type; put it just before {name.Name.Name}");

    /// <summary>JLS 9.7.1: the value must be commensurate with the element's type.</summary>
    public void CheckValue(Expression value, JavaType type, Scope scope)
    {
        if (type is ArrayType array)
        {
            foreach (Expression element in value is ArrayInitializer initializer ? initializer.Elements : [value])
                CheckValue(element, array.Element, scope);
            return;
        }
        ClassKind? kind = type is ClassType classType ? context.Classes.Outline(classType.Class).Kind : null;
        if (value is Annotation nested)
        {
            if (Check(nested, scope) is { } found && !type.Is(found) && !type.IsErroneous)
                context.Report(AnnotationCodes.InvalidElementValue, value, $"expected {type}, found the annotation @{found.RawType}");
        }
        else if (value is ArrayInitializer or NewArray || kind == ClassKind.Annotation)
        {
            string message = value is NewArray ? "an element value cannot use new; write the braces alone" : $"expected a single {type}";
            if (!type.IsErroneous)
                context.Report(
                    AnnotationCodes.InvalidElementValue, value, kind == ClassKind.Annotation ? $"expected an annotation @{type}" : message);
        }
        else
        {
            int errors = context.Bag.ErrorCount;
            context.Bodies.CheckElementValue(value, type, scope, annotatedField);
            if (context.Bag.ErrorCount == errors && value.Type is { IsErroneous: false } && ExpectedForm(value, type, kind) is { } expected)
                context.Report(AnnotationCodes.InvalidElementValue, value, $"the value of this element must be {expected}");
        }
    }

    public AnnotationTargets TargetsOf(ClassSymbol annotation) => context.Classes.AnnotationTraits(annotation).Targets ?? DefaultTargets;

    private static string? ExpectedForm(Expression value, JavaType type, ClassKind? kind)
    {
        if (type.IsPrimitive || type == ClassType.String)
            return value.Constant is null ? "a constant expression" : null;
        if (type.Is(KnownClasses.Class))
            return value is ClassLiteral ? null : "a class literal";
        VariableSymbol? variable = value is FieldAccess access ? access.Field : (value as NameExpression)?.Variable;
        return kind == ClassKind.Enum && variable?.Is(Modifiers.EnumConstant) != true ? "an enum constant" : null;
    }

    /// <summary>The part of a declared type that a type annotation among the modifiers cannot reach.</summary>
    private NamedTypeSyntax? ScopedName(TypeSyntax? type)
    {
        while (type is ArrayTypeSyntax array)
            type = array.Element;
        var name = type as NamedTypeSyntax;
        while (name is not null && !IsOnlyScoped(name))
            name = name.Qualifier;
        return name;
    }

    private void Check(Annotation[] annotations, AnnotationTargets targets, Scope scope)
    {
        for (int i = 0; i < annotations.Length; i++)
        {
            if (Check(annotations[i], scope) is { } symbol && (TargetsOf(symbol) & targets) == 0)
                context.Report(AnnotationCodes.MisplacedAnnotation, annotations[i], $"@{symbol.RawType} is not applicable here");
        }
        for (int i = 1; i < annotations.Length; i++)
        {
            if (annotations[i].Type is ClassType { Class: var symbol } && IndexOf(annotations, symbol) < i)
                CheckRepeated(annotations, i, symbol, targets);
        }
    }

    private static int IndexOf(Annotation[] annotations, ClassSymbol symbol) =>
        Array.FindIndex(annotations, annotation => annotation.Type?.Is(symbol) == true);

    private void CheckRepeated(Annotation[] annotations, int index, ClassSymbol symbol, AnnotationTargets targets)
    {
        DiagnosticCode code = AnnotationCodes.RepeatedAnnotation;
        if (context.Classes.AnnotationTraits(symbol).Container is not { } container)
            context.Report(code, annotations[index], $"@{symbol.RawType} is not repeatable");
        else if ((TargetsOf(container) & targets) == 0)
            context.Report(
                code,
                annotations[IndexOf(annotations, symbol)],
                $"@{symbol.RawType} cannot be repeated where its container is not applicable");
        else if (IndexOf(annotations, container) is >= 0 and int written)
            context.Report(
                code, annotations[written], $"the container @{container.RawType} cannot stand beside repeated @{symbol.RawType}");
    }

    /// <summary>Gives the annotation interface, or null after an error.</summary>
    private ClassSymbol? Check(Annotation annotation, Scope scope)
    {
        JavaType type = context.Resolver.Resolve(annotation.Name, scope);
        annotation.Type = ErrorType.Instance;
        if (type is not ClassType { Class: var symbol } || context.Classes.Outline(symbol).Kind != ClassKind.Annotation)
        {
            if (!type.IsErroneous)
                context.Report(AnnotationCodes.InvalidAnnotation, annotation.Name, $"{type} is not an annotation interface");
            return null;
        }
        annotation.Type = type;
        List<MethodSymbol> missing = [.. context.Classes.AbstractAndDefaultMethods(symbol)];
        bool areNamesKnown = true;
        foreach (AnnotationArgument argument in annotation.Arguments)
        {
            Name name = argument.Name.Name;
            if (Array.Find(context.Classes.Methods(symbol, name), method => method.IsAbstract) is not { } element)
            {
                context.Report(AnnotationCodes.InvalidAnnotation, argument, $"@{type} has no element named {name}");
                areNamesKnown = false;
                continue;
            }
            if (!missing.Remove(element))
                context.Report(AnnotationCodes.InvalidAnnotation, argument, $"element {name} already has a value");
            CheckValue(argument.Value, element.Type.Return, scope);
        }
        missing.RemoveAll(element => element.Is(Modifiers.HasDefaultValue | Modifiers.Default));
        if (missing.Count != 0 && areNamesKnown)
            context.Report(
                AnnotationCodes.InvalidAnnotation,
                annotation,
                $"@{type} needs a value for {string.Join(", ", missing.Select(element => element.Name))}");
        return symbol;
    }
}
