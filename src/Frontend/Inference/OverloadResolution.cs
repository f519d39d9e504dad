namespace Tame.Frontend.Inference;

/// <summary>JLS 15.12.2: picks one of the candidate methods for a call.</summary>
internal sealed class OverloadResolution(BoundSet bounds)
{
    private readonly MostSpecific mostSpecific = new(bounds);

    public Applicability Applicability { get; } = new(bounds);

    /// <summary>
    /// Null when no method is applicable, or when several are equally specific: then they are the <paramref name="rivals"/>.
    /// </summary>
    public Application? Resolve(ReadOnlySpan<Candidate> candidates, in Call call, out List<Application>? rivals)
    {
        rivals = null;
        Applicability.HasRivals = candidates.Length > 1;
        // Only a poly argument has bounds of its own, which one candidate must not leave behind for the next.
        bool needsTrial = Array.Exists(call.Arguments, argument => argument is not StandaloneArgument);
        for (Phase phase = Phase.Strict; phase <= Phase.VariableArity; phase++)
        {
            Application? found = null;
            bool isUndone = false;
            for (int i = 0; i < candidates.Length; i++)
            {
                if (!candidates[i].Accepts(call.Arguments.Length, phase))
                    continue;
                bool isTrial = needsTrial && candidates[i].Type.IsGeneric;
                int trial = isTrial ? bounds.BeginTrial() : 0;
                Application? application = Applicability.Test(candidates[i], call, phase);
                if (isTrial && application is not null && found is null && !AnyAccepts(candidates[(i + 1)..], call.Arguments.Length, phase))
                {
                    bounds.Keep();
                }
                else if (isTrial)
                {
                    bounds.Undo(trial);
                    isUndone |= application is not null;
                }
                if (application is not null && found is not null)
                    (rivals ??= [found]).Add(application);
                found ??= application;
            }
            if (found is null)
                continue;
            if (rivals is null)
                return isUndone ? Applicability.Test(found.Candidate, call, phase) : found;
            // An error fits every overload, and a guess among them would only lead to more errors.
            if (call.HasErroneousArgument || mostSpecific.Choose(rivals) is not { } chosen)
                return null;
            rivals = null;
            return chosen.Problem is null && chosen.Candidate.Type == chosen.Signature
                ? chosen
                : Applicability.Test(chosen.Candidate, call, phase);
        }
        return null;
    }

    private static bool AnyAccepts(ReadOnlySpan<Candidate> candidates, int arity, Phase phase)
    {
        foreach (Candidate candidate in candidates)
        {
            if (candidate.Accepts(arity, phase))
                return true;
        }
        return false;
    }
}
