using Tame.Frontend.Binding;
using Tame.Frontend.Compilations;
using Tame.Scheduler;
using Tame.TypeDb.Storage;

namespace Tame.Frontend.Queries;

/// <summary>Stores a snapshot's declarations apart from any check, in place of what the same sources and libraries gave before.</summary>
internal sealed class Indexer
{
    private const int ChunkSize = 32;

    private readonly Compilation compilation;
    private readonly BuildSettings settings;
    private readonly (IClassSource Source, string? Origin)[] sources;
    private readonly ModuleDescriptor[] modules;
    private readonly ClassSymbol[] classes;

    /// <summary>Reads the libraries, so it belongs on a worker: those are waited for before a library is closed.</summary>
    public Indexer(Compilation compilation, bool includesJdk)
    {
        (this.compilation, settings) = (compilation, compilation.Context.Settings);
        // The built-in core library has no location, and is not worth storing.
        IEnumerable<IClassSource> libraries =
            compilation.LibrarySources.Where(source => source.Location is not null && (includesJdk || !IsJdk(source)));
        sources = [.. libraries.Prepend(compilation.Sources).Select(source => (source, OriginOf(source)))];
        modules = [.. sources.SelectMany(entry => entry.Source.Modules).DistinctBy(module => module.Name)];
        classes = [.. sources.SelectMany(entry => entry.Source.PossibleClasses).Distinct()];
    }

    public IndexResult Run(string path, CancellationToken cancellation)
    {
        try
        {
            using Database database = DatabaseFile.Open(settings.Folder.Resolve(path), cancellation);
            using Database.Transaction transaction = database.BeginWrite(cancellation);
            HashSet<string?> origins = [.. sources.Select(entry => entry.Origin)];
            database.ForgetIndexed(origin => origins.Contains(origin) || IsAmongSources(origin));
            var declarations = new DeclarationStore(database, DeclarationStore.Indexed);
            foreach (ModuleDescriptor module in modules)
                declarations.Write(module);
            IndexResult result = Write(declarations, cancellation);
            database.UncoverIndexed();
            transaction.Commit();
            return result;
        }
        catch (StorageException failure)
        {
            throw WorkspaceException.Unusable(path, failure);
        }
    }

    private IndexResult Write(DeclarationStore declarations, CancellationToken cancellation)
    {
        int count = 0;
        List<string> damaged = [];
        compilation.Context.Pool.Drain(classes, ChunkSize, () => new RowEncoder(), Encode, Store, cancellation);
        return new IndexResult(count, [.. damaged.Order(StringComparer.Ordinal)]);

        (ClassRow? Row, string? Damage) Encode(ClassSymbol symbol, RowEncoder encoder)
        {
            foreach ((IClassSource source, string? origin) in sources)
            {
                if (source.Find(symbol) is { } found)
                {
                    return found.Outline.IsMissing
                        ? (null, TypeNameResolver.DescribeUnreadable(found.Outline))
                        : (encoder.Class(found, origin ?? compilation.PathOf((SourceClass)found)), null);
                }
            }
            return (null, null);
        }

        void Store((ClassRow? Row, string? Damage) encoded)
        {
            if (encoded.Damage is { } damage)
                damaged.Add(damage);
            if (encoded.Row is not { } row)
                return;
            declarations.Write(row);
            count++;
        }
    }

    private bool IsJdk(IClassSource source) =>
        (settings.Libraries.JdkHome, source.Location) is ({ } home, { } location)
        && WorkingFolder.Holds(home, location)
        && !settings.Libraries.ClassPath.Contains(location);

    /// <summary>One JDK takes the place of another, wherever it is installed.</summary>
    private string? OriginOf(IClassSource source)
    {
        if (IsJdk(source))
            return "JDK";
        return source.Location is { } location && Path.IsPathRooted(location) ? settings.Folder.Portable(location) : source.Location;
    }

    private bool IsAmongSources(string origin) =>
        origin.EndsWith(".java", StringComparison.Ordinal)
        && settings.Folder.Resolve(origin) is var file
        && settings.Sources.Any(root => WorkingFolder.Holds(root, file));
}
