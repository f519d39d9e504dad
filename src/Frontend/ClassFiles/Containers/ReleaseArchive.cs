using System.Collections.Concurrent;
using System.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary>
/// One release's API in a JDK's <c>lib/ct.sym</c>. An entry is <c>releases/module/package/Class.sig</c>, a class file without
/// code, where <c>releases</c> has one base-36 digit for each release that shares it. Up to JDK 11 there is no module folder,
/// and modules are declared in <c>release-modules/module/module-info.sig</c>.
/// </summary>
internal sealed class ReleaseArchive : IClassContainer
{
    private const int FirstModularRelease = 9;
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private readonly ConcurrentDictionary<Name, Name?[]> packages = new();
    private readonly Dictionary<Name, Lazy<ModuleDescriptor>> modules = [];
    private readonly ZipReader zip;
    private readonly ClassIndex index;
    private readonly NameTable names;
    private readonly bool hasModules;
    private int? systemModulesEntry;

    public ReleaseArchive(string path, int release, NameTable names)
    {
        this.names = names;
        Location = path;
        hasModules = release >= FirstModularRelease;
        zip = new ZipReader(path);
        index = new ClassIndex(zip);
        foreach (int entry in release < Digits.Length ? zip.Entries : [])
            Index(entry, (byte)Digits[release]);
    }

    public string Location { get; }

    /// <summary>False for a release that is too old, and in many JDKs for their own.</summary>
    public bool HasClasses => index.EntryOf(KnownClasses.Object.BinaryName) is not null;

    /// <summary>Where the JDK's own release is not in the archive, the modules of the run-time image that stand for it.</summary>
    public HashSet<Name>? SystemModules => systemModulesEntry is { } entry
        ? [.. Encoding.UTF8.GetString(zip.Read(entry)).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(names.Intern)]
        : null;

    public IEnumerable<Name> ClassNames => index.ClassNames(names);

    public IEnumerable<Name> ModuleNames => modules.Keys;

    public Name?[] ModulesContaining(Name package) => packages.GetOrAdd(package, static (name, self) => self.OwnersOf(name), this);

    public ModuleDescriptor? FindModule(Name name) => modules.GetValueOrDefault(name)?.Value;

    public byte[]? Read(Name? module, ClassSymbol symbol) => index.EntryOf(symbol.BinaryName) is { } entry ? zip.Read(entry) : null;

    public void Dispose() => zip.Dispose();

    /// <summary>The second folder of a path if it is a module's. Only those have dots in their names.</summary>
    private static ReadOnlySpan<byte> ModuleFolder(ReadOnlySpan<byte> path)
    {
        ReadOnlySpan<byte> rest = path[(path.IndexOf((byte)'/') + 1)..];
        ReadOnlySpan<byte> folder = rest[..Math.Max(0, rest.IndexOf((byte)'/'))];
        return folder.Contains((byte)'.') ? folder : [];
    }

    private void Index(int entry, byte digit)
    {
        ReadOnlySpan<byte> path = zip.NameOf(entry);
        int slash = path.IndexOf((byte)'/');
        if (slash < 0 || !path[..slash].Contains(digit))
            return;
        ReadOnlySpan<byte> module = ModuleFolder(path);
        if (path.EndsWith("/system-modules"u8))
            systemModulesEntry = entry;
        else if (path.EndsWith("/module-info.sig"u8))
            modules[names.Intern(module)] = DescriptorAt(entry);
        else if (path.EndsWith(".sig"u8))
            index.Add(entry, (slash + 1 + (module.IsEmpty ? 0 : module.Length + 1))..^".sig".Length);
    }

    private Lazy<ModuleDescriptor> DescriptorAt(int entry) =>
        new(() => LibraryException.Guard(Location, () => ModuleInfoReader.Read(zip.Read(entry), names) with { IsSystem = true }));

    private Name?[] OwnersOf(Name package) => index.AnyEntryIn(package) is { } entry ? [OwnerOf(package, entry)] : [];

    private Name? OwnerOf(Name package, int entry)
    {
        if (!hasModules)
            return null;
        ReadOnlySpan<byte> folder = ModuleFolder(zip.NameOf(entry));
        return folder.IsEmpty ? ExporterOf(package) : names.Intern(folder);
    }

    private Name? ExporterOf(Name package) =>
        modules.Values.FirstOrDefault(module => module.Value.Exports.Any(export => export.Package == package))?.Value.Name;
}
