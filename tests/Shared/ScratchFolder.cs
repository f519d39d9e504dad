namespace Tame.Tests;

/// <summary>A temporary folder for one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("tame-test-").FullName;

    public string this[string relative] => Path.Join(Root, relative);

    public void Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public void Write(string relative, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative]));
        File.WriteAllBytes(this[relative], bytes);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
