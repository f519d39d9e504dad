using Tame.Frontend.Binding;
using Tame.Frontend.Checking;

namespace Tame.Frontend.Compilations;

/// <summary>The classes of one snapshot: those of its sources, then those of its libraries. Thread-safe.</summary>
internal sealed class Compilation
{
    /// <param name="context">The workspace.</param>
    /// <param name="index">The source files.</param>
    /// <param name="libraries">In order of precedence.</param>
    /// <param name="core">The built-in library, when it stands in for a JDK.</param>
    public Compilation(BuildContext context, SourceIndex index, IReadOnlyList<IClassSource> libraries, SourceIndex? core)
    {
        Context = context;
        var modules = new ModuleGraph(context.Settings.Modules);
        SourceIndex[] indexes = core is null ? [index] : [index, core];
        Table =
            new ClassTable(context.Store, lookup => [.. indexes.Select(files => new SourceClasses(files, lookup, modules)), .. libraries]);
        Checking =
            new CheckSettings(Sources, context.Settings.Language, context.Settings.Dialect.WellFormedness, file => new BodyChecker(file));
    }

    public BuildContext Context { get; }

    public ClassTable Table { get; }

    public CheckSettings Checking { get; }

    public SourceClasses Sources => (SourceClasses)Table.Sources[0];

    public IEnumerable<IClassSource> LibrarySources => Table.Sources.Skip(1);

    /// <summary>The file that declares a class of <see cref="Sources"/>.</summary>
    public string PathOf(SourceClass declared) => declared.Outline.Enclosing is { } enclosing && Sources.Find(enclosing) is { } outer
        ? PathOf(outer)
        : Sources.Index.FileOfClass(declared.Symbol.BinaryName)?.Path ?? "";
}
