using Tame.Frontend;

namespace CustomRule;

/// <summary>Warns of a hash table whose keys are of a final class that compares by identity.</summary>
internal sealed class IdentityKeyRule : IRule
{
    public string Code => "identity-key";

    public string Version => "1";

    public void Check(RuleContext context)
    {
        foreach (ResolvedCall call in context.Model.Calls)
        {
            if (call is { Kind: CallKind.Creation, Type: { ClassName: "java.util.HashMap" or "java.util.HashSet", Parts: [var key, ..] } }
                && key.ClassName is { } name
                && context.Types.FindClass(name) is { } keyClass && keyClass.Modifiers.HasFlag(JavaModifiers.Final)
                && context.Types.GetMembers(key).Any(member => member.Id == "java.lang.Object#hashCode()"))
            {
                context.Report(call.Span, Severity.Warning, $"{key.ToShortString()} has no hashCode, so equal keys will not be found");
            }
        }
    }
}
