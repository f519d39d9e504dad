namespace Tame.Frontend.Compilations;

/// <summary>Says which module a source file is in: that of the nearest folder above it that declares or patches one.</summary>
internal sealed class ModuleFolders(IEnumerable<(string Folder, string Module)> folders)
{
    private readonly (string Prefix, string Module)[] nearestFirst =
    [
        .. folders.Select(entry => (Prefix: WorkingFolder.AsPrefix(entry.Folder), entry.Module))
            .OrderByDescending(entry => entry.Prefix.Length),
    ];

    /// <summary>Empty for the unnamed module.</summary>
    public string ModuleOf(SourceInput input)
    {
        foreach ((string prefix, string module) in nearestFirst)
        {
            if (input.FullPath.StartsWith(prefix, StringComparison.Ordinal))
                return module;
        }
        return "";
    }
}
