using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Inference;

/// <summary>An argument whose wildcards inference must not capture (VarJ 4.4): it has its type from before they were opened.</summary>
internal sealed class PackedArgument(StandaloneArgument opened, JavaType type) : Argument(opened.Syntax)
{
    /// <summary>The argument as inference may see it at a parameter of the declared type <paramref name="formal"/>.</summary>
    public static Argument For(TypeContext types, Argument argument, JavaType formal, LocalTypeVariable[] parameters)
    {
        if (argument is not StandaloneArgument standalone
            || !standalone.StandaloneType.Has(TypeTraits.Captured | TypeTraits.Wildcard)
            || types.Rules.MayCaptureFor(types, formal, parameters))
            return argument;
        return new PackedArgument(standalone, Pack(types, standalone));
    }

    public override bool Constrain(JavaType target, ConversionContext context, InferenceProblem problem)
    {
        TypeContext types = problem.Bounds.Types;
        if (target is not ClassType generic || types.AsSuper(type, generic.Class) is not { IsParameterized: true })
            return new StandaloneArgument(Syntax, type).Constrain(target, context, problem);
        return problem.Accept(types.Subtyping.IsSubtypeWithoutCapture(type, target) ? Conversion.Checked : Conversion.None, Syntax, type, target);
    }

    public override void Complete(JavaType target) => opened.Complete(target);

    public override void Abandon() => opened.Abandon();

    public override string Describe() => opened.Describe();

    // A capture that the expression did not make, such as one in the type of a lambda's parameter, is a type like any other.
    private static JavaType Pack(TypeContext types, StandaloneArgument argument)
    {
        List<JavaType?> openings = [argument.StandaloneType];
        for (var link = argument.Syntax as Expression; link is not null; link = ReceiverOf(link))
            openings.Add(link.Type);
        return new Projection(types, variable => variable is CapturedVariable { Owner: { } owner } && openings.Contains(owner))
            .Upward(argument.StandaloneType);
    }

    private static Expression? ReceiverOf(Expression expression) => expression switch
    {
        MethodCall call => call.Target,
        FieldAccess access => access.Target,
        Parenthesized parenthesized => parenthesized.Inner,
        _ => null,
    };
}
