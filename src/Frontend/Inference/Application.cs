using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>
/// A method that is applicable to some arguments (JLS 15.12.2, 18.5.1), from which its invocation type is inferred (18.5.2).
/// </summary>
internal class Application(Candidate candidate, Argument[] arguments, Phase phase, MethodType signature)
{
    public Candidate Candidate { get; set; } = candidate;

    public MethodSymbol Method => Candidate.Method;

    public Argument[] Arguments => arguments;

    public Phase Phase => phase;

    /// <summary>The method's type with <see cref="TypeArguments"/> put for its type parameters.</summary>
    public MethodType Signature { get; set; } = signature;

    /// <summary>As written, or else inference variables.</summary>
    public JavaType[] TypeArguments { get; init; } = [];

    /// <summary>Null when no type argument is being inferred.</summary>
    public InferenceProblem? Problem { get; init; }

    /// <summary>An unchecked conversion was needed, so the result and the thrown types are erased (JLS 15.12.2.6).</summary>
    public bool IsUnchecked { get; set; }

    /// <summary><see cref="BoundSet.RawCount"/> before this call's inference began.</summary>
    public int RawCountBefore { get; init; } = int.MaxValue;

    /// <summary>JLS 15.12: whether the target takes part in inference.</summary>
    public bool IsPoly => Problem is not null && !IsUnchecked && !Signature.Return.IsProper;

    public JavaType Formal(int index) => Candidate.Formal(Signature, index, phase);

    /// <summary>Infers the type arguments with no target.</summary>
    public virtual bool Solve(Node at) => Problem is null || Problem.Solve(at);

    /// <summary>
    /// JLS 18.5.2.1: joins this call's problem to <paramref name="outer"/>, with the constraint that the result fits the target.
    /// </summary>
    public virtual bool ConstrainResult(Node at, JavaType target, ConversionContext context, InferenceProblem outer)
    {
        BoundSet bounds = outer.Bounds;
        TypeContext types = bounds.Types;
        if (Problem is not null && Problem != outer)
            outer.Include(Problem);
        target = bounds.Instantiate(target);
        JavaType result = Signature.Return;
        if (target is QuantifiedType quantified && Method.IsConstructor && result is ClassType created)
            target = bounds.Rules.TargetOfDiamond(types, created.Class, quantified);
        if (target.Kind == TypeKind.Error)
            outer.Poison(result);
        if (result is InferenceVariable { Instantiation: null } variable && MustResolveFirst(types, variable, target)
            && !outer.Resolve(at, variable))
            return false;
        result = bounds.Capture(result, outer.Variables);
        Origin origin = bounds.Origin;
        bounds.Origin = new Origin(Method, Origin.ExpectedType);
        Conversion conversion = context == ConversionContext.Strict
            ? types.ConvertStrictly(result, target)
            : types.ConvertLoosely(result, target);
        // As bounds, the target's arguments may hold by an unchecked conversion, even for variables whose values are known.
        if (!conversion.Exists() && context == ConversionContext.Assignment && result is ClassType { IsProper: true } known
            && Array.Exists(known.Arguments, argument => argument is ClassType type && types.IsRaw(type)))
            conversion = types.ConvertLoosely(Signature.Return, target);
        bool fits = outer.Accept(conversion, at, result, target);
        bounds.Origin = origin;
        return fits;
    }

    /// <summary>The invocation type's result, before capture, once the problem is solved.</summary>
    public JavaType Result(BoundSet bounds)
    {
        // The JLS erases the declared type. javac erases the instantiated one, and leaves the type that is written after `new`.
        bool isErased = IsUnchecked && (!Method.IsConstructor || Candidate.Type.Return.Mentions(Candidate.Type.TypeParameters));
        return isErased ? bounds.Types.Erase(bounds.Instantiate(Signature.Return)) : bounds.Instantiate(Signature.Return);
    }

    public JavaType[] Thrown(BoundSet bounds) =>
        IsUnchecked ? bounds.Types.Erase(bounds.Instantiate(Signature.Throws)) : bounds.Instantiate(Signature.Throws);

    /// <summary>Whether only a capture, an unboxing or an unchecked conversion of the variable's value could fit the target.</summary>
    private static bool MustResolveFirst(TypeContext types, InferenceVariable variable, JavaType target)
    {
        bool isWildcardTarget = target is ClassType { HasWildcardArguments: true };
        JavaType? earlierLower = null;
        foreach ((BoundKind kind, JavaType bound, _) in variable.Bounds)
        {
            if (target.IsPrimitive)
            {
                if (bound.IsProper && types.Unboxed(bound) is not null)
                    return true;
                continue;
            }
            if (kind == BoundKind.Upper || bound is InferenceVariable)
                continue;
            if (!isWildcardTarget && bound is ClassType { HasWildcardArguments: true })
                return true;
            if (target is ClassType { IsParameterized: true } generic && types.AsSuper(bound, generic.Class) is { IsParameterized: false })
                return true;
            if (isWildcardTarget || kind != BoundKind.Lower || !bound.IsProper)
                continue;
            if (earlierLower is not null && HaveDifferentParameterizations(types, earlierLower, bound))
                return true;
            earlierLower ??= bound;
        }
        return false;
    }

    private static bool HaveDifferentParameterizations(TypeContext types, JavaType a, JavaType b) =>
        Joins.LeastUpperBound.MinimalCommonClasses(types, [a, b]).Exists(common =>
            types.AsSuper(a, common) is { IsParameterized: true } x && types.AsSuper(b, common) is { IsParameterized: true } y
                && !types.IsSameType(x, y));
}
