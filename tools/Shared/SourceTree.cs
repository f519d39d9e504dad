using System.Text.RegularExpressions;

namespace Tame.Tools;

/// <summary>A folder of sources with what it is checked against, described alike to Tame and to javac.</summary>
internal sealed record SourceTree(string Root, Jdk Jdk, string? ClassPath = null)
{
    public string[] Files => Directory.GetFiles(Root, "*.java", SearchOption.AllDirectories) is { Length: > 0 } files
        ? [.. files.Order(StringComparer.Ordinal)]
        : throw new ToolException($"{Root} has no Java files");

    public WorkspaceOptions Options => new()
    {
        Sources = [Root],
        WorkingDirectory = Root,
        Jdk = Jdk.Home,
        ClassPath = Jars,
    };

    /// <summary>The module of the JDK that these are the sources of, if any.</summary>
    public string? JdkModule => ModuleIn(Root) is { } name && Jdk.HasModule(name) ? name : null;

    /// <summary>With no class path, javac would look for classes in the current folder.</summary>
    public string[] JavacOptions =>
        JdkModule is { } module ? ["--patch-module", $"{module}={Root}"] : ClassPath is null ? ["-cp", Root] : ClassPathOption;

    public string[] ClassPathOption => ClassPath is null ? [] : ["-cp", string.Join(Path.PathSeparator, Jars)];

    private string[] Jars => [.. (ClassPath?.Split(Path.PathSeparator) ?? []).Select(entry => Path.GetFullPath(entry))];

    public static string? ModuleIn(string folder) => Path.Join(folder, "module-info.java") is var file && File.Exists(file)
        ? Regex.Match(Regex.Replace(File.ReadAllText(file), @"//.*|/\*[\s\S]*?\*/", " "), @"\bmodule\s+([\w.]+)\s*\{").Groups[1].Value
        : null;

    public SourceTree CopyTo(string folder)
    {
        foreach (string file in Files)
        {
            var copy = new FileInfo(Path.Join(folder, Path.GetRelativePath(Root, file)));
            copy.Directory?.Create();
            File.Copy(file, copy.FullName);
        }
        return this with { Root = folder };
    }
}
