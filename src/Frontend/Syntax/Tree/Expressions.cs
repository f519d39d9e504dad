namespace Tame.Frontend.Syntax;

internal abstract class Expression : Node
{
    /// <summary>The expression's type, after capture. Null for a name that denotes a package.</summary>
    public JavaType? Type { get; set; }

    /// <summary>The value of a constant expression (JLS 15.29), as <see cref="ClassDeclaration.ConstantOf"/> represents it.</summary>
    public object? Constant { get; set; }

    public Expression WithoutParentheses()
    {
        Expression expression = this;
        while (expression is Parenthesized parenthesized)
            expression = parenthesized.Inner;
        return expression;
    }
}

/// <summary>A call or creation, with the declaration that it resolved to.</summary>
internal abstract class Invocation(TypeSyntax[]? typeArguments, Expression[] arguments) : Expression
{
    public TypeSyntax[]? TypeArguments { get; } = typeArguments;

    public Expression[] Arguments { get; } = arguments;

    /// <summary>Null when resolution failed. For an anonymous class, the constructor of its superclass.</summary>
    public MethodSymbol? Method { get; set; }

    /// <summary>The thrown types of the invocation type (JLS 15.12.2.6).</summary>
    public JavaType[] Thrown { get; set; } = [];

    /// <summary>The method's type arguments, written or inferred.</summary>
    public JavaType[] Instantiation { get; set; } = [];
}

/// <summary>A lambda or method reference.</summary>
internal abstract class FunctionalExpression : Expression
{
    /// <summary>The function type of the target (JLS 9.9); null when there is no valid target.</summary>
    public MethodType? FunctionType { get; set; }
}

internal enum UnaryOperator : byte
{
    Plus,
    Minus,
    Complement,
    Not,
    PreIncrement,
    PreDecrement,
    PostIncrement,
    PostDecrement,
}

internal enum BinaryOperator : byte
{
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Xor,
    Or,
    ConditionalAnd,
    ConditionalOr,
}

/// <summary>The value is represented as a constant is, and is null for <c>null</c>.</summary>
internal sealed class Literal(JavaType literalType, object? value) : Expression
{
    public JavaType LiteralType { get; } = literalType;

    public object? Value { get; } = value;
}

/// <summary>A simple name: a variable, or the start of a type or package name.</summary>
internal sealed class NameExpression(Name name) : Expression
{
    public Name Name { get; } = name;

    public VariableSymbol? Variable { get; set; }
}

/// <summary><c>Target.Name</c>: a field, an array's length, or part of a type or package name. The target may be <c>super</c>.</summary>
internal sealed class FieldAccess(Expression target, Identifier name) : Expression
{
    public Expression Target { get; } = target;

    public Identifier Name { get; } = name;

    public FieldSymbol? Field { get; set; }
}

/// <summary><c>this</c> or <c>Qualifier.this</c>.</summary>
internal sealed class ThisExpression(NamedTypeSyntax? qualifier) : Expression
{
    public NamedTypeSyntax? Qualifier { get; } = qualifier;
}

/// <summary><c>super</c> or <c>Qualifier.super</c>; only ever the target of a selection, call or method reference.</summary>
internal sealed class SuperExpression(NamedTypeSyntax? qualifier) : Expression
{
    public NamedTypeSyntax? Qualifier { get; } = qualifier;
}

/// <summary>A type that cannot be read as a name, before <c>::</c>, such as <c>int[]</c> or <c>List&lt;T&gt;</c>.</summary>
internal sealed class TypeExpression(TypeSyntax syntax) : Expression
{
    public TypeSyntax Syntax { get; } = syntax;
}

internal sealed class ClassLiteral(TypeSyntax syntax) : Expression
{
    public TypeSyntax Syntax { get; } = syntax;
}

internal sealed class Parenthesized(Expression inner) : Expression
{
    public Expression Inner { get; } = inner;
}

internal sealed class ArrayAccess(Expression array, Expression index) : Expression
{
    public Expression Array { get; } = array;

    public Expression Index { get; } = index;
}

internal sealed class Unary(UnaryOperator op, Expression operand) : Expression
{
    public UnaryOperator Operator { get; } = op;

    public Expression Operand { get; } = operand;
}

internal sealed class Binary(BinaryOperator op, Expression left, Expression right) : Expression
{
    public BinaryOperator Operator { get; } = op;

    public Expression Left { get; } = left;

    public Expression Right { get; } = right;
}

/// <summary>With an operator, a compound assignment.</summary>
internal sealed class Assignment(BinaryOperator? op, Expression target, Expression value) : Expression
{
    public BinaryOperator? Operator { get; } = op;

    public Expression Target { get; } = target;

    public Expression Value { get; } = value;
}

internal sealed class Conditional(Expression condition, Expression whenTrue, Expression whenFalse) : Expression
{
    public Expression Condition { get; } = condition;

    public Expression WhenTrue { get; } = whenTrue;

    public Expression WhenFalse { get; } = whenFalse;
}

internal sealed class Cast(TypeSyntax syntax, Expression operand) : Expression
{
    public TypeSyntax Syntax { get; } = syntax;

    public Expression Operand { get; } = operand;
}

/// <summary>Has a type or a pattern, never both.</summary>
internal sealed class InstanceOf(Expression operand, TypeSyntax? syntax, Pattern? pattern) : Expression
{
    public Expression Operand { get; } = operand;

    public TypeSyntax? Syntax { get; } = syntax;

    public Pattern? Pattern { get; } = pattern;
}

/// <summary><c>new Element[d1][d2][]</c> or <c>new Element[] { }</c>. <c>Syntax</c> is the whole array type.</summary>
internal sealed class NewArray(TypeSyntax syntax, Expression[] dimensions, ArrayInitializer? initializer) : Expression
{
    public TypeSyntax Syntax { get; } = syntax;

    public Expression[] Dimensions { get; } = dimensions;

    public ArrayInitializer? Initializer { get; } = initializer;
}

/// <summary><c>{ a, b }</c>, in a variable initializer, an array creation or an annotation.</summary>
internal sealed class ArrayInitializer(Expression[] elements) : Expression
{
    public Expression[] Elements { get; } = elements;
}

internal sealed class SwitchExpression(SwitchBlock block) : Expression
{
    public SwitchBlock Block { get; } = block;
}

/// <summary>Stands where the parser reported an error.</summary>
internal sealed class ErrorExpression : Expression;

/// <summary>The body is an <see cref="Expression"/> or a <see cref="Block"/>.</summary>
internal sealed class Lambda(VariableDeclarator[] parameters, Node body) : FunctionalExpression
{
    public VariableDeclarator[] Parameters { get; } = parameters;

    public Node Body { get; } = body;

    /// <summary>JLS 15.27.1: has no parameters, or declares their types.</summary>
    public bool IsExplicitlyTyped => Parameters is [] or [{ Syntax: not null }, ..];
}

/// <summary><c>Target::Name</c>, where <c>new</c> is <see cref="KnownNames.Constructor"/>.</summary>
internal sealed class MethodReference(Expression target, TypeSyntax[]? typeArguments, Identifier name) : FunctionalExpression
{
    public Expression Target { get; } = target;

    public TypeSyntax[]? TypeArguments { get; } = typeArguments;

    public Identifier Name { get; } = name;

    public MethodSymbol? Method { get; set; }
}

internal sealed class MethodCall(Expression? target, TypeSyntax[]? typeArguments, Identifier name, Expression[] arguments)
    : Invocation(typeArguments, arguments)
{
    public Expression? Target { get; } = target;

    public Identifier Name { get; } = name;

    /// <summary>Where javac reports a method that it cannot find or apply: the dot before the name, else the name.</summary>
    public int SelectPosition { get; init; }
}

/// <summary><c>this(...)</c>, <c>super(...)</c> or <c>Outer.super(...)</c> (JLS 8.8.7.1), wherever an expression can stand.</summary>
internal sealed class ConstructorCall(Expression? outer, TypeSyntax[]? typeArguments, Identifier keyword, Expression[] arguments)
    : Invocation(typeArguments, arguments)
{
    public Expression? Outer { get; } = outer;

    public Identifier Keyword { get; } = keyword;

    public bool IsSuper => Keyword.Name == KnownNames.Super;
}

/// <summary><c>Outer.new &lt;TypeArguments&gt; Syntax(Arguments) { Body }</c>. Its position is the <c>new</c> keyword.</summary>
internal sealed class NewObject(
    Expression? outer, TypeSyntax[]? typeArguments, TypeSyntax syntax, Expression[] arguments, ClassSyntax? body)
    : Invocation(typeArguments, arguments)
{
    public Expression? Outer { get; } = outer;

    public TypeSyntax Syntax { get; } = syntax;

    public ClassSyntax? Body { get; } = body;
}

/// <summary>A lone value is an argument named <c>value</c>. An annotation is an expression only as an element value.</summary>
internal sealed class Annotation(NamedTypeSyntax name, AnnotationArgument[] arguments) : Expression
{
    public NamedTypeSyntax Name { get; } = name;

    public AnnotationArgument[] Arguments { get; } = arguments;
}

internal sealed class AnnotationArgument(Identifier name, Expression value) : Node
{
    public Identifier Name { get; } = name;

    public Expression Value { get; } = value;
}
