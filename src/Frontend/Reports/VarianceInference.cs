using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Reports;

/// <summary>A position that denies a type parameter a variance, and the class that has it: the parameter's own, or an inner one.</summary>
internal readonly record struct Obstacle(ClassSymbol Class, Position Position, Variance Denies);

/// <summary>
/// The greatest variances with which every class would pass VarJ's W-CLS. Each parameter starts bivariant and is lowered until its
/// positions allow it, so a class that only passes its parameter to itself keeps the best variance.
/// </summary>
/// <param name="types">The classes.</param>
/// <param name="isUsedElsewhere">Whether a private member is known to be used through something other than <c>this</c>.</param>
internal sealed class VarianceInference(TypeContext types, Predicate<object> isUsedElsewhere)
{
    private readonly Dictionary<ClassVariable, Estimate> estimates = [];
    private readonly Queue<Estimate> stale = new();

    /// <summary>The obstacles are those met first, so none rests on the variance that it explains.</summary>
    public (Variance Variance, IReadOnlyList<Obstacle> Obstacles) Of(ClassVariable parameter)
    {
        Estimate wanted = EstimateOf(parameter);
        while (stale.TryDequeue(out Estimate? next))
            Lower(next);
        return (wanted.Variance, wanted.Obstacles);
    }

    /// <summary>
    /// A private member that would lower the parameter's variance if it were used through something other than <c>this</c>.
    /// </summary>
    public Position? Exempted(ClassVariable parameter)
    {
        var occurrences = new Occurrences(types, Inferred);
        foreach (Position position in PositionsOf(parameter).Select(found => found.Position).Where(IsFree))
        {
            if (!Of(parameter).Variance.IsAtMost(position.Variance.Transform(occurrences.Of(parameter, position.Type))))
                return position;
        }
        return null;

        Variance Inferred(ClassSymbol symbol, int index) =>
            ParameterOf(symbol, index) is { } other ? Of(other).Variance : Variance.Invariant;
    }

    private void Lower(Estimate estimate)
    {
        ClassVariable parameter = estimate.Parameter;
        var occurrences = new Occurrences(types, (symbol, index) =>
        {
            if (ParameterOf(symbol, index) is not { } other)
                return Variance.Invariant;
            Estimate read = EstimateOf(other);
            read.Readers.Add(estimate);
            return read.Variance;
        });
        Variance variance = estimate.Variance;
        foreach ((ClassSymbol owner, Position position) in PositionsOf(parameter).Where(found => !IsFree(found.Position)))
        {
            if (variance == Variance.Invariant)
                break;
            Variance allowed = position.Variance.Transform(occurrences.Of(parameter, position.Type));
            foreach (Variance denied in (ReadOnlySpan<Variance>)[Variance.Covariant, Variance.Contravariant])
            {
                if (denied.IsAtMost(variance) && !denied.IsAtMost(allowed))
                    estimate.Obstacles.Add(new Obstacle(owner, position, denied));
            }
            variance = variance.Meet(allowed);
        }
        if (variance == estimate.Variance)
            return;
        estimate.Variance = variance;
        foreach (Estimate reader in estimate.Readers.Distinct())
            stale.Enqueue(reader);
    }

    private bool IsFree(Position position) => position is { IsPrivate: true, Member: { } member } && !isUsedElsewhere(member);

    private IEnumerable<(ClassSymbol Class, Position Position)> PositionsOf(ClassVariable parameter) =>
        WithInnerClasses(parameter.Owner)
            .SelectMany(symbol => Positions.Of(types, symbol, parameter).Select(position => (symbol, position)));

    private IEnumerable<ClassSymbol> WithInnerClasses(ClassSymbol symbol) => types.Classes.AllMemberClasses(symbol)
        .Where(member => types.Classes.Outline(member.Symbol) is { HasEnclosingInstance: true } inner && inner.Enclosing == symbol)
        .SelectMany(member => WithInnerClasses(member.Symbol))
        .Prepend(symbol);

    // Null for a class that is missing, of which nothing can be assumed.
    private ClassVariable? ParameterOf(ClassSymbol symbol, int index) =>
        types.Classes.Outline(symbol).TypeParameters.ElementAtOrDefault(index);

    private Estimate EstimateOf(ClassVariable parameter)
    {
        if (!estimates.TryGetValue(parameter, out Estimate? estimate))
            stale.Enqueue(estimates[parameter] = estimate = new Estimate(parameter));
        return estimate;
    }

    private sealed class Estimate(ClassVariable parameter)
    {
        public ClassVariable Parameter => parameter;

        public Variance Variance { get; set; } = Variance.Bivariant;

        public List<Obstacle> Obstacles { get; } = [];

        /// <summary>The estimates that assumed this one.</summary>
        public List<Estimate> Readers { get; } = [];
    }
}
