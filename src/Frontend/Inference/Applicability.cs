using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>The arguments of a call, and its type arguments if they are written.</summary>
internal readonly record struct Call(Node Syntax, Argument[] Arguments, JavaType[]? TypeArguments = null)
{
    public bool HasErroneousArgument => Array.Exists(Arguments, static argument => argument.IsErroneous);
}

/// <summary>Decides whether one method is applicable to a call in one phase (JLS 15.12.2.1 to 15.12.2.4, 18.5.1).</summary>
internal sealed class Applicability(BoundSet bounds)
{
    private readonly TypeContext types = bounds.Types;

    /// <summary>Why the last <see cref="Explain"/> found a method inapplicable.</summary>
    private Mismatch? failure;
    private bool isExplaining;
    private bool isFormalInferred;

    /// <summary>Whether the call has other candidates, so that a fault found late would be found too late.</summary>
    public bool HasRivals { get; set; }

    /// <summary>
    /// Null when the method is not applicable. Otherwise the bounds that a generic method's arguments imply stay in force, so
    /// call this in a trial unless the method is the one chosen.
    /// </summary>
    public Application? Test(Candidate candidate, in Call call, Phase phase)
    {
        MethodType type = candidate.Type;
        if (!type.IsGeneric)
            return TestProper(candidate, type, call, phase);
        if (call.TypeArguments is not { } written)
            return Infer(candidate, call, phase);
        Conversion withinBounds = CheckBounds(call.Syntax, type.TypeParameters, written);
        Application? application = withinBounds.Exists() ? TestProper(candidate, types.Instantiate(type, written), call, phase) : null;
        application?.IsUnchecked |= withinBounds == Conversion.Unchecked;
        return application;
    }

    /// <summary>Why the method is not applicable, in the last phase that it could take part in; null if only the arity is wrong.</summary>
    public Mismatch? Explain(Candidate candidate, in Call call)
    {
        Phase phase = candidate.Accepts(call.Arguments.Length, Phase.VariableArity) ? Phase.VariableArity : Phase.Loose;
        if (!candidate.Accepts(call.Arguments.Length, phase))
            return null;
        (failure, isExplaining, isFormalInferred) = (null, true, false);
        int trial = bounds.BeginTrial();
        Test(candidate, call, phase);
        bounds.Undo(trial);
        isExplaining = false;
        // javac blames a diamond, and not the call around it, for the bounds that a proper parameter type gives it.
        bool isOfDiamond = failure?.At is NewObject && failure.At != call.Syntax;
        return failure is not null && (isFormalInferred || isOfDiamond) ? failure with { IsOfInference = isFormalInferred } : failure;
    }

    private static ConversionContext ContextOf(Phase phase) => phase == Phase.Strict ? ConversionContext.Strict : ConversionContext.Loose;

    private Application? TestProper(Candidate candidate, MethodType signature, in Call call, Phase phase)
    {
        bool isUnchecked = false;
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            Argument argument = call.Arguments[i];
            JavaType formal = Candidate.Formal(signature, i, phase);
            Conversion conversion = argument is StandaloneArgument standalone && !isExplaining
                ? standalone.ConvertTo(types, formal, ContextOf(phase))
                : Try(argument, formal, phase);
            if (!conversion.Exists())
                return null;
            isUnchecked |= conversion == Conversion.Unchecked;
        }
        JavaType[] typeArguments = candidate.Type.IsGeneric ? call.TypeArguments ?? [] : [];
        return new Application(candidate, call.Arguments, phase, signature) { IsUnchecked = isUnchecked, TypeArguments = typeArguments };
    }

    // With a proper target each argument is a problem of its own, which is solved once the method has been chosen.
    private Conversion Try(Argument argument, JavaType formal, Phase phase)
    {
        if (!IsPotentiallyCompatible(argument, formal, []))
            return Conversion.None;
        if (!argument.IsPertinent(formal, []))
            return Conversion.Checked;
        var problem = new InferenceProblem(bounds);
        int trial = bounds.BeginTrial();
        // javac also resolves a nested call here, which rules out an overload whose parameter could never be its type.
        bool fits = argument.Constrain(formal, ContextOf(phase), problem) && (!HasRivals || problem.ResolveAll(argument.Syntax));
        bounds.Undo(trial);
        failure = problem.Failure;
        return !fits ? Conversion.None : problem.UncheckedCount > 0 ? Conversion.Unchecked : Conversion.Checked;
    }

    private Application? Infer(Candidate candidate, in Call call, Phase phase)
    {
        MethodType declared = candidate.Type;
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            JavaType formal = Candidate.Formal(declared, i, phase);
            if (IsPotentiallyCompatible(call.Arguments[i], formal, declared.TypeParameters))
                continue;
            isFormalInferred = formal.Mentions(declared.TypeParameters);
            return null;
        }
        (int uncheckedBefore, int rawBefore) = (bounds.UncheckedCount, bounds.RawCount);
        var problem = new InferenceProblem(bounds);
        InferenceVariable[] variables = bounds.Introduce(declared.TypeParameters);
        problem.Variables.AddRange(variables);
        for (int i = 0; i < variables.Length; i++)
            variables[i].Parameter = (declared, i);
        MethodType signature = types.Instantiate(declared, variables);
        // javac gives a diamond's own type arguments no preference for being unchecked.
        foreach (JavaType thrown in signature.Throws)
            (thrown as InferenceVariable)?.IsThrown = !candidate.Method.IsConstructor || !signature.Return.Mentions([thrown]);
        // A parameter type that did not resolve may have been what decides the variables.
        if (JavaType.TraitsOf(signature.Parameters).HasFlag(TypeTraits.Error))
            Array.ForEach(variables, problem.Poison);
        bool fits = bounds.Incorporate() || problem.Fail(call.Syntax, () => "the bounds of the type parameters contradict each other");
        var open = new Application(candidate, call.Arguments, phase, signature)
        {
            Problem = problem,
            TypeArguments = variables,
            RawCountBefore = rawBefore,
        };
        bool isDecided = bounds.Rules.DecidesApplicability(call.Syntax, open, out Application? applicable);
        // Another solver's refusal is explained by this one, if it agrees.
        if (isDecided && (applicable is not null || !isExplaining))
            return applicable;
        for (int i = 0; fits && i < call.Arguments.Length; i++)
        {
            bounds.Origin = new Origin(candidate.Method, i);
            JavaType formal = Candidate.Formal(signature, i, phase);
            JavaType written = Candidate.Formal(declared, i, phase);
            isFormalInferred = !formal.IsProper;
            if (call.Arguments[i].IsPertinent(written, declared.TypeParameters))
                fits = PackedArgument.For(bounds, call.Arguments[i], written, declared.TypeParameters)
                    .Constrain(formal, ContextOf(phase), problem);
            else
                problem.Defer(call.Arguments[i], formal);
        }
        if (isDecided && fits)
            fits = problem.Fail(call.Syntax, () => "no type arguments satisfy all of the bounds");
        failure = problem.Failure;
        open.IsUnchecked = problem.UncheckedCount > 0 || bounds.UncheckedCount > uncheckedBefore;
        return fits ? open : null;
    }

    private bool IsPotentiallyCompatible(Argument argument, JavaType formal, LocalTypeVariable[] typeParameters)
    {
        if (argument.IsPotentiallyCompatible(formal, typeParameters))
            return true;
        if (isExplaining)
            failure = Unfit(argument, formal);
        return false;
    }

    private Mismatch Unfit(Argument argument, JavaType formal) => new(argument.Syntax, () => types.FunctionTypes.Of(formal) is { } function
        ? $"expected {formal}, which takes ({TypePrinter.Simple.Print(function.Parameters)}) "
            + $"and returns {function.Return}, found {argument.Describe()}"
        : $"expected {formal}, which is not a functional interface, found {argument.Describe()}");

    /// <summary>Whether written type arguments are within their bounds. javac lets a raw type be, as an unchecked conversion.</summary>
    private Conversion CheckBounds(Node at, LocalTypeVariable[] parameters, JavaType[] written)
    {
        if (written.Length != parameters.Length)
        {
            failure =
                new Mismatch(at, () => $"expected {parameters.Length} type arguments, found {written.Length}") { IsOfInference = true };
            return Conversion.None;
        }
        Conversion weakest = Conversion.Checked;
        foreach ((LocalTypeVariable parameter, JavaType argument) in parameters.Zip(written))
        {
            Bounds range = types.Store.Rewrite(parameter.Bounds, new Substitution(parameters, written));
            JavaType[] uppers = range.Upper is IntersectionType all ? all.Parts : [range.Upper];
            weakest = uppers.Select(upper => types.ConvertStrictly(argument, upper)).Append(weakest).Min();
            if (weakest.Exists() && (range.Lower is null || types.IsSubtype(range.Lower, argument)))
                continue;
            failure =
                new Mismatch(at, () => $"the type argument {argument} is not within the bounds of {parameter}") { IsOfInference = true };
            return Conversion.None;
        }
        return weakest;
    }
}
