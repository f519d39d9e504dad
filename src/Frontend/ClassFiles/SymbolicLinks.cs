namespace Tame.Frontend.ClassFiles;

internal static class SymbolicLinks
{
    /// <summary>Follows the links in every part of a path. A loop of links gives a path that leads nowhere.</summary>
    public static string RealPath(string path)
    {
        int linksLeft = 40;
        return Resolve(Path.Combine(Environment.CurrentDirectory, path));

        string Resolve(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
                return full;
            string folder = Resolve(parent);
            string resolved = Path.GetFullPath(Path.Join(folder, Path.GetFileName(full)));
            return new FileInfo(resolved).LinkTarget is { } target && linksLeft-- > 0 ? Resolve(Path.Combine(folder, target)) : resolved;
        }
    }
}
