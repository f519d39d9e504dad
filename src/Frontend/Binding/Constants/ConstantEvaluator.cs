using System.Runtime.CompilerServices;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Evaluates the initializers of constant fields (JLS 4.12.4) from unchecked syntax. A chain of constants may be as long as the
/// program, so it keeps its own stack. Every operand must be constant, so a field that reaches a cycle is not, wherever a run begins.
/// </summary>
internal sealed class ConstantEvaluator
{
    private static readonly object NotConstant = new();

    private readonly Stack<(SourceClass Source, FieldSymbol Field)> pending = new();
    private readonly HashSet<FieldSymbol> started = [];
    private readonly NameLookup names;

    private ConstantEvaluator(ClassLookup classes) => names = new NameLookup(classes);

    public static object? ValueOf(SourceClass source, FieldSymbol field)
    {
        SourceMembers members = source.SourceMembers;
        ref object? known = ref members.Constants[field.Ordinal];
        if (known is null && members.Initializers[field.Ordinal] is null or Literal)
            known = ConstantFolding.Convert((members.Initializers[field.Ordinal] as Literal)?.Value, field.Type) ?? NotConstant;
        if (known is null)
            new ConstantEvaluator(source.Classes).Run(source, field);
        return known == NotConstant ? null : known;
    }

    /// <summary>A field is visited twice at most: once to push the fields that it needs, and once they are known.</summary>
    private void Run(SourceClass first, FieldSymbol firstField)
    {
        pending.Push((first, firstField));
        while (pending.TryPeek(out (SourceClass Source, FieldSymbol Field) next))
        {
            SourceMembers members = next.Source.SourceMembers;
            int depth = pending.Count;
            if (members.Constants[next.Field.Ordinal] is null)
            {
                started.Add(next.Field);
                object? value = Evaluate(members.Initializers[next.Field.Ordinal], next.Source).Value;
                if (pending.Count > depth)
                    continue;
                members.Constants[next.Field.Ordinal] = ConstantFolding.Convert(value, next.Field.Type) ?? NotConstant;
            }
            pending.Pop();
        }
    }

    private Constant Evaluate(Expression? expression, SourceClass source)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (expression?.WithoutParentheses())
        {
            case Literal literal:
                return new(literal.Value, literal.LiteralType);
            case NameExpression name:
                return ValueOf(names.Variable(source.BodyScope, name.Name) is { Status: LookupStatus.Found } found ? found.Variable : null);
            case FieldAccess access when Qualifier(access.Target, source.BodyScope).Class is { } owner:
                return ValueOf(names.Members.Field(owner, access.Name.Name) is { Status: LookupStatus.Found } member ? member.Value : null);
            case Unary unary:
                return new(ConstantFolding.Unary(unary.Operator, Evaluate(unary.Operand, source).Value));
            case Binary binary:
                return Chain(binary, source);
            case Cast cast:
                JavaType target = new TypeResolver(source.Classes).Resolve(cast.Syntax, source.BodyScope);
                return new(ConstantFolding.Convert(Evaluate(cast.Operand, source).Value, target), target);
            case Conditional conditional:
                object? condition = Evaluate(conditional.Condition, source).Value;
                (Constant whenTrue, Constant whenFalse) = (Evaluate(conditional.WhenTrue, source), Evaluate(conditional.WhenFalse, source));
                JavaType type = ConditionalType(whenTrue, whenFalse);
                return new(ConstantFolding.Conditional(condition, whenTrue.Value, whenFalse.Value, type), type);
            default:
                return new(null);
        }
    }

    private Constant Chain(Binary last, SourceClass source)
    {
        var operations = new Stack<Binary>();
        Expression leftmost = last;
        for (; leftmost is Binary binary; leftmost = binary.Left)
            operations.Push(binary);
        Constant first = Evaluate(leftmost, source);
        var chain = new ConstantChain(first.Value, first.Type);
        foreach (Binary operation in operations)
        {
            Constant right = Evaluate(operation.Right, source);
            chain.Apply(operation.Operator, right.Value, right.Type);
        }
        return new(chain.Value);
    }

    /// <summary>JLS 15.25.2, for constant operands.</summary>
    private static JavaType ConditionalType(Constant a, Constant b)
    {
        if (a.Type == b.Type || (b.Type == PrimitiveType.Int && ConstantFolding.Fits(b.Value, a.Type)))
            return a.Type;
        if (a.Type == PrimitiveType.Int && ConstantFolding.Fits(a.Value, b.Type))
            return b.Type;
        if (a.Type is PrimitiveType { Primitive: <= PrimitiveKind.Short } && b.Type is PrimitiveType { Primitive: <= PrimitiveKind.Short })
            return PrimitiveType.Short;
        return ConstantFolding.PromotedTypeOf(ConstantFolding.Binary(BinaryOperator.Multiply, a.Value, b.Value));
    }

    /// <summary>JLS 6.5.2. A name qualified by a variable is not constant, so a variable gives neither.</summary>
    private PackageOrClass Qualifier(Expression expression, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (expression is NameExpression name && names.Variable(scope, name.Name).Status < LookupStatus.Ambiguous)
            return names.PackageOrClass(scope, name.Name);
        if (expression is not FieldAccess access)
            return PackageOrClass.Neither;
        PackageOrClass qualifier = Qualifier(access.Target, scope);
        return qualifier.Class is { } owner && names.Members.Field(owner, access.Name.Name).IsConclusive
            ? PackageOrClass.Neither
            : names.Select(qualifier, access.Name.Name);
    }

    private Constant ValueOf(VariableSymbol? variable)
    {
        if (variable is LocalVariable local)
            return new(local.Constant, local.Type);
        if (variable is not FieldSymbol field || !field.Is(Modifiers.Final) || !(field.Type.IsPrimitive || field.Type == ClassType.String))
            return new(null);
        // A local class binds with a tracked lookup, which has to record the constants of the shared classes that it reads.
        if (names.Classes.Declaration(field.Owner) is not SourceClass source || source.Classes != names.Classes)
            return new(names.Classes.ConstantOf(field), field.Type);
        object? known = source.SourceMembers.Constants[field.Ordinal];
        if (known is null && !started.Contains(field))
            pending.Push((source, field));
        return new(known == NotConstant ? null : known, field.Type);
    }

    private readonly record struct Constant(object? Value, JavaType Type)
    {
        public Constant(object? value)
            : this(value, ConstantFolding.PromotedTypeOf(value))
        {
        }
    }
}
