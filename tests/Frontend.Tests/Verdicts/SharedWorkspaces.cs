namespace Tame.Frontend.Tests.Verdicts;

/// <summary>One workspace per set of options, so that hundreds of small programs share one opened JDK.</summary>
public sealed class SharedWorkspaces : IDisposable
{
    private const int LatestRelease = 25;

    private readonly Dictionary<(string Dialect, int? Release, bool Preview), Workspace> workspaces = [];

    /// <summary>
    /// Checks some files on their own. With no release, they are in the latest language; one newer than the JDK sets the language
    /// alone.
    /// </summary>
    public async Task<Snapshot> CheckAsync(IReadOnlyDictionary<string, string> files, string dialect, int? release, bool preview = false)
    {
        InstalledJdk jdk = InstalledJdk.Require();
        if (!workspaces.TryGetValue((dialect, release, preview), out Workspace workspace))
        {
            workspaces[(dialect, release, preview)] = workspace = Workspace.Open(new()
            {
                Jdk = jdk.Home,
                Dialect = dialect,
                Release = release <= jdk.Version ? release : null,
                SourceVersion = release <= jdk.Version ? null : release ?? LatestRelease,
                EnablePreview = preview,
                TrackDependencies = false,
                Jobs = 1,
            });
        }
        try
        {
            foreach ((string path, string text) in files)
                workspace.SetText(path, text);
            return await workspace.CheckAsync().WaitAsync(TimeSpan.FromMinutes(3));
        }
        catch (TimeoutException)
        {
            // It is still busy, and would hang every later test.
            workspaces.Remove((dialect, release, preview));
            throw;
        }
        finally
        {
            foreach (string path in files.Keys)
                workspace.SetText(path, null);
        }
    }

    public void Dispose()
    {
        foreach (Workspace workspace in workspaces.Values)
            workspace.Dispose();
    }
}
