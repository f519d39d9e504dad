using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>An argument whose wildcards inference must not capture (VarJ 4.4): it has its type from before they were opened.</summary>
internal sealed class PackedArgument(StandaloneArgument opened) : Argument(opened.Syntax)
{
    /// <summary>The argument as inference may see it at a parameter of the declared type <paramref name="formal"/>.</summary>
    public static Argument For(BoundSet bounds, Argument argument, JavaType formal, LocalTypeVariable[] parameters)
    {
        if (argument is not StandaloneArgument standalone
            || !standalone.StandaloneType.Has(TypeTraits.Captured | TypeTraits.Wildcard)
            || bounds.Rules.MayCaptureFor(bounds.Types, formal, parameters))
            return argument;
        return new PackedArgument(standalone);
    }

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem)
    {
        TypeContext types = problem.Bounds.Types;
        JavaType captured = types.Capture(opened.StandaloneType);
        Projection packing = Packing(types, captured);
        JavaType type = Projection.ExistentialOf(captured) ?? packing.Upward(captured);
        if (target is not ClassType generic || types.AsSuper(captured, generic.Class) is not { IsParameterized: true } ancestor)
            return new StandaloneArgument(Syntax, type).Constrain(target, context, problem);
        // A wildcard cannot be substituted into a supertype, so the supertype is found first and packed afterwards.
        bool fits = types.Subtyping.IsSubtypeWithoutCapture(packing.Upward(ancestor), target);
        return problem.Accept(fits ? Conversion.Checked : Conversion.None, Syntax, type, target);
    }

    public override void Complete(JavaType target) => opened.Complete(target);

    public override void Abandon() => opened.Abandon();

    public override string Describe() => opened.Describe();

    // A capture that the expression did not make, such as one in the type of a lambda's parameter, is a type like any other.
    private Projection Packing(TypeContext types, JavaType captured)
    {
        List<JavaType?> openings = [captured];
        for (var link = Syntax as Expression; link is not null; link = ReceiverOf(link))
            openings.Add(link.Type);
        return new Projection(types, variable => variable is CapturedVariable { Owner: { } owner } && openings.Contains(owner));
    }

    private static Expression? ReceiverOf(Expression expression) => expression switch
    {
        MethodCall call => call.Target,
        FieldAccess access => access.Target,
        Parenthesized parenthesized => parenthesized.Inner,
        _ => null,
    };
}
