using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>A dialect's type rules, with the choices that only inference reads. The defaults are Java's.</summary>
internal abstract class InferenceRules : TypeRules
{
    /// <summary>Whether a conditional whose operands do not each fit its target may still fit as their join.</summary>
    public virtual bool JoinsOperands => false;

    /// <summary>
    /// Whether a wildcard in a nested call's result may stand for its upper bound, where its capture contradicts another variable's
    /// bounds. That is unsound, and javac does it: <c>collectingAndThen(toList(), f)</c> can be a <c>Collector&lt;T, Object, R&gt;</c>.
    /// </summary>
    public virtual bool WidensCaptures => false;

    /// <summary>The instantiation of an inference variable with several lower bounds (JLS 18.4).</summary>
    /// <param name="types">The check.</param>
    /// <param name="bounds">The proper lower bounds.</param>
    /// <param name="method">The generic method whose call is being inferred, if the variable belongs to one.</param>
    /// <param name="index">The variable's place among that method's type parameters.</param>
    public virtual JavaType JoinLowerBounds(TypeContext types, JavaType[] bounds, MethodType? method, int index) => types.Join(bounds);

    /// <summary>
    /// Whether inference may solve <paramref name="parameters"/> to captures of the argument for <paramref name="formal"/>.
    /// </summary>
    public virtual bool MayCaptureFor(TypeContext types, JavaType formal, LocalTypeVariable[] parameters) => true;

    /// <summary>The type that <c>new</c> with a diamond must have to fit a quantified <paramref name="target"/>.</summary>
    public virtual JavaType TargetOfDiamond(TypeContext types, ClassSymbol created, QuantifiedType target) => target;

    /// <summary>Whether the dialect's own solver takes a call of a generic method, in place of that of JLS 18.</summary>
    /// <param name="syntax">The call, creation or method reference.</param>
    /// <param name="call">The method applied to fresh inference variables, which have only their declared bounds.</param>
    /// <param name="applicable">If the call is taken: null when the method is not applicable.</param>
    public virtual bool DecidesApplicability(Node syntax, Application call, out Application? applicable)
    {
        applicable = null;
        return false;
    }
}
