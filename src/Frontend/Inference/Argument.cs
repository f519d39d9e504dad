using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>Which conversions an expression may undergo (JLS 5.2, 5.3).</summary>
internal enum ConversionContext : byte
{
    Strict,
    Loose,
    Assignment,
}

/// <summary>
/// An expression that is typed as far as it can be without a target. Each overload is tried against this object, not against the
/// syntax, so nothing is ever typed twice. Its life ends in one call of <see cref="Complete"/> or <see cref="Abandon"/>.
/// </summary>
internal abstract class Argument(Node syntax)
{
    public Node Syntax => syntax;

    /// <summary>The type of a standalone expression (JLS 15.2); null for a poly expression.</summary>
    public virtual JavaType? StandaloneType => null;

    /// <summary>The operands of a conditional or the results of a switch expression; else none.</summary>
    public virtual Argument[] Alternatives => [];

    /// <summary>Whether its type involves an error that has been reported, and so fits more than the real one would.</summary>
    public virtual bool IsErroneous => StandaloneType is { IsErroneous: true } || Array.Exists(Alternatives, static one => one.IsErroneous);

    /// <summary>Whether it is a standalone expression, or a choice among such.</summary>
    public bool HasOwnTypes => StandaloneType is not null || (Alternatives is [_, ..] all && Array.TrueForAll(all, one => one.HasOwnTypes));

    /// <summary>Whether <see cref="TypeAlone"/> may be called, even in a trial: no lambda in it waits for a target.</summary>
    public virtual bool CanStandAlone => StandaloneType is not null;

    /// <summary>The type that it would have with no target, or null. Its inference variables are resolved on the way.</summary>
    public virtual JavaType? TypeAlone() => StandaloneType;

    /// <summary>JLS 15.12.2.1. <paramref name="formal"/> may be one of the method's <paramref name="typeParameters"/>.</summary>
    public virtual bool IsPotentiallyCompatible(JavaType formal, LocalTypeVariable[] typeParameters) => true;

    /// <summary>JLS 15.12.2.2. If not, <see cref="Constrain"/> may check a lambda's body, and so must not be called in a trial.</summary>
    public virtual bool IsPertinent(JavaType formal, LocalTypeVariable[] typeParameters) => true;

    /// <summary>The input variables of JLS 18.5.2.2 that are still unresolved.</summary>
    public virtual List<InferenceVariable> InputVariables(JavaType target, BoundSet bounds) =>
        [.. Alternatives.SelectMany(alternative => alternative.InputVariables(target, bounds))];

    /// <summary>JLS 18.2.1: reduces ‹expression → target› and incorporates, leaving to the problem what must wait.</summary>
    public abstract bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem);

    /// <summary>Records on the syntax the types that a solved problem implies.</summary>
    public abstract void Complete(JavaType target);

    /// <summary>Gives the syntax of a method's argument, or of each of its alternatives, the type that it was passed as.</summary>
    public virtual void RecordPassedType() => Array.ForEach(Alternatives, static alternative => alternative.RecordPassedType());

    /// <summary>After an error: checks what is still unchecked inside, and gives the expression the error type.</summary>
    public abstract void Abandon();

    /// <summary>What a message calls the expression in a list of argument types.</summary>
    public abstract string Describe();
}

/// <summary>An expression whose type does not depend on its target, or a function type's parameter standing in for one.</summary>
internal sealed class StandaloneArgument(Node syntax, JavaType type, object? constant = null) : Argument(syntax)
{
    public override JavaType StandaloneType => type;

    public object? Constant => constant;

    public Conversion ConvertTo(TypeContext types, JavaType target, ConversionContext context) => context switch
    {
        ConversionContext.Strict => types.ConvertStrictly(PassedAs(target), target),
        ConversionContext.Loose => types.ConvertLoosely(PassedAs(target), target),
        _ => types.ConvertForAssignment(type, constant, target),
    };

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem) =>
        problem.Accept(ConvertTo(problem.Bounds.Types, target, context), Syntax, type, target);

    public override void Complete(JavaType target)
    {
    }

    public override void Abandon()
    {
    }

    public override string Describe() => type.ToString();

    public override void RecordPassedType()
    {
        if (type is CapturedVariable && Syntax is Expression expression)
            expression.Type = Widened();
    }

    private JavaType PassedAs(JavaType target) => target.IsProper ? type : Widened();

    // Unlike the JLS, javac passes a value of a captured type as its upper bound, which can then be captured in its turn.
    private JavaType Widened()
    {
        JavaType passed = type;
        for (int i = 0; i < byte.MaxValue && passed is CapturedVariable { IsInferred: false } captured; i++)
            passed = captured.Bounds.Upper;
        return passed;
    }
}

/// <summary>A lambda or method reference.</summary>
internal abstract class FunctionalArgument(Node syntax) : Argument(syntax)
{
    /// <summary>An explicitly typed lambda or an exact method reference, which needs no parameter types from its target.</summary>
    public abstract bool IsExact { get; }

    /// <summary>The result expressions of an exact one.</summary>
    public abstract IReadOnlyList<Argument> Results { get; }

    /// <summary>JLS 18.2.5: reduces the constraint that the target's <c>throws</c> clause covers what the expression throws.</summary>
    public abstract bool ConstrainThrown(InferenceProblem problem);

    public override List<InferenceVariable> InputVariables(JavaType target, BoundSet bounds)
    {
        var inputs = new List<InferenceVariable>();
        target = bounds.Instantiate(target);
        if (target is InferenceVariable variable)
            inputs.Add(variable);
        else if (!IsExact && !target.IsProper && bounds.Types.FunctionTypes.Of(target) is { } function)
            Array.ForEach(function.Parameters, parameter => Dependencies.CollectUnresolved(parameter, inputs));
        return inputs;
    }
}
