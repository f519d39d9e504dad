using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Method invocation expressions: where to search (JLS 15.12.1), and whether the chosen method is appropriate (15.12.3).</summary>
internal sealed class CallChecker(BodyChecker body) : BodyPart(body)
{
    /// <summary>JLS 15.12.3.</summary>
    public static bool IsSignaturePolymorphic(MethodSymbol method) =>
        (method.Owner == KnownClasses.MethodHandle || method.Owner == KnownClasses.VarHandle) && method.Is(Modifiers.Native)
            && method.IsVarargs;

    public Argument Prepare(MethodCall syntax, Scope scope)
    {
        Qualifier? qualifier = syntax.Target is { } target ? Body.Fields.CheckQualifier(target, scope) : null;
        Call call = Body.Invocations.Prepare(syntax, scope);
        if (qualifier is { Kind: QualifierKind.Value, Type: var receiver } && Types.Alternatives(receiver) is { } alternatives
            && new AlternativeCalls(Body).Prepare(syntax, receiver, alternatives, call, scope) is { } onEach)
            return onEach;
        Application? application = qualifier is { } given
            ? ResolveQualified(syntax, given, call, scope)
            : ResolveSimple(syntax, call, scope);
        return application is null
            ? new StandaloneArgument(syntax, ErrorType.Instance)
            : InvocationChecker.AsArgument(new CallArgument(Body, syntax, application));
    }

    /// <summary>
    /// JLS 4.3.2: <c>getClass</c> gives <c>Class&lt;? extends |T|&gt;</c>. JLS 10.7: only an array type's <c>clone</c> gives an array.
    /// </summary>
    public JavaType ResultOf(MethodSymbol method, JavaType declared, JavaType receiver) =>
        method.Owner != KnownClasses.Object ? declared
        : method.Name == KnownNames.GetClass
            ? Types.Store.Parameterized(KnownClasses.Class, [Types.Store.Wildcard(Types.Erase(receiver), null)])
        : declared is ArrayType && receiver is not ArrayType && !Types.Rules.ActsAsBound ? ClassType.Object
        : declared;

    private Application? ResolveSimple(MethodCall syntax, in Call call, Scope scope)
    {
        Name name = syntax.Name.Name;
        ClassScope? body = scope.Class;
        while (body is not null && !Body.Methods.HasMember(body.Symbol, name))
            body = body.Outer;
        if (body is null)
            return ResolveImported(syntax, call, scope);
        if (Body.Context.Names.MayBeShadowed(scope, body))
            return Abandon(call);
        ClassType site = Classes.ThisType(body.Symbol);
        if (Resolve(syntax, site, site, null, call, scope) is not { } application)
            return null;
        Crossings crossed = application.Method.IsStatic ? Crossings.None : scope.CrossingsTo(body);
        if (crossed.HasFlag(Crossings.StaticContext))
            Refuse(
                ExpressionCodes.StaticContext, syntax.SelectPosition, syntax.Name,
                $"the instance method {application.Method} cannot be called in a static context");
        else if (crossed.HasFlag(Crossings.EarlyConstruction))
            Refuse(
                ExpressionCodes.EarlyConstruction, syntax.SelectPosition, syntax.Name,
                $"{application.Method} cannot be called before the superclass constructor has run");
        return application;
    }

    private Application? ResolveImported(MethodCall syntax, in Call call, Scope scope)
    {
        Name name = syntax.Name.Name;
        MethodGroup group = Body.Methods.Imported(name, scope);
        for (ClassScope? body = scope.Class; body is not null && group is { Accessible: [], Hidden: [] }; body = body.Outer)
            group = Body.Methods.Find(Classes.ThisType(body.Symbol), name, scope, null);
        if (Body.Invocations.TryResolve(group, call, scope, syntax.SelectPosition, syntax.Name) is { } application)
            return application;
        // The overload that fits may be one that a failed import or a missing superclass would have given.
        return Fail(syntax, group, call, Body.Variables.MayBeUnknownMember(scope, name), "");
    }

    private Application? ResolveQualified(MethodCall syntax, Qualifier qualifier, in Call call, Scope scope)
    {
        (int position, Identifier name) = (syntax.SelectPosition, syntax.Name);
        JavaType site = Body.Fields.SiteOf(qualifier.Type, position, name);
        if (site.Kind == TypeKind.Error)
            return Abandon(call);
        if (Resolve(syntax, qualifier.Type, site, Body.Fields.AccessingClass(qualifier, site), call, scope) is not { } application)
            return null;
        MethodSymbol method = application.Method;
        if (qualifier.Kind == QualifierKind.Type && !method.IsStatic)
            Refuse(ExpressionCodes.StaticContext, position, name, $"the instance method {method} needs an object, not the type {site}");
        else if (qualifier.Kind != QualifierKind.Type && method.IsStatic && Classes.Outline(method.Owner).IsInterface)
            Refuse(
                CallCodes.StaticInterfaceCall, position, name,
                $"the static method {method} must be called as {method.Owner.RawType}.{name.Name}");
        else if (method.Is(Modifiers.Private) && Body.Fields.LacksPrivateMembers(qualifier.Type))
            Refuse(ExpressionCodes.InaccessibleMember, position, name, FieldChecker.DescribeUninherited(method, qualifier.Type));
        else if (qualifier.Kind == QualifierKind.Super)
            Body.Instances.CheckSuperMethod(syntax, site, method, scope);
        return application;
    }

    private Application? Resolve(MethodCall syntax, JavaType receiver, JavaType site, ClassSymbol? accessing, in Call call, Scope scope)
    {
        MethodGroup group = Body.Methods.Find(site, syntax.Name.Name, scope, accessing, call.Arguments.Length);
        Application? application = Body.Invocations.TryResolve(group, call, scope, syntax.SelectPosition, syntax.Name);
        if (application is null)
        {
            group = Body.Methods.Find(site, syntax.Name.Name, scope, accessing);
            return Fail(syntax, group, call, Types.IsIncomplete(site), $" in {receiver}");
        }
        MethodSymbol method = application.Method;
        if (method.Name == KnownNames.GetClass || method.Name == KnownNames.Clone)
            application.Signature = application.Signature with { Return = ResultOf(method, application.Signature.Return, receiver) };
        if (!ReferenceEquals(application.Candidate.Type, method.Type))
            Body.Invocations.WarnIfRaw(syntax, site, method);
        return application;
    }

    /// <summary>Says why no method of the group was chosen, unless a missing class explains that. Always null.</summary>
    private Application? Fail(MethodCall syntax, in MethodGroup group, in Call call, bool isExplained, string where)
    {
        if (isExplained || syntax.Name.Name == KnownNames.Error || InvocationChecker.HasErrors(call))
            return Abandon(call);
        if (group is not { Accessible: [], Hidden: [] })
        {
            Body.Invocations.ReportFailure(group, call, syntax.SelectPosition, syntax.Name);
            return Abandon(call);
        }
        string message = $"cannot find method {syntax.Name.Name}{InvocationChecker.Describe(call)}{where}";
        Refuse(CallCodes.UnknownMethod, syntax.SelectPosition, syntax.Name, message);
        return Abandon(call);
    }

    private static Application? Abandon(in Call call)
    {
        InvocationChecker.Abandon(call);
        return null;
    }
}
