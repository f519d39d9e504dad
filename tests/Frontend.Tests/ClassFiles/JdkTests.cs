using System.Diagnostics;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using static Tame.Frontend.Tests.ClassFiles.LibraryFiles;

namespace Tame.Frontend.Tests.ClassFiles;

public sealed class JdkTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [InlineData(null)]
    [InlineData(8)]
    [InlineData(11)]
    public void Every_class_is_read_to_the_end(int? release)
    {
        using var classes = new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home, Release = release });
        IClassSource jdk = classes.Libraries.Sources().Single();
        ClassDeclaration[] all = [.. jdk.Classes.Select(jdk.Find)];
        Assert.True(all.Sum(declared => declared.Members.Methods.Length + declared.DirectSupers.Length) > 30_000);
        Assert.All(all, declared => Assert.Null(declared.Outline.Damage));
    }

    [SkippableFact]
    public void Packages_lead_to_their_modules()
    {
        using var classes = new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home });
        Assert.Equal("java.sql", classes["java.sql.Date"].Outline.Module.Text);
        Assert.Equal("java.base", classes.Lookup.ModulesContaining(classes.NameOf("java.util")).Single().Text);
        Assert.Empty(classes.Lookup.ModulesContaining(classes.NameOf("java")));
        Assert.Empty(classes.Lookup.ModulesContaining(classes.NameOf("")));
        Assert.Contains(classes.Lookup.AllModules(), module => module is { Name.Text: "java.se", IsSystem: true });
    }

    [SkippableTheory]
    [InlineData(8, false, null)]
    [InlineData(10, false, "java.base")]
    [InlineData(11, true, "java.base")]
    [InlineData(17, true, "java.base")]
    public void A_release_limits_the_library(int release, bool hasIsBlank, string? module)
    {
        using var classes = new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home, Release = release });
        Assert.Equal(hasIsBlank, classes["java.lang.String"].Members.MethodsNamed(classes.NameOf("isBlank")).Length == 1);
        Assert.Equal(module, classes["java.lang.String"].Outline.Module?.Text);
        Assert.Null(classes.Lookup.Module(classes.NameOf("jdk.internal.le")));
    }

    [SkippableFact]
    public void A_release_beyond_the_jdk_is_an_error()
    {
        var options = new LibraryOptions { JdkHome = InstalledJdk.Require().Home, Release = 99 };
        Assert.Contains("needs a newer JDK", Assert.Throws<LibraryException>(Opening(options)).Message);
    }

    [SkippableFact]
    public void A_module_in_source_replaces_that_of_the_jdk()
    {
        using var classes = new OpenClasses(
            new() { JdkHome = InstalledJdk.Require().Home }, ("module-info.java", "java.sql", SourceText.From("module java.sql { }")));
        Assert.True(classes["java.sql.Date"].Outline.IsMissing);
        Assert.Empty(classes.Lookup.ModulesContaining(classes.NameOf("java.sql")));
        Assert.False(classes["java.util.Date"].Outline.IsMissing);
    }

    [SkippableTheory]
    [InlineData("1")]
    [InlineData("2")]
    public void A_compressed_image_holds_the_same_classes(string level)
    {
        string jlink = Path.Join(InstalledJdk.Require().Home, "bin", "jlink");
        using Process linking = Process.Start(jlink, ["--add-modules", "java.base", "--compress", level, "--output", scratch["jre"]]);
        linking.WaitForExit();
        Skip.If(linking.ExitCode != 0, "Needs a JDK that jlink can make an image of.");
        File.Delete(scratch["jre/release"]);
        using var plain = new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home });
        using var compressed = new OpenClasses(new() { JdkHome = scratch["jre"] });
        Assert.Equal(InstalledJdk.Require().Version, Jdk.At(scratch["jre"]).Version);
        string[] names =
            [.. compressed.Libraries.Sources().Single().Classes.Select(symbol => $"{symbol}").Where(name => name.Contains(".util."))];
        Assert.True(names.Length > 500);
        Assert.All(names, name => Assert.Equal(OpenClasses.Describe(plain[name]), OpenClasses.Describe(compressed[name])));
    }

    [Fact]
    public void A_jdk_8_keeps_its_classes_in_jars()
    {
        scratch.Jar("jdk/jre/lib/rt.jar", Class("java/lang/Object", "boot"));
        scratch.Jar("jdk/jre/lib/ext/more.jar", Class("javax/More", "extension"));
        using var classes = new OpenClasses(new() { JdkHome = scratch["jdk"] });
        Assert.Equal(8, Jdk.At(scratch["jdk"]).Version);
        Assert.Equal(("boot", "extension"), (classes.MarkOf("java.lang.Object"), classes.MarkOf("javax.More")));
    }

    [Fact]
    public void The_archive_of_a_jdk_11_has_no_module_folders()
    {
        string home = FakeJdk("jdk");
        scratch.Jar(
            "jdk/lib/ct.sym",
            ("89/java/lang/Object.sig", Class("java/lang/Object", "nine").Bytes),
            ("A/java/lang/Object.sig", Class("java/lang/Object", "ten").Bytes),
            ("9-modules/java.base/module-info.sig", ClassFileBuilder.Module("java.base", "java/lang")));
        using var classes = new OpenClasses(new() { JdkHome = home, Release = 9 });
        Assert.Equal(("nine", "java.base"), (classes.MarkOf("java.lang.Object"), classes["java.lang.Object"].Outline.Module.Text));
    }

    [SkippableFact]
    public void The_option_comes_before_java_home_and_that_before_the_path()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs symbolic links.");
        (string first, string second, string third) = (FakeJdk("first"), FakeJdk("second"), FakeJdk("third"));
        scratch.Write("third/bin/java", "");
        scratch.Write("shims/java", "");
        Directory.CreateDirectory(scratch["usr/bin"]);
        Directory.CreateSymbolicLink(scratch["bin"], "usr/bin");
        File.CreateSymbolicLink(scratch["usr/bin/java"], "../../third/bin/java");
        string path = $"{scratch["shims"]}:{scratch["bin"]}";
        Assert.Equal(first, JdkLocator.Locate(first, second, path));
        Assert.Equal(second, JdkLocator.Locate(null, second, path));
        Assert.EndsWith(Path.GetRelativePath(Path.GetTempPath(), third), JdkLocator.Locate(null, "", path));
        Assert.Null(JdkLocator.Locate(null, null, scratch["shims"]));
    }

    [Fact]
    public void A_wrong_or_damaged_jdk_is_a_clear_error()
    {
        static string Refusal(Action action) => Assert.Throws<LibraryException>(action).Message;
        Assert.Matches("^--jdk .* is not a JDK", Refusal(() => JdkLocator.Locate(scratch.Root, null, null)));
        Assert.Matches("^JAVA_HOME .* does not exist", Refusal(() => JdkLocator.Locate(null, scratch["no"], null)));
        Assert.EndsWith("modules: it is truncated", Refusal(Opening(new() { JdkHome = FakeJdk("jdk") })));
    }

    private static Action Opening(LibraryOptions options) => () => new OpenClasses(options).Dispose();

    private string FakeJdk(string home)
    {
        scratch.Write($"{home}/lib/modules", "short");
        scratch.Write($"{home}/release", "JAVA_VERSION=\"11.0.2\"\n");
        return scratch[home];
    }
}
