using System.Buffers.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary>A jar, as one release sees it, or a jmod.</summary>
internal sealed class Jar : PackageTree
{
    private const int FirstVersionedRelease = 9;

    private readonly ZipReader zip;
    private readonly ClassIndex index;
    private readonly NameTable names;

    public Jar(string path, int release, NameTable names)
        : base(path)
    {
        this.names = names;
        zip = new ZipReader(path);
        try
        {
            Manifest = JarManifest.Of(zip);
        }
        catch
        {
            zip.Dispose();
            throw;
        }
        index = new ClassIndex(zip);
        ReadOnlySpan<byte> root = path.EndsWith(".jmod", StringComparison.Ordinal) ? "classes/"u8 : [];
        foreach (int entry in zip.Entries)
            Index(entry, root, release);
    }

    public JarManifest Manifest { get; }

    public override IEnumerable<Name> ClassNames => index.ClassNames(names);

    private static ReadOnlySpan<byte> Versions => "META-INF/versions/"u8;

    public override byte[]? Read(ClassSymbol symbol) => index.EntryOf(symbol.BinaryName) is { } entry ? zip.Read(entry) : null;

    public override void Dispose() => zip.Dispose();

    protected override bool HasClassesIn(Name package) => index.AnyEntryIn(package) is not null;

    private void Index(int entry, ReadOnlySpan<byte> root, int release)
    {
        ReadOnlySpan<byte> name = zip.NameOf(entry);
        if (!name.EndsWith(".class"u8) || !name.StartsWith(root))
            return;
        Index end = ^".class".Length;
        if (!name.StartsWith(Versions))
        {
            index.Add(entry, root.Length..end);
        }
        else if (Manifest.IsMultiRelease && Utf8Parser.TryParse(name[Versions.Length..], out int version, out int digits)
            && version >= FirstVersionedRelease && version <= release && name[Versions.Length + digits] == '/')
        {
            index.Add(entry, (Versions.Length + digits + 1)..end, rank: version);
        }
    }
}
