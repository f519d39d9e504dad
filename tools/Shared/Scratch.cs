namespace Tame.Tools;

/// <summary>A temporary folder, so that no tool writes into the tree that it measures.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("tame-tool-").FullName;

    public string this[string relative] => Path.Join(Root, relative);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
