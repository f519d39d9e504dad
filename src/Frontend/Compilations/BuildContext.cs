using Tame.Frontend.Binding;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Syntax;
using Tame.Scheduler;

namespace Tame.Frontend.Compilations;

/// <summary>What all the builds of one workspace share.</summary>
internal sealed class BuildContext : IDisposable
{
    private readonly Lazy<SourceIndex> coreLibrary;
    private Indexed? last;

    public BuildContext(BuildSettings settings)
    {
        Settings = settings;
        Pool = new WorkerPool(settings.Jobs);
        Reader = new SourceReader(settings, Store.Names);
        Libraries = new LibraryShelf(settings, Store);
        coreLibrary = new(() => new SourceIndex(Store.Names, [.. CoreLibrary.Files.Select(ParseCoreFile)]));
    }

    public BuildSettings Settings { get; }

    public TypeStore Store { get; } = new();

    public WorkerPool Pool { get; }

    public SourceReader Reader { get; }

    public LibraryShelf Libraries { get; }

    /// <summary>The classes of these files, of the host and of the libraries as they are now, loaded when first needed.</summary>
    public Lazy<Compilation> Compile(KnownFile[] files, IClassSource host, StoredLibrary? stored = null)
    {
        Libraries libraries = Libraries.Current;
        return new(() =>
        {
            SourceIndex index = IndexOf(files);
            bool needsCore = !libraries.HasJdk && index.FileOfModule(KnownNames.JavaBase) is null
                && stored?.Classes.Find(KnownClasses.Object) is null;
            IReadOnlyList<IClassSource> compiled = libraries.Sources(index.Modules.ToHashSet());
            return new Compilation(this, index, [host, .. stored?.Among(compiled) ?? compiled], needsCore ? coreLibrary.Value : null);
        });
    }

    public void Dispose()
    {
        Pool.Dispose();
        Libraries.Dispose();
    }

    /// <summary>Looks only at the files that the last index was not made from, so that an edit costs the same in any tree.</summary>
    private SourceIndex IndexOf(KnownFile[] files)
    {
        Indexed? before = last is { } known && known.Files.Length == files.Length ? known : null;
        SourceFile[] sources = before is null ? new SourceFile[files.Length] : [.. before.Sources];
        for (int i = 0; i < files.Length; i++)
        {
            if (!ReferenceEquals(files[i], before?.Files[i]))
                sources[i] = files[i].Source ??= Reader.SourceOf(files[i]);
        }
        var index = new SourceIndex(Store.Names, sources, before?.Index);
        last = new(files, sources, index);
        return index;
    }

    private SourceFile ParseCoreFile(CoreLibraryFile file)
    {
        CompilationUnit tree =
            JavaParser.ParseDeclarations(SourceText.Decode(file.Bytes, null), Path.GetFileName(file.Name), Store.Names, new());
        return new SourceFile(
            file.Name, Settings.Language.Release > LanguageOptions.EarliestRelease ? KnownNames.JavaBase : null, tree, Store.Names);
    }

    private sealed record Indexed(KnownFile[] Files, SourceFile[] Sources, SourceIndex Index);
}
