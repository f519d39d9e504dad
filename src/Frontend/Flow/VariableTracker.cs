using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Code that may use the local variables around it only if they are effectively final.</summary>
internal enum Closure : byte
{
    None,
    Lambda,
    Class,
    Guard,
}

/// <summary>
/// Where the walk is. The variables below <paramref name="FirstOwnSlot"/> are declared outside the innermost closure. Blank final
/// fields from <paramref name="FirstReadField"/> up must be assigned before they are read; those from
/// <paramref name="FirstWrittenField"/> up may be assigned.
/// </summary>
internal readonly record struct Region(Closure Closure, int FirstOwnSlot, int FirstReadField, int FirstWrittenField);

/// <summary>
/// The variables in scope and their state, with the rules for one read or write (JLS 4.12.4, 16). A variable has a slot while it is in
/// scope: every local does, and each blank final field while its class's constructors or initializers are walked.
/// </summary>
internal sealed class VariableTracker(DiagnosticBag bag)
{
    private readonly Dictionary<FieldSymbol, int> fieldSlots = [];

    /// <summary>
    /// The first assignments in the open loops, which are not first if a loop comes round again with the variable assigned.
    /// </summary>
    private readonly List<(VariableSymbol Variable, int Slot, Node Site, int DeadSince)> firstAssignments = [];

    /// <summary>The uses that need an effectively final variable, which is known only at the end of its scope.</summary>
    private readonly List<(LocalVariable Variable, Node Site, string Use)> captures = [];
    private int loopsEntered;
    private int openLoops;

    public AssignmentState State;

    public Region Region { get; set; }

    /// <summary>The next free slot. Setting it back ends the scope of the variables declared since.</summary>
    public int SlotCount { get; set; }

    /// <summary>Every slot assigned since this was last cleared: what an exception may leave assigned.</summary>
    public SlotSet Touched { get; set; }

    public AssignmentState Dead => new(default, default, loopsEntered + 1);

    public Surroundings Save() => new(State, Region, SlotCount, Touched);

    public void Restore(in Surroundings saved) => (State, Region, SlotCount, Touched) = saved;

    public void Declare(VariableSymbol? variable, bool isAssigned)
    {
        int slot = SlotCount++;
        if (variable is LocalVariable local)
            local.Slot = slot;
        else if (variable is FieldSymbol field)
            fieldSlots[field] = slot;
        State = isAssigned
            ? new(State.MaybeUnassigned.Without(slot), State.MaybeAssigned.With(slot), State.DeadSince)
            : new(State.MaybeUnassigned.With(slot), State.MaybeAssigned.Without(slot), State.DeadSince);
    }

    public void Forget(FieldSymbol field) => fieldSlots.Remove(field);

    public void MarkAssigned(int slot) => State = new(State.MaybeUnassigned.Without(slot), State.MaybeAssigned.With(slot), State.DeadSince);

    /// <summary>A use by simple name, or of a field through <c>this</c>.</summary>
    public void Read(VariableSymbol? variable, Node site)
    {
        int slot;
        if (variable is LocalVariable { Slot: >= 0 } local)
        {
            slot = local.Slot;
            if (slot < Region.FirstOwnSlot)
                RequireEffectivelyFinal(local, site, UseIn(Region.Closure));
        }
        else if (variable is not FieldSymbol field || fieldSlots.Count == 0 || !fieldSlots.TryGetValue(field, out slot)
            || slot < Region.FirstReadField)
        {
            return;
        }
        if (!State.MaybeUnassigned.Contains(slot))
            return;
        bag.Report(FlowCodes.Unassigned, site, $"{variable.Name} might not have been assigned here");
        State = State with { MaybeUnassigned = State.MaybeUnassigned.Without(slot) };
    }

    /// <summary><paramref name="isDirect"/> is false for a field that is qualified by anything but <c>this</c>.</summary>
    public void Write(VariableSymbol? variable, Node site, bool isDirect)
    {
        if (variable is LocalVariable { Slot: >= 0 } local)
            WriteLocal(local, site);
        else if (variable is FieldSymbol field && field.Is(Modifiers.Final))
            WriteFinalField(field, site, isDirect);
    }

    public void RequireEffectivelyFinal(LocalVariable variable, Node site, string use)
    {
        if (!IsFinal(variable))
            captures.Add((variable, site, use));
    }

    /// <summary>Call when no local variable is in scope any more.</summary>
    public void ReportCaptures()
    {
        foreach ((LocalVariable variable, Node site, string use) in captures)
        {
            if (variable.IsReassigned)
            {
                bag.Report(FlowCodes.NotEffectivelyFinal, site,
                    $"{variable.Name} is {use}, so it must be final or effectively final, but it is reassigned");
            }
        }
        captures.Clear();
    }

    public Loop EnterLoop()
    {
        openLoops++;
        return new Loop(++loopsEntered, SlotCount, firstAssignments.Count, bag.ErrorCount);
    }

    /// <summary>
    /// Returns the outer variables that a later round may find assigned (JLS 16.2.10). A loop is walked once, as its first round,
    /// and corrected afterwards: walking it again would take time exponential in the depth of nesting. After an error in
    /// the loop there is no correction, which would only echo it.
    /// </summary>
    public SlotSet LeaveLoop(Loop loop, in AssignmentState backEdge)
    {
        SlotSet carried = bag.ErrorCount == loop.Errors ? backEdge.MaybeAssigned & SlotSet.Range(0, loop.SlotCount) : default;
        for (int i = loop.FirstAssignment; i < firstAssignments.Count; i++)
        {
            (VariableSymbol variable, int slot, Node site, int deadSince) = firstAssignments[i];
            if (deadSince <= loop.Number && carried.Contains(slot))
                Reassign(variable, site, "might be assigned again in a later round of the loop");
        }
        if (--openLoops == 0)
            firstAssignments.Clear();
        return bag.ErrorCount == loop.Errors ? carried : default;
    }

    private static bool IsFinal(LocalVariable variable) =>
        variable.Is(Modifiers.Final) || variable.Kind is LocalKind.Resource or LocalKind.MultiCatch;

    private static string UseIn(Closure closure) =>
        closure switch { Closure.Lambda => "used in a lambda", Closure.Class => "used in an inner class", _ => "used in a guard" };

    private void WriteLocal(LocalVariable local, Node site)
    {
        bool isOuter = local.Slot < Region.FirstOwnSlot;
        if (IsFinal(local) && (isOuter || local.Kind != LocalKind.Local || local.Declarator.Initializer is not null))
        {
            string kind = local.Kind switch
            {
                LocalKind.Resource => "a resource",
                LocalKind.MultiCatch => "a multi-catch parameter",
                _ => "final",
            };
            bag.Report(FlowCodes.FinalAssigned, site, $"cannot assign {local.Name}, which is {kind}");
            return;
        }
        if (isOuter)
        {
            bag.Report(FlowCodes.NotEffectivelyFinal, site,
                $"{local.Name} is {UseIn(Region.Closure)}, which cannot assign a variable declared outside it");
        }
        Assign(local, local.Slot, site);
    }

    private void WriteFinalField(FieldSymbol field, Node site, bool isDirect)
    {
        bool isBlank = fieldSlots.TryGetValue(field, out int slot) && slot >= Region.FirstWrittenField;
        string circumstance = isBlank ? "through this qualifier" : "here";
        if (isBlank && isDirect)
            Assign(field, slot, site);
        else
            bag.Report(FlowCodes.FinalAssigned, site, $"cannot assign the final field {field.Name} {circumstance}");
    }

    /// <summary>As in javac, an assignment that no path reaches leaves even an initialized variable effectively final.</summary>
    private void Assign(VariableSymbol variable, int slot, Node site)
    {
        if (State.MaybeAssigned.Contains(slot))
            Reassign(variable, site, "might already have been assigned");
        else if (openLoops > 0)
            firstAssignments.Add((variable, slot, site, State.DeadSince));
        if (State.DeadSince == 0)
            Touched = Touched.With(slot);
        MarkAssigned(slot);
    }

    private void Reassign(VariableSymbol variable, Node site, string problem)
    {
        if (variable is LocalVariable local && !IsFinal(local))
            local.IsReassigned = true;
        else
            bag.Report(FlowCodes.FinalAssigned, site, $"{variable.Name} is final, and {problem}");
    }

    /// <summary>All that the body of a lambda or a class must leave as it found it.</summary>
    internal readonly record struct Surroundings(AssignmentState State, Region Region, int SlotCount, SlotSet Touched);

    /// <summary>A loop being walked: its number among all loops, and how many slots, first assignments and errors precede it.</summary>
    internal readonly record struct Loop(int Number, int SlotCount, int FirstAssignment, int Errors);
}
