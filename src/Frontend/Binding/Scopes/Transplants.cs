namespace Tame.Frontend.Binding;

/// <summary>Moves declarations to where their scope goes on, though the place that declared them has ended (JLS 6.3).</summary>
internal static class Transplants
{
    /// <summary>What was declared between <paramref name="from"/> and <paramref name="top"/>, on <paramref name="onto"/> instead.</summary>
    public static Scope Transplant(this Scope top, Scope from, Scope onto, Predicate<Scope>? isWanted = null)
    {
        if (top == from)
            return onto;
        if (from == onto && isWanted is null)
            return top;
        var declared = new Stack<Scope>();
        for (Scope? scope = top; scope is not null && scope != from; scope = scope.Parent)
        {
            if (isWanted?.Invoke(scope) ?? true)
                declared.Push(scope);
        }
        foreach (Scope scope in declared)
        {
            if (scope is LocalVariableScope variable)
                onto = onto.With(variable.Variable);
            else if (scope is LocalClassScope local)
                onto = new LocalClassScope(onto, local.Name, local.Symbol);
        }
        return onto;
    }
}
