namespace Tame.Frontend.Tests.Incrementality;

internal static class Checks
{
    /// <summary>What one process would do. With no database it is cold, and tracks nothing.</summary>
    public static async Task<Snapshot> OnceAsync(WorkspaceOptions options)
    {
        using var workspace = Workspace.Open(options with { TrackDependencies = false });
        return await workspace.CheckAsync();
    }

    /// <summary>The sources under <c>src</c>, with a database, against whatever JDK the machine has.</summary>
    public static WorkspaceOptions Stored(this ScratchFolder scratch) =>
        new() { WorkingDirectory = scratch.Root, Sources = ["src"], Database = "types.db" };
}
