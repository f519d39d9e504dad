using Tame.Frontend.Dialects;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>
/// Inference over generated signatures. A world's variables serve as a method's type parameters, the types that mention them as
/// its parameter and result types, and the other types as arguments and expected types.
/// </summary>
public sealed class InferenceLawTests
{
    [Theory]
    [MemberData(nameof(World.DialectNames), MemberType = typeof(World))]
    public void What_the_solver_of_the_jls_infers_satisfies_its_constraints(string dialect)
    {
        int solved = 0;
        World.ForEach(dialect, types: 80, property: world =>
        {
            foreach (Problem problem in Problem.In(world))
            {
                var bounds = new BoundSet(world.Types);
                InferenceVariable[] variables = bounds.Introduce(problem.Parameters);
                if (bounds.Incorporate()
                    && problem.Goals(variables)
                        .All(goal => bounds.Incorporate(world.Types.Subtyping.IsSubtypeWithoutCapture(goal.Sub, goal.Super)))
                    && bounds.Resolve(variables))
                {
                    solved++;
                    JavaType[] solution = bounds.Instantiate(variables);
                    Assert.True(problem.MayHold(solution), $"{TypePrinter.Simple.Print(solution)} does not solve {problem}");
                }
            }
        });
        Assert.True(solved > 300, $"only {solved} problems were solved");
    }

    [Theory]
    [InlineData("union")]
    [InlineData("join")]
    public void Smiths_solver_is_sound_and_finds_a_solution_whenever_a_search_does(string dialect)
    {
        (int solved, int refuted) = (0, 0);
        World.ForEach(dialect, types: 80, property: world =>
        {
            foreach (Problem problem in Problem.In(world))
            {
                InferenceVariable[] variables = new BoundSet(world.Types).Introduce(problem.Parameters);
                var search = new TypeArgumentSearch(world.Types, problem.Parameters, variables);
                ConstraintFormula formula = problem.Goals(variables).Aggregate(
                    ConstraintFormula.True, (all, goal) => search.Reduction.And(all, search.Reduction.Subtype(goal.Sub, goal.Super)));
                Assert.DoesNotContain(formula.Disjuncts, a => formula.Disjuncts.Count(b => a.Models(world.Types, b)) > 1);
                if (search.Solve(formula) is { } solution)
                {
                    solved++;
                    Assert.True(problem.Holds(solution), $"{TypePrinter.Simple.Print(solution)} does not solve {problem}");
                }
                else if (world.Types.Subtyping.TakeUndecided() is null && !(dialect == "join" && problem.JoinsAnOpenLowerBound))
                {
                    refuted++;
                    JavaType[] missed = problem.Choices().FirstOrDefault(problem.Holds);
                    Assert.True(missed is null, $"nothing was found for {problem}, which {TypePrinter.Simple.Print(missed ?? [])} solves");
                }
            }
        });
        Assert.True(solved > 300 && refuted > 300, $"only {solved} problems were solved and {refuted} refuted");
    }

    /// <summary>Find arguments for the parameters under which each goal's subtype is below its supertype.</summary>
    private sealed class Problem(World world, LocalTypeVariable[] parameters, (JavaType Sub, JavaType Super)[] goals, JavaType[] small)
    {
        public LocalTypeVariable[] Parameters => parameters;

        /// <summary>
        /// Capture would join a declared lower bound with one that is still unknown, which the solver takes for their union.
        /// </summary>
        public bool JoinsAnOpenLowerBound => goals.Any(goal => new[] { goal.Sub, goal.Super }.Any(side => side.Mentions(
            TypeTraits.Wildcard,
            0,
            (part, _) => part is ClassType generic && generic.Mentions(parameters)
                && generic.Arguments.Zip(world.Types.Classes.Header(generic.Class).Bounds)
                    .Any(pair => pair.First is WildcardType { Lower: not null } && pair.Second.Lower is not null))));

        public static IEnumerable<Problem> In(World world)
        {
            TypeContext types = world.Types;
            ClassVariable[] declared = types.Classes.Outline(types.Store.Class("Probe")).TypeParameters;
            LocalTypeVariable[] parameters = [.. declared.Select((variable, i) => new LocalTypeVariable(variable.Name, i))];
            for (int i = 0; i < parameters.Length; i++)
                parameters[i].Bounds = types.Store.Rewrite(types.Classes.Bounds(declared[i]), new Substitution(declared, parameters));
            JavaType[] open = types.Substitute(Array.FindAll(world.All, type => type.Mentions(declared)), declared, parameters);
            JavaType[] closed = Array.FindAll(world.All, type => !type.Mentions(declared));
            JavaType[] small = [NullType.Instance, ClassType.Object, .. closed.OrderBy(type => type.ToString().Length).Take(7)];

            // Most pairs are unrelated by their classes alone, and would teach nothing.
            bool IsPlausible(JavaType sub, JavaType super) => sub is TypeVariable || super is TypeVariable
                || types.IsSubtype(types.Erase(sub), types.Erase(super));
            (JavaType, JavaType)[] all =
            [
                .. open.SelectMany(formal => closed.SelectMany(actual => new[] { (types.Capture(actual), formal), (formal, actual) }))
                    .Where(goal => goal.Item2 != ClassType.Object && IsPlausible(goal.Item1, goal.Item2)),
            ];
            var random = new Random(all.Length);
            for (int i = 0; i < 40 && all.Length > 0; i++)
                yield return new Problem(world, parameters, random.GetItems(all, 1 + (i % 3)), small);
        }

        public IEnumerable<(JavaType Sub, JavaType Super)> Goals(JavaType[] arguments) => goals.Select(goal =>
            (world.Types.Substitute(goal.Sub, parameters, arguments), world.Types.Substitute(goal.Super, parameters, arguments)));

        public IEnumerable<JavaType[]> Choices() => parameters.Aggregate(
            new[] { Array.Empty<JavaType>() }.AsEnumerable(),
            (earlier, _) => earlier.SelectMany(some => small.Select(JavaType[] (one) => [.. some, one])));

        public bool Holds(JavaType[] arguments) => Holds(arguments, world.Types.IsSubtype);

        /// <summary>javac substitutes wildcards in some places and captures them in others, so under its rules either will do.</summary>
        public bool MayHold(JavaType[] arguments) => Holds(arguments, (sub, super) => world.Types.IsSubtype(sub, super)
            || (!world.Types.Rules.CapturesInsideArguments
                && (world.Types.Subtyping.IsSubtypeWithoutCapture(sub, super) || world.AsSpecified.Types.IsSubtype(sub, super))));

        private bool Holds(JavaType[] arguments, Func<JavaType, JavaType, bool> isSubtype) =>
            Goals(arguments).All(goal => isSubtype(goal.Sub, goal.Super))
            && parameters.Zip(arguments).All(pair =>
                world.Types.Store.Rewrite(pair.First.Bounds, new Substitution(parameters, arguments)) is var (upper, lower)
                && isSubtype(pair.Second, upper) && isSubtype(lower ?? NullType.Instance, pair.Second));

        public override string ToString() => string.Join(" and ", goals.Select(goal => $"{goal.Sub} <: {goal.Super}"));
    }
}
