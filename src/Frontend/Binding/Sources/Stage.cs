using System.Runtime.CompilerServices;

namespace Tame.Frontend.Binding;

/// <summary>A class's result of one stage. One that met a cycle depends on where the run began.</summary>
internal sealed record StageResult<T>(T Value, bool MetCycle);

/// <summary>
/// One thread's run of a stage in which a class may need the same stage of others, even in a cycle. A class's result is what a run
/// that begins at it finds. A run reuses only results that met no cycle, so none depends on which class was asked for first.
/// </summary>
internal abstract class Stage<T>
    where T : class
{
    // Null for a class that is still being bound.
    private readonly Dictionary<SourceClass, T?> met = [];
    private bool metCycle;

    public T Of(SourceClass source)
    {
        if (SlotOf(source) is { MetCycle: false } settled)
            return settled.Value;
        if (met.TryGetValue(source, out T? known))
        {
            metCycle = true;
            return known ?? WhileOpen(source);
        }
        RuntimeHelpers.EnsureSufficientExecutionStack();
        (bool isFirst, bool callerMetCycle) = (met.Count == 0, metCycle);
        (met[source], metCycle) = (null, false);
        T value = Bind(source);
        if (isFirst || !metCycle)
            value = Interlocked.CompareExchange(ref SlotOf(source), new StageResult<T>(value, metCycle), null)?.Value ?? value;
        met[source] = value;
        metCycle |= callerMetCycle;
        return value;
    }

    protected abstract ref StageResult<T>? SlotOf(SourceClass source);

    protected abstract T Bind(SourceClass source);

    /// <summary>What others see of a class while it is being bound.</summary>
    protected abstract T WhileOpen(SourceClass source);
}
