using Tame.Frontend.Checking;
using Tame.Frontend.Compilations;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Queries;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Hosts;

/// <summary>A workspace's own rules. Thread-safe.</summary>
internal sealed class HostRules
{
    private readonly (IRule Rule, string Code)[] rules;

    /// <exception cref="WorkspaceException">A rule's code is empty or taken.</exception>
    public HostRules(IEnumerable<IRule> given)
    {
        rules = [.. given.Select(rule => (rule, rule.Code))];
        var codes = new HashSet<string>();
        foreach ((_, string code) in rules)
        {
            if (string.IsNullOrEmpty(code) || code.Any(char.IsWhiteSpace))
                throw new WorkspaceException($"a rule's code must be one word, not '{code}'.");
            if (!codes.Add(code) || DiagnosticDescriptor.All.Any(known => known.Code == code))
                throw new WorkspaceException($"the rule code '{code}' is already in use.");
        }
    }

    /// <summary>A checked file's diagnostics, with those of the rules among them.</summary>
    /// <param name="path">The file's path.</param>
    /// <param name="result">The file.</param>
    /// <param name="text">Its text.</param>
    /// <param name="compilation">The classes.</param>
    /// <param name="reads">The lookup of the file's check.</param>
    public DiagnosticRecord[] Diagnose(string path, CheckedUnit result, SourceText text, Compilation compilation, ClassLookup reads)
    {
        DiagnosticRecord[] own = DiagnosticRecords.Of(result.Diagnostics.All, text);
        if (rules.Length == 0)
            return own;
        var runner = new QueryRunner(compilation.Context, new(compilation), reads);
        SemanticModel model = SemanticModels.Create(path, own, result.Unit, text, runner);
        List<ReportedDiagnostic> all = [.. result.Diagnostics.All];
        try
        {
            foreach ((IRule rule, string code) in rules)
                all.AddRange(Run(rule, code, new RuleContext(code, model, new TypeSystem(runner), text)));
        }
        finally
        {
            runner.EndRules();
        }
        return DiagnosticRecords.Of(all, text);
    }

    private static List<ReportedDiagnostic> Run(IRule rule, string code, RuleContext context)
    {
        try
        {
            rule.Check(context);
            return context.Reported;
        }
        catch (Exception exception) when (Failures.IsFault(exception))
        {
            string message = $"the rule {code} failed on this file: {exception.GetType().Name}: {exception.Message}";
            return [.. context.Reported, new(BuildCodes.RuleFailed, 0, 0, 0, message)];
        }
    }
}
