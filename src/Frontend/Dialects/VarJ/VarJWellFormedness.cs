using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>The judgements of VarJ's Figure 5: a class may declare only the variance that all its positions allow.</summary>
internal sealed class VarJWellFormedness : ExistentialWellFormedness
{
    public override void CheckWrittenType(CheckContext context, TypeSyntax syntax, JavaType type, Scope scope)
    {
        if (type is WildcardType { Upper: { } upper, Lower: { } lower } && !context.Types.IsSubtype(lower, upper))
            context.Report(QuantifierCodes.EmptyRange, syntax,
                $"no type fits this wildcard: its lower bound {lower} is not a subtype of {upper}");
        base.CheckWrittenType(context, syntax, type, scope);
        if (syntax is QuantifiedTypeSyntax { Body: IntersectionTypeSyntax body })
            SupertypeChecker.CheckInstantiations(context, [.. body.Parts.Select(part => part.Type).OfType<ClassType>()], body);
    }

    // Whether a private member is free is known only when every body has been checked.
    public override void CheckFile(CheckContext context, CompilationUnit unit)
    {
        TypeContext types = context.Types;
        HashSet<object>? foreign = null;
        var occurrences = new Occurrences(types);
        foreach ((ClassSymbol symbol, ClassSyntax syntax) in context.SyntaxOf)
        {
            foreach (ClassVariable parameter in Positions.ParametersSeenIn(types, symbol))
            {
                Variance declared = types.DeclaredVariance(parameter.Owner, parameter.Index);
                foreach (Position position in declared == Variance.Invariant ? [] : Positions.Of(types, symbol, parameter))
                {
                    Variance allowed = position.Variance.Transform(occurrences.Of(parameter, position.Type));
                    if (declared.IsAtMost(allowed)
                        || (position is { IsPrivate: true, Member: { } member } && !(foreign ??= ForeignUses.In(unit)).Contains(member)))
                        continue;
                    string fault = $"{parameter} is declared {declared.Word()}, but it is {allowed.Word()} in {position.Type}, {position}";
                    string remedy = Remedy(position, parameter, declared);
                    context.Report(VarJCodes.VariancePosition, PlaceOf(position, syntax), $"{fault}; {remedy}");
                }
            }
        }
    }

    /// <summary>Lemma 3: <c>sift</c> must treat a call alike whichever of the two methods it is checked against.</summary>
    public override void CheckOverride(CheckContext context, Node place, MemberMethod overriding, MemberMethod overridden)
    {
        MethodType own = overriding.Type;
        if (!own.IsGeneric || context.Types.AdaptTo(overridden.Type, own) is not { } inherited)
            return;
        var occurrences = new Occurrences(context.Types);
        foreach ((JavaType ours, JavaType theirs) in own.Parameters.Zip(inherited.Parameters))
        {
            if (TypeEquality.Identical(ours, theirs))
                continue;
            if (Array.Find(own.TypeParameters, each => occurrences.Of(each, ours) != occurrences.Of(each, theirs)) is { } parameter)
            {
                string message = $"{ours} does not vary with {parameter} as {theirs} does in {overridden}; write {theirs}";
                context.Report(VarJCodes.OverrideVariance, place, message);
            }
        }
    }

    public override void CheckUncheckedCast(CheckContext context, Cast syntax, JavaType from, JavaType to)
    {
        if (context.Types.Narrowing(from, to) == Conversion.Checked)
        {
            context.Report(
                VarJCodes.CastToTighterVariance,
                syntax.Operand,
                $"{to} has tighter variance than {from}, whose type arguments may have been widened and cannot be tested; "
                    + "cast to a wildcard type");
        }
    }

    private static string Remedy(Position position, ClassVariable parameter, Variance declared) => position switch
    {
        { IsPrivate: true } => "use this private member only through `this`",
        { Member: FieldSymbol, Variance: Variance.Invariant } when declared == Variance.Covariant => "make the field final or private",
        { Member: MethodSymbol method } when declared == Variance.Covariant && method.Type.Parameters.Contains(parameter) =>
            $"take a type parameter `<U super {parameter}>` in its place",
        { Type: ClassType { HasWildcardArguments: false } generic, Member: not null } when generic.Arguments.Contains(parameter) =>
            "use a wildcard there, or drop the declared variance",
        _ => "drop the declared variance",
    };

    private static Node PlaceOf(Position position, ClassSyntax owner) => position.Member is null
        ? owner.Interfaces.Append(owner.Superclass).FirstOrDefault(written => TypeEquality.Identical(written?.Type, position.Type))
            ?? (Node)owner
        : owner.Members.Concat(owner.RecordComponents).FirstOrDefault(member => Declares(member, position.Member)) ?? (Node)owner;

    // A record's implicit accessor is declared by its component.
    private static bool Declares(MemberSyntax syntax, object member) => syntax switch
    {
        MethodSyntax method => method.Symbol == member,
        VariableDeclarator field => field.Symbol == member
            || (member is MethodSymbol accessor && accessor.Is(Modifiers.Implicit) && accessor.Name == field.Name.Name),
        _ => false,
    };
}
