namespace Tame.Frontend.Tests.Api;

public sealed class HostClassTests : IDisposable
{
    private static readonly HostType Int = HostType.Of("int"), Text = HostType.Of("java.lang.String"), T = HostType.Variable("T");

    private static readonly HostClass Cell = new("lib.Cell")
    {
        TypeParameters = [new("T", HostType.Of("java.lang.Comparable", T))],
        Fields = [new("SIZE", Int) { Modifiers = JavaModifiers.Public | JavaModifiers.Static | JavaModifiers.Final, Constant = 1 }],
        Methods = [new("<init>", HostType.Of("void"), T), new("get", T)],
        MemberClasses = [new("Listener") { Kind = JavaClassKind.Interface, Methods = [new("changed", Int, Text)] }],
    };

    private readonly ScratchFolder folder = new();

    public HostClassTests()
    {
        folder.Write("src/Get.java", "class Get { String s = new lib.Cell<>(\"\").get(); }");
        folder.Write("src/Size.java", "class Size { byte b = lib.Cell.SIZE; }");
        folder.Write("src/Listen.java", "import lib.*; class Listen { Cell.Listener l = String::length; }");
        folder.Write("src/Other.java", "class Other { }");
    }

    public static TheoryData<string, HostClass> Invalid => new()
    {
        { "not a valid name", new("a..B") },
        { "T is not in scope", new("B") { Fields = [new("f", T)] } },
        { "T is not in scope", Cell with { Fields = [new("f", T) { Modifiers = JavaModifiers.Static }] } },
        { "leads back", new("B") { TypeParameters = [new("T", T)] } },
        { "must be a class type", new("B") { Superclass = HostType.ArrayOf(Int) } },
        { "reference type", new("B") { Interfaces = [HostType.Of("java.util.List", Int)] } },
        { "declared twice", new("B") { Fields = [new("f", Int), new("f", Text)] } },
        { "not a value of int", new("B") { Fields = [new("f", Int) { Modifiers = JavaModifiers.Final, Constant = 1L }] } },
        { "must be an array", new("B") { Methods = [new("m", Int) { Modifiers = JavaModifiers.Varargs }] } },
    };

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task An_update_rechecks_only_the_readers_of_what_changed()
    {
        using Workspace workspace = Open();
        Assert.Equal("Get! Listen! Other Size!", await CheckAsync(workspace));
        workspace.SetClass(Cell);
        Assert.Equal("Get Listen Size", await CheckAsync(workspace));
        workspace.SetClass(Cell with { });
        Assert.Equal("", await CheckAsync(workspace));
        workspace.SetClass(Cell with { Fields = [Cell.Fields[0] with { Constant = 1000 }] });
        Assert.Equal("Size!", await CheckAsync(workspace));
        workspace.SetClass(Cell with { Methods = [Cell.Methods[0], new("get", Int)] });
        Assert.Equal("Get! Size", await CheckAsync(workspace));
        workspace.SetClass(Cell with { Methods = [Cell.Methods[0], new("get", Int)], MemberClasses = [] });
        Assert.Equal("Listen!", await CheckAsync(workspace));
        workspace.RemoveClass("lib.Cell");
        Assert.Equal("Get! Listen! Size!", await CheckAsync(workspace));
    }

    [SkippableFact]
    public async Task Results_outlive_the_process()
    {
        Assert.Equal("Get Listen Other Size", await CheckOnceAsync(Cell));
        Assert.Equal("", await CheckOnceAsync(Cell));
        Assert.Equal("Size!", await CheckOnceAsync(Cell with { Fields = [] }));
        Assert.Equal("Get! Listen! Size!", await CheckOnceAsync(null));
    }

    [SkippableFact]
    public async Task Enums_records_and_sealed_types_work_in_switches()
    {
        using Workspace workspace = Open();
        workspace.SetClass(Cell);
        HostField on = new("ON", HostType.Of("Mode")) { Modifiers = JavaModifiers.EnumConstant };
        workspace.SetClass(new("Mode") { Kind = JavaClassKind.Enum, Fields = [on] });
        workspace.SetClass(
            new("Shape") { Kind = JavaClassKind.Interface, Modifiers = JavaModifiers.Sealed, PermittedSubclasses = ["Dot"] });
        workspace.SetClass(new("Dot") { Kind = JavaClassKind.Record, Interfaces = [HostType.Of("Shape")], Fields = [new("x", Int)] });
        workspace.SetText("src/Other.java", """
            class Other {
                int f(Mode m, Shape s) { return switch (m) { case ON -> m.ordinal(); } + switch (s) { case Dot(int x) -> x; }; }
            }
            """);
        Snapshot snapshot = await workspace.CheckAsync();
        Assert.Empty(snapshot.Diagnostics);
        Assert.Equal(["Dot"], snapshot.Types.GetSubtypes(snapshot.Types.MakeClass("Shape")).Select(type => type.ClassName));
        workspace.SetClass(new("Mode") { Kind = JavaClassKind.Enum, Fields = [on, on with { Name = "OFF" }] });
        Assert.Equal("Other!", await CheckAsync(workspace));
        Assert.Single(snapshot.Types.FindClass("Mode").Members);
    }

    [SkippableTheory]
    [MemberData(nameof(Invalid), DisableDiscoveryEnumeration = true)]
    public void A_senseless_declaration_is_refused_at_once(string message, HostClass declared)
    {
        using Workspace workspace = Open();
        Assert.Contains(message, Assert.Throws<InvalidTypeException>(() => workspace.SetClass(declared)).Message);
    }

    /// <summary>The files that were checked, each with a mark if it has a diagnostic.</summary>
    internal static async Task<string> CheckAsync(Workspace workspace)
    {
        Snapshot snapshot = await workspace.CheckAsync();
        Assert.True(snapshot.Outcome <= CheckOutcome.Errors, string.Join('\n', snapshot.Diagnostics));
        string Mark(string path) => snapshot.Diagnostics.Any(diagnostic => diagnostic.Path == path) ? "!" : "";
        return string.Join(' ', snapshot.CheckedFiles.Select(path => Path.GetFileNameWithoutExtension(path) + Mark(path)));
    }

    private async Task<string> CheckOnceAsync(HostClass? declared)
    {
        using Workspace workspace = Open("types.db");
        if (declared is not null)
            workspace.SetClass(declared);
        return await CheckAsync(workspace);
    }

    private Workspace Open(string? database = null) => Workspace.Open(new()
    {
        Sources = ["src"],
        WorkingDirectory = folder.Root,
        Jdk = InstalledJdk.Require().Home,
        SourceVersion = 21,
        Database = database,
    });
}
