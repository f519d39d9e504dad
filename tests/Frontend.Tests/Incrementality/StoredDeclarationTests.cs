using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Storage;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Incrementality;

public sealed class StoredDeclarationTests
{
    /// <summary>The fingerprints cover every answer that a class gives, and the two sides share no handle.</summary>
    [SkippableFact]
    public async Task Classes_and_modules_read_back_give_the_same_answers()
    {
        using var scratch = new ScratchFolder();
        using var workspace = Workspace.Open(new() { Jdk = InstalledJdk.Require().Home, WorkingDirectory = scratch.Root });
        workspace.SetText("C.java", "interface C { String S = \"\\ud800\"; long L = 1; float F = -0f; double D = 1e9; boolean B = true; }");
        ClassTable original = (await workspace.CheckAsync()).Result.Compilation.Value.Table;
        ClassSymbol[] symbols =
        [
            .. original.Sources.SelectMany(source => source.PossibleClasses)
                .Where(symbol => symbol.Package.Text is "" or "java.lang" or "java.lang.annotation" or "java.util.stream")
                .Where(symbol => !original.Untracked.Outline(symbol).IsMissing),
        ];
        using Database database = DatabaseFile.InMemory();
        var declarations = new DeclarationStore(database, DeclarationStore.Indexed);
        var encoder = new RowEncoder();
        Array.ForEach(symbols, symbol => declarations.Write(encoder.Class(original.Untracked.Declaration(symbol), "origin")));
        declarations.Write(original.Untracked.Module(KnownNames.JavaBase));

        var store = new TypeStore();
        var stored = new ClassTable(store, _ => [new StoredClasses(database, store)]);
        Assert.InRange(symbols.Length, 300, int.MaxValue);
        Assert.All(symbols, symbol => AssertSame(SubjectKind.Class, symbol.BinaryName.Text));
        AssertSame(SubjectKind.Module, "java.base");
        AssertSame(SubjectKind.Package, "java.lang");
        Assert.Empty(database.Verify());

        void AssertSame(SubjectKind kind, string name) => Assert.Equal(Answers(original, kind, name), Answers(stored, kind, name));
    }

    private static IEnumerable<(ulong, ulong)> Answers(ClassTable table, SubjectKind kind, string name) =>
        Fingerprints.Of(new(kind, table.Store.Names.Intern(name)), table).Select(print => (print.Fact.Key, print.Value));
}
