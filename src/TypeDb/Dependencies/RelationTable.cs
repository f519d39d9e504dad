using System.Collections.Concurrent;
using Tame.TypeDb.Classes;

namespace Tame.TypeDb.Dependencies;

/// <summary>A final answer, with the short keys of the facts that it read.</summary>
internal sealed record Relation(RelationKey Key, RelationAnswer Answer, uint[] Reads);

/// <summary>
/// The relations that hold in one class table under one dialect: those carried over, and those computed since. Thread-safe.
/// </summary>
internal sealed class RelationTable
{
    private readonly ConcurrentDictionary<RelationKey, Relation> relations = new();
    private readonly ConcurrentQueue<RelationKey> computed = new();

    /// <summary>In no order. Workers that race to one answer add it once, so that the set does not depend on timing.</summary>
    public IReadOnlyCollection<RelationKey> Computed => computed;

    public void CarryOver(Relation relation) => relations.TryAdd(relation.Key, relation);

    public Relation? Find(RelationKey key) => relations.GetValueOrDefault(key);

    public void Add(Relation relation)
    {
        if (relations.TryAdd(relation.Key, relation))
            computed.Enqueue(relation.Key);
    }
}

/// <summary>One worker's door to a <see cref="RelationTable"/>. It notes which relations the current result has used.</summary>
internal sealed class RelationSession(RelationTable table) : IRelationCache
{
    private readonly Dictionary<RelationKey, Relation> used = [];
    private readonly ReadSet nested = new();
    private bool isComputing;

    public IReadOnlyCollection<Relation> Used => used.Values;

    public void Clear() => used.Clear();

    public RelationAnswer GetOrCompute<TState>(
        RelationKey key, ClassLookup classes, TState state, Func<RelationKey, TState, RelationAnswer> compute)
    {
        // A step of a proof is never looked up: whether a budget suffices must not depend on what other workers have finished.
        if (isComputing)
            return compute(key, state);
        if (used.TryGetValue(key, out Relation? relation))
            return relation.Answer;
        if ((relation = table.Find(key)) is null)
        {
            RelationAnswer answer = Compute(key, classes, state, compute);
            if (!answer.IsFinal)
                return answer;
            table.Add(relation = new Relation(key, answer, nested.ShortKeys()));
        }
        else
        {
            classes.Reads?.Replay(relation.Reads);
        }
        used.Add(key, relation);
        return relation.Answer;
    }

    private RelationAnswer Compute<TState>(
        RelationKey key, ClassLookup classes, TState state, Func<RelationKey, TState, RelationAnswer> compute)
    {
        ReadSet? outer = classes.Reads;
        nested.Clear();
        isComputing = true;
        if (outer is not null)
            classes.Reads = nested;
        try
        {
            return compute(key, state);
        }
        finally
        {
            isComputing = false;
            if (outer is not null)
                classes.Reads = outer;
            foreach (Fact fact in nested.Facts)
                outer?.Add(fact);
        }
    }
}
