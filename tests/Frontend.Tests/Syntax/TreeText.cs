using Tame.Frontend.Syntax;

namespace Tame.Frontend.Tests.Syntax;

/// <summary>Prints trees so that tests can compare their structure.</summary>
internal static class TreeText
{
    /// <summary>Every class and member with its extent: what both passes must agree on.</summary>
    public static string Outline(CompilationUnit unit) => Join(unit.Classes, " ", Outline);

    /// <summary>With every operation in brackets.</summary>
    public static string Of(Node node) => node switch
    {
        NameExpression name => name.Name.Text,
        Literal literal => $"{literal.Value ?? "null"}",
        Binary binary => $"[{Of(binary.Left)} {binary.Operator} {Of(binary.Right)}]",
        Unary unary => $"[{unary.Operator} {Of(unary.Operand)}]",
        Assignment assignment => $"[{Of(assignment.Target)} {assignment.Operator}= {Of(assignment.Value)}]",
        Conditional choice => $"[{Of(choice.Condition)} ? {Of(choice.WhenTrue)} : {Of(choice.WhenFalse)}]",
        Cast cast => $"[cast {Of(cast.Syntax)} {Of(cast.Operand)}]",
        InstanceOf test => $"[{Of(test.Operand)} is {Of((Node?)test.Syntax ?? test.Pattern!)}]",
        Parenthesized parenthesized => $"({Of(parenthesized.Inner)})",
        FieldAccess access => $"{Of(access.Target)}.{access.Name.Name}",
        MethodCall call => $"{(call.Target is null ? "" : Of(call.Target) + ".")}{call.Name.Name}({Join(call.Arguments, ", ", Of)})",
        MethodReference reference => $"{Of(reference.Target)}::{reference.Name.Name}",
        Lambda lambda => $"[{Join(lambda.Parameters, ", ", Of)} -> {Of(lambda.Body)}]",
        TypeExpression type => $"[type {Of(type.Syntax)}]",
        ClassLiteral literal => $"[class {Of(literal.Syntax)}]",
        NewArray array => $"[new {Of(array.Syntax)} {Join(array.Dimensions, ", ", Of)}]",
        VariableDeclarator variable => $"{(variable.Syntax is null ? "" : Of(variable.Syntax) + " ")}{variable.Name.Name}",
        TypePattern pattern => Of(pattern.Variable),
        RecordPattern pattern => $"{Of(pattern.Syntax)}({Join(pattern.Components, ", ", Of)})",
        PrimitiveTypeSyntax primitive => primitive.Primitive.Keyword,
        NamedTypeSyntax named => (named.Qualifier is null ? "" : Of(named.Qualifier) + ".") + named.Name.Name
            + (named.Arguments is null ? "" : $"<{Join(named.Arguments, ", ", Of)}>"),
        ArrayTypeSyntax array => Of(array.Element) + "[]",
        WildcardSyntax wildcard => "?" + Bound("extends", wildcard.Upper) + Bound("super", wildcard.Lower),
        IntersectionTypeSyntax intersection => $"[{Join(intersection.Parts, " & ", Of)}]",
        UnionTypeSyntax union => $"[{Join(union.Parts, " | ", Of)}]",
        QuantifiedTypeSyntax quantified => $"[{quantified.Quantifier} {Join(quantified.Parameters, ", ", Of)}. {Of(quantified.Body)}]",
        TypeParameterSyntax parameter => (parameter.Variance == default ? "" : $"{parameter.Variance} ") + parameter.Name.Name
            + Join(parameter.Bounds, "", bound => Bound("extends", bound)) + Bound("super", parameter.LowerBound),
        _ => node.GetType().Name,
    };

    private static string Outline(MemberSyntax member) => $"{member.GetType().Name}@{member.Start}:{member.Position}-{member.End}"
        + (member is ClassSyntax type ? $"{{{Join(type.Members, " ", Outline)}}}" : "");

    private static string Bound(string keyword, TypeSyntax? bound) => bound is null ? "" : $" {keyword} {Of(bound)}";

    private static string Join<T>(T[] items, string separator, Func<T, string> print) => string.Join(separator, items.Select(print));
}
