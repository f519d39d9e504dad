using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>SUB-EXISTS of Tate's Figure 7, for either of the two equivalences between which canonical forms lie (7.3).</summary>
internal sealed class TateOracle(ClassLookup classes, bool equatesMutualSubtypes) : ExistentialOracle(classes)
{
    protected override bool SubExists(Constraint[] context, Existential sub, Existential super)
    {
        context = [.. context, .. sub.Implicit, .. sub.Explicit];
        return Superclasses(sub.Body, super.Body.Class).Any(ancestor =>
        {
            var theta = new Dictionary<JavaType, JavaType>();
            Unify(ancestor, super.Body, super.Variables, theta);
            if (theta.Count < super.Variables.Length)
                return false;
            JavaType[] witnesses = [.. super.Variables.Select(variable => theta[variable])];
            return ancestor.Arguments.Zip(super.Body.Arguments)
                .All(pair => AreEquivalent(context, pair.First, Substitute(pair.Second, super.Variables, witnesses)))
                && Satisfies(context, super.Explicit, super.Variables, witnesses);
        });
    }

    // Section 8.1.
    protected override IEnumerable<Constraint> Implied(ClassType occurrence, int index) => base.Implied(occurrence, index).Concat(
        from other in occurrence.Arguments.Index()
        where Classes.Header(occurrence.Class).Bounds[other.Index].Upper == Classes.Outline(occurrence.Class).TypeParameters[index]
        select new Constraint(occurrence.Arguments[index], IsUpper: false, other.Item));

    // Section 10.2: those of every location accumulate.
    protected override IEnumerable<Constraint> ImpliedForWritten(JavaType[] variables, ClassType body) => body.Arguments.Index().SelectMany(
        argument => argument.Item switch
        {
            _ when variables.Contains(argument.Item) => Implied(body, argument.Index),
            ClassType or QuantifiedType when argument.Item.Mentions(variables) && Convert(argument.Item) is var nested =>
                [.. nested.Implicit, .. nested.Explicit, .. ImpliedForWritten(variables, nested.Body)],
            ArrayType { Element: ClassType element } => ImpliedForWritten(variables, element),
            _ => [],
        });

    /// <summary>Figure 26.</summary>
    private void Unify(JavaType type, JavaType pattern, JavaType[] variables, Dictionary<JavaType, JavaType> theta,
        params JavaType[] ignored)
    {
        if (variables.Contains(pattern))
        {
            if (!type.Mentions(ignored))
                theta.TryAdd(pattern, type);
        }
        else if (type is ArrayType array && pattern is ArrayType other)
        {
            Unify(array.Element, other.Element, variables, theta, ignored);
        }
        else if (type is ClassType or QuantifiedType && pattern is ClassType or QuantifiedType)
        {
            // The outermost pair has been converted already, and has no wildcards left.
            (Existential left, Existential right) = (Convert(type), Convert(pattern));
            if (left.Body.Class != right.Body.Class)
                return;
            foreach ((JavaType argument, JavaType formal) in left.Body.Arguments.Zip(right.Body.Arguments))
                Unify(argument, formal, variables, theta, [.. ignored, .. left.Variables]);
        }
    }

    private bool AreEquivalent(Constraint[] context, JavaType a, JavaType b) =>
        TypeEquality.Identical(a, b) || (equatesMutualSubtypes && Prove(context, a, b) && Prove(context, b, a));
}
