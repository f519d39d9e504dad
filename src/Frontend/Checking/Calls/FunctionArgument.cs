using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>What lambdas and method references do alike with their target (JLS 15.13.2, 15.27.3, 18.2.1, 18.2.5).</summary>
internal abstract class FunctionArgument(BodyChecker body, FunctionalExpression expression, Scope scope) : FunctionalArgument(expression)
{
    private static readonly Name[] ProtectedInObject = [KnownNames.Clone, KnownNames.Finalize];

    /// <summary>Whether a result needs an unchecked conversion to fit the last target.</summary>
    public bool HasUncheckedResult { get; protected set; }

    protected BodyChecker Body => body;

    protected Scope Scope => scope;

    protected TypeContext Types => body.Context.Types;

    /// <summary>The function type of the last target that the expression was tried against, which in the end is the real one.</summary>
    protected MethodType? Function { get; set; }

    public sealed override bool IsPotentiallyCompatible(JavaType formal, LocalTypeVariable[] typeParameters) =>
        formal.Kind == TypeKind.Error || Array.IndexOf(typeParameters, formal) >= 0
            || (Types.FunctionTypes.Of(formal) is { } function && HasShapeOf(function));

    public override bool IsPertinent(JavaType formal, LocalTypeVariable[] typeParameters) =>
        IsExact && Array.IndexOf(typeParameters, formal) < 0;

    public sealed override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem)
    {
        target = problem.Bounds.Instantiate(target);
        if (!target.IsProper && InputVariables(target, problem.Bounds).Count > 0)
        {
            problem.Defer(this, target);
            return true;
        }
        Function = null;
        if (target.Kind == TypeKind.Error)
            return true;
        if (Types.FunctionTypes.Of(target) is not { } function)
            return problem.Fail(Syntax, () => $"expected {target}, which is not a functional interface, found {Describe()}");
        int uncheckedBefore = problem.UncheckedCount;
        if (!ConstrainTo(target, function, problem))
            return false;
        HasUncheckedResult = problem.UncheckedCount > uncheckedBefore;
        if (Function is not null && Array.Exists(Function.Throws, thrown => !thrown.IsProper))
            problem.DeferThrown(this);
        return true;
    }

    public override void Complete(JavaType target)
    {
        if (Function is not { } function)
        {
            Abandon();
            return;
        }
        BoundSet bounds = body.Bounds;
        expression.Type = target is ClassType type ? Types.FunctionTypes.NonWildcardParameterization(type) : target;
        expression.FunctionType = function with
        {
            Parameters = bounds.Instantiate(function.Parameters),
            Return = bounds.Instantiate(function.Return),
            Throws = bounds.Instantiate(function.Throws),
        };
        CheckGround(target, expression.Type, expression.FunctionType);
        Complete(expression.FunctionType);
    }

    /// <summary>Whether the arity, and the presence of a result, could suit the function type.</summary>
    protected abstract bool HasShapeOf(MethodType function);

    /// <summary>
    /// Reduces compatibility with a functional interface whose input variables are resolved, and sets <see cref="Function"/>.
    /// </summary>
    protected abstract bool ConstrainTo(JavaType target, MethodType function, InferenceProblem problem);

    protected abstract void Complete(MethodType function);

    /// <summary>
    /// Each checked exception that no proper type of the <c>throws</c> clause covers must be below each of its other types.
    /// </summary>
    protected bool ConstrainThrown(IEnumerable<JavaType> thrown, InferenceProblem problem)
    {
        JavaType[] allowed = problem.Bounds.Instantiate(Function?.Throws ?? []);
        foreach (JavaType exception in thrown)
        {
            if (!Types.IsCheckedException(exception) || Array.Exists(allowed, type => type.IsProper && Types.IsSubtype(exception, type)))
                continue;
            foreach (JavaType open in Array.FindAll(allowed, type => !type.IsProper))
            {
                if (!problem.Accept(Types.ConvertStrictly(exception, open), Syntax, exception, open))
                    return false;
            }
        }
        foreach (JavaType type in allowed)
            (type as InferenceVariable)?.IsThrown = true;
        return true;
    }

    private bool HasDefault(ClassSymbol symbol, Name name) =>
        Array.Exists(body.Methods.MembersOf(symbol, name), method => method.Is(Modifiers.Default) && method.Type.Parameters is []);

    /// <summary>JLS 15.27.3, 15.13.2: the ground target type must be well-formed, and it and its function type accessible.</summary>
    private void CheckGround(JavaType target, JavaType ground, MethodType function)
    {
        CheckContext context = body.Context;
        if (ground != target && !IsExact && ground is ClassType type && context.WellFormedness.FirstInvalidArgument(Types, type) >= 0)
            context.Bag.Report(
                ExpressionCodes.IncompatibleTypes, expression, $"{target} has no function type: {ground} is not within its bounds");
        // The class that implements the interface inherits Object's protected method, which cannot stand for a public one.
        if (ground is ClassType { Class: var implemented }
            && Array.Find(ProtectedInObject, name => HasDefault(implemented, name)) is { } clash)
            context.Bag.Report(ExpressionCodes.IncompatibleTypes, expression, $"{ground} needs a class that overrides {clash}()");
        foreach (JavaType part in (ReadOnlySpan<JavaType>)[ground, function.Return, .. function.Parameters, .. function.Throws])
            body.Invocations.CheckAccessible(expression, part, scope);
    }
}
