using Tame.Frontend.Diagnostics;
using Tame.Frontend.Dialects;
using Tame.Frontend.Queries;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Reports;

/// <summary>The compatibility study of Smith's chapter 7: checks each file twice, and keeps only what differs.</summary>
internal sealed class Comparison(Snapshot java, Snapshot dialect)
{
    private readonly List<DialectDifference> differences = [];
    private readonly List<Diagnostic> problems = [.. java.Diagnostics.Concat(dialect.Diagnostics).Where(IsProblem)];
    private int files;
    private int calls;

    public static async Task<DialectComparison> RunAsync(WorkspaceOptions options, CancellationToken cancellation)
    {
        using var inDialect = Workspace.Open(options);
        using var inJava = Workspace.Open(options with { Dialect = Dialect.Java.Name });
        Snapshot java = await inJava.LoadAsync(cancellation).ConfigureAwait(false);
        Snapshot dialect = await inDialect.LoadAsync(cancellation).ConfigureAwait(false);
        if (!java.Files.SequenceEqual(dialect.Files))
            throw new WorkspaceException("A source file was added or removed while it was being compared. Try again.");
        return await new Comparison(java, dialect).RunAsync(cancellation).ConfigureAwait(false);
    }

    private static bool IsProblem(Diagnostic diagnostic) =>
        diagnostic.Code == BuildCodes.UnreadableInput.Id || diagnostic.Code == BuildCodes.InternalError.Id;

    private static Verdicts Read(SemanticModel model) => new(
        model.Path,
        [.. model.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)],
        model.Calls.DistinctBy(call => call.Span).ToDictionary(call => call.Span, call => call.Method));

    private static IEnumerable<Diagnostic> OnOtherLines(Diagnostic[] errors, Diagnostic[] others) =>
        errors.ExceptBy(others.Select(other => other.Line), error => error.Line);

    /// <summary>A more precise receiver may name an overriding method, which is the same overload and runs the same code.</summary>
    private static bool Overrides(Snapshot snapshot, JavaMember member, JavaMember other)
    {
        if (member.Method is not { IsStatic: false, IsConstructor: false } method || other.Method is not { IsStatic: false })
            return false;
        if (member.Id.AsSpan(member.DeclaringClass.Length).SequenceEqual(other.Id.AsSpan(other.DeclaringClass.Length)))
            return true;
        var types = new TypeContext(snapshot.Result.Compilation.Value.Table.Untracked, Dialect.Java.Rules);
        return types.Classes.Hierarchy(method.Owner).Classes.SelectMany(ancestor => types.Classes.Methods(ancestor, method.Name))
            .Any(inherited => types.Export(inherited, inherited.Type).Id == other.Id
                && types.IsSubsignature(method.Type, types.MemberType(types.Classes.ThisType(method.Owner), inherited)));
    }

    private async Task<DialectComparison> RunAsync(CancellationToken cancellation)
    {
        var pairs = java.MapFilesAsync(Read, cancellation).Zip(dialect.MapFilesAsync(Read, cancellation));
        await foreach ((Verdicts inJava, Verdicts inDialect) in pairs.ConfigureAwait(false))
        {
            int known = problems.Count;
            problems.AddRange(inJava.Errors.Concat(inDialect.Errors).Where(IsProblem));
            if (problems.Count == known)
                Compare(inJava, inDialect);
        }
        return new DialectComparison(files, calls, [.. differences], [.. problems.Distinct()], [.. java.Notices.Union(dialect.Notices)]);
    }

    private void Compare(Verdicts inJava, Verdicts inDialect)
    {
        string path = inJava.Path;
        List<DialectDifference> found =
        [
            .. from error in OnOtherLines(inDialect.Errors, inJava.Errors)
               select new DialectDifference(path, error.Line, error.Column, DifferenceKind.Rejected, error.Code, null, error.Message),
            .. from error in OnOtherLines(inJava.Errors, inDialect.Errors)
               select new DialectDifference(path, error.Line, error.Column, DifferenceKind.Accepted, error.Code, error.Message, null),
        ];
        foreach ((SourceSpan span, JavaMember before) in inJava.Calls)
        {
            if (!inDialect.Calls.TryGetValue(span, out JavaMember? after))
                continue;
            calls++;
            if (before.Id != after.Id && !Overrides(dialect, after, before) && !Overrides(java, before, after))
                found.Add(new DialectDifference(path, span.Line, span.Column, DifferenceKind.Overload, null, before.Id, after.Id));
        }
        files++;
        differences.AddRange(found.OrderBy(difference => (difference.Line, difference.Column, difference.Kind)));
    }

    private sealed record Verdicts(string Path, Diagnostic[] Errors, Dictionary<SourceSpan, JavaMember> Calls);
}
