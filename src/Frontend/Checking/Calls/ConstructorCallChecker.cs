using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Constructor bodies and their calls of <c>this(...)</c> and <c>super(...)</c>, written or implied (JLS 8.8.7).</summary>
internal sealed class ConstructorCallChecker(BodyChecker body) : BodyPart(body)
{
    public void CheckConstructorBody(MethodSyntax constructor, Block block, Scope scope)
    {
        int index = Array.FindIndex(block.Statements, statement => statement is ExpressionStatement { Expression: ConstructorCall });
        if (index < 0)
        {
            constructor.ImplicitSuperThrown = CheckImplicitSuper(block.Position, constructor.Name, scope);
            Body.Statements.Check(block, scope);
            return;
        }
        var call = (ConstructorCall)((ExpressionStatement)block.Statements[index]).Expression;
        if (index > 0 && !Options.Has(Feature.Prologues))
            Bag.Report(CallCodes.MisplacedConstructorCall, call, Options.Lacking(Feature.Prologues));
        Body.Frame.AwaitedCall = call;
        var prologue = new PrologueScope(scope);
        Scope afterPrologue = Body.Statements.CheckAll(block.Statements.AsSpan(..(index + 1)), prologue);
        Body.Frame.AwaitedCall = null;
        Body.Statements.CheckAll(block.Statements.AsSpan((index + 1)..), afterPrologue.Transplant(prologue, scope));
    }

    /// <summary>Checks a <c>super()</c> that is not written, and gives what it throws.</summary>
    public JavaType[] CheckImplicitSuper(int position, Identifier name, Scope scope)
    {
        var place = new EmptyStatement { Start = name.Start, End = name.End, Position = position };
        if (scope.Class is not { Outline.Kind: ClassKind.Class } body || Superclass(body) is not { } superclass)
            return [];
        Body.Instances.CheckEnclosingInstance(place, Classes.Outline(superclass.Class), scope, isSuperCall: true);
        var call = new Call(place, []);
        if (Body.Creations.Resolve(call, superclass, scope, isDiamond: false, isBySubclass: true, position, name) is not { } application)
            return [];
        return Body.Invocations.Finish(application, place).IsErroneous ? [] : application.Thrown(Body.Bounds);
    }

    public JavaType Check(ConstructorCall syntax, Scope scope)
    {
        JavaType? outer = syntax.Outer is null ? null : Body.Expressions.CheckValue(syntax.Outer, scope);
        Call call = Body.Invocations.Prepare(syntax, scope);
        if (Invoked(syntax, scope) is not { } type)
            return InvocationChecker.Abandon(call).StandaloneType;
        if (syntax.IsSuper)
            CheckOuter(syntax, outer, type, scope);
        int position = syntax.Outer is null ? syntax.Position : syntax.Keyword.Start;
        if (Body.Creations.Resolve(call, type, scope, isDiamond: false, isBySubclass: true, position, syntax.Keyword) is { } application)
            Body.Invocations.Finish(application, syntax);
        return PrimitiveType.Void;
    }

    /// <summary>The class whose constructor is called; null after an error.</summary>
    private ClassType? Invoked(ConstructorCall syntax, Scope scope)
    {
        string? fault = syntax != Body.Frame.AwaitedCall ? "must stand once, directly in a constructor's body"
            : syntax.IsSuper && scope.Class?.Outline.Kind == ClassKind.Enum ? "cannot be called by an enum's constructor"
            : syntax.IsSuper && scope.Class?.Symbol == KnownClasses.Object ? "has no superclass to call"
            : null;
        if (fault is not null)
            Bag.Report(CallCodes.MisplacedConstructorCall, syntax, $"{syntax.Keyword.Name}(...) {fault}");
        return fault is not null || scope.Class is not { } body ? null : syntax.IsSuper ? Superclass(body) : Classes.ThisType(body.Symbol);
    }

    private ClassType? Superclass(ClassScope body) =>
        Classes.Header(body.Symbol) is var header && header.IsIncomplete && header.Superclass == ClassType.Object
            ? null
            : header.Superclass;

    private void CheckOuter(ConstructorCall syntax, JavaType? outer, ClassType superclass, Scope scope)
    {
        ClassOutline outline = Classes.Outline(superclass.Class);
        if (syntax.Outer is not { } written || outer is null)
            Body.Instances.CheckEnclosingInstance(syntax, outline, scope, isSuperCall: true);
        else if (outer is NullType or PrimitiveType)
            Bag.Report(ExpressionCodes.NotAValue, written, $"expected an enclosing instance, found {outer}");
        else if (outline is { HasEnclosingInstance: true, Enclosing: { } enclosing })
            Body.Targets.Check(written, outer, null, superclass.Outer ?? enclosing.RawType);
        else
            Bag.Report(
                ExpressionCodes.NoEnclosingInstance, written,
                $"{superclass} is not an inner class, so super(...) takes no enclosing instance");
    }
}
