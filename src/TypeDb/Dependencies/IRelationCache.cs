using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Dependencies;

/// <summary>The values are stored.</summary>
internal enum RelationKind : byte
{
    Subtype = 0,
    Join = 1,
}

/// <summary>A question about two shared types.</summary>
internal readonly record struct RelationKey(RelationKind Kind, JavaType Left, JavaType Right);

/// <summary>A subtype answer or a join.</summary>
/// <param name="Holds">Whether the left type is a subtype of the right.</param>
/// <param name="Join">The join of the two.</param>
/// <param name="IsFinal">False when it rests on an open cycle or a spent budget, or is not a shared type: it must not be kept.</param>
internal readonly record struct RelationAnswer(bool Holds, JavaType? Join, bool IsFinal);

/// <summary>Keeps the subtype answers and joins of one dialect, with the facts that each read. Thread-safe.</summary>
internal interface IRelationCache
{
    /// <summary>Whether computed or reused, the answer's reads are recorded in <paramref name="classes"/>.</summary>
    RelationAnswer GetOrCompute<TState>(
        RelationKey key, ClassLookup classes, TState state, Func<RelationKey, TState, RelationAnswer> compute);
}
