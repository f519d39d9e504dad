using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks a sealed class against its subclasses, and a class against its sealed supertypes (JLS 8.1.1.2, 8.1.6, 9.1.4).</summary>
internal static class SealedChecker
{
    public static void Check(CheckedClass declared)
    {
        CheckPermits(declared);
        (CheckContext context, ClassSyntax syntax) = (declared.Context, declared.Syntax);
        bool hasSealedSuper = false;
        foreach (ClassSymbol super in declared.Source.DirectSupers)
        {
            // An enum is sealed only implicitly, and has rules of its own.
            if (context.Classes.Outline(super) is not { Kind: not ClassKind.Enum } outline || !outline.Is(Modifiers.Sealed))
                continue;
            hasSealedSuper = true;
            if (declared.Symbol.IsLocal)
                context.Report(
                    InheritanceCodes.NotPermitted,
                    NameOf(declared, super),
                    $"a local or anonymous class cannot extend the sealed {super.RawType}");
            else if (!context.Classes.PermittedSubclasses(super).Contains(declared.Symbol))
                context.Report(InheritanceCodes.NotPermitted, syntax, $"{super.RawType} is sealed, and does not permit {declared}");
        }
        if (hasSealedSuper && !declared.Symbol.IsLocal && !declared.Outline.Is(Modifiers.Final | Modifiers.Sealed | Modifiers.NonSealed))
        {
            string choices = declared.Outline.IsInterface ? "sealed or non-sealed" : "final, sealed or non-sealed";
            context.Report(InheritanceCodes.InvalidSealing, syntax, $"{declared} has a sealed supertype, so it must be {choices}");
        }
        else if (!hasSealedSuper && declared.Outline.Is(Modifiers.NonSealed) && !declared.Hierarchy.IsIncomplete)
        {
            context.Report(InheritanceCodes.InvalidSealing, syntax, $"{declared} is non-sealed, but has no sealed supertype");
        }
    }

    private static Node NameOf(CheckedClass declared, ClassSymbol super) =>
        declared.CreatedType
        ?? (Node?)declared.Syntax.Interfaces.Prepend(declared.Syntax.Superclass).FirstOrDefault(name => name?.Type?.Is(super) == true)
        ?? declared.Syntax;

    private static void CheckPermits(CheckedClass declared)
    {
        (CheckContext context, ClassSyntax syntax) = (declared.Context, declared.Syntax);
        if (!syntax.Modifiers.Flags.Has(Modifiers.Sealed))
        {
            if (syntax.Permits is [var first, ..])
                context.Report(InheritanceCodes.InvalidSealing, first, $"{declared} has a permits clause, but is not sealed");
            return;
        }
        if (syntax.Permits.Length == 0 && context.Classes.PermittedSubclasses(declared.Symbol).Length == 0)
            context.Report(
                InheritanceCodes.InvalidSealing, syntax, $"{declared} is sealed, but has no permits clause and no subclass in this file");
        HashSet<JavaType> listed = [];
        foreach (TypeSyntax name in syntax.Permits)
        {
            JavaType type = context.WrittenTypes.Check(name, new PermitsScope(declared.Header, declared.Body.TopLevel));
            if (name.Annotations is [var annotation, ..])
                context.Report(AnnotationCodes.MisplacedAnnotation, annotation, "a permitted subclass cannot be annotated");
            if (type is not ErrorType && (listed.Add(type) ? WhyNotPermitted(declared, type) : "it is listed twice") is { } reason)
                context.Report(InheritanceCodes.InvalidSealing, name, $"{declared} cannot permit {type}: {reason}");
        }
    }

    private static string? WhyNotPermitted(CheckedClass declared, JavaType type)
    {
        ClassLookup classes = declared.Context.Classes;
        if (type is not ClassType { Class: var subclass, Arguments: [] })
            return "expected the name of a class";
        Name? module = declared.Outline.Module;
        if (module is null ? subclass.Package != declared.Symbol.Package : classes.Outline(subclass).Module != module)
            return module is null ? "it is in another package" : "it is in another module";
        return classes.DirectSupers(subclass).Contains(declared.Symbol) ? null : $"it is not a direct subclass of {declared}";
    }
}
