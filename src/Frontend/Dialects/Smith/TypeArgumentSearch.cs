using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Finds type arguments that satisfy a formula and their parameters' bounds (Smith 4.2.5). The choice among solutions is the
/// first disjunct that has one, and in it the least type for each argument.
/// </summary>
internal sealed class TypeArgumentSearch
{
    // Only under expansive inheritance do the bounds keep growing. A choice is checked anyway, so stopping early is safe.
    private const int RoundLimit = 16;

    private readonly TypeContext types;
    private readonly JavaType[] variables;
    private readonly Bounds[] declared;

    /// <summary>The <paramref name="variables"/> stand for the <paramref name="parameters"/> in the types to be reduced.</summary>
    public TypeArgumentSearch(TypeContext types, LocalTypeVariable[] parameters, JavaType[] variables)
    {
        (this.types, this.variables) = (types, variables);
        Reduction = new ConstraintReduction(types, variables);
        declared = new Bounds[parameters.Length];
        for (int i = 0; i < declared.Length; i++)
            declared[i] = types.Store.Rewrite(parameters[i].Bounds, new Substitution(parameters, variables));
    }

    public ConstraintReduction Reduction { get; }

    /// <summary>Null when there is no solution.</summary>
    public JavaType[]? Solve(ConstraintFormula formula, int round = 0)
    {
        foreach (SimpleFormula disjunct in formula.Disjuncts)
        {
            ConstraintFormula implied = Implied(disjunct);
            bool isStable = implied == ConstraintFormula.True || round == RoundLimit || IsModelled(implied, disjunct);
            JavaType[]? solution = isStable
                ? Least(disjunct) ?? Captured(disjunct)
                : Solve(Reduction.And(new([disjunct]), implied), round + 1);
            if (solution is not null)
                return solution;
        }
        return null;
    }

    /// <summary>
    /// What the declared bounds demand, by transitivity, of any solution. The thesis goes straight to a capture, which fails on
    /// <c>T extends Comparable&lt;T&gt;</c>: no fresh variable above <c>Integer</c> is within that bound, though <c>Integer</c> is.
    /// </summary>
    private ConstraintFormula Implied(SimpleFormula disjunct)
    {
        ConstraintFormula implied = ConstraintFormula.True;
        for (int i = 0; i < declared.Length && !implied.IsFalse; i++)
        {
            if (disjunct[i].Lower is { } found && declared[i].Upper != ClassType.Object)
                implied = Reduction.And(implied, Reduction.Subtype(found, declared[i].Upper));
            if (declared[i].Lower is { } least)
                implied = Reduction.And(implied, Reduction.Subtype(least, least.IsProper ? variables[i] : disjunct[i].Upper));
        }
        return implied;
    }

    private bool IsModelled(ConstraintFormula formula, SimpleFormula disjunct) =>
        Array.Exists(formula.Disjuncts, other => disjunct.Models(types, other));

    private JavaType[]? Least(SimpleFormula disjunct)
    {
        var least = new JavaType[declared.Length];
        int dependent = 0;
        for (int i = 0; i < least.Length; i++)
        {
            least[i] = disjunct[i].Lower ?? NullType.Instance;
            dependent += declared[i].Lower is { IsProper: false } ? 1 : 0;
        }
        // A declared lower bound may mention other parameters, in a chain that is no longer than this unless it is a cycle.
        for (; dependent > 0; dependent--)
        {
            for (int i = 0; i < least.Length; i++)
            {
                if (declared[i].Lower is { IsProper: false } lower)
                    least[i] = types.Join(disjunct[i].Lower ?? NullType.Instance, types.Substitute(lower, variables, least));
            }
        }
        return Satisfies(least, disjunct) ? least : null;
    }

    /// <summary>The capture of the formula's wildcards, which is what remains of a parameter that is in its own lower bound.</summary>
    private JavaType[]? Captured(SimpleFormula disjunct)
    {
        CapturedVariable[] fresh = [.. declared.Select((_, i) => new CapturedVariable(Quantifiers.AsWildcard(types, disjunct[i])))];
        for (int i = 0; i < fresh.Length; i++)
        {
            (JavaType upper, JavaType? lower) = types.Store.Rewrite(declared[i], new Substitution(variables, fresh));
            fresh[i].Bounds = new Bounds(
                types.Store.Intersection([.. new[] { disjunct[i].Upper, upper }.Where(bound => bound != ClassType.Object)]),
                types.Store.Union([.. new[] { disjunct[i].Lower, lower }.OfType<JavaType>()]));
        }
        return Array.TrueForAll(fresh, variable => Consistency.Holds(types, variable.Bounds)) ? [.. fresh] : null;
    }

    /// <summary>Smith's <i>inBounds</i> (4.1.8), and the formula's upper bounds.</summary>
    private bool Satisfies(JavaType[] arguments, SimpleFormula disjunct)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            Bounds bounds = types.Store.Rewrite(declared[i], new Substitution(variables, arguments));
            if (!types.IsSubtype(arguments[i], disjunct[i].Upper) || !types.Subtyping.IsWithin(arguments[i], bounds))
                return false;
        }
        return true;
    }
}
