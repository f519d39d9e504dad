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
    /// <summary>Returns whether the expression, or a result of it, needed an unchecked conversion.</summary>
    public bool Check(Argument argument, JavaType target, ConversionContext context)
    {
        if (target.Kind == TypeKind.Error)
        {
            argument.Abandon();
            return false;
        }
        switch (argument)
        {
            case StandaloneArgument standalone:
                Conversion conversion = standalone.ConvertTo(Types, target, context);
                Report(conversion, standalone.Syntax, standalone.StandaloneType, target);
                return conversion == Conversion.Unchecked;
            case ChoiceArgument choice:
                return choice.Check(target, context);
            case LambdaArgument lambda:
                lambda.Check(target);
                return lambda.HasUncheckedResult;
            default:
                return Solve(argument, target, context);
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

    private bool Solve(Argument argument, JavaType target, ConversionContext context)
    {
        var problem = new InferenceProblem(Body.Bounds);
        bool fits = argument.Constrain(target, context, problem);
        // What solving adds to the count belongs to the lambdas of a nested call.
        bool isUnchecked = problem.UncheckedCount > 0;
        if (fits && problem.Solve(argument.Syntax))
        {
            argument.Complete(target);
            if (problem.UncheckedCount > 0 && WarnsOfUnchecked)
                Bag.Report(ExpressionCodes.Unchecked, argument.Syntax, $"unchecked conversion to {target}");
            return isUnchecked;
        }
        if (argument is CallArgument call)
            call.ReportFailure(problem);
        else if (problem.Failure is { } failure)
            Report(ExpressionCodes.IncompatibleTypes, failure.At, failure.Describe());
        argument.Abandon();
        return false;
    }

    private void Report(Conversion conversion, Node at, JavaType found, JavaType target)
    {
        if (conversion == Conversion.None && !found.IsErroneous && !target.IsErroneous)
            Report(ExpressionCodes.IncompatibleTypes, at, Mismatches.Describe(found, target));
        else if (conversion == Conversion.Unchecked && WarnsOfUnchecked)
            Bag.Report(ExpressionCodes.Unchecked, at, $"unchecked conversion: expected {target}, found the raw type {found}");
    }
}
