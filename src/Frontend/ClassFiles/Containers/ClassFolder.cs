using System.Collections.Concurrent;
using System.IO.Enumeration;

namespace Tame.Frontend.ClassFiles;

/// <summary>A folder of class files. Each package is listed once, which also makes names case-sensitive on any file system.</summary>
internal sealed class ClassFolder(string path, NameTable names) : PackageTree(path)
{
    private const string Extension = ".class";

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = FileAttributes.None };

    private readonly ConcurrentDictionary<Name, HashSet<Name>> packages = new();

    public override IEnumerable<Name> ClassNames => Walk(Location)
        .Select(file => names.Intern(file.RelativePath[..^Extension.Length].Replace('/', '.')))
        .Where(name => ClassIndex.IsClassName(name.Utf8));

    /// <summary>Every class file under a folder, in a fixed order. A link to a folder is followed once, so loops end.</summary>
    public static IEnumerable<(string RelativePath, FileInfo File)> Walk(string root)
    {
        HashSet<string> followed = [];
        Queue<(string Prefix, DirectoryInfo Folder)> pending = new([("", new DirectoryInfo(root))]);
        while (pending.TryDequeue(out (string Prefix, DirectoryInfo Folder) next))
        {
            foreach (FileSystemInfo child in Children(next.Folder.FullName))
            {
                if (child is FileInfo file)
                    yield return (next.Prefix + file.Name, file);
                else if (child.ResolveLinkTarget(returnFinalTarget: true) is not { } target)
                    pending.Enqueue(($"{next.Prefix}{child.Name}/", (DirectoryInfo)child));
                else if (followed.Add(target.FullName))
                    pending.Enqueue(($"{next.Prefix}{child.Name}/", new DirectoryInfo(target.FullName)));
            }
        }
    }

    public override byte[]? Read(ClassSymbol symbol) =>
        ClassesIn(symbol.Package).Contains(symbol.BinaryName) ? BinaryFile.ReadAll(PathOf(symbol.BinaryName) + Extension) : null;

    public override void Dispose() => packages.Clear();

    protected override bool HasClassesIn(Name package) => ClassesIn(package).Any(name => ClassIndex.IsClassName(name.Utf8));

    /// <summary>The class files in a folder, and the folders that could be packages.</summary>
    private static IEnumerable<FileSystemInfo> Children(string folder)
    {
        if (!Directory.Exists(folder))
            return [];
        var children = new FileSystemEnumerable<FileSystemInfo>(folder, (ref entry) => entry.ToFileSystemInfo(), Everything)
        {
            ShouldIncludePredicate = (ref entry) =>
                entry.IsDirectory ? !entry.FileName.ContainsAny('.', '-') : entry.FileName.EndsWith(Extension, StringComparison.Ordinal),
        };
        return children.OrderBy(child => child.Name, StringComparer.Ordinal);
    }

    private HashSet<Name> ClassesIn(Name package) => packages.GetOrAdd(package, static (name, self) => self.List(name), this);

    private HashSet<Name> List(Name package) => LibraryException.Guard(Location, () =>
    {
        IEnumerable<FileInfo> files = Children(PathOf(package)).OfType<FileInfo>();
        return files.Select(file => names.Join(package, '.', names.Intern(file.Name[..^Extension.Length]))).ToHashSet();
    });

    private string PathOf(Name dotted) => Path.Join(Location, dotted.Text.Replace('.', Path.DirectorySeparatorChar));
}
