using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Warns where the choice of a type argument decides which overload runs (Tate 5.3, 6.2). It looks for a witness: valid type
/// arguments for a generic call among the arguments, with which, had they been written, another overload would be chosen.
/// </summary>
internal static class AmbiguousInference
{
    public static void Check(BodyChecker body, Candidate[] candidates, in Call call)
    {
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            if (call.Arguments[i] is CallArgument inner && !HasMostPreciseResult(body.Bounds, inner.Application)
                && FormalsDiffer(candidates, call, i))
                Check(body, candidates, call, i);
        }
    }

    private static void Check(BodyChecker body, Candidate[] candidates, Call call, int index)
    {
        if (Choose(body, candidates, call) is not { } chosen)
            return;
        var inner = (CallArgument)call.Arguments[index];
        foreach (Candidate rival in candidates)
        {
            if (rival.Method == chosen.Method || FormalOf(rival, call, index) is not { } formal)
                continue;
            JavaType target = rival.Type.IsGeneric ? body.Context.Types.Erase(formal) : formal;
            foreach (bool isExact in (ReadOnlySpan<bool>)[true, false])
            {
                if (ResultFor(body.Bounds, inner, target, isExact) is not { } result)
                    continue;
                Argument[] written = [.. call.Arguments];
                written[index] = new StandaloneArgument(inner.Syntax, result);
                if (Choose(body, candidates, call with { Arguments = written }) is not { } other || other.Method == chosen.Method)
                    continue;
                body.Context.Report(
                    TamedCodes.AmbiguousInference,
                    inner.Syntax,
                    $"inference selects {InvocationChecker.Describe(chosen)}, but this could as well be a {result}, "
                        + $"which selects {InvocationChecker.Describe(other)}; write the type arguments");
                return;
            }
        }
    }

    /// <summary>
    /// Section 6.2: the result is fixed by the arguments, or is covariant in variables that have lower bounds, whose join is best.
    /// </summary>
    private static bool HasMostPreciseResult(BoundSet bounds, Application application)
    {
        JavaType result = bounds.Instantiate(application.Signature.Return);
        return result.IsProper || bounds.Types.LocationsIn(result).TrueForAll(location => location.Part is not InferenceVariable variable
            || (location.Variance == Variance.Covariant
                && variable.Bounds.Exists(bound => bound is { Kind: BoundKind.Lower, Type.IsProper: true })));
    }

    private static bool FormalsDiffer(Candidate[] candidates, in Call call, int index)
    {
        JavaType? first = null;
        foreach (Candidate candidate in candidates)
        {
            if (FormalOf(candidate, call, index) is { } formal && !TypeEquality.Identical(first ??= formal, formal))
                return true;
        }
        return false;
    }

    private static JavaType? FormalOf(Candidate candidate, in Call call, int index) =>
        candidate.Accepts(call.Arguments.Length, Phase.Loose) ? candidate.Type.Parameters[index]
        : candidate.Accepts(call.Arguments.Length, Phase.VariableArity) ? Candidate.Formal(candidate.Type, index, Phase.VariableArity)
        : null;

    /// <summary>
    /// The call's type for some valid type arguments that make it fit the target, or be the target; null if there are none.
    /// </summary>
    private static JavaType? ResultFor(BoundSet bounds, CallArgument inner, JavaType target, bool isExact)
    {
        // What a lambda that is still waiting would add is unknown, so no type argument can be called valid yet.
        if (!inner.CanStandAlone)
            return null;
        JavaType result = inner.Application.Signature.Return;
        int trial = bounds.BeginTrial();
        bool fits = isExact ? bounds.Types.IsSameType(result, target.Boxed()) : bounds.Types.IsSubtype(result, target.Boxed());
        JavaType? found = bounds.Incorporate(fits) && bounds.Resolve([.. inner.Application.Problem?.Variables ?? []])
            ? bounds.Types.Capture(bounds.Instantiate(result))
            : null;
        bounds.Undo(trial);
        bounds.Conflict = null;
        return found;
    }

    private static Candidate? Choose(BodyChecker body, Candidate[] candidates, in Call call)
    {
        int trial = body.Bounds.BeginTrial();
        Application? application = body.Overloads.Resolve(candidates, call, out _);
        body.Bounds.Undo(trial);
        return application?.Candidate;
    }
}
