namespace Tame.Frontend.Diagnostics;

/// <summary>What keeps a file from being checked at all.</summary>
internal static class BuildCodes
{
    public static readonly CodeGroup Group = new("Inputs and faults");

    public static readonly DiagnosticCode UnreadableInput = Group.Add(new(
        "unreadable-input",
        IsError: true,
        "A source file, a folder or a library does not exist, cannot be read, is damaged, or is a source file of more than 64 MB. " +
        "Everything else is still checked, and the exit code is 2.",
        "tame check src/Misspelt.java")
    { IsExampleProse = true });

    public static readonly DiagnosticCode RuleFailed = Group.Add(new(
        "rule-failed",
        IsError: true,
        "A rule that the host program added threw an exception on this file. Tame's own checks and the other rules still ran.",
        "An IRule whose Check method throws.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode InternalError = Group.Add(new(
        "internal-error",
        IsError: true,
        "Tame itself failed while it checked this file, which may well be valid. The other files are still checked, the failure is " +
        "not cached, and the exit code is 3. Please report it, with the file if you can.",
        "Any file that exposes a bug in Tame.")
    { IsExampleProse = true });
}
