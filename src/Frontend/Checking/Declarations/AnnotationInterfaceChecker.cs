using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the declaration of an annotation interface (JLS 9.6).</summary>
internal static class AnnotationInterfaceChecker
{
    public static void Check(CheckedClass declared)
    {
        (CheckContext context, ClassSyntax syntax) = (declared.Context, declared.Syntax);
        if (syntax.TypeParameters is [var parameter, ..])
            context.Report(AnnotationCodes.InvalidAnnotationInterface, parameter, "an annotation interface cannot be generic");
        if (syntax.Interfaces is [var extended, ..])
            context.Report(AnnotationCodes.InvalidAnnotationInterface, extended, "an annotation interface cannot extend another interface");
        if (PredefinedAnnotations.Find(syntax.Modifiers, KnownClasses.Target) is { } target)
        {
            HashSet<Name> kinds = [];
            foreach (Expression value in MetaAnnotations.ValuesOf(target))
            {
                if (MetaAnnotations.ConstantName(value) is { } kind && !kinds.Add(kind))
                    context.Report(AnnotationCodes.InvalidElementValue, value, $"the target {kind} is repeated");
            }
        }
        if (PredefinedAnnotations.Find(syntax.Modifiers, KnownClasses.Repeatable) is { } repeatable
            && context.Classes.AnnotationTraits(declared.Symbol).Container is { } container
            && context.Classes.Outline(container).Kind == ClassKind.Annotation
            && WhyNotContainer(context, container, declared.Symbol) is { } reason)
        {
            context.Report(
                AnnotationCodes.InvalidAnnotationInterface, repeatable, $"{container.RawType} cannot contain {declared}: {reason}");
        }
    }

    /// <summary>JLS 9.6.1 and 9.6.2. Called for the methods of every class, since only an element may have a default value.</summary>
    public static void CheckElement(CheckedClass declared, MethodSyntax syntax, MethodSymbol element)
    {
        (CheckContext context, DiagnosticCode code) = (declared.Context, AnnotationCodes.InvalidAnnotationInterface);
        if (declared.Outline.Kind != ClassKind.Annotation)
        {
            if (syntax.DefaultValue is not null)
                context.Report(code, syntax, "only an element of an annotation interface can have a default value");
            return;
        }
        JavaType type = element.Type.Return;
        if ((syntax.Receiver ?? syntax.Parameters.FirstOrDefault()) is { } parameter)
            context.Report(code, parameter, "an element cannot have parameters");
        if (syntax.TypeParameters is [var typeParameter, ..])
            context.Report(code, typeParameter, "an element cannot be generic");
        if (syntax.Throws is [var thrown, ..])
            context.Report(code, thrown, "an element cannot have a throws clause");
        if (!IsElementType(context, type is ArrayType array ? array.Element : type))
            context.Report(
                code,
                syntax.ReturnType ?? (Node)syntax,
                $"an element is a primitive, String, Class, enum, annotation or array of these, found {type}");
        else if (syntax.DefaultValue is not null)
            context.Annotations.CheckValue(syntax.DefaultValue, type, declared.Body);
        if (declared.Hierarchy.Classes.Skip(1).FirstOrDefault(ancestor => Declares(context, ancestor, element.Name)) is { } owner)
            context.Report(code, syntax, $"an element cannot be named {element.Name}, after a method of {owner.RawType}");
        else if (Contains(context, type, declared.Symbol, []) && !IsOnReportedCycle(declared))
            context.Report(code, syntax, $"element {element.Name} makes {declared} contain itself");
    }

    /// <summary>One cycle is one error in a file.</summary>
    private static bool IsOnReportedCycle(CheckedClass declared) => declared.Context.MembersWithErrors.Any(
        member => member is MethodSyntax { Symbol: { } earlier }
            && Contains(declared.Context, declared.ThisType, earlier.Owner, [])
            && Contains(declared.Context, earlier.Type.Return, declared.Symbol, []));

    private static bool Declares(CheckContext context, ClassSymbol owner, Name name) =>
        Array.Exists(context.Classes.Methods(owner, name), method => method.Type.Parameters.Length == 0 && !method.Is(Modifiers.Private));

    private static bool IsElementType(CheckContext context, JavaType type) => type is ClassType { Class: var symbol }
        ? symbol == KnownClasses.String
            || symbol == KnownClasses.Class
            || context.Classes.Outline(symbol).Kind is ClassKind.Enum or ClassKind.Annotation
        : type is ErrorType || (type.IsPrimitive && !type.IsVoid);

    private static bool Contains(CheckContext context, JavaType type, ClassSymbol sought, HashSet<ClassSymbol> seen) =>
        (type is ArrayType array ? array.Element : type) is ClassType { Class: var symbol }
        && context.Classes.Outline(symbol).Kind == ClassKind.Annotation
        && seen.Add(symbol)
        && (symbol == sought
            || context.Classes.AbstractAndDefaultMethods(symbol).Any(element => Contains(context, element.Type.Return, sought, seen)));

    /// <summary>JLS 9.6.3.</summary>
    private static string? WhyNotContainer(CheckContext context, ClassSymbol container, ClassSymbol repeatable)
    {
        (AnnotationTraits outer, AnnotationTraits inner) =
            (context.Classes.AnnotationTraits(container), context.Classes.AnnotationTraits(repeatable));
        if (context.Classes.Methods(container, KnownNames.Value) is not [{ Type.Return: ArrayType array }] || !array.Element.Is(repeatable))
            return $"it needs an element value() of type {repeatable.RawType}[]";
        if (context.Classes.AbstractAndDefaultMethods(container).FirstOrDefault(NeedsValue) is { } element)
            return $"its element {element.Name} has no default value";
        if (outer.Retention < inner.Retention)
            return "it is retained for a shorter time";
        if ((inner.IsDocumented && !outer.IsDocumented) || (inner.IsInherited && !outer.IsInherited))
            return $"it must be @{(inner.IsDocumented && !outer.IsDocumented ? "Documented" : "Inherited")} too";
        AnnotationTargets allowed = TargetsOf(repeatable);
        if (allowed.HasFlag(AnnotationTargets.TypeUse))
            allowed |= AnnotationTargets.Type | AnnotationTargets.TypeParameter;
        if (allowed.HasFlag(AnnotationTargets.Type))
            allowed |= AnnotationTargets.AnnotationType;
        return (TargetsOf(container) & ~allowed) != 0 ? "it is applicable to more kinds of element" : null;

        // Here alone, javac does not count type parameters among the targets of an interface with no @Target.
        AnnotationTargets TargetsOf(ClassSymbol symbol) =>
            context.Classes.AnnotationTraits(symbol).Targets ?? (context.Annotations.TargetsOf(symbol) & ~AnnotationTargets.TypeParameter);

        static bool NeedsValue(MethodSymbol element) => element.Name != KnownNames.Value && !element.Is(Modifiers.HasDefaultValue);
    }
}
