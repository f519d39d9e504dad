using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// Switch blocks (JLS 14.11.1): the selector, each label and the scopes of the cases. Exhaustiveness and dominance are for flow analysis.
/// </summary>
internal sealed class SwitchChecker(BodyChecker body) : BodyPart(body)
{
    /// <param name="owner">The switch statement or expression.</param>
    /// <param name="block">Its block.</param>
    /// <param name="scope">Its place.</param>
    /// <param name="results">Collects what a switch expression yields.</param>
    public void Check(Node owner, SwitchBlock block, Scope scope, List<Argument>? results)
    {
        var labels = new Labels(Selector(block.Selector, scope));
        Body.Frame.Targets.Add((owner, results));
        foreach (SwitchCase @case in block.Cases)
        {
            Scope inner = scope;
            foreach (Node label in @case.Labels)
                inner = CheckLabel(label, @case, labels, inner);
            CheckCombination(@case, inner != scope);
            if (@case.Guard is { } guard)
                inner = CheckGuard(guard, inner);
            // A group's declarations, unlike its pattern variables, stay in scope for the rest of the block.
            Scope after = Body.Statements.CheckAll(@case.Body, inner);
            if (!@case.IsRule)
                scope = after.Transplant(inner, scope, IsLocalVariable);
        }
        Body.Frame.Targets.RemoveAt(Body.Frame.Targets.Count - 1);
    }

    private static bool IsLocalVariable(Scope declared) => declared is LocalVariableScope { Variable.Kind: not LocalKind.PatternBinding };

    private JavaType Selector(Expression selector, Scope scope)
    {
        JavaType type = Body.Expressions.CheckValue(selector, scope);
        if (type.IsErroneous || IsClassic(type) || (!type.IsPrimitive && Options.Has(Feature.SwitchPatterns)))
            return type;
        string when = type.IsPrimitive ? "" : $" before release {Feature.SwitchPatterns.Release}";
        return Refuse(StatementCodes.InvalidSelector, selector, $"a switch cannot select on {type}{when}");
    }

    // To javac a type variable is none of these, whatever its bound.
    private bool IsClassic(JavaType selector) => selector is not TypeVariable
        && (Types.Unboxed(selector) is { Primitive: <= PrimitiveKind.Int } || selector == ClassType.String || EnumOf(selector) is not null);

    private ClassSymbol? EnumOf(JavaType selector) =>
        selector is ClassType type && Classes.Outline(type.Class).Kind == ClassKind.Enum ? type.Class : null;

    private Scope CheckLabel(Node label, SwitchCase @case, Labels labels, Scope scope)
    {
        switch (label)
        {
            case Pattern pattern:
                if (labels.Selector.IsPrimitive)
                    Bag.Report(StatementCodes.InvalidLabel, pattern, $"a pattern cannot match the primitive type {labels.Selector}");
                scope = Body.Patterns.Check(pattern, labels.Selector.IsPrimitive ? ErrorType.Instance : labels.Selector, scope, pattern);
                if (pattern is TypePattern { Type: { IsErroneous: false } type } && !labels.Selector.IsErroneous
                    && @case.Guard?.WithoutParentheses() is null or Literal { Value: true }
                    && Types.IsSubtype(Types.Erase(labels.Selector), Types.Erase(type)))
                    AddCatchAll(label, labels);
                break;
            case Expression constant when ValueOf(constant, labels.Selector, scope) is { } value:
                if (!labels.Values.Add(value))
                    Bag.Report(StatementCodes.DuplicateLabel, label, "this value already has a case");
                break;
            case DefaultLabel:
                AddCatchAll(label, labels);
                break;
        }
        return scope;
    }

    private void AddCatchAll(Node label, Labels labels)
    {
        if (labels.HasCatchAll)
            Bag.Report(StatementCodes.DuplicateLabel, label, "the switch already has a label that matches everything");
        labels.HasCatchAll = true;
    }

    /// <summary>What tells the label from others: a constant, an enum constant's field, or the null type. Null after an error.</summary>
    private object? ValueOf(Expression label, JavaType selector, Scope scope)
    {
        if (label is NameExpression name && (selector.IsErroneous || EnumOf(selector) is not null))
            return EnumConstant(name, selector);
        JavaType type = Body.Expressions.CheckValue(label, scope);
        if (type.IsErroneous || selector.IsErroneous)
            return null;
        FieldSymbol? field = (label as FieldAccess)?.Field ?? (label as NameExpression)?.Variable as FieldSymbol;
        object? value = label is Literal { Value: null } ? NullType.Instance
            : field is not null && field.Is(Modifiers.EnumConstant) && Options.Has(Feature.QualifiedEnumLabels) ? field
            : label.Constant;
        bool isConstant = value is not (null or NullType or FieldSymbol);
        if (!Types.ConvertForAssignment(type, label.Constant, selector).Exists())
            Bag.Report(ExpressionCodes.IncompatibleTypes, label, Mismatches.Describe(type, selector));
        else if (value is null)
            Bag.Report(StatementCodes.InvalidLabel, label, EnumOf(selector) is null
                ? "a case label must be a constant expression"
                : $"expected the simple name of a constant of {selector}");
        else if (isConstant && !IsClassic(selector))
            Bag.Report(
                StatementCodes.InvalidLabel, label, $"a constant cannot be a label for a selector of type {selector}; use a pattern");
        else
            return value;
        return null;
    }

    private FieldSymbol? EnumConstant(NameExpression name, JavaType selector)
    {
        if (EnumOf(selector) is not { } symbol)
            return null;
        if (Classes.Field(symbol, name.Name) is { } constant && constant.Is(Modifiers.EnumConstant))
        {
            (name.Variable, name.Type) = (constant, constant.Type);
            return constant;
        }
        Bag.Report(StatementCodes.InvalidLabel, name, $"{selector} has no constant {name.Name}");
        return null;
    }

    /// <summary>Constants go together, and patterns that declare nothing; <c>null</c> goes only with <c>default</c>.</summary>
    private void CheckCombination(SwitchCase @case, bool declaresVariables)
    {
        if (@case.Labels is not [var first, var second, ..] all || all is [Literal { Value: null }, DefaultLabel])
            return;
        Node? misfit = first switch
        {
            Literal { Value: null } => second,
            Pattern when declaresVariables => second,
            Pattern => Array.Find(all, label => label is not Pattern),
            _ => Array.Find(all, label => label is not Expression or Literal { Value: null }),
        };
        if (misfit is not null)
            Bag.Report(StatementCodes.InvalidLabel, misfit, "these labels cannot share one case");
    }

    private Scope CheckGuard(Expression guard, Scope scope)
    {
        scope = Body.Conditions.Check(guard, scope).WhenTrue;
        if (guard.Constant is false)
            Bag.Report(StatementCodes.InvalidLabel, guard, "this guard is always false");
        return scope;
    }

    private sealed class Labels(JavaType selector)
    {
        public JavaType Selector => selector;

        public HashSet<object> Values { get; } = [];

        public bool HasCatchAll { get; set; }
    }
}
