using Tame.TypeDb.Classes;
using Tame.TypeDb.Storage;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Tests.Storage;

/// <summary>format-1.db was written by Tame 0.1 from the Sample.java beside it, with no JDK. It must never be regenerated.</summary>
public sealed class FormatTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly TypeStore types = new();

    public FormatTests() => File.Copy(Checkout.PathOf("tests/TypeDb.Tests/Storage/Stored/format-1.db"), Path);

    private string Path => scratch["types.db"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_result_of_a_version_1_database_is_read()
    {
        using Database database = DatabaseFile.Open(Path, default);
        Assert.Empty(database.Verify());
        var results = new ResultStore(database, 1, types);
        FileRecord file = Assert.Single(results.ReadFiles());
        Assert.Equal(("Sample.java", "p", "Sample"), (file.Path, file.Package, Assert.Single(file.Classes)));
        Assert.Equal(("incompatible-types", 11), (Assert.Single(file.Diagnostics).Code, file.Diagnostics[0].Line));
        Assert.Contains(new Fact(FactKind.Header, types.Names.Intern("java.util.List")).ShortKey, results.ReadAllReads()[file.Path]);
        Assert.Contains(results.ReadRelations(file.Path), relation => $"{relation.Key.Right}" == "Iterable<? extends Number>");
        Assert.All(results.RecordedSubjects(SubjectKind.Class), subject => Assert.NotEmpty(results.ReadRecord(subject).Facts));
        foreach (string view in (string[])["classes", "supertypes", "type_parameters", "members", "relations", "diagnostics"])
            Assert.NotEqual(0, database.Integer($"SELECT count(*) FROM {view}"));
    }

    [Fact]
    public void Every_declaration_of_a_version_1_database_is_read()
    {
        using Database database = DatabaseFile.Open(Path, default);
        ClassLookup classes = new ClassTable(types, _ => [new StoredClasses(database, types)]).Untracked;
        ClassSymbol sample = types.Class("p.Sample");
        Assert.Equal(["p.Sample", "p.Sample$Pair"], classes.Table.Sources[0].Classes.Select(symbol => $"{symbol}"));
        Assert.Equal("Comparable<Sample<T>>", $"{Assert.Single(classes.Header(sample).Interfaces)}");
        Assert.Equal(1L << 40, classes.ConstantOf(classes.Field(sample, types.Names.Intern("BIG"))));
        Assert.Equal("pick(U, List<? super U>[])", $"{Assert.Single(classes.Methods(sample, types.Names.Intern("pick")))}");
        Assert.Equal(2, classes.RecordComponents(classes.MemberClass(sample, types.Names.Intern("Pair"))).Length);
        Assert.Null(Assert.Single(classes.ModulesContaining(sample.Package)));
    }

    [Fact]
    public void A_migration_keeps_the_rows_and_an_older_Tame_then_refuses_the_file()
    {
        string[] migrations = [.. Schema.Migrations, "ALTER TABLE tame_classes ADD COLUMN added INTEGER NOT NULL DEFAULT 7"];
        using (Database migrated = DatabaseFile.Open(Path, migrations, default))
            Assert.Equal(14, migrated.Integer("SELECT sum(added) FROM tame_classes"));
        Assert.Equal(StorageFault.Foreign, Assert.Throws<StorageException>(() => DatabaseFile.Open(Path, default)).Fault);
    }

    [Fact]
    public void A_migration_that_fails_changes_nothing()
    {
        string[] migrations = [.. Schema.Migrations, "DELETE FROM tame_classes; SELECT absent FROM tame_classes"];
        Assert.Throws<StorageException>(() => DatabaseFile.Open(Path, migrations, default));
        using Database database = DatabaseFile.Open(Path, default);
        Assert.Equal(2, database.Integer("SELECT count(*) FROM classes"));
    }

    [Fact]
    public void The_configuration_used_longest_ago_goes_with_its_rows()
    {
        using Database database = DatabaseFile.Open(Path, default);
        for (int i = 1; i <= Configurations.Kept; i++)
        {
            Assert.Equal(1, database.Integer("SELECT count(*) FROM tame_files"));
            database.Advance(database.CreateConfiguration($"key {i}", "java", "engine"), new LibraryRecord(0, false, []));
        }
        DatabaseSummary summary = database.Summarize();
        Assert.Equal((Configurations.Kept, 0), (summary.Configurations, summary.Files));
        Assert.Equal(0, database.Integer("SELECT count(*) FROM tame_files"));
    }
}
