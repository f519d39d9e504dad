using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>The rules about which constructor a constructor may invoke (JLS 8.8.7).</summary>
internal static class ConstructorChecker
{
    public static ConstructorCall? ExplicitInvocation(MethodSyntax constructor)
    {
        foreach (Statement statement in constructor.Body?.Statements ?? [])
        {
            if (statement is ExpressionStatement { Expression: ConstructorCall call })
                return call;
        }
        return null;
    }

    /// <summary>Runs once the bodies have resolved their invocations. One cycle is one error.</summary>
    public static void CheckRecursion(CheckedClass declared)
    {
        Dictionary<MethodSymbol, ConstructorCall>? calls = null;
        foreach (MemberSyntax member in declared.Syntax.Members)
        {
            if (member is MethodSyntax { IsConstructor: true, Symbol: { } symbol } syntax
                && ExplicitInvocation(syntax) is { IsSuper: false } call)
                (calls ??= []).Add(symbol, call);
        }
        if (calls is null)
            return;
        foreach (MethodSymbol start in declared.Source.Members.MethodsNamed(KnownNames.Constructor))
        {
            HashSet<MethodSymbol> path = [];
            for (MethodSymbol? next = start; next is not null && calls.Remove(next, out ConstructorCall? call); next = call.Method)
            {
                path.Add(next);
                if (call.Method is not { } invoked || !path.Contains(invoked))
                    continue;
                // javac reports the first invocation of the constructor, even one that is not on the cycle.
                ConstructorCall? first = declared.Syntax.Members.OfType<MethodSyntax>().Select(ExplicitInvocation)
                    .FirstOrDefault(other => other?.Method == invoked);
                declared.Context.Report(DeclarationCodes.InvalidConstructor, first ?? call, $"{invoked} invokes itself, through this(...)");
            }
        }
    }
}
