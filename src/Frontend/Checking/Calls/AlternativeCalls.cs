using Tame.Frontend.Binding;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// A call on a value with several alternatives, which must work for each. Where it cannot be resolved once for each, because an
/// argument or the result depends on the one target, it is a call on their common supertype.
/// </summary>
internal sealed class AlternativeCalls(BodyChecker body) : BodyPart(body)
{
    /// <summary>Null when the call is left to the common supertype, which is then also where an error is reported.</summary>
    public Argument? Prepare(MethodCall syntax, JavaType receiver, JavaType[] alternatives, Call call, Scope scope)
    {
        if (!Array.TrueForAll(call.Arguments, argument => argument.HasOwnTypes)
            || alternatives.InEach(alternative => Resolve(syntax, alternative, call, scope)) is not { } each)
            return null;
        Application? common = Resolve(syntax, receiver, call, scope);
        if (common is not null && (common.Method.IsStatic || common.IsPoly))
            return null;
        JavaType[] results = Array.ConvertAll(each, application => Body.Invocations.Finish(application, syntax));
        syntax.Thrown = [.. each.SelectMany(application => application.Thrown(Body.Bounds))];
        // The one method that a compiler would name is the common supertype's, if it has one, and callers may catch what that throws.
        syntax.Method = (common ?? each[0]).Method;
        if (common is { Problem: null })
            syntax.Thrown = common.Thrown(Body.Bounds);
        return new StandaloneArgument(syntax, Types.Capture(Types.JoinOfReads(results)));
    }

    private Application? Resolve(MethodCall syntax, JavaType receiver, in Call call, Scope scope)
    {
        if (Types.UpperBound(receiver) is NullType)
            return null;
        JavaType site = Body.Fields.SiteOf(receiver, syntax.SelectPosition, syntax.Name);
        ClassSymbol? accessing = Body.Fields.AccessingClass(new Qualifier(QualifierKind.Value, receiver), site);
        MethodGroup group = Body.Methods.Find(site, syntax.Name.Name, scope, accessing, call.Arguments.Length);
        Application? application = Body.Overloads.Resolve(group.Accessible, call, out _);
        application?.Signature =
            application.Signature with { Return = Body.Calls.ResultOf(application.Method, application.Signature.Return, receiver) };
        return application;
    }
}
