namespace Tame.Frontend.Flow;

/// <summary>
/// What JLS 16 knows at one point, as complements: a variable is definitely assigned unless it is in <paramref name="MaybeUnassigned"/>,
/// and definitely unassigned unless it is in <paramref name="MaybeAssigned"/>. So paths meet by union, and where no path leads both
/// sets are empty. There <paramref name="DeadSince"/> is one more than the number of loops entered before the paths ended;
/// elsewhere it is 0.
/// </summary>
internal readonly record struct AssignmentState(SlotSet MaybeUnassigned, SlotSet MaybeAssigned, int DeadSince)
{
    /// <summary>The meeting of no paths at all.</summary>
    public static AssignmentState Nowhere => new(default, default, int.MaxValue);

    public static AssignmentState operator |(in AssignmentState a, in AssignmentState b) =>
        new(a.MaybeUnassigned | b.MaybeUnassigned, a.MaybeAssigned | b.MaybeAssigned, Math.Min(a.DeadSince, b.DeadSince));

    /// <summary>
    /// Whether some path leads here from the head of the loop with that number, and so brings what earlier rounds assigned.
    /// </summary>
    public bool IsReachedFromLoop(int loop) => DeadSince <= loop;

    public AssignmentState AlsoMaybeAssigned(SlotSet slots) => this with { MaybeAssigned = MaybeAssigned | slots };

    /// <summary>This state followed by code that ran on its own from a more general one, as a finally block does.</summary>
    public AssignmentState Then(in AssignmentState end) =>
        new(MaybeUnassigned & end.MaybeUnassigned, MaybeAssigned | end.MaybeAssigned, Math.Max(DeadSince, end.DeadSince));
}

/// <summary>The states after a boolean expression (JLS 16.1).</summary>
internal readonly record struct Branches(AssignmentState WhenTrue, AssignmentState WhenFalse)
{
    public static Branches operator |(in Branches a, in Branches b) => new(a.WhenTrue | b.WhenTrue, a.WhenFalse | b.WhenFalse);
}
