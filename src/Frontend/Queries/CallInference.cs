using Tame.Frontend.Checking;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Queries;

/// <summary>Has the checker check a call that no file holds, so that every dialect infers here exactly as it does in code.</summary>
internal static class CallInference
{
    public static InferenceResult Infer(QueryChecker checker, Candidate candidate, JavaType[] arguments, JavaType? target)
    {
        (BodyChecker body, TypeContext types) = (checker.Body, checker.Types);
        var name = new Identifier(candidate.Method.Name, 0, 0);
        var syntax = new MethodCall(null, null, name, []);
        var call = new Call(syntax, [.. arguments.Select(type => new StandaloneArgument(syntax, types.Capture(type)))]);
        var group = new MethodGroup([candidate], []);
        // The second way also checks access, so it is taken only to have the failure reported.
        Application? application = body.Overloads.Resolve(group.Accessible, call, out _)
            ?? body.Invocations.Resolve(group, call, checker.Scope, 0, name);
        if (application is not null)
        {
            Argument result = InvocationChecker.AsArgument(new CallArgument(body, syntax, application));
            if (target is null)
                body.Targets.Finish(result);
            else
                body.Targets.Check(result, target, ConversionContext.Assignment);
        }
        // A lazy type is exported with the bounds that were used (Tate 6.3), and the caller may go on to use any.
        return checker.Error is null && syntax.Type is { IsErroneous: false } type
            ? new InferenceResult(types.Export(syntax.Instantiation), types.Export(Exports.Settled(type)), null)
            : new InferenceResult([], null, checker.Error ?? "a type in the call did not resolve");
    }
}
