using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>A call whose type arguments Smith's algorithm infers (4.2.1, 4.2.5), with the special cases of 4.2.6.</summary>
internal sealed class SmithApplication : Application
{
    private static readonly PrimitiveKind[] WidestFirst =
    [
        PrimitiveKind.Boolean, PrimitiveKind.Double, PrimitiveKind.Float, PrimitiveKind.Long,
        PrimitiveKind.Int, PrimitiveKind.Char, PrimitiveKind.Short, PrimitiveKind.Byte,
    ];

    private readonly InferenceProblem problem;
    private readonly TypeContext types;
    private readonly TypeArgumentSearch search;
    private ConstraintFormula ofArguments = ConstraintFormula.True;
    private JavaType[] withoutTarget = [];

    private SmithApplication(Application call, InferenceProblem problem)
        : base(call.Candidate, call.Arguments, call.Phase, call.Signature)
    {
        (Problem, TypeArguments, RawCountBefore) = (problem, call.TypeArguments, call.RawCountBefore);
        (this.problem, types) = (problem, problem.Bounds.Types);
        search = new TypeArgumentSearch(types, call.Candidate.Type.TypeParameters, call.TypeArguments);
    }

    private ConversionContext Context => Phase == Phase.Strict ? ConversionContext.Strict : ConversionContext.Loose;

    private bool IsSolved => problem.Variables[0].Instantiation is not null;

    /// <inheritdoc cref="InferenceRules.DecidesApplicability"/>
    public static bool Decides(Node syntax, Application call, out Application? applicable)
    {
        applicable = null;
        // Like a lambda, the body of an anonymous class depends on the type arguments, and says nothing of them.
        if (syntax is MethodReference or NewObject { Body: not null }
            || call.Problem is not { } problem
            || !Array.TrueForAll(call.Arguments, IsSuitable))
        {
            return false;
        }
        var attempt = new SmithApplication(call, problem);
        bool isUnchecked = false;
        for (int i = 0; i < call.Arguments.Length && !attempt.ofArguments.IsFalse; i++)
        {
            ConstraintFormula next = attempt.Reduce(call.Arguments[i], call.Formal(i), ref isUnchecked);
            attempt.ofArguments = attempt.search.Reduction.And(attempt.ofArguments, next);
        }
        // The thesis has no unchecked conversion, so a call that may need one is left to the JLS.
        if (isUnchecked || attempt.search.Solve(attempt.ofArguments) is not { } solution)
            return !isUnchecked && !attempt.search.Reduction.HasMetRawType;
        (attempt.withoutTarget, applicable) = (solution, attempt);
        return true;
    }

    public override bool Solve(Node at) => IsSolved || Choose(withoutTarget);

    public override bool ConstrainResult(Node at, JavaType target, ConversionContext context, InferenceProblem outer)
    {
        target = problem.Bounds.Instantiate(target);
        if (!IsSolved && target is { IsProper: true, IsErroneous: false })
        {
            if (search.Solve(search.Reduction.And(ofArguments, Expected(target, context))) is { } solution)
                return Choose(solution);
        }
        else if (!IsSolved && JoinEnclosingCall())
        {
            return base.ConstrainResult(at, target, context, outer);
        }
        // The result may yet fit once it is captured, unboxed or converted unchecked. If not, it is what the message should show.
        return Solve(at) && base.ConstrainResult(at, target, context, outer);
    }

    private static bool IsSuitable(Argument argument) => argument.StandaloneType is { } type
        ? !type.IsErroneous
        : argument.Alternatives is [_, ..] alternatives && Array.TrueForAll(alternatives, IsSuitable);

    private ConstraintFormula Reduce(Argument argument, JavaType formal, ref bool isUnchecked)
    {
        if (argument is StandaloneArgument standalone)
        {
            JavaType type = standalone.StandaloneType;
            if (!formal.IsProper)
                return search.Reduction.Subtype(Phase == Phase.Strict ? type : type.Boxed(), formal, mayCapture: true);
            Conversion conversion = standalone.ConvertTo(types, formal, Context);
            isUnchecked |= conversion == Conversion.Unchecked;
            return ConstraintFormula.Of(conversion.Exists());
        }
        ConstraintFormula formula = ConstraintFormula.True;
        foreach (Argument operand in argument.Alternatives)
            formula = search.Reduction.And(formula, Reduce(operand, formal, ref isUnchecked));
        bool mayJoin = formula.IsFalse && !formal.IsProper
            && !Array.Exists(argument.Alternatives, operand => operand.StandaloneType is PrimitiveType);
        return mayJoin && argument.TypeAlone() is { } join ? search.Reduction.Subtype(join, formal, mayCapture: true) : formula;
    }

    /// <summary><c>E :&gt;? R</c>. A primitive type is expected of a result that is the box of it or of a narrower one.</summary>
    private ConstraintFormula Expected(JavaType target, ConversionContext context)
    {
        if (target is not PrimitiveType primitive)
            return search.Reduction.Subtype(Signature.Return, target);
        ConstraintFormula formula = ConstraintFormula.False;
        foreach (PrimitiveKind kind in context == ConversionContext.Strict ? [] : WidestFirst)
        {
            if (PrimitiveType.Of(kind).IsSubtypeOf(primitive))
                formula = formula.Or(types, search.Reduction.Subtype(Signature.Return, PrimitiveType.Of(kind).Boxed()));
        }
        return formula;
    }

    /// <summary>
    /// Nested in a call that the JLS infers, this one gives that solver the constraints of its arguments, if it can take them.
    /// </summary>
    private bool JoinEnclosingCall()
    {
        BoundSet bounds = problem.Bounds;
        Origin origin = bounds.Origin;
        int trial = bounds.BeginTrial();
        bool fits = true;
        for (int i = 0; fits && i < Arguments.Length; i++)
        {
            bounds.Origin = new Origin(Method, i);
            fits = Arguments[i].Constrain(Formal(i), Context, problem);
        }
        if (fits)
            bounds.Keep();
        else
            bounds.Undo(trial);
        bounds.Origin = origin;
        return fits;
    }

    private bool Choose(JavaType[] solution)
    {
        for (int i = 0; i < solution.Length; i++)
            problem.Bounds.SetInstantiation(problem.Variables[i], solution[i]);
        return true;
    }
}
