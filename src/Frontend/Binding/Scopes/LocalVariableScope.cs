namespace Tame.Frontend.Binding;

/// <summary>
/// One more variable in a run of them. Generated code has runs of thousands, so they are indexed as in a Fenwick tree: the variable
/// at position n holds a table of the last <c>n &amp; -n</c>, where that many are worth one.
/// </summary>
internal sealed class LocalVariableScope(Scope parent, LocalVariable variable) : Scope(parent)
{
    private const int SmallestTable = 64;

    private readonly int position = parent is LocalVariableScope previous ? previous.position + 1 : 1;
    private Table? table;

    public Name Name { get; } = variable.Name;

    public LocalVariable Variable { get; } = variable;

    public Scope BeforeRun { get; } = parent is LocalVariableScope previous ? previous.BeforeRun : parent;

    /// <summary>The latest variable of that name in the run that ends here.</summary>
    public LocalVariable? Find(Name name)
    {
        for (LocalVariableScope? scope = this; scope is not null;)
        {
            if (scope.Name == name)
                return scope.Variable;
            if (scope.position % SmallestTable != 0)
            {
                scope = scope.Parent as LocalVariableScope;
                continue;
            }
            Table covered = scope.table ??= scope.BuildTable();
            if (covered.Variables.TryGetValue(name, out LocalVariable? found))
                return found;
            scope = covered.Before;
        }
        return null;
    }

    private Table BuildTable()
    {
        Dictionary<Name, LocalVariable> variables = [];
        LocalVariableScope? scope = this;
        for (int left = position & -position; left > 0 && scope is not null; left--, scope = scope.Parent as LocalVariableScope)
            variables.TryAdd(scope.Name, scope.Variable);
        return new Table(variables, scope);
    }

    private sealed record Table(Dictionary<Name, LocalVariable> Variables, LocalVariableScope? Before);
}
