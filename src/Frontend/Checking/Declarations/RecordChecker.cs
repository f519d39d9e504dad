using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks a record's components, accessors and constructors (JLS 8.10).</summary>
internal static class RecordChecker
{
    // An annotation on a component goes to whichever of the implicit declarations it applies to.
    private const AnnotationTargets ComponentTargets =
        AnnotationTargets.RecordComponent | AnnotationTargets.Field | AnnotationTargets.Method | AnnotationTargets.Parameter;

    public static void CheckComponents(CheckedClass declared)
    {
        CheckContext context = declared.Context;
        VariableDeclarator[] components = declared.Syntax.RecordComponents;
        FieldSymbol[] fields = declared.Source.Members.Fields[^components.Length..];
        HashSet<Name> names = [];
        foreach ((VariableDeclarator component, FieldSymbol field) in components.Zip(fields))
        {
            component.Symbol = field;
            if (component.Syntax is not null)
                context.WrittenTypes.Check(component.Syntax, declared.Body);
            context.Annotations.CheckDeclaration(component.Modifiers.Annotations, ComponentTargets, component.Syntax, declared.Body)
                .Dispose();
            if (!names.Add(field.Name))
                context.Report(DeclarationCodes.DuplicateDeclaration, component, $"component {field.Name} is already declared");
            else if (Array.Exists(context.Classes.Methods(KnownClasses.Object, field.Name), method => method.Type.Parameters.Length == 0))
                context.Report(
                    DeclarationCodes.InvalidRecord, component, $"a component cannot be named {field.Name}, after a method of Object");
            else if (Array.Find(declared.Source.Members.MethodsNamed(field.Name), method => method.Is(Modifiers.Implicit)) is { } accessor)
                new OverrideChecker(declared).Check(declared.Syntax, accessor);
            if (PredefinedAnnotations.Find(component.Modifiers, KnownClasses.SafeVarargs) is not null)
                context.Report(AnnotationCodes.InvalidSafeVarargs, component, "@SafeVarargs belongs on the canonical constructor");
            if (component.IsVarargs
                && !Array.Exists(declared.Source.Members.Methods, method => method.IsConstructor && method.Is(Modifiers.SafeVarargs)))
                PredefinedAnnotations.WarnOfHeapPollution(context, component, field.Type);
            context.WellFormedness.CheckField(context, component, field);
        }
    }

    public static void CheckMethod(CheckedClass declared, MethodSyntax syntax, MethodSymbol method)
    {
        CheckContext context = declared.Context;
        RecordComponent[] components = declared.Source.Members.RecordComponents;
        if (MemberBinder.IsCanonical(method, components))
        {
            if (ConstructorChecker.ExplicitInvocation(syntax) is { } call)
                context.Report(DeclarationCodes.InvalidRecord, call, "a canonical constructor cannot invoke another constructor");
            if (WhyNotCanonical(declared, syntax, method) is { } reason)
                context.Report(DeclarationCodes.InvalidRecord, syntax, $"a canonical constructor {reason}");
        }
        else if (method.IsConstructor)
        {
            if (ConstructorChecker.ExplicitInvocation(syntax) is not { IsSuper: false } && !MemberMethod.HasErroneousParameter(method.Type))
                context.Report(DeclarationCodes.InvalidRecord, syntax, "a constructor other than the canonical one must invoke this(...)");
        }
        else if (ComponentOf(declared, method) is { } component && WhyNotAccessor(context, method, component) is { } reason)
        {
            context.Report(DeclarationCodes.InvalidRecord, syntax, $"the accessor of {component.Name} {reason}");
        }
    }

    /// <summary>The component whose accessor the method is, or null.</summary>
    public static RecordComponent? ComponentOf(CheckedClass declared, MethodSymbol method) =>
        method.Type.Parameters.Length == 0
            ? Array.Find(declared.Source.Members.RecordComponents, component => component.Name == method.Name)
            : null;

    private static string? WhyNotAccessor(CheckContext context, MethodSymbol method, RecordComponent component) => method switch
    {
        _ when !method.Is(Modifiers.Public) => "must be public",
        _ when !context.Types.IsSameType(method.Type.Return, component.Type) => $"must return {component.Type}, found {method.Type.Return}",
        { Type.Throws: [_, ..] } => "cannot have a throws clause",
        { Type.IsGeneric: true } => "cannot be generic",
        { IsStatic: true } => "cannot be static",
        _ => null,
    };

    private static string? WhyNotCanonical(CheckedClass declared, MethodSyntax syntax, MethodSymbol constructor)
    {
        if (ModifierRules.AccessRank(constructor.Modifiers) < ModifierRules.AccessRank(declared.Outline.Modifiers))
            return $"must be at least as accessible as its record, which is {ModifierRules.AccessName(declared.Outline.Modifiers)}";
        if (constructor.Type.IsGeneric)
            return "cannot be generic";
        if (syntax.Throws.Length != 0)
            return "cannot have a throws clause";
        for (int i = 0; i < syntax.Parameters.Length; i++)
        {
            (RecordComponent component, VariableDeclarator parameter) = (declared.Source.Members.RecordComponents[i], syntax.Parameters[i]);
            if (parameter.Name.Name != component.Name)
                return $"must name its parameters after the components: expected {component.Name}, found {parameter.Name.Name}";
            if (!declared.Context.Types.IsSameType(constructor.Type.Parameters[i], component.Type)
                || parameter.IsVarargs != declared.Syntax.RecordComponents[i].IsVarargs)
            {
                return $"must declare {component.Name} with the type and arity of the component";
            }
        }
        return null;
    }
}
