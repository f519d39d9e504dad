namespace Tame.Frontend.Compilations;

/// <summary>Paths are reported and stored relative to one folder, so that a checkout can move.</summary>
internal sealed class WorkingFolder(string? path)
{
    private readonly string root = AsPrefix(Path.GetFullPath(path ?? "."));

    /// <summary>With one separator at the end, so that it is a prefix of exactly the paths inside the folder.</summary>
    public static string AsPrefix(string folder) => Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;

    /// <summary>Whether a path is the folder or lies inside it. Both are full.</summary>
    public static bool Holds(string folder, string path) => AsPrefix(path).StartsWith(AsPrefix(folder), StringComparison.Ordinal);

    public string Resolve(string relative) => relative.Contains('\0')
        ? throw new WorkspaceException("a path cannot hold a null character.")
        : Path.TrimEndingDirectorySeparator(Path.GetFullPath(relative, root));

    public string Relative(string fullPath) => Path.GetRelativePath(root, fullPath).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Relative inside the folder. What lies outside, such as a JDK, stays where it is when the checkout moves.</summary>
    public string Portable(string fullPath) => Holds(root, fullPath) ? Relative(fullPath) : fullPath;
}
