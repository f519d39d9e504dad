using System.IO.Enumeration;
using Tame.Frontend.ClassFiles;

namespace Tame.Frontend.Compilations;

/// <summary>One walk over the source paths. It follows symbolic links, and takes each real file once, under its most direct name.</summary>
internal sealed class SourceFinder(WorkingFolder folder)
{
    private static readonly EnumerationOptions Listing = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly DateTime now = DateTime.UtcNow;
    private readonly HashSet<string> seen = [];
    private readonly SortedSet<string> links = new(StringComparer.Ordinal);

    public List<SourceInput> Files { get; } = [];

    /// <summary>Paths that should have given sources, each with the reason why it did not.</summary>
    public List<(string Path, string Reason)> Problems { get; } = [];

    public void Find(IEnumerable<string> fullPaths)
    {
        foreach (string path in fullPaths)
            Add(path);
        while (links.Min is { } link)
        {
            links.Remove(link);
            Add(link);
        }
        Files.Sort(SourceInput.ByPath);
    }

    private static bool IsSource(ReadOnlySpan<char> name) => name.EndsWith(".java", StringComparison.Ordinal);

    // No package or class has a name that starts with a dot; version control, editors and archivers put their own files there.
    private static bool IsWanted(ref FileSystemEntry entry) => entry.FileName[0] != '.' && (IsSource(entry.FileName) || entry.IsDirectory);

    private static (string, bool, bool) Describe(ref FileSystemEntry entry) =>
        (entry.FileName.ToString(), entry.IsDirectory, entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint));

    private void Add(string fullPath)
    {
        string path = folder.Relative(fullPath);
        try
        {
            string real = SymbolicLinks.RealPath(fullPath);
            if (Directory.Exists(real))
                AddFolder(path == "." ? "" : path + "/", fullPath, real);
            else if (!File.Exists(real) || FileStatus.Of(real).IsLink)
                Problems.Add((path, "there is no such file or folder"));
            else if (!IsSource(path))
                Problems.Add((path, "it is neither a folder nor a .java file"));
            else
                AddFile(path, fullPath, real);
        }
        catch (Exception exception) when (Failures.IsUnreadable(exception))
        {
            Problems.Add((path, exception.Message));
        }
    }

    private void AddFolder(string prefix, string fullPath, string real)
    {
        if (!seen.Add(real))
            return;
        foreach ((string name, bool isFolder, bool isLink) in List(fullPath))
        {
            string child = Path.Join(fullPath, name), realChild = real == fullPath ? child : Path.Join(real, name);
            if (isLink)
                links.Add(child);
            else if (isFolder)
                AddFolder(string.Concat(prefix, name, "/"), child, realChild);
            else
                AddFile(prefix + name, child, realChild);
        }
    }

    private List<(string Name, bool IsFolder, bool IsLink)> List(string fullPath)
    {
        try
        {
            return [.. new FileSystemEnumerable<(string, bool, bool)>(fullPath, Describe, Listing) { ShouldIncludePredicate = IsWanted }];
        }
        catch (Exception exception) when (Failures.IsUnreadable(exception))
        {
            Problems.Add((folder.Relative(fullPath), exception.Message));
            return [];
        }
    }

    private void AddFile(string path, string fullPath, string real)
    {
        FileStatus status = FileStatus.Of(real);
        if (status.IsLink)
            links.Add(fullPath);
        else if (status.IsSpecial)
            Problems.Add((path, "it is not a regular file"));
        else if (seen.Add(real))
            Files.Add(new SourceInput(path, fullPath, status.Size, status.StampAt(now)));
    }
}
