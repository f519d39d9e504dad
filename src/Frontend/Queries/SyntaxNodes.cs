using Tame.Frontend.Syntax;

namespace Tame.Frontend.Queries;

/// <summary>A node, with the innermost class around it and the member of that class that holds it.</summary>
internal readonly record struct PlacedNode(Node Node, ClassSyntax? Class, MemberSyntax? Member);

/// <summary>Lists every declaration, statement and expression of a file, without recursion. Types and patterns are left out.</summary>
internal static class SyntaxNodes
{
    /// <summary>A node comes before its parts; the order is otherwise unspecified.</summary>
    public static IEnumerable<PlacedNode> Of(CompilationUnit unit)
    {
        var pending = new Stack<PlacedNode>([new PlacedNode(unit, null, null)]);
        while (pending.TryPop(out PlacedNode placed))
        {
            yield return placed;
            foreach (Node? part in PartsOf(placed.Node))
            {
                if (part is not null)
                    pending.Push(placed.Node is ClassSyntax owner ? new(part, owner, part as MemberSyntax) : placed with { Node = part });
            }
        }
    }

    private static Node?[] PartsOf(Node node) => node switch
    {
        Expression expression => PartsOf(expression),
        Statement statement => PartsOf(statement),
        VariableDeclarator variable => [.. variable.Modifiers.Annotations, variable.Initializer],
        MethodSyntax method => [.. method.Modifiers.Annotations, .. method.Parameters, method.DefaultValue, method.Body],
        ClassSyntax declared => [.. declared.Modifiers.Annotations, .. declared.RecordComponents, .. declared.Members],
        EnumConstantSyntax constant => [.. constant.Annotations, .. constant.Arguments, constant.Body],
        InitializerBlock initializer => [initializer.Body],
        SwitchBlock block => [block.Selector, .. block.Cases],
        SwitchCase @case => [.. @case.Labels, @case.Guard, .. @case.Body],
        Resource resource => [resource.Variable, resource.Expression],
        CatchClause clause => [clause.Body],
        AnnotationArgument argument => [argument.Value],
        CompilationUnit unit => [.. unit.Package?.Annotations ?? [], .. unit.Classes],
        _ => [],
    };

    private static Node?[] PartsOf(Expression expression) => expression switch
    {
        NameExpression or Literal => [],
        MethodCall call => [call.Target, .. call.Arguments],
        Binary binary => [binary.Left, binary.Right],
        Parenthesized parenthesized => [parenthesized.Inner],
        FieldAccess access => [access.Target],
        Assignment assignment => [assignment.Target, assignment.Value],
        Unary unary => [unary.Operand],
        ArrayAccess access => [access.Array, access.Index],
        Cast cast => [cast.Operand],
        NewObject creation => [creation.Outer, .. creation.Arguments, creation.Body],
        Conditional conditional => [conditional.Condition, conditional.WhenTrue, conditional.WhenFalse],
        InstanceOf test => [test.Operand],
        NewArray creation => [.. creation.Dimensions, creation.Initializer],
        ArrayInitializer initializer => initializer.Elements,
        ConstructorCall call => [call.Outer, .. call.Arguments],
        Lambda lambda => [lambda.Body],
        MethodReference reference => [reference.Target],
        SwitchExpression choice => [choice.Block],
        Annotation annotation => annotation.Arguments,
        _ => [],
    };

    private static Node?[] PartsOf(Statement statement) => statement switch
    {
        ExpressionStatement simple => [simple.Expression],
        Block block => block.Statements,
        ReturnStatement exit => [exit.Value],
        LocalVariableStatement declaration => declaration.Variables,
        IfStatement conditional => [conditional.Condition, conditional.Then, conditional.Else],
        ThrowStatement exit => [exit.Value],
        ForStatement loop => [.. loop.Initializers, loop.Condition, .. loop.Updates, loop.Body],
        ForEachStatement loop => [loop.Source, loop.Body],
        WhileStatement loop => [loop.Condition, loop.Body],
        DoStatement loop => [loop.Body, loop.Condition],
        TryStatement attempt => [.. attempt.Resources, attempt.Body, .. attempt.Catches, attempt.Finally],
        SwitchStatement choice => [choice.Block],
        SynchronizedStatement synchronized => [synchronized.Monitor, synchronized.Body],
        LabeledStatement labeled => [labeled.Body],
        YieldStatement exit => [exit.Value],
        AssertStatement assertion => [assertion.Condition, assertion.Detail],
        LocalClassStatement local => [local.Declaration],
        _ => [],
    };
}
