using Tame.Frontend.Flow;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Whether a lambda's body is void-compatible and value-compatible (JLS 15.27.2), judged before it has been checked.</summary>
internal sealed class LambdaShape
{
    public bool MayBeVoid { get; private set; }

    /// <summary>
    /// A body that returns values may still complete normally: that can depend on constants, and is tested once they are known.
    /// </summary>
    public bool MayHaveValue { get; private set; }

    /// <summary>The first result expression.</summary>
    public Node? FirstValue { get; private set; }

    public Node? FirstEmptyReturn { get; private set; }

    public static LambdaShape Of(Lambda lambda)
    {
        if (lambda.Body is not Block block)
            return new LambdaShape { MayBeVoid = IsStatementExpression(lambda.Body), MayHaveValue = true, FirstValue = lambda.Body };
        var shape = new LambdaShape();
        shape.Scan(block);
        shape.MayBeVoid = shape.FirstValue is null;
        shape.MayHaveValue = shape.FirstEmptyReturn is null && (shape.FirstValue is not null || !Completion.CanCompleteNormally(block));
        return shape;
    }

    /// <summary>JLS 14.8.</summary>
    private static bool IsStatementExpression(Node body) =>
        body is Assignment or Invocation or Unary { Operator: >= UnaryOperator.PreIncrement } or ErrorExpression;

    private void Scan(Statement? statement)
    {
        // A chain of else-ifs is followed by this loop, as it can be thousands long.
        for (; statement is IfStatement choice; statement = choice.Else)
            Scan(choice.Then);
        if (statement is ReturnStatement { Value: var value })
            (FirstValue, FirstEmptyReturn) = (FirstValue ?? value, FirstEmptyReturn ?? (value is null ? statement : null));
        IEnumerable<Statement> children = statement switch
        {
            Block block => block.Statements,
            WhileStatement loop => [loop.Body],
            DoStatement loop => [loop.Body],
            ForStatement loop => [loop.Body],
            ForEachStatement loop => [loop.Body],
            LabeledStatement labeled => [labeled.Body],
            SynchronizedStatement guarded => [guarded.Body],
            SwitchStatement choice => choice.Block.Cases.SelectMany(@case => @case.Body),
            TryStatement attempt => [attempt.Body, .. attempt.Catches.Select(clause => clause.Body), .. attempt.Finally?.Statements ?? []],
            _ => [],
        };
        foreach (Statement child in children)
            Scan(child);
    }
}
