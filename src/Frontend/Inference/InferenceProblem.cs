using System.Runtime.InteropServices;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>
/// Why an expression does not fit its target. Most belong to overloads that are then dropped, so the text is built on demand.
/// </summary>
internal sealed record Mismatch(Node At, Func<string> Describe)
{
    /// <summary>It involves type arguments, so the fault may lie with another argument, and the call as a whole is blamed.</summary>
    public bool IsOfInference { get; init; }
}

/// <summary>The variables and the waiting constraints of one call, together with those of the calls nested in it (JLS 18.5.2).</summary>
internal sealed class InferenceProblem(BoundSet bounds)
{
    private List<(Argument Argument, JavaType Target, Origin Origin)>? deferred;
    private List<FunctionalArgument>? throwing;

    public BoundSet Bounds => bounds;

    public List<InferenceVariable> Variables { get; } = [];

    public Mismatch? Failure { get; private set; }

    /// <summary>How many constraints have needed an unchecked conversion.</summary>
    public int UncheckedCount { get; set; }

    /// <summary>Whether some constraint, such as a lambda's, is still to be reduced.</summary>
    public bool IsWaiting => deferred is [_, ..] || throwing is [_, ..];

    /// <summary>Ends the reduction of ‹found → target›, which gave <paramref name="conversion"/>.</summary>
    public bool Accept(Conversion conversion, Node at, JavaType found, JavaType target)
    {
        UncheckedCount += conversion == Conversion.Unchecked ? 1 : 0;
        // A missing class says nothing of the variables, and what they resolved to without it would only mislead.
        if (conversion.Exists() && !(found.IsProper && target.IsProper) && RestsOnMissingClass(found, target))
        {
            Poison(found);
            Poison(target);
        }
        return bounds.Incorporate(conversion.Exists()) || FailToConvert(at, found, target);
    }

    /// <summary>Always false. A conflict that incorporation has just found takes the place of the description.</summary>
    public bool Fail(Node at, Func<string> describe)
    {
        Failure = bounds.Conflict is { } conflict
            ? new Mismatch(at, conflict.ToString) { IsOfInference = true }
            : new Mismatch(at, describe);
        bounds.Conflict = null;
        return false;
    }

    public void Defer(Argument argument, JavaType target) => (deferred ??= []).Add((argument, target, bounds.Origin));

    public void DeferThrown(FunctionalArgument argument) => (throwing ??= []).Add(argument);

    public void Include(InferenceProblem nested)
    {
        Variables.AddRange(nested.Variables);
        if (nested.deferred is not null)
            (deferred ??= []).AddRange(nested.deferred);
        if (nested.throwing is not null)
            (throwing ??= []).AddRange(nested.throwing);
    }

    /// <summary>Resolves the type's variables to the error type.</summary>
    public void Poison(JavaType type)
    {
        var variables = new List<InferenceVariable>();
        Dependencies.CollectUnresolved(type, variables);
        variables.ForEach(variable => bounds.Add(variable, BoundKind.Equal, ErrorType.Instance));
    }

    /// <summary>JLS 18.5.2.2: reduces what was deferred, then resolves every variable. Lambda bodies are checked on the way.</summary>
    public bool Solve(Node at)
    {
        while (IsWaiting)
        {
            if (!(deferred is [_, ..] waiting ? ReduceNext(waiting) : ReduceLastThrown()))
                return false;
        }
        return ResolveAll(at);
    }

    public bool ResolveAll(Node at) => Resolve(at, CollectionsMarshal.AsSpan(Variables));

    public bool Resolve(Node at, params ReadOnlySpan<InferenceVariable> variables) =>
        bounds.Resolve(variables) || Fail(at, () => "no type arguments satisfy all of the bounds");

    private bool RestsOnMissingClass(JavaType found, JavaType target) => found.IsErroneous || target.IsErroneous
        || (found is ClassType sub && target is ClassType super
            && bounds.Types.Classes.Hierarchy(sub.Class) is { IsIncomplete: true } known && !known.Contains(super.Class));

    private bool FailToConvert(Node at, JavaType found, JavaType target)
    {
        (JavaType shownFound, JavaType shownTarget) = (bounds.Instantiate(found), bounds.Instantiate(target));
        return Fail(at, () => Mismatches.Describe(shownFound, shownTarget));
    }

    private bool ReduceNext(List<(Argument Argument, JavaType Target, Origin Origin)> waiting)
    {
        int next = NextIndependent(waiting, out List<InferenceVariable> inputs);
        (Argument argument, JavaType target, Origin origin) = waiting[next];
        waiting.RemoveAt(next);
        if (!Resolve(argument.Syntax, CollectionsMarshal.AsSpan(inputs)))
            return false;
        bounds.Origin = origin;
        return argument.Constrain(bounds.Instantiate(target), ConversionContext.Loose, this);
    }

    // The innermost lambda comes first, since what it throws may be what the one around it throws.
    private bool ReduceLastThrown()
    {
        if (throwing is not [.., var last])
            return true;
        throwing.RemoveAt(throwing.Count - 1);
        return last.ConstrainThrown(this);
    }

    /// <summary>A constraint whose inputs no other's outputs can influence; on a cycle, the leftmost that is part of it.</summary>
    private int NextIndependent(List<(Argument Argument, JavaType Target, Origin Origin)> waiting, out List<InferenceVariable> inputs)
    {
        var inputsOf = new List<InferenceVariable>[waiting.Count];
        for (int i = 0; i < waiting.Count; i++)
        {
            inputs = inputsOf[i] = waiting[i].Argument.InputVariables(waiting[i].Target, bounds);
            if (inputs.Count == 0 || waiting.Count == 1)
                return i;
        }
        var outputsOf = new List<InferenceVariable>[waiting.Count];
        for (int i = 0; i < waiting.Count; i++)
        {
            Dependencies.CollectUnresolved(waiting[i].Target, outputsOf[i] = []);
            outputsOf[i].RemoveAll(inputsOf[i].Contains);
        }
        // Follow "is influenced by" from the leftmost constraint to where it ends or comes round again.
        var path = new List<int>();
        int current = 0;
        while (current >= 0 && !path.Contains(current))
        {
            path.Add(current);
            HashSet<InferenceVariable> influencing = [.. Dependencies.InOrder(inputsOf[current]).SelectMany(group => group)];
            current = Enumerable.Range(0, waiting.Count)
                .FirstOrDefault(other => other != path[^1] && outputsOf[other].Exists(influencing.Contains), -1);
        }
        int chosen = current < 0 ? path[^1] : path[path.IndexOf(current)..].Min();
        inputs = inputsOf[chosen];
        return chosen;
    }
}
