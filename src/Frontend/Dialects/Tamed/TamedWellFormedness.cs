using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>Applies Tate's restrictions to declarations and written types. Each is local, and is reported where it can be mended.</summary>
internal sealed class TamedWellFormedness : ExistentialWellFormedness
{
    public override int FirstInvalidArgument(TypeContext types, ClassType type) => Validity.FirstInvalidArgument(types, type);

    public override void CheckBounds(CheckContext context, TypeSyntax[] bounds, Node owner)
    {
        if (bounds.Length > 1 && Array.TrueForAll(bounds, bound => bound.Type is ClassType { IsErroneous: false }))
            Report(context, owner, Restrictions.OfIntersection(context.Types, [.. bounds.Select(bound => bound.Type).OfType<JavaType>()]));
        base.CheckBounds(context, bounds, owner);
    }

    public override void EnterQuantifier(CheckContext context, QuantifiedTypeSyntax syntax)
    {
        if (syntax.Type is QuantifiedType { Quantifier: Quantifier.Exists } type)
            ImplicitBounds.AddTo(context.Types, syntax.Variables, context.Store.Rewrite(type.Body, new Opening(syntax.Variables)));
    }

    public override void CheckWrittenType(CheckContext context, TypeSyntax syntax, JavaType type, Scope scope)
    {
        switch (syntax, type)
        {
            case (NamedTypeSyntax { Arguments: [_, ..] arguments }, ClassType generic):
                CheckArguments(context, arguments, generic);
                break;
            case (WildcardSyntax wildcard, _):
                CheckPredicative(context, wildcard.Upper ?? wildcard.Lower);
                break;
            case (ArrayTypeSyntax array, _):
                CheckPredicative(context, array.Element);
                break;
            case (QuantifiedTypeSyntax written, QuantifiedType quantified):
                CheckQuantified(context, written, quantified);
                base.CheckWrittenType(context, syntax, type, scope);
                break;
        }
    }

    public override void CheckClassHeader(CheckContext context, ClassSyntax syntax, ClassSymbol symbol)
    {
        base.CheckClassHeader(context, syntax, symbol);
        ClassHeader header = context.Classes.Header(symbol);
        CheckSupertype(context, syntax, header.Superclass);
        foreach (ClassType supertype in header.Interfaces)
            CheckSupertype(context, syntax, supertype);
    }

    public override void CheckOverloads(BodyChecker body, Candidate[] candidates, in Call call) =>
        AmbiguousInference.Check(body, candidates, call);

    protected override void CheckParameter(CheckContext context, TypeParameterSyntax syntax, TypeVariable variable, TypeVariable[] siblings)
    {
        foreach (TypeSyntax bound in syntax.Bounds)
            Report(context, bound, bound.Type is { } upper ? Restrictions.OfUpperBound(context.Types, upper) : null);
        if (syntax.LowerBound is { } written && context.Classes.Bounds(variable).Lower is { } lower)
        {
            JavaType first = lower is UnionType all ? all.Parts[0] : lower;
            Report(context, written, Restrictions.OfLowerBound(context.Types, first, variable, siblings));
        }
        CheckPredicative(context, syntax.LowerBound);
        base.CheckParameter(context, syntax, variable, siblings);
    }

    private static void CheckSupertype(CheckContext context, ClassSyntax syntax, ClassType? supertype)
    {
        if (supertype is not { IsParameterized: true } || Restrictions.OfSupertype(context.Types, supertype) is not { } violation)
            return;
        Node? written = syntax.Interfaces.Append(syntax.Superclass).FirstOrDefault(one => one?.Type?.Is(supertype.Class) == true);
        Report(context, written ?? syntax, violation);
    }

    private static void CheckArguments(CheckContext context, TypeSyntax[] arguments, ClassType type)
    {
        TypeContext types = context.Types;
        ClassType? opened = type.HasWildcardArguments && !ImplicitBounds.AreAbsent(types, type.Class) ? types.Capture(type) : null;
        for (int i = 0; i < arguments.Length; i++)
        {
            CheckPredicative(context, arguments[i]);
            if (type.Arguments[i] is not WildcardType wildcard)
                continue;
            if (arguments[i] is WildcardSyntax && types.DeclaredVariance(type.Class, i) is not Variance.Invariant and var variance)
                context.Report(TamedCodes.WildcardForVariantParameter, arguments[i],
                    $"{type.Class.RawType} is {variance.Word()} here already; write a type");
            else if (opened is not null && wildcard != WildcardType.Unbounded)
                Report(context, arguments[i], Restrictions.OfWildcard(types, wildcard, ImplicitBounds.Of(types, opened, i)));
        }
    }

    private static void CheckQuantified(CheckContext context, QuantifiedTypeSyntax syntax, QuantifiedType type)
    {
        for (int i = 0; i < syntax.Variables.Length && type.Quantifier == Quantifier.Exists; i++)
            Report(context, syntax.Parameters[i], ExistentialRestrictions.Of(context.Types, type, syntax.Variables, i));
        JavaType body = context.Store.Rewrite(type.Body, new Opening(syntax.Variables));
        Report(context, syntax.Body, Restrictions.OfIntersection(context.Types, Quantifiers.PartsOf(body)));
    }

    private static void CheckPredicative(CheckContext context, TypeSyntax? part)
    {
        if (part?.Type is QuantifiedType { Quantifier: Quantifier.ForAll })
            context.Report(TamedCodes.ImpredicativeUniversal, part,
                "a universal type cannot be a part of another type; keep it in a field of a class");
    }

    private static void Report(CheckContext context, Node place, Violation? violation)
    {
        if (violation is not null)
            context.Report(violation.Code, place, violation.Message);
    }
}
