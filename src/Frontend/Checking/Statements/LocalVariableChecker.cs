using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Declares the variables of bodies (JLS 14.4, 14.14.2).</summary>
internal sealed class LocalVariableChecker(BodyChecker body) : BodyPart(body)
{
    /// <summary>Declares a variable whose type is known, and which has no initializer.</summary>
    public Scope Declare(VariableDeclarator declarator, LocalKind kind, JavaType type, Scope scope)
    {
        Body.Context.CheckModifiers(declarator, kind, scope).Dispose();
        return Add(Create(declarator, kind, type), scope);
    }

    /// <summary>A local variable or a resource, with its initializer.</summary>
    public Scope Check(VariableDeclarator declarator, LocalKind kind, Scope scope)
    {
        JavaType? written = declarator.Syntax is { } syntax ? Body.Context.WrittenTypes.Check(syntax, scope) : null;
        using Suppression suppression = Body.Context.CheckModifiers(declarator, kind, scope);
        LocalVariable variable = Create(declarator, kind, written ?? PrimitiveType.Void);
        scope = Add(variable, scope);
        if (written is null)
            variable.Type = Infer(declarator, scope);
        else if (declarator.Initializer is not null)
            Body.Expressions.CheckAssignable(declarator.Initializer, scope, written);
        if (variable.Is(Modifiers.Final) && declarator.Initializer?.Constant is { } value)
            variable.Constant = ConstantFolding.Convert(value, variable.Type);
        return scope;
    }

    /// <summary>The header of an enhanced <c>for</c>; gives the scope of its body.</summary>
    public Scope CheckIterated(ForEachStatement loop, Scope scope)
    {
        JavaType source = Body.Expressions.Check(loop.Source, scope);
        JavaType element = ElementOf(source)
            ?? (Types.IsIncomplete(source)
                ? ErrorType.Instance
                : Refuse(ExpressionCodes.IncompatibleTypes, loop.Source, $"expected an array or an Iterable, found {source}"));
        JavaType type = loop.Variable.Syntax is { } syntax
            ? Body.Context.WrittenTypes.Check(syntax, scope)
            : Projection.Upward(Types, element);
        Body.Targets.Check(loop.Source, element, null, type);
        return Declare(loop.Variable, LocalKind.Local, type, scope);
    }

    private static LocalVariable Create(VariableDeclarator declarator, LocalKind kind, JavaType type)
    {
        Modifiers implied = kind is LocalKind.Resource or LocalKind.MultiCatch ? Modifiers.Final : Modifiers.None;
        var variable = new LocalVariable(kind, declarator, declarator.Modifiers.Flags | implied, type);
        declarator.Symbol = variable;
        return variable;
    }

    private Scope Add(LocalVariable variable, Scope scope)
    {
        if (variable.Name == KnownNames.Underscore && Options.Release > LanguageOptions.EarliestRelease)
            return scope;
        if (scope.LocalOfSameBody(variable.Name) is not null)
            Bag.Report(StatementCodes.DuplicateVariable, variable.Declarator.Name, $"a variable {variable.Name} is already in scope");
        return scope.With(variable);
    }

    private JavaType Infer(VariableDeclarator declarator, Scope scope)
    {
        JavaType? type = declarator.Initializer is { } initializer ? Body.Expressions.Check(initializer, scope) : null;
        if (type is not (null or NullType or { IsVoid: true }))
            return Projection.Upward(Types, type);
        string found = type is null ? "no initializer" : $"an initializer of type {type}";
        return Refuse(
            StatementCodes.CannotInferVariable, declarator.Position, declarator.Name,
            $"the type of {declarator.Name.Name} cannot be inferred from {found}");
    }

    private JavaType? ElementOf(JavaType source)
    {
        if (Types.Alternatives(source) is { } alternatives)
            return alternatives.InEach(ElementOf) is { } each ? Types.JoinOfReads(each) : null;
        if (Types.ElementType(source) is { } element)
            return element;
        foreach (ClassType bound in Types.ClassBounds(source))
        {
            if (Types.AsSuper(Types.Capture(bound), KnownClasses.Iterable) is { } iterable)
                return iterable.Arguments is [var argument] ? argument : ClassType.Object;
        }
        return null;
    }
}
