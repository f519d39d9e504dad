using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A reference conditional or a switch expression, which passes its target on to each alternative.</summary>
internal sealed class ChoiceArgument(BodyChecker body, Expression expression, Argument[] alternatives) : Argument(expression)
{
    public override Argument[] Alternatives => alternatives;

    private TypeContext Types => body.Context.Types;

    public override bool IsPotentiallyCompatible(JavaType formal, LocalTypeVariable[] typeParameters) =>
        Array.TrueForAll(alternatives, alternative => alternative.IsPotentiallyCompatible(formal, typeParameters));

    public override bool IsPertinent(JavaType formal, LocalTypeVariable[] typeParameters) =>
        Array.TrueForAll(alternatives, alternative => alternative.IsPertinent(formal, typeParameters));

    public override bool CanStandAlone => Array.TrueForAll(alternatives, alternative => alternative.CanStandAlone);

    public override JavaType? TypeAlone()
    {
        JavaType[] each = [.. alternatives.Select(alternative => alternative.TypeAlone()).OfType<JavaType>()];
        return each.Length == alternatives.Length && Types.JoinOfReads(each) is { IsVoid: false } join ? Types.Capture(join) : null;
    }

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem)
    {
        // A join is above its operands, so it can do better than they only by opening to a type that an inference variable can name.
        if (!problem.Bounds.Rules.JoinsOperands || target.IsProper || !CanStandAlone)
            return ConstrainEach(target, context, problem);
        var attempt = new InferenceProblem(problem.Bounds);
        int trial = problem.Bounds.BeginTrial();
        if (ConstrainEach(target, context, attempt))
        {
            problem.Bounds.Keep();
            problem.Include(attempt);
            problem.UncheckedCount += attempt.UncheckedCount;
            return true;
        }
        problem.Bounds.Undo(trial);
        return TypeAlone() is { } join && !Array.Exists(alternatives, alternative => alternative.StandaloneType is { IsPrimitive: true })
            ? new StandaloneArgument(expression, join).Constrain(target, context, problem)
            : ConstrainEach(target, context, problem);
    }

    /// <summary>With a proper target, each alternative is a problem of its own, and has its own error. True if any is unchecked.</summary>
    public bool Check(JavaType target, ConversionContext context)
    {
        bool isUnchecked = false;
        foreach (Argument alternative in alternatives)
            isUnchecked |= body.Targets.Check(alternative, target, context);
        expression.Type = target;
        return isUnchecked;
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

    private bool ConstrainEach(JavaType target, ConversionContext context, InferenceProblem problem) =>
        Array.TrueForAll(alternatives, alternative => alternative.Constrain(target, context, problem));
}
