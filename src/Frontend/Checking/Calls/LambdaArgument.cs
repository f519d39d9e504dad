using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Flow;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// A lambda expression (JLS 15.27). Its body is checked once, as soon as its parameters have types: at once if they are written,
/// else when the target is certain. Only its result expressions wait for the target.
/// </summary>
internal sealed class LambdaArgument : FunctionArgument
{
    private readonly Lambda lambda;
    private readonly MemberCode member;
    private readonly LambdaShape shape;
    private readonly List<Argument> results = [];
    private JavaType[]? parameters;
    private bool areResultsFinished;

    public LambdaArgument(BodyChecker body, Lambda lambda, Scope scope)
        : base(body, lambda, scope)
    {
        (this.lambda, member) = (lambda, body.Frame.Member);
        shape = LambdaShape.Of(lambda);
        if (lambda.IsExplicitlyTyped)
            CheckBody(Array.ConvertAll(lambda.Parameters, WrittenType));
    }

    public override bool IsExact => lambda.IsExplicitlyTyped;

    public override IReadOnlyList<Argument> Results => results;

    public override bool IsPertinent(JavaType formal, LocalTypeVariable[] typeParameters)
    {
        if (!base.IsPertinent(formal, typeParameters))
            return false;
        JavaType result = typeParameters.Length > 0 && Types.FunctionTypes.Of(formal) is { } function ? function.Return : ClassType.Object;
        return results.TrueForAll(expression => expression.IsPertinent(result, typeParameters));
    }

    /// <summary>With a proper target, each result is a problem of its own, and has its own error.</summary>
    public void Check(JavaType target)
    {
        var problem = new InferenceProblem(Body.Bounds);
        MethodType? function = Types.FunctionTypes.Of(target);
        if (function is null || !Bind(target, function, problem) || Function is null)
        {
            Mismatch failure = problem.Failure
                ?? new(lambda, () => $"expected {target}, which is not a functional interface, found a lambda");
            if (!Types.IsIncomplete(target))
                Body.Targets.Report(ExpressionCodes.IncompatibleTypes, failure.At, failure.Describe());
            Abandon();
            return;
        }
        if (!Function.Return.IsVoid)
        {
            areResultsFinished = true;
            foreach (Argument result in results)
                HasUncheckedResult |= Body.Targets.Check(result, Function.Return, ConversionContext.Assignment);
        }
        Complete(target);
    }

    public override bool ConstrainThrown(InferenceProblem problem)
    {
        if (Function is { Return.IsVoid: true })
            FinishResults();
        return (areResultsFinished || results.TrueForAll(result => SettleThrown(result, problem)))
            && ConstrainThrown(ExceptionAnalysis.ThrownBy(lambda, Types), problem);
    }

    public override void Abandon()
    {
        if (parameters is null)
            CheckBody(Array.ConvertAll<VariableDeclarator, JavaType>(lambda.Parameters, _ => ErrorType.Instance));
        if (!areResultsFinished)
            results.ForEach(result => result.Abandon());
        areResultsFinished = true;
        lambda.Type = ErrorType.Instance;
    }

    public override string Describe() => $"a lambda with {lambda.Parameters.Length} parameter{(lambda.Parameters.Length == 1 ? "" : "s")}";

    protected override bool HasShapeOf(MethodType function) =>
        function.Parameters.Length == lambda.Parameters.Length && (function.Return.IsVoid ? shape.MayBeVoid : shape.MayHaveValue);

    protected override bool ConstrainTo(JavaType target, MethodType function, InferenceProblem problem)
    {
        if (!Bind(target, function, problem) || Function is not { Return: var required })
            return false;
        if (required.IsVoid)
            return true;
        foreach (Argument result in results)
        {
            if (!result.Constrain(required, ConversionContext.Assignment, problem))
                return false;
        }
        return true;
    }

    protected override void Complete(MethodType function)
    {
        if (function.Return.IsVoid)
            FinishResults();
        else if (!areResultsFinished)
            results.ForEach(result => result.Complete(function.Return));
        areResultsFinished = true;
    }

    private static bool SettleThrown(Argument result, InferenceProblem problem) =>
        result is CallArgument call
            ? call.SettleThrown(problem)
            : Array.TrueForAll(result.Alternatives, alternative => SettleThrown(alternative, problem));

    /// <summary>JLS 15.27.3, all but the results: finds the ground target's function type, and matches the parameters with it.</summary>
    private bool Bind(JavaType target, MethodType function, InferenceProblem problem)
    {
        if (function.IsGeneric)
            return problem.Fail(lambda, () => $"a lambda cannot implement the generic method of {target}");
        if (function.Parameters.Length != lambda.Parameters.Length)
            return problem.Fail(
                lambda, () => $"expected {target}, which takes ({TypePrinter.Simple.Print(function.Parameters)}), found {Describe()}");
        if (parameters is null)
            CheckBody(function.Parameters);
        else if (lambda.Parameters.Length > 0 && !MatchParameters(target, parameters, ref function, problem))
            return false;
        if (function.Return.IsVoid ? !shape.MayBeVoid : !shape.MayHaveValue)
            return FailShape(function.Return, problem);
        if (!function.Return.IsVoid && lambda.Body is Block block && Completion.CanCompleteNormally(block))
            return problem.Fail(lambda, () => $"the lambda must return {function.Return}, but its body can complete without a return");
        Function = function;
        return true;
    }

    private bool FailShape(JavaType required, InferenceProblem problem) => problem.Fail(
        (required.IsVoid ? shape.FirstValue : shape.FirstEmptyReturn) ?? lambda,
        () => required.IsVoid
            ? "the lambda must return nothing, but this is a value"
            : $"the lambda must return {required}, but returns nothing");

    private bool MatchParameters(JavaType target, JavaType[] written, ref MethodType function, InferenceProblem problem)
    {
        bool matches = true;
        JavaType functional = target is IntersectionType all
            ? Array.Find(all.Parts, part => Types.FunctionTypes.Of(part) is not null) ?? target
            : target;
        if (functional is ClassType { HasWildcardArguments: true } wild)
        {
            ClassType? ground = Parameterizations.OfFunctionalInterface(problem.Bounds, wild, written);
            matches = ground is not null && Types.IsSubtype(ground, wild);
            function = (ground is null ? null : Types.FunctionTypes.Of(ground)) ?? function;
        }
        JavaType[] required = function.Parameters;
        for (int i = 0; matches && i < written.Length; i++)
            matches = Types.IsSameType(written[i], required[i]);
        return problem.Bounds.Incorporate(matches)
            || problem.Fail(
                lambda, () => $"expected parameters ({TypePrinter.Simple.Print(required)}), found ({TypePrinter.Simple.Print(written)})");
    }

    private JavaType WrittenType(VariableDeclarator parameter) =>
        parameter.Syntax is { } type ? Body.Context.WrittenTypes.Check(type, Scope) : ErrorType.Instance;

    private void CheckBody(JavaType[] types)
    {
        parameters = types;
        using BodyChecker.FrameExit exit = Body.Enter(new BodyFrame(member) { Results = results }, lambda);
        Origin origin = Body.Bounds.Origin;
        Scope inner = new LambdaScope(Scope);
        for (int i = 0; i < types.Length; i++)
            inner = Body.Locals.Declare(lambda.Parameters[i], LocalKind.LambdaParameter, types[i], inner);
        if (lambda.Body is Expression value)
            results.Add(Body.Expressions.Prepare(value, inner));
        else if (lambda.Body is Block block)
            Body.Statements.Check(block, inner);
        Body.Bounds.Origin = origin;
    }

    // The body is an expression whose value is dropped.
    private void FinishResults()
    {
        if (!areResultsFinished)
            results.ForEach(result => Body.Targets.Finish(result));
        areResultsFinished = true;
    }
}
