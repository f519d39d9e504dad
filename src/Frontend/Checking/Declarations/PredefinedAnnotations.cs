using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks what <c>@Override</c>, <c>@SafeVarargs</c> and <c>@FunctionalInterface</c> assert (JLS 9.6.4).</summary>
internal static class PredefinedAnnotations
{
    public static Annotation? Find(ModifierList modifiers, ClassSymbol symbol)
    {
        foreach (Annotation annotation in modifiers.Annotations)
        {
            if (annotation.Type == symbol.RawType)
                return annotation;
        }
        return null;
    }

    public static void CheckClass(CheckedClass declared)
    {
        if (Find(declared.Syntax.Modifiers, KnownClasses.FunctionalInterface) is not { } annotation
            || declared.Hierarchy.IsIncomplete
            || declared.Context.Types.FunctionTypes.MethodsOf(declared.Symbol).Length != 0)
        {
            return;
        }
        string reason = declared.Outline.Kind != ClassKind.Interface ? "it is not an ordinary interface"
            : declared.Outline.Is(Modifiers.Sealed) ? "it is sealed"
            : "it must have exactly one abstract method";
        declared.Context.Report(AnnotationCodes.NotFunctionalInterface, annotation, $"{declared} is not a functional interface: {reason}");
    }

    public static void CheckMethod(CheckedClass declared, MethodSyntax syntax, MethodSymbol method, bool isOverride)
    {
        CheckContext context = declared.Context;
        if (Find(syntax.Modifiers, KnownClasses.Override) is { } annotation)
        {
            if (method.IsStatic)
                context.Report(AnnotationCodes.OverridesNothing, annotation, "a static method overrides nothing");
            else if (!isOverride && RecordChecker.ComponentOf(declared, method) is null)
                context.Report(AnnotationCodes.OverridesNothing, annotation, $"{method} does not override a method of a supertype");
        }
        else if (!isOverride && declared.CreatedType is NamedTypeSyntax { Arguments: [] } && !method.Is(Modifiers.Private))
        {
            // JLS 15.9.5.
            context.Report(
                AnnotationCodes.OverridesNothing, syntax, $"{method} overrides nothing, so in a class created with <> it must be private");
        }
        if (Find(syntax.Modifiers, KnownClasses.SafeVarargs) is null)
            return;
        Modifiers unoverridable = Modifiers.Static | Modifiers.Final | (context.Options.Release > 8 ? Modifiers.Private : Modifiers.None);
        if (!method.IsVarargs)
            context.Report(AnnotationCodes.InvalidSafeVarargs, syntax, $"@SafeVarargs needs variable arity, which {method} does not have");
        else if (!method.IsConstructor && !method.Is(unoverridable))
            context.Report(
                AnnotationCodes.InvalidSafeVarargs, syntax, $"@SafeVarargs needs a method that cannot be overridden; make {method} final");
    }

    /// <summary>JLS 8.4.1.</summary>
    public static void WarnOfHeapPollution(CheckContext context, VariableDeclarator parameter, JavaType type)
    {
        if (context.Bag.UncheckedSuppressions == 0 && type is ArrayType { Element: var element } && !element.IsReifiable())
            context.Report(
                AnnotationCodes.UncheckedVarargs, parameter, $"a variable arity parameter of type {element} may pollute the heap");
    }
}
