using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A reference conditional or a switch expression, which passes its target on to each alternative.</summary>
internal sealed class ChoiceArgument(BodyChecker body, Expression expression, Argument[] alternatives) : Argument(expression)
{
    public override Argument[] Alternatives => alternatives;

    public override bool IsPotentiallyCompatible(JavaType formal, LocalTypeVariable[] typeParameters) =>
        Array.TrueForAll(alternatives, alternative => alternative.IsPotentiallyCompatible(formal, typeParameters));

    public override bool IsPertinent(JavaType formal, LocalTypeVariable[] typeParameters) =>
        Array.TrueForAll(alternatives, alternative => alternative.IsPertinent(formal, typeParameters));

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem) =>
        Array.TrueForAll(alternatives, alternative => alternative.Constrain(target, context, problem));

    /// <summary>With a proper target, each alternative is a problem of its own, and has its own error.</summary>
    public void Check(JavaType target, ConversionContext context)
    {
        foreach (Argument alternative in alternatives)
            body.Targets.Check(alternative, target, context);
        expression.Type = target;
    }

    public JavaType Finish() => expression.Type = body.Choices.TypeOf(alternatives);

    public override void Complete(JavaType target)
    {
        foreach (Argument alternative in alternatives)
            alternative.Complete(target);
        expression.Type = target;
    }

    public override void Abandon()
    {
        foreach (Argument alternative in alternatives)
            alternative.Abandon();
        expression.Type = ErrorType.Instance;
    }

    public override string Describe() => string.Join(" or ", alternatives.Select(alternative => alternative.Describe()).Distinct());
}
