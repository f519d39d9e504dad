using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>What calls of methods and of constructors share: choosing an overload, and saying why none could be chosen.</summary>
internal sealed class InvocationChecker(BodyChecker body) : BodyPart(body)
{
    private const int ListedCandidates = 8;

    /// <summary>Null when the call has no type arguments.</summary>
    public JavaType[]? TypeArguments(TypeSyntax[]? written, Scope scope) =>
        written is [_, ..] ? Array.ConvertAll(written, syntax => Body.Context.WrittenTypes.CheckReference(syntax, scope)) : null;

    public Call Prepare(Invocation invocation, Scope scope) =>
        new(invocation, Body.Expressions.PrepareArguments(invocation.Arguments, scope), TypeArguments(invocation.TypeArguments, scope));

    /// <summary>Null, with nothing reported, when no one method can be chosen.</summary>
    public Application? TryResolve(in MethodGroup group, in Call call, Scope scope, int position, Identifier name)
    {
        if (group.Accessible.Length > 1)
            Body.Context.WellFormedness.CheckOverloads(Body, group.Accessible, call);
        Application? application = Body.Overloads.Resolve(group.Accessible, call, out _);
        if (application is { Method: var method })
            CheckPreview(method.Modifiers, method.Owner, scope, position, name);
        // JLS 15.12.2.4: the caller creates the array, so it must have access to its element type.
        if (application is { Phase: Phase.VariableArity, Signature.Parameters: [.., { IsProper: true } array] }
            && !Access.IsAccessible(Types.Erase(array), scope))
            Refuse(ExpressionCodes.InaccessibleMember, position, name, $"this call would create a {array}, which is not accessible here");
        return application;
    }

    /// <summary>Null after an error, which is reported at <paramref name="position"/>; the arguments have then been abandoned.</summary>
    public Application? Resolve(in MethodGroup group, in Call call, Scope scope, int position, Identifier name)
    {
        if (TryResolve(group, call, scope, position, name) is { } application)
            return application;
        if (!HasErrors(call))
            ReportFailure(group, call, position, name);
        Abandon(call);
        return null;
    }

    /// <summary>JLS 1.5, for a member that is a preview API in a class that is not.</summary>
    public void CheckPreview(Modifiers modifiers, ClassSymbol owner, Scope scope, int position, Identifier name)
    {
        if (Access.IsDisabledPreview(modifiers, owner, scope.File))
            Refuse(
                NameCodes.PreviewApi, position, name, $"{name.Name} in {owner.RawType} is a preview API; pass --enable-preview to use it");
    }

    /// <summary>A class that the compiler generates has to name the type, so every class in it must be accessible.</summary>
    public void CheckAccessible(Node at, JavaType type, Scope scope)
    {
        if (type.Mentions(
            TypeTraits.None, (Access, scope),
            static (part, from) => part is ClassType named && !from.Access.ModifiersAllow(named.Class, from.scope)))
            Bag.Report(ExpressionCodes.InaccessibleMember, at, $"this expression's type involves {type}, which is not accessible here");
    }

    /// <summary>JLS 4.8: erasure changed the parameters of a member of a raw type.</summary>
    public void WarnIfRaw(Node at, JavaType site, MethodSymbol method)
    {
        if (WarnsOfUnchecked && !method.IsStatic && Types.AsSuper(site, method.Owner) is { } owner && Types.IsRaw(owner)
            && !TypeEquality.Identical(Types.Erase(method.Type.Parameters), method.Type.Parameters))
            Bag.Report(ExpressionCodes.Unchecked, at, $"unchecked call of {method} as a member of the raw type {owner}");
    }

    /// <summary>Completes a call whose result needs no target, and gives the result's type, captured.</summary>
    public JavaType Finish(Application application, Node at) => new CallArgument(Body, at, application).Finish();

    /// <summary>A poly expression if the target takes part in inference, else a finished one.</summary>
    public static Argument AsArgument(CallArgument call) => call.IsPoly ? call : new StandaloneArgument(call.Syntax, call.Finish());

    public static StandaloneArgument Abandon(in Call call)
    {
        foreach (Argument argument in call.Arguments)
            argument.Abandon();
        return new StandaloneArgument(call.Syntax, ErrorType.Instance);
    }

    public static bool HasErrors(in Call call) =>
        call.HasErroneousArgument || (call.TypeArguments is { } written && Array.Exists(written, type => type.IsErroneous));

    public static string Describe(in Call call) => $"({string.Join(", ", call.Arguments.Select(argument => argument.Describe()))})";

    public static string Describe(Candidate candidate)
    {
        string name = candidate.Method.IsConstructor ? candidate.Method.Owner.RawType.ToString() : candidate.Method.Name.Text;
        string parameters = TypePrinter.Simple.Print(candidate.Type.Parameters);
        bool endsInDots = candidate.Method.IsVarargs && parameters.EndsWith("[]", StringComparison.Ordinal);
        return endsInDots ? $"{name}({parameters[..^2]}...)" : $"{name}({parameters})";
    }

    private static bool IsOpenCall(Node syntax, Argument[] arguments) => Array.Exists(
        arguments, argument => (argument is CallArgument && argument.Syntax == syntax) || IsOpenCall(syntax, argument.Alternatives));

    private bool IsIncomplete(Argument argument) =>
        (argument.StandaloneType ?? (argument as CallArgument)?.Application.Signature.Return) is { } type && Types.IsIncomplete(type);

    /// <summary>Says why <see cref="TryResolve"/> chose no method of a group that has some.</summary>
    public void ReportFailure(MethodGroup group, Call call, int position, Identifier name)
    {
        if (Body.Targets.ReportUndecided(call.Syntax))
            return;
        Body.Overloads.Resolve(group.Accessible, call, out List<Application>? rivals);
        // A missing class fits everywhere, and has been reported.
        if (rivals is not null && (rivals.Exists(rival => rival.Candidate.IsErroneous) || Array.Exists(call.Arguments, IsIncomplete)))
            return;
        if (rivals is [var first, var second, ..])
        {
            string both = $"{Describe(first.Candidate)} in {first.Method.Owner.RawType} "
                + $"and {Describe(second.Candidate)} in {second.Method.Owner.RawType}";
            Refuse(CallCodes.Ambiguous, position, name, $"the call is ambiguous: both {both} accept {Describe(call)}");
            return;
        }
        if (Body.Overloads.Resolve(group.Hidden, call, out rivals) is var hidden && (hidden ?? rivals?[0]) is { } found)
        {
            string why = Accessibility.Describe(found.Method.Modifiers, found.Method.Owner);
            Refuse(ExpressionCodes.InaccessibleMember, position, name, $"{Describe(found.Candidate)} is not accessible here: it is {why}");
            return;
        }
        Candidate[] all = [.. group.Accessible, .. group.Hidden];
        if (Array.Exists(all, candidate => candidate.IsErroneous))
            return;
        (Candidate Candidate, Mismatch? Why)[] reasons =
            Array.ConvertAll(all, candidate => (candidate, Body.Overloads.Applicability.Explain(candidate, call)));
        // When one candidate alone has the right arity and an argument does not fit it, javac points at the argument.
        if (Array.FindAll(reasons, reason => reason.Why is not null) is [(var only, { IsOfInference: false, At: var at } mismatch)])
        {
            // For a generic method's result, it stays on the line of the outer call.
            int blamed = at is MethodCall && IsOpenCall(at, call.Arguments) ? position : at.Position;
            string message = $"{mismatch.Describe()}, in a call of {Describe(only)}";
            Bag.Report(ExpressionCodes.IncompatibleTypes, blamed, at.Start, at.End, message);
            return;
        }
        IEnumerable<string> lines = reasons.OrderBy(reason => reason.Why is null).Take(ListedCandidates)
            .Select(reason => $"\n{Describe(reason.Candidate)}: {reason.Why?.Describe() ?? "takes a different number of arguments"}");
        string more = all.Length > ListedCandidates ? $"\nand {all.Length - ListedCandidates} more" : "";
        string what = all is [{ Method.IsConstructor: true } any, ..]
            ? $"constructor of {any.Method.Owner.RawType}"
            : $"method {name.Name}";
        Refuse(CallCodes.Inapplicable, position, name, $"no {what} accepts {Describe(call)}{string.Concat(lines)}{more}");
    }
}
