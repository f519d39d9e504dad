namespace Tame.Frontend.Syntax;

internal abstract class Statement : Node;

/// <summary><c>End - 1</c> is the closing brace.</summary>
internal sealed class Block(Statement[] statements) : Statement
{
    public Statement[] Statements { get; } = statements;
}

internal sealed class EmptyStatement : Statement;

internal sealed class ExpressionStatement(Expression expression) : Statement
{
    public Expression Expression { get; } = expression;
}

internal sealed class LocalVariableStatement(VariableDeclarator[] variables) : Statement
{
    public VariableDeclarator[] Variables { get; } = variables;
}

internal sealed class LocalClassStatement(ClassSyntax declaration) : Statement
{
    public ClassSyntax Declaration { get; } = declaration;
}

internal sealed class IfStatement(Expression condition, Statement then, Statement? otherwise) : Statement
{
    public Expression Condition { get; } = condition;

    public Statement Then { get; } = then;

    public Statement? Else { get; } = otherwise;
}

internal sealed class WhileStatement(Expression condition, Statement body) : Statement
{
    public Expression Condition { get; } = condition;

    public Statement Body { get; } = body;
}

internal sealed class DoStatement(Statement body, Expression condition) : Statement
{
    public Statement Body { get; } = body;

    public Expression Condition { get; } = condition;
}

internal sealed class ForStatement(Statement[] initializers, Expression? condition, Expression[] updates, Statement body) : Statement
{
    public Statement[] Initializers { get; } = initializers;

    public Expression? Condition { get; } = condition;

    public Expression[] Updates { get; } = updates;

    public Statement Body { get; } = body;
}

internal sealed class ForEachStatement(VariableDeclarator variable, Expression source, Statement body) : Statement
{
    public VariableDeclarator Variable { get; } = variable;

    public Expression Source { get; } = source;

    public Statement Body { get; } = body;
}

internal sealed class LabeledStatement(Identifier label, Statement body) : Statement
{
    public Identifier Label { get; } = label;

    public Statement Body { get; } = body;
}

internal sealed class SwitchStatement(SwitchBlock block) : Statement
{
    public SwitchBlock Block { get; } = block;
}

internal sealed class BreakStatement(Identifier? label) : Statement
{
    public Identifier? Label { get; } = label;

    /// <summary>The loop, switch statement or labeled statement that it leaves; null after an error.</summary>
    public Statement? Target { get; set; }
}

internal sealed class ContinueStatement(Identifier? label) : Statement
{
    public Identifier? Label { get; } = label;

    /// <summary>The loop that it continues, never its label; null after an error.</summary>
    public Statement? Target { get; set; }
}

internal sealed class YieldStatement(Expression value) : Statement
{
    public Expression Value { get; } = value;

    public SwitchExpression? Target { get; set; }
}

internal sealed class ReturnStatement(Expression? value) : Statement
{
    public Expression? Value { get; } = value;
}

internal sealed class ThrowStatement(Expression value) : Statement
{
    public Expression Value { get; } = value;
}

internal sealed class AssertStatement(Expression condition, Expression? detail) : Statement
{
    public Expression Condition { get; } = condition;

    public Expression? Detail { get; } = detail;
}

internal sealed class SynchronizedStatement(Expression monitor, Block body) : Statement
{
    public Expression Monitor { get; } = monitor;

    public Block Body { get; } = body;
}

internal sealed class TryStatement(Resource[] resources, Block body, CatchClause[] catches, Block? finallyBlock) : Statement
{
    public Resource[] Resources { get; } = resources;

    public Block Body { get; } = body;

    public CatchClause[] Catches { get; } = catches;

    public Block? Finally { get; } = finallyBlock;
}

/// <summary>Declares a variable or names one, never both.</summary>
internal sealed class Resource(VariableDeclarator? variable, Expression? expression) : Node
{
    public VariableDeclarator? Variable { get; } = variable;

    public Expression? Expression { get; } = expression;

    /// <summary>What the resource's <c>close</c> method throws.</summary>
    public JavaType[] Thrown { get; set; } = [];
}

/// <summary>A multi-catch parameter's syntax is a <see cref="UnionTypeSyntax"/>.</summary>
internal sealed class CatchClause(VariableDeclarator parameter, Block body) : Node
{
    public VariableDeclarator Parameter { get; } = parameter;

    public Block Body { get; } = body;
}
