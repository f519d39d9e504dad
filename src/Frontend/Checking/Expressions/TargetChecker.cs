using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// Ends the life of an <see cref="Argument"/> that is not part of a larger inference: with a proper target, or with none.
/// </summary>
internal sealed class TargetChecker(BodyChecker body) : BodyPart(body)
{
    public void Check(Argument argument, JavaType target, ConversionContext context)
    {
        if (target.Kind == TypeKind.Error)
        {
            argument.Abandon();
            return;
        }
        switch (argument)
        {
            case StandaloneArgument standalone:
                Report(standalone.ConvertTo(Types, target, context), standalone.Syntax, standalone.StandaloneType, target);
                break;
            case ChoiceArgument choice:
                choice.Check(target, context);
                break;
            case LambdaArgument lambda:
                lambda.Check(target);
                break;
            default:
                Solve(argument, target, context);
                break;
        }
    }

    /// <summary>Checks a value of a known type in an assignment context.</summary>
    public void Check(Node at, JavaType type, object? constant, JavaType target)
    {
        if (type != target)
            Report(Types.ConvertForAssignment(type, constant, target), at, type, target);
    }

    /// <summary>The type of an expression that turns out to have no target.</summary>
    public JavaType Finish(Argument argument)
    {
        switch (argument)
        {
            case StandaloneArgument standalone:
                return standalone.StandaloneType;
            case CallArgument call:
                return call.Finish();
            case ChoiceArgument choice:
                return choice.Finish();
            default:
                argument.Abandon();
                return Refuse(
                    CallCodes.NoFunctionalTarget, argument.Syntax, $"{argument.Describe()} needs a functional interface as its target");
        }
    }

    /// <summary>Reports a failed conversion, or the undecided question that is the real reason for it.</summary>
    public void Report(DiagnosticCode code, Node at, string message)
    {
        if (!ReportUndecided(at))
            Bag.Report(code, at, message);
    }

    public bool ReportUndecided(Node at) => Body.Context.ReportUndecided(at);

    private void Solve(Argument argument, JavaType target, ConversionContext context)
    {
        var problem = new InferenceProblem(Body.Bounds);
        if (argument.Constrain(target, context, problem) && problem.Solve(argument.Syntax))
        {
            argument.Complete(target);
            if (problem.UncheckedCount > 0 && WarnsOfUnchecked)
                Bag.Report(ExpressionCodes.Unchecked, argument.Syntax, $"unchecked conversion to {target}");
            return;
        }
        if (argument is CallArgument call)
            call.ReportFailure(problem);
        else if (problem.Failure is { } failure)
            Report(ExpressionCodes.IncompatibleTypes, failure.At, failure.Describe());
        argument.Abandon();
    }

    private void Report(Conversion conversion, Node at, JavaType found, JavaType target)
    {
        if (conversion == Conversion.None && !found.IsErroneous && !target.IsErroneous)
            Report(ExpressionCodes.IncompatibleTypes, at, Mismatches.Describe(found, target));
        else if (conversion == Conversion.Unchecked && WarnsOfUnchecked)
            Bag.Report(ExpressionCodes.Unchecked, at, $"unchecked conversion: expected {target}, found the raw type {found}");
    }
}
