using System.Diagnostics;

namespace Tame.Cli.Tests.Embedding;

public sealed class ExampleHostTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_call_graph_follows_an_edit_to_a_file_that_is_only_called()
    {
        folder.Write("src/A.java", "class A { void run(B b) { b.take(1); } }");
        folder.Write("src/B.java", "class B { void take(long n) { } }");
        folder.Write("src/C.java", "class C { { new A(); } }");
        Process host = Start("CallGraph");
        Assert.Equal("+ A#run(B) -> B#take(long)", await host.NextLineAsync());
        Assert.Equal("+ C -> A#<init>()", await host.NextLineAsync());
        Assert.Equal("= 2 edges; checked 3 of 3 files", await host.NextLineAsync());
        folder.Write("src/B.java", "class B { void take(long n) { } void take(int n) { } }");
        host.StandardInput.WriteLine();
        Assert.Equal(new(0, "- A#run(B) -> B#take(long)\n+ A#run(B) -> B#take(int)\n= 2 edges; checked 2 of 3 files\n", ""), host.Finish());
    }

    [Fact]
    public void The_custom_rule_is_incremental_from_process_to_process()
    {
        const string Warning = "src/A.java:1:22: warning: Key has no hashCode, so equal keys will not be found [identity-key]\n";
        folder.Write("src/A.java", "class A { Object m = new java.util.HashMap<Key, String>(); }");
        folder.Write("src/B.java", "class B { Object s = new java.util.HashSet<String>(); }");
        folder.Write("src/Key.java", "final class Key { }");
        Assert.Equal(Warning + "checked 3 of 3 files\n", Start("CustomRule").Finish().Output);
        Assert.Equal(Warning + "checked 0 of 3 files\n", Start("CustomRule").Finish().Output);
        folder.Write("src/Key.java", "final class Key { public int hashCode() { return 1; } }");
        Assert.Equal("checked 2 of 3 files\n", Start("CustomRule").Finish().Output);
    }

    private Process Start(string example) => folder.Start([.. Executable.BuiltWithTests(example), "src"]);
}
