using Tame.Frontend.ClassFiles;
using static Tame.Frontend.Tests.ClassFiles.LibraryFiles;

namespace Tame.Frontend.Tests.ClassFiles;

public sealed class SearchPathTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_first_entry_with_a_class_wins()
    {
        using var classes = OpenClasses.OnClassPath(
            scratch.Folder("out", Class("p/A", "folder")), scratch.Jar("a.jar", Class("p/A", "jar"), Class("p/Größe", "jar")));
        Assert.Equal(("folder", "jar", null), (classes.MarkOf("p.A"), classes.MarkOf("p.Größe"), classes.MarkOf("p.a")));
    }

    [Fact]
    public void A_package_exists_only_where_it_has_a_class()
    {
        using var classes =
            OpenClasses.OnClassPath(scratch.Folder("out", Class("a/b/A")), scratch.Jar("a.jar", Class("c/d/A"), ("e/x.txt", [])));
        Assert.Equal([0, 1, 0, 1, 0], "a a.b c c.d e".Split(' ')
            .Select(package => classes.Lookup.ModulesContaining(classes.NameOf(package)).Length));
    }

    [Fact]
    public void A_wildcard_takes_the_jars_of_one_folder_in_order()
    {
        scratch.Jar("lib/b.JAR", Class("A", "b"), Class("B", "b"));
        scratch.Jar("lib/a.jar", Class("A", "a"));
        scratch.Jar("lib/sub/c.jar", Class("C"));
        scratch.Folder("lib", Class("D"));
        using var classes = OpenClasses.OnClassPath(scratch["lib/*"]);
        Assert.Equal(["a", "b", null, null], "A B C D".Split(' ').Select(classes.MarkOf));
    }

    [Fact]
    public void A_manifest_adds_entries_right_after_its_jar()
    {
        scratch.Jar("my lib/b.jar", Manifest("Class-Path: ../a.jar ../out/"), Class("B", "manifest"));
        scratch.Folder("out", Class("C", "folder"));
        using var classes = OpenClasses.OnClassPath(
            scratch.Jar("a.jar", Manifest("Class-Path: absent.jar https://example.org/x.jar my%20li\r\n b/b.jar")),
            scratch.Jar("c.jar", Class("B", "later"), Class("C", "later")));
        Assert.Equal(("manifest", "folder"), (classes.MarkOf("B"), classes.MarkOf("C")));
        Assert.Contains("no JDK", Assert.Single(classes.Libraries.Notices).Message);
    }

    [Theory]
    [InlineData("true", 8, "base")]
    [InlineData("true", 10, "nine")]
    [InlineData("true", 21, "eleven")]
    [InlineData("false", 21, "base")]
    public void A_multi_release_jar_shows_the_newest_version_up_to_the_release(string isMultiRelease, int release, string expected)
    {
        string jar = scratch.Jar(
            "a.jar", Class("A", "eleven", "META-INF/versions/11/"), Class("A", "nine", "META-INF/versions/9/"), Class("A", "base"),
            Manifest($"Multi-Release: {isMultiRelease}"));
        using var classes = new OpenClasses(new() { ClassPath = [jar], Release = release });
        Assert.Equal(expected, classes.MarkOf("A"));
    }

    [Fact]
    public void A_jar_may_follow_a_launcher_script()
    {
        using var classes = OpenClasses.OnClassPath(scratch.Put("a.jar", [.. "#!/bin/sh\n"u8, .. Zip(Class("A"))]));
        Assert.Equal("f", classes.MarkOf("A"));
    }

    [Fact]
    public void A_jar_may_need_zip64()
    {
        (string, byte[])[] filler = [.. Enumerable.Range(0, 66_000).Select(i => ($"{i}", Array.Empty<byte>()))];
        using var classes = OpenClasses.OnClassPath(scratch.Jar("a.jar", [.. filler, Class("A")]));
        Assert.Equal("f", classes.MarkOf("A"));
    }

    [Fact]
    public void A_missing_entry_or_a_pom_is_a_notice_and_no_error()
    {
        using var classes = OpenClasses.OnClassPath(scratch["absent.jar"], scratch.Put("a.pom", "<project/>"));
        Assert.Equal([false, false, false], classes.Libraries.Notices.Select(notice => notice.IsError));
        Assert.EndsWith("absent.jar does not exist", classes.Libraries.Notices[1].Message);
    }

    [SkippableFact]
    public void Listing_a_folder_ends_despite_loops_of_links()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs symbolic links.");
        string folder = scratch.Folder("out", Class("p/A"));
        Directory.CreateSymbolicLink(scratch["out/p/up"], "..");
        Directory.CreateSymbolicLink(scratch["out/p/here"], ".");
        File.CreateSymbolicLink(scratch["out/p/Loop.class"], "Loop.class");
        Assert.InRange(ClassFolder.Walk(folder).Count(), 2, 10);
    }

    [Fact]
    public void The_module_path_holds_jars_jmods_exploded_modules_and_folders_of_them()
    {
        scratch.Jar("mods/one.jar", ("module-info.class", ClassFileBuilder.Module("a", "a")), Class("a/A"));
        scratch.Folder("mods/two", ("module-info.class", ClassFileBuilder.Module("b", "b")), Class("b/A"));
        scratch.Jar("mods/plain-lib-1.0.jar", Class("c/A"));
        scratch.Jar("mods/x.jar", Manifest("Automatic-Module-Name: org.named"), Class("d/A"));
        byte[] jmod = Zip(("classes/module-info.class", ClassFileBuilder.Module("e")), Class("e/A", folder: "classes/"));
        scratch.Write("mods/e.jmod", [.. "JM\u0001\0"u8, .. jmod]);
        string hidden = scratch.Jar("later.jar", ("module-info.class", ClassFileBuilder.Module("a")), Class("f/A"));
        using var classes = new OpenClasses(new() { ModulePath = [scratch["mods"], hidden] });
        Assert.Equal(
            ["a", "b", "plain.lib", "org.named", "e", null], "abcdef".Select(package => classes[$"{package}.A"].Outline.Module?.Text));
        Assert.Equal(
            ["org.named", "plain.lib"], classes.Lookup.AllModules().Where(module => module.IsAutomatic).Select(module => module.Name.Text));
    }

    [Theory]
    [InlineData("a-1.jar", "a-2.jar", "are both the module a")]
    [InlineData("a.jar", "1st.jar", "'1st' is not a legal name")]
    public void A_module_path_that_javac_refuses_is_an_error(string first, string second, string message)
    {
        scratch.Jar($"mods/{first}", Class("a/A"));
        scratch.Jar($"mods/{second}", Class("b/A"));
        using var classes = new OpenClasses(new() { ModulePath = [scratch["mods"]] });
        Assert.Contains(message, classes.Libraries.Notices.Single(notice => notice.IsError).Message);
    }

    [Theory]
    [InlineData("foo-bar", "foo.bar")]
    [InlineData("foo-bar-1.2.3-SNAPSHOT", "foo.bar")]
    [InlineData("foo__bar2-3", "foo.bar2")]
    [InlineData("foo-3d-2.0", "foo.3d")]
    public void An_automatic_module_is_named_after_its_file(string file, string expected) =>
        Assert.Equal(expected, AutomaticModule.NameFromFile(file));

    [Fact]
    public void A_patch_comes_before_its_module_and_joins_it()
    {
        using var classes = new OpenClasses(new()
        {
            ModulePath = [scratch.Jar("m.jar", Class("p/A", "module"))],
            PatchModules = [new("m", [scratch.Folder("patch", Class("p/A", "patch"))])],
        });
        Assert.Equal(("patch", "m"), (classes.MarkOf("p.A"), classes["p.A"].Outline.Module.Text));
    }
}
