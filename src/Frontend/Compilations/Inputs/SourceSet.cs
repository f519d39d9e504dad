using System.Text;

namespace Tame.Frontend.Compilations;

/// <summary>The source files of a workspace: what the last walk found on disk, overlaid with a host's unsaved texts.</summary>
internal sealed class SourceSet(BuildSettings settings)
{
    private readonly Dictionary<string, SourceInput> unsaved = [];
    private SourceFinder? onDisk;

    public IEnumerable<(string Path, string Reason)> Problems => OnDisk.Problems.Where(problem => !unsaved.ContainsKey(problem.Path));

    private SourceFinder OnDisk
    {
        get
        {
            if (onDisk is null)
                (onDisk = new SourceFinder(settings.Folder)).Find(settings.Sources);
            return onDisk;
        }
    }

    public void Refresh() => onDisk = null;

    public void SetText(string fullPath, string? text)
    {
        string path = settings.Folder.Relative(fullPath);
        if (text is not null)
            unsaved[path] = new SourceInput(path, fullPath, text.Length, 0) { Content = Encoding.UTF8.GetBytes(text), IsUnsaved = true };
        else if (unsaved.Remove(path))
            Refresh();
    }

    /// <summary>Sorted by path.</summary>
    public List<SourceInput> Current()
    {
        List<SourceInput> inputs = [.. OnDisk.Files];
        foreach (SourceInput input in unsaved.Values)
        {
            int index = inputs.BinarySearch(input, SourceInput.ByPath);
            if (index >= 0)
                inputs[index] = input;
            else
                inputs.Insert(~index, input);
        }
        return inputs;
    }
}
