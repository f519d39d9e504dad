using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// The current object and its enclosing instances: <c>this</c> and <c>super</c>, written (JLS 15.8.3, 15.8.4, 15.11.2) or implied.
/// </summary>
internal sealed class InstanceChecker(BodyChecker body) : BodyPart(body)
{
    public JavaType Check(ThisExpression self, Scope scope)
    {
        JavaType? named = self.Qualifier is null ? null : Body.Context.Resolver.Resolve(self.Qualifier, scope);
        return Enclosing(self, named, scope, "this") is { } body ? Classes.ThisType(body.Symbol) : ErrorType.Instance;
    }

    public JavaType Check(SuperExpression super, Scope scope)
    {
        JavaType? named = super.Qualifier is null ? null : Body.Context.Resolver.Resolve(super.Qualifier, scope);
        if (named is ClassType qualifier && Types.IsInterface(qualifier) && scope.Class?.Symbol != qualifier.Class)
            return Enclosing(super, null, scope, "super") is { } current
                ? Superinterface(super, qualifier.Class, current.Symbol)
                : ErrorType.Instance;
        if (Enclosing(super, named, scope, "super") is not { } body)
            return ErrorType.Instance;
        ClassHeader header = Classes.Header(body.Symbol);
        if (body.Outline.IsInterface || header.Superclass is null)
            return Refuse(ExpressionCodes.InvalidSuper, super, $"{body.Symbol.RawType} has no superclass");
        return header.IsIncomplete ? ErrorType.Instance : header.Superclass;
    }

    /// <summary>JLS 15.12.3: <c>I.super.m()</c> must not skip an override of the method in another direct supertype.</summary>
    public void CheckSuperMethod(Node at, JavaType site, MethodSymbol method, Scope scope)
    {
        if (method.IsAbstract)
            Bag.Report(ExpressionCodes.InvalidSuper, at, $"{method} is abstract in {method.Owner.RawType}, so super cannot call it");
        if (site is not ClassType named || !Types.IsInterface(named) || scope.Class is not { } current)
            return;
        foreach (ClassSymbol other in Classes.DirectSupers(current.Symbol))
        {
            if (other != named.Class && Classes.IsSubclass(other, method.Owner)
                && !Array.Exists(Body.Methods.MembersOf(other, method.Name), member => member == method))
                Bag.Report(
                    ExpressionCodes.InvalidSuper, at,
                    $"{method} is overridden in {other.RawType}, so {named.Class.RawType}.super cannot call it");
        }
    }

    /// <summary>JLS 15.9.2, 8.8.7.1: checks that the enclosing instance that an inner class needs is at hand.</summary>
    /// <param name="at">The creation or the constructor call.</param>
    /// <param name="inner">The class that is instantiated.</param>
    /// <param name="scope">Its place.</param>
    /// <param name="isSuperCall">The current object is the one being made, so it cannot also enclose it.</param>
    public void CheckEnclosingInstance(Node at, ClassOutline inner, Scope scope, bool isSuperCall = false)
    {
        if (inner.Nesting == Nesting.Local && !inner.Is(Modifiers.Static) && IsBeyondStaticContext(inner.Symbol, scope))
            Bag.Report(
                ExpressionCodes.StaticContext, at,
                $"the local class {inner.SimpleName} cannot be instantiated in a static context inside its scope");
        if (inner is not { HasEnclosingInstance: true, Nesting: Nesting.Member, Enclosing: { } outer })
            return;
        for (ClassScope? body = isSuperCall ? scope.Class?.Outer : scope.Class; body is not null; body = body.Outer)
        {
            if (Classes.IsSubclass(body.Symbol, outer) || Classes.Hierarchy(body.Symbol).IsIncomplete)
            {
                IsAvailable(at, scope.CrossingsTo(body), $"the {outer.RawType} that encloses a new {inner.SimpleName}");
                return;
            }
        }
        Bag.Report(
            ExpressionCodes.NoEnclosingInstance, at,
            $"{inner.Symbol.RawType} is an inner class, and needs an enclosing instance of {outer.RawType}");
    }

    private static bool IsBeyondStaticContext(ClassSymbol local, Scope from)
    {
        bool isStatic = false;
        for (Scope? scope = from; scope is not null; scope = scope.Parent)
        {
            if (scope is LocalClassScope declaration && declaration.Symbol == local)
                return isStatic;
            isStatic |= scope is StaticScope;
        }
        return false;
    }

    /// <summary>The body of the class that is named, or else of the innermost one; null after an error.</summary>
    private ClassScope? Enclosing(Node at, JavaType? named, Scope scope, string keyword)
    {
        ClassScope? body = scope.Class;
        while (body is not null && named is not null && !named.Is(body.Symbol))
            body = body.Outer;
        if (body is not null)
            return IsAvailable(at, scope.CrossingsTo(body), keyword) ? body : null;
        if (named is not { IsErroneous: true })
            Bag.Report(
                ExpressionCodes.NoEnclosingInstance, at,
                named is null ? $"{keyword} cannot be used outside a class" : $"{named} is not an enclosing class");
        return null;
    }

    private bool IsAvailable(Node at, Crossings crossed, string what)
    {
        if (crossed.HasFlag(Crossings.StaticContext))
            Bag.Report(ExpressionCodes.StaticContext, at, $"{what} cannot be used in a static context");
        else if (crossed.HasFlag(Crossings.EarlyConstruction))
            Bag.Report(ExpressionCodes.EarlyConstruction, at, $"{what} cannot be used before the superclass constructor has run");
        return (crossed & (Crossings.StaticContext | Crossings.EarlyConstruction)) == 0;
    }

    /// <summary>JLS 15.12.1.</summary>
    private JavaType Superinterface(Node at, ClassSymbol named, ClassSymbol current)
    {
        ClassHeader header = Classes.Header(current);
        if (Array.Find(header.Interfaces, direct => direct.Class == named) is not { } superinterface)
            return header.IsIncomplete
                ? ErrorType.Instance
                : Refuse(ExpressionCodes.InvalidSuper, at, $"{named.RawType} is not a direct superinterface of {current.RawType}");
        return Array.Find(Classes.DirectSupers(current), other => other != named && Classes.IsSubclass(other, named)) is { } below
            ? Refuse(ExpressionCodes.InvalidSuper, at, $"{named.RawType}.super would skip {below.RawType}, which extends {named.RawType}")
            : superinterface;
    }
}
