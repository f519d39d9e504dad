using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>A constraint <c>v &lt;:: τ</c> or <c>v ::&gt; τ</c>.</summary>
internal sealed record Constraint(JavaType Variable, bool IsUpper, JavaType Bound);

/// <summary><c>∃Γ:Δ(Δ). C&lt;τ…&gt;</c>, with the implicit and the explicit constraints apart.</summary>
internal sealed record Existential(JavaType[] Variables, Constraint[] Implicit, Constraint[] Explicit, ClassType Body);

/// <summary>
/// What the transcriptions of Tate's and VarJ's rules share: types as existentials, and the rules for variables. It reads the class
/// table and substitutes, and uses nothing of the engine.
/// </summary>
internal abstract class ExistentialOracle(ClassLookup classes)
{
    private const int DepthLimit = 12;
    private const int StepLimit = 20_000;

    private int depth;
    private int steps;
    private bool hasGivenUp;

    protected ClassLookup Classes => classes;

    /// <summary>Null when no proof was found and the search was cut short.</summary>
    public bool? IsSubtype(JavaType sub, JavaType super, JavaType[] variablesInScope)
    {
        (steps, hasGivenUp) = (0, false);
        Constraint[] context =
            [.. variablesInScope.SelectMany(variable => ConstraintsOf(variable, classes.Bounds((TypeVariable)variable)))];
        return Prove(context, sub, super) ? true : hasGivenUp ? null : false;
    }

    protected bool Prove(Constraint[] context, JavaType sub, JavaType super)
    {
        if (depth > DepthLimit || ++steps > StepLimit)
            return !(hasGivenUp = true);
        depth++;
        bool holds = (sub, super) switch
        {
            (NullType, _) => true,
            (TypeVariable, _) or (_, TypeVariable) => sub == super
                || context.Any(one => one.IsUpper && one.Variable == sub && Prove(context, one.Bound, super))
                || context.Any(one => !one.IsUpper && one.Variable == super && Prove(context, sub, one.Bound)),
            (ArrayType a, ArrayType b) => Prove(context, a.Element, b.Element),
            (ArrayType, _) => super == ClassType.Object,
            (_, ArrayType or NullType) => false,
            _ => SubExists(context, Convert(sub), Convert(super)),
        };
        depth--;
        return holds;
    }

    /// <summary>The rule for two types that are not variables.</summary>
    protected abstract bool SubExists(Constraint[] context, Existential sub, Existential super);

    /// <summary>The constraints that the class of <paramref name="occurrence"/> puts on the variable at <paramref name="index"/>.</summary>
    protected virtual IEnumerable<Constraint> Implied(ClassType occurrence, int index) => ConstraintsOf(
        occurrence.Arguments[index], classes.Store.Rewrite(classes.Header(occurrence.Class).Bounds[index], new ArgumentsOf(occurrence)));

    /// <summary>The implicit constraints on the variables that a quantifier names.</summary>
    protected virtual IEnumerable<Constraint> ImpliedForWritten(JavaType[] variables, ClassType body) => [];

    /// <summary>"C&lt;τ…&gt; is a subclass of D&lt;…&gt;", by reflexivity and transitivity.</summary>
    protected IEnumerable<ClassType> Superclasses(ClassType type, ClassSymbol wanted) => type.Class == wanted
        ? [type]
        : classes.Header(type.Class).Interfaces.Append(classes.Header(type.Class).Superclass).OfType<ClassType>()
            .SelectMany(direct => Superclasses((ClassType)classes.Store.Rewrite(direct, new ArgumentsOf(type)), wanted));

    protected bool Satisfies(Constraint[] context, Constraint[] all, JavaType[] variables, JavaType[] witnesses) => all.All(one =>
    {
        (JavaType variable, JavaType bound) = (Substitute(one.Variable, variables, witnesses), Substitute(one.Bound, variables, witnesses));
        return one.IsUpper ? Prove(context, variable, bound) : Prove(context, bound, variable);
    });

    protected JavaType Substitute(JavaType type, JavaType[] from, JavaType[] to) => classes.Store.Rewrite(type, new Substitution(from, to));

    /// <summary>Tate's <c>convert</c> (Figure 31), from <c>explicit</c> and <c>implicit</c> (Figure 30).</summary>
    protected Existential Convert(JavaType type)
    {
        Bounds[] written = (type as QuantifiedType)?.Variables ?? [];
        JavaType[] named = [.. written.Select(_ => Fresh())];
        var generic = (ClassType)(type is QuantifiedType quantified ? classes.Store.Rewrite(quantified.Body, new Opening(named)) : type);
        JavaType[] arguments = [.. generic.Arguments.Select(argument => argument is WildcardType ? Fresh() : argument)];
        int[] wildcards = [.. Enumerable.Range(0, arguments.Length).Where(index => generic.Arguments[index] is WildcardType)];
        ClassType body = classes.Store.Parameterized(generic.Class, arguments);
        return new Existential(
            [.. named, .. wildcards.Select(index => arguments[index])],
            [.. wildcards.SelectMany(index => Implied(body, index)), .. ImpliedForWritten(named, body)],
            [
                .. named.Zip(written).SelectMany(pair => ConstraintsOf(pair.First, classes.Store.Rewrite(pair.Second, new Opening(named)))),
                .. from index in wildcards
                   let wildcard = (WildcardType)generic.Arguments[index]
                   from constraint in ConstraintsOf(arguments[index], new Bounds(wildcard.Upper ?? ClassType.Object, wildcard.Lower))
                   select constraint,
            ],
            body);
    }

    private static LocalTypeVariable Fresh() => new(KnownNames.Empty, 0);

    private static IEnumerable<Constraint> ConstraintsOf(JavaType variable, Bounds bounds) =>
        bounds.Lower is null
            ? [new(variable, true, bounds.Upper)]
            : [new(variable, true, bounds.Upper), new(variable, false, bounds.Lower)];
}
