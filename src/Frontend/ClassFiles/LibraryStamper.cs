using System.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary>Looks at the files behind a <see cref="LibraryStamp"/>.</summary>
internal sealed class LibraryStamper(LibraryStamp? previous, DateTime now)
{
    // A file this new could be rewritten without its time changing: the coarsest file systems count in steps of two seconds.
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(3);

    private readonly ILookup<string, StampEntry> known = (previous?.Entries ?? []).ToLookup(entry => entry.Path);

    public static ulong HashOf(string text) => StableHash.Of(Encoding.UTF8.GetBytes(text));

    public List<StampEntry> Stamp(LibraryOptions options)
    {
        List<StampEntry> entries = [.. options.JdkHome is null ? [] : StampJdk(Jdk.At(options.JdkHome), options.Release)];
        foreach (ModulePatch patch in options.PatchModules)
            entries.AddRange(patch.Paths.Select(path => Stamp($"patch of {patch.Module}", path)));
        // An automatic module is named after its file.
        foreach (string path in options.ModulePath.SelectMany(SearchPaths.ModulesAt))
            entries.Add(Stamp($"module {Path.GetFileName(path)}", path));
        SearchPaths.WalkClassPath(options.ClassPath, (path, _) =>
        {
            entries.Add(Stamp("class path", path));
            return entries[^1].ClassPath;
        });
        return entries;
    }

    private static IEnumerable<StampEntry> StampJdk(Jdk jdk, int? release)
    {
        IEnumerable<string> files = !jdk.IsModular ? jdk.BootJars : release is null ? [jdk.Image] : [jdk.Image, jdk.ReleaseArchive];
        string role = $"JDK {jdk.Version} for release {release}";
        return files.Select(path => new StampEntry(role, path, SizeAndTime(Target(new FileInfo(path)))));
    }

    private StampEntry Stamp(string role, string path)
    {
        try
        {
            if (Directory.Exists(path))
                return new StampEntry(role, path, HashOfFolder(path));
            return File.Exists(path) ? StampJar(role, path) : new StampEntry(role, path, 0);
        }
        catch (Exception exception) when (LibraryException.IsUnreadable(exception))
        {
            // Opening the libraries reports it. Here it is one more state that the entry can be in.
            return new StampEntry(role, path, HashOf(exception.Message));
        }
    }

    private StampEntry StampJar(string role, string path)
    {
        FileInfo file = Target(new FileInfo(path));
        ulong shortcut = IsFresh(file) ? 0 : SizeAndTime(file);
        if (shortcut != 0 && known[path].FirstOrDefault(entry => entry.Shortcut == shortcut) is { } same)
            return same with { Role = role };
        // Names and checksums, but no times: a jar built again from the same classes is the same jar. The size shows a repair.
        using var zip = new ZipReader(path);
        ulong content = (ulong)file.Length;
        foreach (int entry in zip.Entries)
            content = StableHash.Mix(StableHash.Mix(content, StableHash.Of(zip.NameOf(entry))), zip.CrcOf(entry));
        return new StampEntry(role, path, content) { Shortcut = shortcut, ClassPath = JarManifest.Of(zip).ClassPath };
    }

    private ulong HashOfFolder(string folder)
    {
        ulong hash = 1;
        foreach ((string relativePath, FileInfo link) in ClassFolder.Walk(folder))
        {
            FileInfo file = Target(link);
            hash = StableHash.Mix(StableHash.Mix(hash, HashOf(relativePath)), SizeAndTime(file));
            if (file is { Exists: true, Length: > 0 and <= BinaryFile.MaxEntrySize } && IsFresh(file))
                hash = StableHash.Mix(hash, StableHash.Of(BinaryFile.ReadAll(file.FullName)));
        }
        return hash;
    }

    private bool IsFresh(FileInfo file) => file.LastWriteTimeUtc > now - Freshness;

    private static ulong SizeAndTime(FileInfo file) =>
        file.Exists ? StableHash.Mix((ulong)file.Length, (ulong)file.LastWriteTimeUtc.Ticks) : 0;

    private static FileInfo Target(FileInfo file)
    {
        bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        return isLink && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target ? target : file;
    }
}
