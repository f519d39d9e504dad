namespace Tame.Frontend;

/// <summary>
/// A host's own check, which runs on each file in the same parallel pass as Tame's. Its diagnostics are stored with the file's, and
/// it runs again only when the file changes, or something that it read through its <see cref="RuleContext"/> does.
/// </summary>
/// <remarks>A member that a later version adds will have a default implementation.</remarks>
public interface IRule
{
    /// <summary>The code of its diagnostics, such as <c>ignored-future</c>: one word, that neither Tame nor another rule uses.</summary>
    string Code { get; }

    /// <summary>Stored results are reused while this stays the same, so it must change with the rule's logic and settings.</summary>
    string Version { get; }

    /// <summary>Called on several threads at once. What it reports must depend only on what <paramref name="context"/> gives it.</summary>
    void Check(RuleContext context);
}
