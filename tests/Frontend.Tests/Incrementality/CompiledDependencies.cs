using System.IO.Compression;

namespace Tame.Frontend.Tests.Incrementality;

/// <summary>
/// The <c>lib/</c> of every step of every edit sequence as a jar. One JVM compiles them all, when the first is asked for.
/// </summary>
public sealed class CompiledDependencies : IDisposable
{
    private const string Compiler = """
        import java.nio.file.*;
        import java.util.*;

        class CompileEach {
            public static void main(String[] folders) throws Exception {
                for (String folder : folders) {
                    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder + "/classes"));
                    Files.walk(Path.of(folder)).map(Path::toString).filter(path -> path.endsWith(".java")).forEach(arguments::add);
                    if (javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0)
                        System.exit(1);
                }
            }
        }
        """;

    private readonly ScratchFolder scratch = new();
    private bool isCompiled;

    public byte[] JarOf(string sequence, int line)
    {
        if (!isCompiled)
            CompileAll();
        isCompiled = true;
        using var jar = new MemoryStream();
        ZipFile.CreateFromDirectory(scratch[$"{sequence}/{line}/classes"], jar);
        return jar.ToArray();
    }

    public void Dispose() => scratch.Dispose();

    private void CompileAll()
    {
        var folders = new List<string>();
        foreach ((string name, EditSequence sequence) in EditSequence.Names.Select(name => (name, new EditSequence(name))))
        {
            foreach (EditStep step in sequence.Variants.Contains("jar") ? sequence.Steps : [])
            {
                folders.Add(scratch[$"{name}/{step.Line}"]);
                foreach ((string path, string text) in step.Files.Where(file => file.Key.StartsWith("lib/", StringComparison.Ordinal)))
                    scratch.Write($"{name}/{step.Line}/{path}", text);
            }
        }
        scratch.Write("CompileEach.java", Compiler);
        InstalledJdk.Require().Run("java", ["-XX:TieredStopAtLevel=1", scratch["CompileEach.java"], .. folders]);
    }
}
