using Tame.Frontend.Relations;

namespace Tame.Frontend.Inference;

/// <summary>Chooses among the applicable methods of one phase (JLS 15.12.2.5, 18.5.4).</summary>
internal sealed class MostSpecific(BoundSet bounds)
{
    private readonly TypeContext types = bounds.Types;

    /// <summary>
    /// The most specific method, or null when the call is ambiguous; <paramref name="applicable"/> is left holding the rivals.
    /// </summary>
    public Application? Choose(List<Application> applicable)
    {
        List<Application> maximal = applicable.FindAll(
            method => !applicable.Exists(other => other != method && IsMoreSpecific(other, method) && !IsMoreSpecific(method, other)));
        // One method is there several times only as a member of several instantiations of its class.
        if (maximal.Count == 1 || (maximal.Count > 1 && maximal.TrueForAll(method => method.Method == maximal[0].Method)))
            return maximal[0];
        if (maximal.Count > 1)
            applicable.RemoveAll(method => !maximal.Contains(method));
        maximal = [.. InJavacsOrder(maximal)];
        List<MethodType> signatures = maximal.ConvertAll(method => method.Candidate.Type);
        if (maximal.Count == 0 || !signatures.TrueForAll(signature => types.AreOverrideEquivalent(signature, signatures[0])))
            return null;
        // Two methods of one class that coincide after substitution stay two.
        if (maximal.DistinctBy(method => method.Method.Owner).Count() < maximal.Count)
            return null;
        if (maximal.FindAll(method => !method.Method.Is(Modifiers.Abstract | Modifiers.Default)) is [_, ..] concrete)
            return concrete.Count == 1 ? concrete[0] : null;
        if (types.IndexOfPreferred(signatures) is not (>= 0 and int index))
            return null;
        Application preferred = maximal[index];
        preferred.Candidate = preferred.Candidate with { Type = types.WithCommonThrows(signatures[index], signatures) };
        return preferred;
    }

    /// <summary>
    /// The JLS leaves the choice among equally good abstract methods open. By experiment, javac mostly takes that of an interface,
    /// and of the one with the fewest ancestors.
    /// </summary>
    private IEnumerable<Application> InJavacsOrder(List<Application> methods) => methods
        .OrderBy(method => !types.Classes.Outline(method.Method.Owner).IsInterface)
        .ThenBy(method => types.Classes.Hierarchy(method.Method.Owner).Classes.Length)
        .ThenByDescending(method => method.Method.Owner.BinaryName.Text, StringComparer.Ordinal);

    private bool IsMoreSpecific(Application first, Application second)
    {
        (MethodType ours, MethodType theirs) = (first.Candidate.Type, second.Candidate.Type);
        if (theirs.IsGeneric)
            theirs = types.Instantiate(theirs, bounds.Introduce(theirs.TypeParameters));
        Argument[] arguments = first.Arguments;
        int count = first.Phase == Phase.VariableArity
            ? Math.Max(arguments.Length, Math.Max(ours.Parameters.Length, theirs.Parameters.Length))
            : arguments.Length;
        bool holds = true;
        for (int i = 0; holds && i < count; i++)
        {
            JavaType formal = Candidate.Formal(ours, i, first.Phase), rival = Candidate.Formal(theirs, i, first.Phase);
            // A parameter of a captured type takes only what is below its lower bound, and javac compares that bound.
            if (formal is CapturedVariable captured && formal != rival)
                formal = captured.Bounds.Lower ?? NullType.Instance;
            holds = IsMoreSpecific(formal, rival, arguments.ElementAtOrDefault(i));
        }
        holds = bounds.Incorporate(holds);
        bounds.Conflict = null;
        return holds;
    }

    private bool IsMoreSpecific(JavaType ours, JavaType theirs, Argument? argument)
    {
        if (argument is null || !IsExactFunction(argument) || !AreUnrelatedInterfaces(ours, theirs)
            || types.FunctionTypes.Of(types.Capture(ours)) is not { } captured
            || types.FunctionTypes.Of(ours) is not { } first
            || types.FunctionTypes.Of(theirs) is not { } second)
            return types.Subtyping.IsSubtypeWithoutCapture(ours, theirs);
        return !WouldLeak(first, second) && types.AdaptTo(second, first) is { } adapted
            && first.Parameters.Length == adapted.Parameters.Length
            && (captured.IsGeneric || adapted.Parameters.Zip(captured.Parameters).All(pair => types.IsSubtype(pair.First, pair.Second)))
            && first.Parameters.Zip(adapted.Parameters).All(pair => types.IsSameType(pair.First, pair.Second))
            && HasMoreSpecificResult(captured.Return, adapted.Return, argument);
    }

    /// <summary>JLS 18.5.4: an inference variable must not be solved to a type parameter of a generic function type.</summary>
    private static bool WouldLeak(MethodType first, MethodType second)
    {
        static IEnumerable<JavaType> Parts(MethodType function) =>
            [.. function.TypeParameters.Select(parameter => parameter.Bounds.Upper), .. function.Parameters, function.Return];
        return first.IsGeneric
            && Parts(first).Zip(Parts(second)).Any(pair => !pair.Second.IsProper && pair.First.Mentions(first.TypeParameters));
    }

    private bool HasMoreSpecificResult(JavaType ours, JavaType theirs, Argument argument)
    {
        if (argument is not FunctionalArgument function)
            return Array.TrueForAll(argument.Alternatives, alternative => HasMoreSpecificResult(ours, theirs, alternative));
        if (theirs.IsVoid || ours.IsVoid)
            return theirs.IsVoid;
        if (function.Results.Count == 0)
            return types.Subtyping.IsSubtypeWithoutCapture(ours, theirs);
        return function.Results.All(result => ours.IsPrimitive == theirs.IsPrimitive
            ? IsMoreSpecific(ours, theirs, result)
            : ours.IsPrimitive == result.StandaloneType is { IsPrimitive: true });
    }

    private static bool IsExactFunction(Argument argument) =>
        argument is FunctionalArgument { IsExact: true }
            || (argument.Alternatives is [_, ..] alternatives && Array.TrueForAll(alternatives, IsExactFunction));

    private bool AreUnrelatedInterfaces(JavaType a, JavaType b) =>
        a is ClassType x && b is ClassType y && !types.Classes.IsSubclass(x.Class, y.Class) && !types.Classes.IsSubclass(y.Class, x.Class);
}
