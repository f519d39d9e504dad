using Tame.Frontend.Binding;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Syntax;
using Tame.Frontend.Tests.ClassFiles;
using Tame.TypeDb.Classes;
using static Tame.Frontend.Tests.ClassFiles.LibraryFiles;

namespace Tame.Frontend.Tests.Modules;

public sealed class ModuleGraphTests : IDisposable
{
    private static readonly string[] Declarations =
    [
        "module app { requires lib; }",
        "module lib { requires transitive api; requires impl; exports lib; exports lib.friends to friend; }",
        "module api { exports api; }",
        "module impl { exports impl; }",
        "module friend { requires lib; }",
    ];

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("app", "lib", "lib", "Visible")]
    [InlineData("app", "api", "api", "Visible")]
    [InlineData("app", "impl", "impl", "NotRead")]
    [InlineData("app", "lib", "lib.friends", "NotExported")]
    [InlineData("friend", "lib", "lib.friends", "Visible")]
    [InlineData("lib", "lib", "lib.hidden", "Visible")]
    [InlineData("app", null, "loose", "NotRead")]
    [InlineData(null, "impl", "impl", "Visible")]
    [InlineData(null, "lib", "lib.friends", "NotExported")]
    public void A_package_is_visible_if_its_module_is_read_and_exports_it(string? from, string? module, string package, string expected)
    {
        using OpenClasses classes = Open(new(), Declarations);
        Assert.Equal(expected, $"{Access(classes, new(), from, module, package)}");
    }

    [Fact]
    public void Options_add_reads_and_exports()
    {
        using OpenClasses classes = Open(new(), Declarations);
        var options = new ModuleOptions
        {
            AddReads = [new("app", "impl"), new("app", ModuleOptions.AllUnnamed)],
            AddExports = [new("lib", "lib.hidden", "app"), new("lib", "lib.friends", ModuleOptions.AllUnnamed)],
        };
        Assert.Equal(PackageAccess.Visible, Access(classes, options, "app", "impl", "impl"));
        Assert.Equal(PackageAccess.Visible, Access(classes, options, "app", null, "loose"));
        Assert.Equal(PackageAccess.Visible, Access(classes, options, "app", "lib", "lib.hidden"));
        Assert.Equal(PackageAccess.Visible, Access(classes, options, null, "lib", "lib.friends"));
        Assert.Equal(PackageAccess.NotExported, Access(classes, options, "friend", "lib", "lib.hidden"));
    }

    [Fact]
    public void Reading_one_automatic_module_reads_them_all()
    {
        string[] path = [scratch.Jar("a.jar", Class("a/A")), scratch.Jar("b.jar", Class("b/B"))];
        using OpenClasses classes = Open(new() { ModulePath = path }, "module app { requires a; }", "module other { }");
        Assert.Equal(PackageAccess.Visible, Access(classes, new(), "app", "b", "b"));
        Assert.Equal(PackageAccess.NotRead, Access(classes, new(), "other", "b", "b"));
    }

    [Theory]
    [InlineData("other", false)]
    [InlineData("a", true)]
    [InlineData(ModuleOptions.AllModulePath, true)]
    public void The_unnamed_module_reads_the_module_path_only_on_request(string added, bool isRead)
    {
        using OpenClasses classes = Open(new() { ModulePath = [scratch.Jar("a.jar", Class("a/A"))] });
        Assert.Equal(isRead, Access(classes, new() { AddModules = [added] }, null, "a", "a") == PackageAccess.Visible);
    }

    [SkippableTheory]
    [InlineData(null, "java.sql", "java.sql", "", "Visible")]
    [InlineData(null, "java.base", "jdk.internal.misc", "", "NotExported")]
    [InlineData(null, "jdk.internal.opt", "jdk.internal.joptsimple", "", "NotExported")]
    [InlineData(null, "jdk.incubator.vector", "jdk.incubator.vector", "", "NotRead")]
    [InlineData(null, "jdk.incubator.vector", "jdk.incubator.vector", "jdk.incubator.vector", "Visible")]
    [InlineData(null, "jdk.incubator.vector", "jdk.incubator.vector", ModuleOptions.AllSystem, "Visible")]
    [InlineData(9, "java.sql", "java.sql", "", "Visible")]
    [InlineData(9, "java.xml.bind", "javax.xml.bind", "", "NotRead")]
    public void The_unnamed_module_reads_the_default_roots(int? release, string module, string package, string added, string expected)
    {
        using OpenClasses classes = Open(new() { JdkHome = InstalledJdk.Require().Home, Release = release });
        var options = new ModuleOptions { Release = release ?? LanguageOptions.LatestRelease, AddModules = [added] };
        Assert.Equal(expected, $"{Access(classes, options, null, module, package)}");
    }

    [Theory]
    [InlineData("app", "api lib")]
    [InlineData("friend", "api lib lib.friends")]
    public void A_module_import_takes_what_is_exported_through_the_module(string from, string expected)
    {
        using OpenClasses classes = Open(new(), Declarations);
        var graph = new ModuleGraph(new());
        Assert.Equal(
            expected, string.Join(' ', graph.ExportedPackages(classes.Lookup, classes.NameOf(from), classes.NameOf("lib")).AsEnumerable()));
    }

    [Fact]
    public void A_cached_answer_records_the_modules_that_it_read()
    {
        using OpenClasses classes = Open(new(), Declarations);
        var graph = new ModuleGraph(new());
        foreach (ReadSet reads in (ReadSet[])[new(), new()])
        {
            graph.Access(new ClassLookup(classes.Table, reads), classes.NameOf("app"), classes.NameOf("api"), classes.NameOf("api"));
            Assert.Equal(["api", "app", "lib"], reads.Facts.ToArray().Select(fact => fact.Subject.Text).Except(["java.base"]).Order());
        }
    }

    private static OpenClasses Open(LibraryOptions libraries, params string[] declarations) =>
        new(libraries, [.. declarations.Select(text => ("module-info.java", text.Split(' ')[1], SourceText.From(text)))]);

    private static PackageAccess Access(OpenClasses classes, ModuleOptions options, string from, string module, string package) =>
        new ModuleGraph(options).Access(classes.Lookup, classes.NameOf(from), classes.NameOf(module), classes.NameOf(package));
}
