using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Equivalence by canonicalization (Tate 8.3, Figure 16): two types are equivalent if they are the same once the explicit bounds
/// that implicit ones imply are gone. It never asks a subtype question, which is what could loop (Figure 14).
/// </summary>
internal sealed class CanonicalForms(TypeContext types)
{
    // The parameter restriction makes every comparison finite. This ends those over declarations that break it.
    private const int SwapLimit = 1000;

    private int swaps;

    public static bool AreEquivalent(TypeContext types, JavaType a, JavaType b)
    {
        if (TypeEquality.Identical(a, b))
            return true;
        if (a is Unknown || b is Unknown || ((a.Traits | b.Traits) & (TypeTraits.Wildcard | TypeTraits.Index)) == 0)
            return types.IsSameType(a, b);
        var forms = new CanonicalForms(types);
        return forms.AreSame(forms.Of(a), forms.Of(b));
    }

    public JavaType Of(JavaType type) => !type.Has(TypeTraits.Wildcard | TypeTraits.Index) ? type : type switch
    {
        ClassType generic => OfClass(generic),
        ArrayType array => types.Store.Array(Of(array.Element)),
        WildcardType wildcard => OfBounds(wildcard.Upper, wildcard.Lower, ImplicitBounds.None),
        IntersectionType intersection => types.Store.Intersection(Array.ConvertAll(intersection.Parts, Of)),
        QuantifiedType quantified => OfQuantified(quantified),
        _ => type,
    };

    private ClassType OfClass(ClassType type)
    {
        ClassType? captured = type.HasWildcardArguments && !ImplicitBounds.AreAbsent(types, type.Class) ? types.Capture(type) : null;
        var arguments = new JavaType[type.Arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = captured is not null && type.Arguments[i] is WildcardType wildcard
                ? OfBounds(wildcard.Upper, wildcard.Lower, ImplicitBounds.Of(types, captured, i))
                : Of(type.Arguments[i]);
        }
        return types.Store.Parameterized(type.Class, arguments, type.Outer is { } outer ? OfClass(outer) : null);
    }

    private WildcardType OfBounds(JavaType? upper, JavaType? lower, ImplicitBounds implied)
    {
        JavaType[] kept = Array.FindAll(
            Quantifiers.PartsOf(upper ?? ClassType.Object),
            part => part != ClassType.Object && !Array.Exists(implied.Uppers, other => IsBelow(other, part)));
        return types.Store.Wildcard(
            kept.Length == 0 ? null : Of(types.Store.Intersection(kept)),
            lower is null || Array.Exists(implied.Lowers, other => IsBelow(lower, other)) ? null : Of(lower));
    }

    /// <summary>Its variables come in order of use, and those that a written wildcard can stand for are wildcards.</summary>
    private JavaType OfQuantified(QuantifiedType type)
    {
        (LocalTypeVariable[] variables, JavaType body) = Quantifiers.Skolemize(types, type);
        bool isExistential = type.Quantifier == Quantifier.Exists;
        var ranges = new Dictionary<JavaType, WildcardType>();
        foreach (LocalTypeVariable variable in variables)
        {
            ImplicitBounds implied = isExistential ? ImplicitBounds.In(types, body, variable) : ImplicitBounds.None;
            ranges[variable] = OfBounds(variable.Bounds.Upper, variable.Bounds.Lower, implied);
        }
        List<JavaType> uses = [.. types.LocationsIn(body).Select(location => location.Part).Where(ranges.ContainsKey)];
        JavaType[] wildcards = isExistential && body is ClassType generic ? Array.FindAll(generic.Arguments, CanBeWildcard) : [];
        JavaType[] kept = [.. uses.Concat(variables).Except(wildcards)];
        body = Of(types.Substitute(body, wildcards, Array.ConvertAll(wildcards, variable => (JavaType)ranges[variable])));
        IEnumerable<Bounds> bounds = kept.Select(one => ranges[one].Range());
        return Quantifiers.Close(types, type.Quantifier, kept, bounds, body);

        bool CanBeWildcard(JavaType argument) =>
            uses.Count(use => use == argument) == 1
            && ranges[argument] is { Upper: null } or { Upper: not IntersectionType, Lower: null }
            && !ranges[argument].Mentions(variables)
            && !ranges.Values.Any(range => range.Mentions([argument]));
    }

    /// <summary>
    /// The relation &lt; of Figure 16. Two bounds of one wildcard are related or join concretely, so wherever both have a type as an
    /// argument those are equivalent, and only the bounds of wildcards need comparing.
    /// </summary>
    private bool IsBelow(JavaType sub, JavaType super)
    {
        if (TypeEquality.Identical(sub, super) || super == ClassType.Object)
            return true;
        if (!sub.IsProper || !super.IsProper || swaps > SwapLimit)
            return false;
        return (sub, super) switch
        {
            (_, CompoundType { Kind: TypeKind.Intersection } all) => Array.TrueForAll(all.Parts, part => IsBelow(sub, part)),
            (_, CompoundType any) => Array.Exists(any.Parts, part => IsBelow(sub, part)),
            (IntersectionType any, _) => Array.Exists(any.Parts, part => IsBelow(part, super)),
            (_, TypeVariable variable) => (sub is TypeVariable below && Swap() && IsBelow(types.Classes.Bounds(below).Upper, super))
                || (types.Classes.Bounds(variable).Lower is { } lower && Swap() && IsBelow(sub, lower)),
            (_, ArrayType array) => types.ElementType(sub) is { } element && !element.IsPrimitive && IsBelow(element, array.Element),
            (_, ClassType generic) =>
                types.ClassBounds(sub).Any(bound => AreContained(types.AsSuper(types.Capture(bound), generic.Class), generic)),
            _ => false,
        };
    }

    private bool AreContained(ClassType? sub, ClassType super) => sub is not null
        && (super.Arguments.Length == 0
            || (sub.Arguments.Length > 0 && sub.Arguments.Zip(super.Arguments, IsContained).All(holds => holds)))
        && (super.Outer is null || AreContained(sub.Outer, super.Outer));

    private bool IsContained(JavaType argument, JavaType container) => container is WildcardType wildcard
        ? IsBelow(argument, wildcard.Upper ?? ClassType.Object) && (wildcard.Lower is null || (Swap() && IsBelow(wildcard.Lower, argument)))
        : HaveSameShape(argument, container);

    private bool Swap() => ++swaps <= SwapLimit;

    private static bool HaveSameShape(JavaType a, JavaType b) => TypeEquality.Identical(a, b) || (a, b) switch
    {
        (ClassType x, ClassType y) =>
            x.Class == y.Class && x.Arguments.Length == y.Arguments.Length && x.Arguments.Zip(y.Arguments, HaveSameShape).All(same => same),
        (ArrayType x, ArrayType y) => HaveSameShape(x.Element, y.Element),
        _ => a is WildcardType && b is WildcardType,
    };

    /// <summary>Syntactic equality, which solves for the unknowns that it meets.</summary>
    private bool AreSame(JavaType? a, JavaType? b) => TypeEquality.Identical(a, b) || (a, b) switch
    {
        (null, _) or (_, null) => false,
        (ClassType x, ClassType y) => x.Class == y.Class && x.Arguments.Length == y.Arguments.Length
            && x.Arguments.Index().All(argument => AreSameArguments(x, y, argument.Index)) && AreSame(x.Outer, y.Outer),
        (ArrayType x, ArrayType y) => AreSame(x.Element, y.Element),
        (WildcardType x, WildcardType y) => AreSameBounds(x.Range(), y.Range()),
        (IntersectionType x, IntersectionType y) =>
            x.Parts.Length == y.Parts.Length && Array.TrueForAll(x.Parts, part => Array.Exists(y.Parts, other => AreSame(part, other))),
        (QuantifiedType x, QuantifiedType y) => x.Quantifier == y.Quantifier && x.Variables.Length == y.Variables.Length
            && x.Variables.Zip(y.Variables, AreSameBounds).All(same => same) && AreSame(x.Body, y.Body),
        (Unknown, { } other) => !Quantifiers.Escapes(other) && types.IsSameType(a, b),
        ({ } other, Unknown) => !Quantifiers.Escapes(other) && types.IsSameType(a, b),
        _ => a.Kind == TypeKind.Error || b.Kind == TypeKind.Error,
    };

    private bool AreSameBounds(Bounds a, Bounds b) => AreSame(a.Upper, b.Upper) && AreSame(a.Lower, b.Lower);

    // A bound that is still unknown matches an absent one by becoming the implicit bound.
    private bool AreSameArguments(ClassType a, ClassType b, int index) => (a.Arguments[index], b.Arguments[index]) switch
    {
        (WildcardType { IsUnbounded: true }, WildcardType { Upper: { IsProper: false } upper, Lower: null }) => IsImplied(upper, a, index),
        (WildcardType { Upper: { IsProper: false } upper, Lower: null }, WildcardType { IsUnbounded: true }) => IsImplied(upper, b, index),
        var (x, y) => AreSame(x, y),
    };

    private bool IsImplied(JavaType upper, ClassType type, int index) => AreSame(upper, Of(types.DeclaredBounds(type, index).Upper));
}
