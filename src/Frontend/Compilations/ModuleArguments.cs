using Tame.Frontend.Binding;
using Tame.Frontend.ClassFiles;

namespace Tame.Frontend.Compilations;

/// <summary>Reads the values of javac's module options.</summary>
internal static class ModuleArguments
{
    public static ModuleOptions Parse(WorkspaceOptions options, int release) => new()
    {
        Release = release,
        AddModules = [.. options.AddModules],
        AddExports = [.. options.AddExports.SelectMany(ParseExports)],
        AddReads = [.. options.AddReads.SelectMany(ParseReads)],
    };

    public static ModulePatch ParsePatch(string value, WorkingFolder folder) => Split(value, Path.PathSeparator) is ({ } module, var paths)
        ? new(module, [.. paths.Select(folder.Resolve)])
        : throw Malformed("--patch-module", "module=path", value);

    private static IEnumerable<AddedExport> ParseExports(string value) =>
        Split(value, ',') is ({ } source, var targets) && source.Split('/') is [{ Length: > 0 } module, { Length: > 0 } package]
            ? targets.Select(target => new AddedExport(module, package, target))
            : throw Malformed("--add-exports", "module/package=target", value);

    private static IEnumerable<AddedRead> ParseReads(string value) => Split(value, ',') is ({ } module, var targets)
        ? targets.Select(target => new AddedRead(module, target))
        : throw Malformed("--add-reads", "module=other", value);

    /// <summary>No key unless both sides of the equals sign have something.</summary>
    private static (string? Key, string[] Items) Split(string value, char separator) =>
        value.Split('=', 2) is [{ Length: > 0 } key, var list]
            && list.Split(separator, StringSplitOptions.RemoveEmptyEntries) is [_, ..] items
            ? (key, items)
            : (null, []);

    private static WorkspaceException Malformed(string option, string form, string value) => new($"{option} takes {form}, not '{value}'.");
}
