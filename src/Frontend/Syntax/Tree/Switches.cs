namespace Tame.Frontend.Syntax;

/// <summary>
/// What a switch statement and a switch expression share. The selector keeps its parentheses; <c>End - 1</c> is the closing brace.
/// </summary>
internal sealed class SwitchBlock(Expression selector, SwitchCase[] cases) : Node
{
    public Expression Selector { get; } = selector;

    public SwitchCase[] Cases { get; } = cases;

    /// <summary>Whether some case always matches. Set by flow analysis.</summary>
    public bool IsExhaustive { get; set; }
}

/// <summary>
/// One <c>case</c> or <c>default</c> and the statements up to the next. A label is an <see cref="Expression"/>, a <see cref="Pattern"/>
/// or a <see cref="DefaultLabel"/>. A rule has one statement: in a switch expression, <c>-&gt; value;</c> is a
/// <see cref="YieldStatement"/>.
/// </summary>
internal sealed class SwitchCase(Node[] labels, Expression? guard, bool isRule, Statement[] body) : Node
{
    public Node[] Labels { get; } = labels;

    public Expression? Guard { get; } = guard;

    public bool IsRule { get; } = isRule;

    public Statement[] Body { get; } = body;
}

internal sealed class DefaultLabel : Node;

internal abstract class Pattern : Node
{
    /// <summary>The type that the pattern tests for; for <c>var</c> and <c>_</c>, the type of what it is matched against.</summary>
    public JavaType? Type { get; set; }
}

internal sealed class TypePattern(VariableDeclarator variable) : Pattern
{
    public VariableDeclarator Variable { get; } = variable;
}

internal sealed class RecordPattern(TypeSyntax syntax, Pattern[] components) : Pattern
{
    public TypeSyntax Syntax { get; } = syntax;

    public Pattern[] Components { get; } = components;

    /// <summary>The record's component types as members of <see cref="Pattern.Type"/>.</summary>
    public JavaType[] ComponentTypes { get; set; } = [];
}

/// <summary><c>_</c> (JLS 14.30.1).</summary>
internal sealed class MatchAllPattern : Pattern;
