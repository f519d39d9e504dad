using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// A method reference against its targets: the compile-time declaration (JLS 15.13.1) and compatibility (15.13.2, 18.2.1).
/// </summary>
internal sealed class MethodReferenceArgument(BodyChecker body, MethodReference reference, Scope scope, Referents referents)
    : FunctionArgument(body, reference, scope)
{
    private Application? declaration;

    public override bool IsExact { get; } = referents.Candidates is [{ Method.IsVarargs: false } only] && !referents.AreInDoubt
        && (!only.Type.IsGeneric || referents.TypeArguments is not null)
        && !(referents is { Qualifier.Kind: QualifierKind.Type, Site: ClassType site } && body.Context.Types.IsRaw(site));

    public override IReadOnlyList<Argument> Results =>
        [new StandaloneArgument(reference, Types.Capture(referents.Candidates[0].Type.Return))];

    /// <summary><c>Type::name</c>, where the first parameter may be the receiver.</summary>
    private bool IsUnbound => referents.Qualifier.Kind == QualifierKind.Type && reference.Name.Name != KnownNames.Constructor;

    public override bool ConstrainThrown(InferenceProblem problem) =>
        declaration is null
            || (new CallArgument(Body, reference, declaration).SettleThrown(problem)
                && ConstrainThrown(declaration.Thrown(problem.Bounds), problem));

    public override void Abandon() => reference.Type = ErrorType.Instance;

    public override string Describe() =>
        $"a reference to {(reference.Name.Name == KnownNames.Constructor ? "a constructor" : reference.Name.Name)}";

    protected override bool HasShapeOf(MethodType function) => referents.AreInDoubt || Array.Exists(referents.Candidates, candidate =>
        HasArity(candidate, function.Parameters.Length - (IsUnbound && !candidate.Method.IsStatic ? 1 : 0)));

    protected override bool ConstrainTo(JavaType target, MethodType function, InferenceProblem problem)
    {
        declaration = JavaType.TraitsOf(function.Parameters).HasFlag(TypeTraits.InferenceVariable)
            ? ConstrainExact(function.Parameters, problem)
            : Search(function.Parameters, problem);
        if (declaration is null)
        {
            bool isInDoubt = referents.AreInDoubt
                || Array.Exists(function.Parameters, type => type.IsErroneous || Types.IsIncomplete(type));
            if (isInDoubt)
                problem.Poison(function.Return);
            return isInDoubt;
        }
        JavaType declared = Body.Calls.ResultOf(declaration.Method, declaration.Signature.Return, referents.Qualifier.Type);
        declaration.Signature = declaration.Signature with { Return = declared };
        Function = function;
        if (function.Return.IsVoid || CallChecker.IsSignaturePolymorphic(declaration.Method))
        {
            if (declaration.Problem is { } nested)
                problem.Include(nested);
            return true;
        }
        if (declaration.IsPoly)
            return declaration.ConstrainResult(reference, function.Return, ConversionContext.Assignment, problem);
        if (declaration.Problem is { } own && !own.Solve(reference))
            return problem.Fail(reference, () => own.Failure?.Describe() ?? "its type arguments cannot be inferred");
        // The JLS captures the result, and javac does not: `map(Field::getType)` gives a stream of `Class<?>`.
        JavaType result = declaration.Result(problem.Bounds);
        return problem.Accept(Types.ConvertLoosely(result, function.Return), reference, result, function.Return);
    }

    protected override void Complete(MethodType function)
    {
        if (declaration is null)
            return;
        DiagnosticBag bag = Body.Context.Bag;
        MethodSymbol method = reference.Method = declaration.Method;
        Body.Invocations.CheckPreview(method.Modifiers, method.Owner, Scope, reference.Position, reference.Name);
        if (method.IsStatic
            && (referents.Qualifier.Kind != QualifierKind.Type || referents.Qualifier.Type is ClassType { Arguments.Length: > 0 }))
            bag.Report(
                CallCodes.InvalidMethodReference, reference,
                $"the static method {method} must be referred to through its class's name alone");
        else if (referents.Qualifier.Kind == QualifierKind.Super)
            Body.Instances.CheckSuperMethod(reference, referents.Site, method, Scope);
        // javac 17 overlooks this in a reference, and javac 25 does not.
        else if (method.Is(Modifiers.Private) && Body.Context.Options.Release >= 25
            && Body.Fields.LacksPrivateMembers(referents.Qualifier.Type))
            bag.Report(ExpressionCodes.InaccessibleMember, reference, FieldChecker.DescribeUninherited(method, referents.Qualifier.Type));
        foreach (JavaType thrown in declaration.Thrown(Body.Bounds))
        {
            if (Types.IsCheckedException(thrown) && !Array.Exists(function.Throws, allowed => Types.IsSubtype(thrown, allowed)))
                bag.Report(CallCodes.InvalidMethodReference, reference, $"{method} throws {thrown}, which {reference.Type} does not allow");
        }
    }

    private static bool HasArity(Candidate candidate, int arity) =>
        arity >= 0 && (candidate.Accepts(arity, Phase.Loose) || candidate.Accepts(arity, Phase.VariableArity));

    /// <summary>The one method is known, so the function type's parameters are constrained by its own.</summary>
    private Application? ConstrainExact(JavaType[] parameters, InferenceProblem problem)
    {
        Candidate only = referents.Candidates[0];
        MethodType signature = only.Type.IsGeneric && referents.TypeArguments is { } written
            && written.Length == only.Type.TypeParameters.Length
            ? Types.Instantiate(only.Type, written)
            : only.Type;
        int skipped = IsUnbound && !only.Method.IsStatic ? 1 : 0;
        if (parameters.Length != signature.Parameters.Length + skipped)
            return Fail(problem, () => $"{only.Method} cannot take ({TypePrinter.Simple.Print(parameters)})");
        for (int i = 0; i < parameters.Length; i++)
        {
            JavaType required = i < skipped ? referents.Qualifier.Type : signature.Parameters[i - skipped];
            Conversion conversion = i < skipped
                ? Types.ConvertStrictly(parameters[i], required)
                : Types.ConvertLoosely(parameters[i], required);
            if (!problem.Accept(conversion.Exists() ? Conversion.Checked : conversion, reference, parameters[i], required))
                return null;
        }
        return new Application(only, [], Phase.Loose, signature);
    }

    /// <summary>The two searches of JLS 15.13.1: with all the parameters as arguments, and with the first as the receiver.</summary>
    private Application? Search(JavaType[] parameters, InferenceProblem problem)
    {
        Argument[] arguments =
            Array.ConvertAll<JavaType, Argument>(parameters, type => new StandaloneArgument(reference, Types.Capture(type)));
        var call = new Call(reference, arguments, referents.TypeArguments);
        Application? first = Body.Overloads.Resolve(referents.Candidates, call, out List<Application>? firstRivals);
        if (!IsUnbound)
            return first ?? Fail(problem, () => DescribeFailure(parameters, firstRivals));
        Candidate[] ofReceiver = parameters is [{ IsPrimitive: false } self, ..] ? ReceiverCandidates(self) : [];
        Call rest = call with { Arguments = [.. arguments.Skip(1)] };
        Application? second = Body.Overloads.Resolve(ofReceiver, rest, out List<Application>? secondRivals);
        bool mayBeStatic = AnyApplies(first, firstRivals, referents.Candidates, call, isStatic: true);
        bool mayBeInstance = AnyApplies(second, secondRivals, ofReceiver, rest, isStatic: false);
        if (first is { Method.IsStatic: true } && !mayBeInstance)
            return first;
        if (second is { Method.IsStatic: false } && !mayBeStatic)
            return second;
        return Fail(problem, () =>
            mayBeStatic && mayBeInstance
                ? $"the reference to {reference.Name.Name} is ambiguous: both a static and an instance method match"
            : first is not null ? $"{first.Method} is an instance method, and there is no parameter to be its receiver"
            : DescribeFailure(parameters, firstRivals ?? secondRivals));
    }

    /// <summary>Whether a search found an applicable method of that kind, even one less specific than its choice.</summary>
    private bool AnyApplies(Application? chosen, List<Application>? rivals, Candidate[] candidates, Call call, bool isStatic)
    {
        if (chosen is null)
            return rivals?.Exists(rival => rival.Method.IsStatic == isStatic) ?? false;
        return chosen.Method.IsStatic == isStatic || Array.Exists(candidates, other => other.Method.IsStatic == isStatic
            && other.Accepts(call.Arguments.Length, chosen.Phase)
            && Body.Overloads.Applicability.Test(other, call, chosen.Phase) is not null);
    }

    /// <summary>A raw qualifier takes its type arguments from the receiver.</summary>
    private Candidate[] ReceiverCandidates(JavaType self)
    {
        if (!Types.IsSubtype(self, Types.Erase(referents.Site)))
            return [];
        if (referents.Site is not ClassType named || !Types.IsRaw(named))
            return Types.ConvertStrictly(self, referents.Qualifier.Type).Exists() ? referents.Candidates : [];
        JavaType seen =
            Types.Capture((JavaType?)Types.AsSuper(Body.Fields.SiteOf(self, reference.Position, reference.Name), named.Class) ?? named);
        return Array.ConvertAll(referents.Candidates, candidate => candidate with { Type = Types.MemberType(seen, candidate.Method) });
    }

    private string DescribeFailure(JavaType[] parameters, List<Application>? rivals) => rivals is [var one, var other, ..]
        ? $"the reference is ambiguous: both {one.Method} and {other.Method} match"
        : $"{Describe()} cannot take ({TypePrinter.Simple.Print(parameters)})";

    private Application? Fail(InferenceProblem problem, Func<string> describe)
    {
        problem.Fail(reference, describe);
        return null;
    }
}
