using System.Collections.Concurrent;
using System.IO.MemoryMappedFiles;
using Microsoft.Win32.SafeHandles;

namespace Tame.Frontend.ClassFiles;

/// <summary>
/// The <c>lib/modules</c> file of JDK 9 and later. Its index is mapped and searched in place, so opening it reads 28 bytes.
/// </summary>
internal sealed class RuntimeImage : IClassContainer
{
    private readonly ConcurrentDictionary<Name, Name?[]> packages = new();
    private readonly ConcurrentDictionary<Name, ModuleDescriptor?> modules = new();
    private readonly NameTable names;
    private readonly BinaryFile file;
    private readonly MemoryMappedViewAccessor view;
    private readonly int indexSize;

    public RuntimeImage(string path, NameTable names)
    {
        this.names = names;
        Location = path;
        file = new BinaryFile(path);
        try
        {
            long size = ImageIndex.SizeOf(file.Read(0, ImageIndex.HeaderSize));
            indexSize = size <= Math.Min(file.Length, int.MaxValue) ? (int)size : throw new InvalidDataException("it is truncated");
            using var mapping = MemoryMappedFile.CreateFromFile(
                file.Handle, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
            view = mapping.CreateViewAccessor(0, indexSize, MemoryMappedFileAccess.Read);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public string Location { get; }

    public IEnumerable<Name> ClassNames => LibraryException.Guard(Location, ListClasses);

    public IEnumerable<Name> ModuleNames => LibraryException.Guard(Location, ListModules);

    public Name?[] ModulesContaining(Name package) => packages.GetOrAdd(package, static (name, self) => self.ReadPackage(name), this);

    public ModuleDescriptor? FindModule(Name name) => modules.GetOrAdd(name, static (module, self) => self.ReadModule(module), this);

    public byte[]? Read(Name? module, ClassSymbol symbol) => Read($"/{module}/{symbol.BinaryName.Text.Replace('.', '/')}.class");

    public void Dispose()
    {
        view.Dispose();
        file.Dispose();
    }

    private byte[]? Read(string resource)
    {
        using var lease = new Lease(this);
        if (lease.Index.Find(ModifiedUtf8.Encode(resource)) is not { } location)
            return null;
        return location.PackedSize == 0
            ? file.Read(indexSize + location.Offset, location.Size)
            : ImageCompression.Expand(file.Read(indexSize + location.Offset, location.PackedSize), lease.Index);
    }

    private ModuleDescriptor? ReadModule(Name module) => LibraryException.Guard(Location, () =>
        Read($"/{module}/{ModuleInfoReader.ClassName}.class") is { } bytes
            ? ModuleInfoReader.Read(bytes, names) with { IsSystem = true }
            : null);

    /// <summary>A package's resource lists modules, each as a flag (set if it has only subpackages there) and its name.</summary>
    private Name?[] ReadPackage(Name package) => LibraryException.Guard<Name?[]>(Location, () =>
    {
        using var lease = new Lease(this);
        byte[] pairs = Read($"/packages/{package}") ?? [];
        List<Name> found = [];
        for (int at = 0; at < pairs.Length; at += 8)
        {
            if (BinaryFile.U4(pairs, at) == 0)
                found.Add(names.InternModified(lease.Index.StringAt(BinaryFile.U4(pairs, at + 4))));
        }
        return [.. found];
    });

    /// <summary>A folder's resource lists the locations of its children.</summary>
    private List<Name> ListModules()
    {
        using var lease = new Lease(this);
        byte[] children = Read("/modules") ?? [];
        List<Name> found = [];
        for (int at = 0; at < children.Length; at += 4)
            found.Add(names.InternModified(lease.Index.StringAt(lease.Index.LocationAt(BinaryFile.U4(children, at)).Base)));
        return found;
    }

    private List<Name> ListClasses()
    {
        using var lease = new Lease(this);
        ImageIndex index = lease.Index;
        List<Name> found = [];
        for (int slot = 0; slot < index.Count; slot++)
        {
            ImageLocation location = index[slot];
            ReadOnlySpan<byte> simpleName = index.StringAt(location.Base);
            if (index.StringAt(location.Extension).SequenceEqual("class"u8) && ClassIndex.IsClassName(simpleName))
                found.Add(names.Join(names.InternDotted(index.StringAt(location.Parent)), '.', names.InternModified(simpleName)));
        }
        return found;
    }

    /// <summary>Keeps the index mapped while it is read, even if another thread disposes of the image.</summary>
    private readonly unsafe ref struct Lease
    {
        private readonly SafeMemoryMappedViewHandle handle;

        public Lease(RuntimeImage image)
        {
            handle = image.view.SafeMemoryMappedViewHandle;
            byte* start = null;
            handle.AcquirePointer(ref start);
            Index = new ImageIndex(new ReadOnlySpan<byte>(start, image.indexSize));
        }

        public ImageIndex Index { get; }

        public void Dispose() => handle.ReleasePointer();
    }
}
