using Tame.Frontend.Inference;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of a dialect with written quantifiers: opening and packing (Tate, Figure 7; VarJ, SE-PACK).</summary>
internal abstract class ExistentialRules : JavaRules
{
    public override bool JoinsOperands => true;

    /// <summary>
    /// Whether an existential's witness may differ from the argument that stands in its place, as declared variance allows.
    /// </summary>
    protected abstract bool WidensWitnesses { get; }

    public override JavaType Capture(TypeContext types, JavaType type) => type switch
    {
        QuantifiedType { Quantifier: Quantifier.Exists } existential => Open(types, existential),
        _ => base.Capture(types, type),
    };

    public override JavaType Open(TypeContext types, QuantifiedType type)
    {
        if (type.Quantifier == Quantifier.ForAll)
            return CaptureParts(types, Quantifiers.AnyInstance(types, type));
        CapturedVariable[] variables = [.. type.Variables.Select(bounds => new Opened(Quantifiers.AsWildcard(types, bounds), type))];
        JavaType body = CaptureParts(types, Quantifiers.Bind(types, type, variables));
        foreach (CapturedVariable variable in variables)
            variable.Owner = body;
        AddImplicitBounds(types, variables, body);
        return body;
    }

    public override bool InheritsArguments(TypeContext types, ClassType super, ClassType sub) =>
        sub.HasWildcardArguments && sub.Class != super.Class && (sub.IsProper || types.WrapsParameters(sub.Class, super.Class))
            ? types.PackedInstantiationsOf(sub, super.Class) is [var ancestor, ..] && ContainsArguments(types, super, ancestor)
            : base.InheritsArguments(types, super, sub);

    public override bool? ProveByOwnRule(TypeContext types, JavaType sub, JavaType super, bool mayCapture)
    {
        Subtyping engine = types.Subtyping;
        switch (sub, super)
        {
            case (QuantifiedType { Quantifier: Quantifier.Exists } existential, _):
                return engine.By(ProofRule.OpenExistential) && ProveOpened(types, existential, super, mayCapture);
            case (QuantifiedType, QuantifiedType { Quantifier: Quantifier.ForAll } universal):
                return engine.By(ProofRule.GeneralizeUniversal)
                    && engine.IsSubtypeWithoutCapture(sub, Quantifiers.Skolemize(types, universal).Body);
            case (QuantifiedType universal, ClassType):
                return engine.By(ProofRule.InstantiateUniversal) && HasInstanceBelow(types, universal, super);
            case (QuantifiedType universal, QuantifiedType):
                return engine.By(ProofRule.InstantiateUniversal) && engine.IsSubtypeWithoutCapture(Open(types, universal), super);
            case (ClassType or IntersectionType, QuantifiedType { Quantifier: Quantifier.Exists } existential):
                bool packs = engine.By(ProofRule.PackExistential) && Packs(types, sub, existential, mayCapture);
                // A part of an intersection may be quantified itself.
                return packs || sub is ClassType ? packs : null;
            default:
                return null;
        }
    }

    /// <summary>Gives the variables of an existential the bounds that their places in its body imply, if the dialect infers any.</summary>
    protected virtual void AddImplicitBounds(TypeContext types, LocalTypeVariable[] variables, JavaType body)
    {
    }

    private static bool HasInstanceBelow(TypeContext types, QuantifiedType universal, JavaType super) =>
        new Witnesses(types, universal, super, widens: true).Any(instance => types.Subtyping.IsSubtypeWithoutCapture(instance, super));

    private bool Packs(TypeContext types, JavaType sub, QuantifiedType existential, bool mayCapture)
    {
        JavaType concrete = mayCapture && sub.IsProper ? CaptureParts(types, sub) : sub;
        var witnesses = new Witnesses(types, existential, concrete, WidensWitnesses);
        return witnesses.Any(body => types.Subtyping.IsSubtypeWithoutCapture(concrete, body));
    }

    /// <summary>Inside a type argument each value hides a type of its own, so no unknown may be solved to one of them.</summary>
    private bool ProveOpened(TypeContext types, QuantifiedType existential, JavaType super, bool mayCapture)
    {
        JavaType opened = Open(types, existential);
        if (existential.IsProper && (mayCapture || super is not QuantifiedType))
            return types.Subtyping.IsSubtypeWithoutCapture(mayCapture ? opened : Quantifiers.Forget(types, opened, opened), super);
        List<InferenceVariable> unknowns = [];
        Dependencies.CollectUnresolved(existential, unknowns);
        Dependencies.CollectUnresolved(super, unknowns);
        return types.Subtyping.IsSubtypeWithoutCapture(opened, super)
            && !unknowns.SelectMany(unknown => unknown.Bounds).Any(bound => MentionsVariableOf(bound.Type, opened));
    }

    private static bool MentionsVariableOf(JavaType type, JavaType opened) =>
        type.Mentions(TypeTraits.Captured, opened, static (part, owner) => part is CapturedVariable variable && variable.Owner == owner);

    private static JavaType CaptureParts(TypeContext types, JavaType type) =>
        type is IntersectionType all ? types.Store.Intersection(Array.ConvertAll(all.Parts, types.Capture)) : types.Capture(type);

    private sealed class Opened(WildcardType wildcard, QuantifiedType existential) : CapturedVariable(wildcard)
    {
        public override QuantifiedType Existential => existential;
    }
}
