using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A method with its type as a member of some class.</summary>
internal readonly record struct MemberMethod(MethodSymbol Symbol, MethodType Type)
{
    public ClassSymbol Owner => Symbol.Owner;

    /// <summary>Such a method may have been meant to have any signature, so it is no evidence of a further error.</summary>
    public static bool HasErroneousParameter(MethodType method) => (JavaType.TraitsOf(method.Parameters) & TypeTraits.Error) != 0;

    public override string ToString() => $"{Symbol} in {Owner.RawType}";
}

/// <summary>Checks a declared method against those that it overrides or hides (JLS 8.4.8.3, 9.4.1).</summary>
internal sealed class OverrideChecker(CheckedClass declared)
{
    private readonly CheckContext context = declared.Context;
    private readonly TypeContext types = declared.Context.Types;
    private readonly List<MethodSymbol> overridden = [];
    private readonly List<MethodSymbol> overloads = [];

    /// <summary>Whether the method overrides another, or may do so for all that is known.</summary>
    public bool Check(Node place, MethodSymbol method)
    {
        if (MemberMethod.HasErroneousParameter(method.Type))
            return true;
        overridden.Clear();
        overloads.Clear();
        (bool isUncertain, bool overridesAny) = (declared.Hierarchy.IsIncomplete, false);
        foreach (ClassSymbol ancestor in declared.Hierarchy.Classes.AsSpan(1))
        {
            foreach (MethodSymbol other in context.Classes.Methods(ancestor, method.Name))
            {
                if (other.Type.Parameters.Length != method.Type.Parameters.Length || !IsOverridable(other))
                    continue;
                var inherited = new MemberMethod(other, TypeToOverride(other, method));
                if (MemberMethod.HasErroneousParameter(inherited.Type))
                    isUncertain = true;
                else if (!types.IsSubsignature(method.Type, inherited.Type))
                    overloads.Add(other);
                else
                    overridesAny |= CheckOverridden(place, method, inherited);
            }
        }
        CheckClashes(place, method);
        return isUncertain || overridesAny;
    }

    /// <summary>The requirements on one method that overrides, implements or hides another.</summary>
    public static void CheckPair(CheckContext context, Node place, MemberMethod sub, MemberMethod super)
    {
        TypeContext types = context.Types;
        (MethodSymbol method, MethodSymbol other) = (sub.Symbol, super.Symbol);
        Conversion result = sub.Type.Return == super.Type.Return ? Conversion.Checked : types.ReturnSubstitutability(sub.Type, super.Type);
        if (result == Conversion.Checked && MatchesResultOnlyErased(types, sub.Type, super.Type))
            result = Conversion.Unchecked;
        JavaType[] allowed = sub.Type.Throws.Length == 0 ? [] : (types.AdaptTo(super.Type, sub.Type) ?? types.Erase(super.Type)).Throws;
        string? reason = null;
        if (method.IsStatic != other.IsStatic)
            reason = method.IsStatic ? "it is static, and the inherited method is not" : "the inherited method is static";
        else if (other.Is(Modifiers.Final))
            reason = "the inherited method is final";
        else if (ModifierRules.AccessRank(method.Modifiers) < ModifierRules.AccessRank(other.Modifiers))
            reason = $"it is {ModifierRules.AccessName(method.Modifiers)}, not {ModifierRules.AccessName(other.Modifiers)}";
        else if (!result.Exists())
            reason = $"it returns {sub.Type.Return}, where {super.Type.Return} is expected";
        else if (FirstUncovered(types, sub.Type.Throws, allowed.Length == 0 ? allowed : types.Erase(allowed)) is { } thrown)
            reason = $"it throws {thrown}, and the inherited method does not";
        if (reason is not null)
        {
            string verb = other.IsStatic && method.IsStatic ? "hide" : other.IsAbstract ? "implement" : "override";
            context.Report(InheritanceCodes.InvalidOverride, place, $"{sub} cannot {verb} {super}: {reason}");
            return;
        }
        if (context.Bag.UncheckedSuppressions == 0 && result == Conversion.Unchecked)
            context.Report(
                InheritanceCodes.UncheckedOverride,
                place,
                $"{sub} returns {sub.Type.Return}, which is not known to be {super.Type.Return}");
        else if (context.Bag.UncheckedSuppressions == 0 && FirstUncovered(types, sub.Type.Throws, allowed) is { } thrown)
            context.Report(InheritanceCodes.UncheckedOverride, place, $"{sub} throws {thrown}, which {super} allows only after erasure");
        if (!method.IsStatic)
            context.WellFormedness.CheckOverride(context, place, sub, super);
    }

    /// <summary>Whether a method that is not generic needs erasure for its result to match that of one that is.</summary>
    public static bool MatchesResultOnlyErased(TypeContext types, MethodType sub, MethodType super) =>
        super.IsGeneric && !sub.IsGeneric && !types.ConvertStrictly(sub.Return, super.Return).Exists() && sub.Return != super.Return;

    private static JavaType? FirstUncovered(TypeContext types, JavaType[] thrown, JavaType[] allowed)
    {
        foreach (JavaType type in thrown)
        {
            if (Array.IndexOf(allowed, type) < 0 && !IsCovered(types, type, allowed))
                return type;
        }
        return null;
    }

    private static bool IsCovered(TypeContext types, JavaType thrown, JavaType[] allowed) =>
        !types.IsCheckedException(thrown) || types.IsIncomplete(thrown) || Array.Exists(allowed, type => types.IsSubtype(thrown, type));

    private MethodType TypeToOverride(MethodSymbol inherited, MethodSymbol method)
    {
        foreach (MethodType type in types.Rules.SeveralTypes(types, declared.ThisType, inherited) ?? [])
        {
            if (types.IsSubsignature(method.Type, type))
                return type;
        }
        return types.MemberType(declared.ThisType, inherited);
    }

    /// <summary>False where javac finds an <c>@Override</c> untrue as well: the result is wrong, or the other method is static.</summary>
    private bool CheckOverridden(Node place, MethodSymbol method, MemberMethod inherited)
    {
        overridden.Add(inherited.Symbol);
        if (method.Is(Modifiers.Default) && inherited.Owner == KnownClasses.Object)
            context.Report(InheritanceCodes.InvalidOverride, place, $"a default method cannot override {inherited}");
        else if (declared.Outline.Kind != ClassKind.Annotation)
            CheckPair(context, place, new MemberMethod(method, method.Type), inherited);
        return !inherited.Symbol.IsStatic
            && (method.Type.Return == inherited.Type.Return || types.ReturnSubstitutability(method.Type, inherited.Type).Exists());
    }

    private bool IsOverridable(MethodSymbol other)
    {
        if (other.Is(Modifiers.Public))
            return !other.IsStatic || !context.Classes.Outline(other.Owner).IsInterface;
        // JLS 9.2: an interface has only the public methods of Object.
        return !declared.Outline.IsInterface
            && !other.Is(Modifiers.Private)
            && (other.Is(Modifiers.Protected) || other.Owner.Package == declared.Symbol.Package);
    }

    /// <summary>Neither the method nor one that it overrides may have the erasure of a method that it does not override.</summary>
    private void CheckClashes(Node place, MethodSymbol method)
    {
        foreach (MethodSymbol overload in overloads)
        {
            MethodSymbol? clashing = types.HaveSameErasure(method.Type, overload.Type) ? method : null;
            for (int i = 0; i < overridden.Count && clashing is null && !method.IsStatic; i++)
                clashing = types.HaveSameErasure(overridden[i].Type, overload.Type) ? overridden[i] : null;
            // javac does not hold a static method's erasure against the methods of interfaces.
            if (clashing is null || !IsInherited(overload) || (method.IsStatic && context.Classes.Outline(overload.Owner).IsInterface))
                continue;
            string pair = $"{clashing} in {clashing.Owner.RawType} and {overload} in {overload.Owner.RawType}";
            context.Report(InheritanceCodes.NameClash, place, $"{pair} have the same erasure, yet neither overrides the other");
            return;
        }
    }

    /// <summary>A package-private method is inherited only along a chain of superclasses that stays in its package.</summary>
    private bool IsInherited(MethodSymbol method) =>
        method.Is(Modifiers.Access)
        || declared.Hierarchy.Classes.TakeWhile(ancestor => ancestor != method.Owner)
            .All(ancestor => ancestor.Package == method.Owner.Package);
}
