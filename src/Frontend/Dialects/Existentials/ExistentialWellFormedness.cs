using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>What any dialect with quantifiers, lower bounds and declared variance asks of them.</summary>
internal abstract class ExistentialWellFormedness : WellFormedness
{
    public override void CheckBounds(CheckContext context, TypeSyntax[] bounds, Node owner)
    {
        if (bounds is not [{ Type: QuantifiedType { Quantifier: Quantifier.Exists } }])
            base.CheckBounds(context, bounds, owner);
    }

    public override void CheckWrittenType(CheckContext context, TypeSyntax syntax, JavaType type, Scope scope)
    {
        if (syntax is not QuantifiedTypeSyntax quantified)
            return;
        CheckLocalParameters(context, quantified.Parameters, quantified.Variables);
        // Nothing would say what to pack for such a variable (Tate, B.1.2).
        foreach ((TypeParameterSyntax parameter, LocalTypeVariable variable) in quantified.Parameters.Zip(quantified.Variables))
        {
            if (!quantified.Body.Type.Mentions([variable]))
                context.Report(QuantifierCodes.InvalidQuantifiedType, parameter, $"{variable} does not occur in the body; remove it");
        }
        TypeSyntax[] parts = quantified.Body is IntersectionTypeSyntax all ? all.Parts : [quantified.Body];
        if (Array.Find(parts, part => part.Type is not ClassType) is { } part)
            context.Report(QuantifierCodes.InvalidQuantifiedType, part,
                $"the body of a quantified type is a class or interface type, found {part.Type}");
        else if (parts.Skip(1).FirstOrDefault(later => later.Type is { } found && !context.Types.IsInterface(found)) is { } later)
            context.Report(DeclarationCodes.InvalidBound, later, $"only the first part may be other than an interface, found {later.Type}");
    }

    public override void CheckClassHeader(CheckContext context, ClassSyntax syntax, ClassSymbol symbol) =>
        CheckParameters(context, syntax.TypeParameters, context.Classes.Outline(symbol).TypeParameters);

    public override void CheckMethod(CheckContext context, MethodSyntax syntax, MethodSymbol method) =>
        CheckLocalParameters(context, syntax.TypeParameters, method.Type.TypeParameters);

    /// <summary>One type parameter of a class, a method or a quantifier, among its <paramref name="siblings"/>.</summary>
    protected virtual void CheckParameter(CheckContext context, TypeParameterSyntax syntax, TypeVariable variable, TypeVariable[] siblings)
    {
        // Otherwise the variable would make a subtype of two unrelated types (Tate 7.4). The lower bound itself shows that it does not.
        TypeContext types = context.Types;
        if (context.Classes.Bounds(variable) is ({ } upper, { } lower)
            && !types.IsSubtype(lower, types.Substitute(upper, [variable], [lower])))
            context.Report(QuantifierCodes.EmptyRange, syntax,
                $"no type can be {variable}: its lower bound {lower} is not a subtype of {upper}");
    }

    private void CheckParameters(CheckContext context, TypeParameterSyntax[] parameters, TypeVariable[] variables)
    {
        for (int i = 0; i < parameters.Length && i < variables.Length; i++)
            CheckParameter(context, parameters[i], variables[i], variables);
    }

    private void CheckLocalParameters(CheckContext context, TypeParameterSyntax[] parameters, TypeVariable[] variables)
    {
        foreach (TypeParameterSyntax parameter in parameters)
        {
            if (parameter.Variance != Variance.Invariant)
                context.Report(QuantifierCodes.MisplacedVariance, parameter,
                    $"{parameter.Name.Name} is not a parameter of a class, so it has no variance");
        }
        CheckParameters(context, parameters, variables);
    }
}
