using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A call or creation whose method has been chosen, and whose invocation type (JLS 15.12.2.6) is still to be inferred.</summary>
internal class CallArgument(BodyChecker body, Node syntax, Application application) : Argument(syntax)
{
    // javac erases a result that meets its assignment's target only through an unchecked conversion between bounds.
    private bool isAssignedUnchecked;

    public bool IsPoly => application.IsPoly;

    public Application Application => application;

    protected BodyChecker Body => body;

    /// <summary>
    /// Whether some bound may hold only by taking a raw type for a parameterized one. Inside a type argument no value converts
    /// so, and the arguments and the result must be checked again.
    /// </summary>
    private bool HasRawBounds => body.Bounds.RawCount > application.RawCountBefore;

    public override bool IsErroneous => body.Bounds.Instantiate(application.Signature.Return).IsErroneous;

    public override bool CanStandAlone => application.Problem is not { IsWaiting: true };

    public override JavaType? TypeAlone() =>
        application.Solve(Syntax) ? body.Context.Types.Capture(application.Result(body.Bounds)) : null;

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem)
    {
        int before = body.Bounds.UncheckedCount;
        bool fits = application.ConstrainResult(Syntax, target, context, problem);
        isAssignedUnchecked = context == ConversionContext.Assignment && body.Bounds.UncheckedCount > before;
        return fits;
    }

    /// <summary>Infers with no target, and gives the call's type.</summary>
    public JavaType Finish()
    {
        if (application.Problem is not { } problem || application.Solve(Syntax))
            return Complete();
        ReportFailure(problem);
        Abandon();
        return ErrorType.Instance;
    }

    public override void Complete(JavaType target)
    {
        JavaType type = Complete();
        if (!HasRawBounds || target is not ClassType)
            return;
        TypeContext types = body.Context.Types;
        if (isAssignedUnchecked && Syntax is Invocation invocation)
            invocation.Type = type = types.Erase(type);
        // The target may name an earlier capture of the result, which this one cannot equal.
        body.Targets.Check(Syntax, type, null, Projection.Upward(types, target));
    }

    public override void Abandon()
    {
        foreach (Argument argument in application.Arguments)
            argument.Abandon();
        if (Syntax is Invocation invocation)
            invocation.Type = ErrorType.Instance;
    }

    /// <summary>Resolves what the call throws, for a lambda whose result it is.</summary>
    public bool SettleThrown(InferenceProblem problem)
    {
        var variables = new List<InferenceVariable>();
        Array.ForEach(application.Signature.Throws, thrown => Dependencies.CollectUnresolved(thrown, variables));
        if (!problem.Resolve(Syntax, [.. variables]))
            return false;
        (Syntax as Invocation)?.Thrown = application.Thrown(body.Bounds);
        return true;
    }

    public void ReportFailure(InferenceProblem problem)
    {
        if (problem.Failure is { } failure && !InvocationChecker.HasErrors(new Call(Syntax, application.Arguments)))
            body.Targets.Report(
                CallCodes.InferenceFailed, Syntax,
                $"cannot infer the type arguments of {InvocationChecker.Describe(application.Candidate)}: {failure.Describe()}");
    }

    public override string Describe() => application.Signature.Return.ToString();

    /// <summary>The expression's type, given the result of the invocation type.</summary>
    protected virtual JavaType TypeOf(JavaType result) => body.Context.Types.Capture(result);

    private JavaType Complete()
    {
        BoundSet bounds = body.Bounds;
        Argument[] arguments = application.Arguments;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (HasRawBounds && arguments[i] is StandaloneArgument { StandaloneType: ClassType { IsParameterized: true } given })
                body.Targets.Check(arguments[i].Syntax, given, null, bounds.Instantiate(application.Formal(i)));
            if (arguments[i] is not StandaloneArgument)
            {
                if (application.Problem is null)
                    body.Targets.Check(arguments[i], application.Formal(i), ConversionContext.Loose);
                else
                    arguments[i].Complete(bounds.Instantiate(application.Formal(i)));
            }
            arguments[i].RecordPassedType();
            // javac erases the result for a lambda too that the JLS leaves out of applicability.
            application.IsUnchecked |= arguments[i] is FunctionArgument { HasUncheckedResult: true };
        }
        if (body.Context.Bag.UncheckedSuppressions == 0)
            WarnIfUnchecked(bounds);
        JavaType type = TypeOf(application.Result(bounds));
        if (Syntax is Invocation invocation)
        {
            (invocation.Method, invocation.Thrown, invocation.Type) = (application.Method, application.Thrown(bounds), type);
            invocation.Instantiation = bounds.Instantiate(application.TypeArguments);
        }
        return type;
    }

    private void WarnIfUnchecked(BoundSet bounds)
    {
        DiagnosticBag bag = body.Context.Bag;
        MethodSymbol method = application.Method;
        if (application.IsUnchecked)
        {
            bag.Report(ExpressionCodes.Unchecked, Syntax, $"unchecked call of {method}: an argument has a raw type");
        }
        else if (application.Phase == Phase.VariableArity && !method.Is(Modifiers.SafeVarargs)
            && bounds.Instantiate(application.Signature.Parameters[^1]) is var array && !array.IsReifiable())
        {
            bag.Report(ExpressionCodes.Unchecked, Syntax, $"unchecked creation of a {array} for the variable arity parameter of {method}");
        }
    }
}
