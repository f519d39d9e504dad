namespace Tame.Frontend.ClassFiles;

/// <summary>Expands a class path or a module path into the jars and folders that javac would search.</summary>
internal static class SearchPaths
{
    /// <summary>Visits each entry once, in order of precedence. What a jar's manifest names comes right after the jar.</summary>
    /// <param name="classPath">The entries as given. An empty one is the working folder.</param>
    /// <param name="visit">Takes a path and whether the user named it, and gives the <c>Class-Path</c> of its manifest.</param>
    public static void WalkClassPath(IEnumerable<string> classPath, Func<string, bool, string[]> visit)
    {
        HashSet<string> seen = [];
        var pending = new Stack<(string Path, bool IsNamed)>(classPath.SelectMany(ExpandWildcard).Select(path => (path, true)).Reverse());
        while (pending.TryPop(out (string Path, bool IsNamed) next))
        {
            if (next.Path.Contains('\0') || !seen.Add(Path.TrimEndingDirectorySeparator(Path.GetFullPath(next.Path))))
                continue;
            foreach (string url in Enumerable.Reverse(visit(next.Path, next.IsNamed)))
            {
                if (ResolveUrl(next.Path, url) is { } path)
                    pending.Push((path, false));
            }
        }
    }

    /// <summary>The entry itself, unless it is a folder of modules.</summary>
    public static IEnumerable<string> ModulesAt(string entry) => !Directory.Exists(entry) || IsExplodedModule(entry)
        ? [entry]
        : Children(entry).Where(path => Directory.Exists(path) ? IsExplodedModule(path) : IsPackagedModule(path));

    public static bool IsPackagedModule(string path) => Path.GetExtension(path) is ".jar" or ".jmod";

    public static IEnumerable<string> JarsIn(string folder) =>
        Directory.Exists(folder) ? Children(folder).Where(path => Path.GetExtension(path) is ".jar" or ".JAR") : [];

    private static bool IsExplodedModule(string folder) => File.Exists(Path.Join(folder, ModuleInfoReader.ClassName + ".class"));

    // Java leaves the order open. Sorting makes it the same on every machine.
    private static IEnumerable<string> Children(string folder) =>
        LibraryException.Guard(folder, () => Directory.GetFileSystemEntries(folder)).Order(StringComparer.Ordinal);

    private static IEnumerable<string> ExpandWildcard(string entry)
    {
        if (Path.GetFileName(entry) != "*")
            return [entry.Length == 0 ? "." : entry];
        string folder = entry.Length == 1 ? "." : entry[..^1];
        return Directory.Exists(folder) ? JarsIn(folder) : [folder];
    }

    /// <summary>Null for a URL that is not a local file's.</summary>
    private static string? ResolveUrl(string jar, string url)
    {
        const string Scheme = "file:";
        if (url.StartsWith(Scheme + "/", StringComparison.OrdinalIgnoreCase))
            return Uri.UnescapeDataString((OperatingSystem.IsWindows() ? "" : "/") + url[Scheme.Length..].TrimStart('/'));
        string relative = url.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? url[Scheme.Length..] : url;
        return relative.Split('/')[0].Contains(':')
            ? null
            : Path.Combine(Path.GetDirectoryName(jar) ?? "", Uri.UnescapeDataString(relative));
    }
}
