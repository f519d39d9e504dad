using System.Numerics;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// Which modifiers each kind of declaration may have, and which exclude each other (JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3, 9.4).
/// </summary>
internal static class ModifierRules
{
    private const Modifiers Sealing = Modifiers.Sealed | Modifiers.NonSealed;

    // A modifier of the first set cannot stand with another of the second.
    private static readonly (Modifiers, Modifiers)[] ClassExclusions =
    [
        (Modifiers.Access, Modifiers.Access),
        (Modifiers.Final, Modifiers.Abstract | Sealing),
        (Modifiers.Sealed, Modifiers.NonSealed),
    ];

    private static readonly (Modifiers, Modifiers)[] MemberExclusions =
    [
        (Modifiers.Access, Modifiers.Access),
        (Modifiers.Abstract, Modifiers.Private | Modifiers.Static | Modifiers.Default | Modifiers.Final),
        (Modifiers.Abstract, Modifiers.Native | Modifiers.Synchronized | Modifiers.Strictfp),
        (Modifiers.Default, Modifiers.Static | Modifiers.Private),
        (Modifiers.Native, Modifiers.Strictfp),
        (Modifiers.Final, Modifiers.Volatile),
    ];

    public static void CheckClass(DiagnosticBag bag, ClassSyntax syntax, ClassOutline outline, ClassOutline? enclosing)
    {
        Modifiers ofKind = syntax.Kind switch
        {
            ClassKind.Class => Modifiers.Abstract | Modifiers.Final | Sealing,
            ClassKind.Interface => Modifiers.Abstract | Sealing,
            ClassKind.Annotation => Modifiers.Abstract,
            ClassKind.Record => Modifiers.Final,
            _ => Modifiers.None,
        };
        Modifiers allowed = Modifiers.Strictfp | outline.Nesting switch
        {
            Nesting.TopLevel => ofKind | Modifiers.Public,
            Nesting.Member => ofKind | Modifiers.Static | (enclosing is { IsInterface: true } ? Modifiers.Public : Modifiers.Access),
            _ => ofKind & ~Sealing,
        };
        Check(bag, syntax, syntax.Modifiers.Flags, allowed, ClassExclusions);
    }

    public static void CheckField(DiagnosticBag bag, VariableDeclarator field, ClassOutline owner)
    {
        Modifiers allowed = owner.IsInterface ? Modifiers.Public : Modifiers.Access | Modifiers.Transient | Modifiers.Volatile;
        Check(bag, field, field.Modifiers.Flags, allowed | Modifiers.Static | Modifiers.Final, MemberExclusions);
    }

    public static void CheckMethod(DiagnosticBag bag, MethodSyntax method, ClassOutline owner)
    {
        const Modifiers OfClass =
            Modifiers.Access | Modifiers.Abstract | Modifiers.Static | Modifiers.Final | Modifiers.Synchronized | Modifiers.Strictfp;
        const Modifiers Concrete = Modifiers.Default | Modifiers.Static | Modifiers.Private;
        Modifiers written = method.Modifiers.Flags;
        Modifiers allowed = owner.Kind switch
        {
            ClassKind.Enum when method.IsConstructor => Modifiers.Private,
            _ when method.IsConstructor => Modifiers.Access,
            ClassKind.Interface when written.Has(Concrete) => Modifiers.Public | Modifiers.Abstract | Concrete | Modifiers.Strictfp,
            ClassKind.Interface or ClassKind.Annotation => Modifiers.Public | Modifiers.Abstract,
            ClassKind.Record => OfClass,
            _ => OfClass | Modifiers.Native,
        };
        Check(bag, method, written, allowed, MemberExclusions);
    }

    /// <summary>Private, package, protected and public, in that order.</summary>
    public static int AccessRank(Modifiers modifiers) =>
        modifiers.Has(Modifiers.Public) ? 3 : modifiers.Has(Modifiers.Protected) ? 2 : modifiers.Has(Modifiers.Private) ? 0 : 1;

    public static string AccessName(Modifiers modifiers) =>
        modifiers.Has(Modifiers.Access) ? Keyword(modifiers & Modifiers.Access) : "package-private";

    private static void Check(
        DiagnosticBag bag, Node declaration, Modifiers written, Modifiers allowed, (Modifiers, Modifiers)[] exclusions)
    {
        if (written.Has(~allowed))
        {
            bag.ReportAt(DeclarationCodes.InvalidModifier, declaration, $"the modifier {Keyword(written & ~allowed)} is not allowed here");
            return;
        }
        foreach ((Modifiers some, Modifiers others) in exclusions)
        {
            Modifiers first = Lowest(written & some);
            if (first == Modifiers.None || !written.Has(others & ~first))
                continue;
            string pair = $"{Keyword(first)} and {Keyword(written & others & ~first)}";
            bag.ReportAt(DeclarationCodes.InvalidModifier, declaration, $"a declaration cannot be both {pair}");
            return;
        }
    }

    private static Modifiers Lowest(Modifiers modifiers) => modifiers & (Modifiers)(1 << BitOperations.TrailingZeroCount((int)modifiers));

    private static string Keyword(Modifiers modifiers) =>
        Lowest(modifiers) == Modifiers.NonSealed ? "non-sealed" : Lowest(modifiers).ToString().ToLowerInvariant();
}
