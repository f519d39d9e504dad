using System.Buffers.Binary;
using Tame.Frontend.ClassFiles;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;
using static Tame.Frontend.Tests.ClassFiles.LibraryFiles;

namespace Tame.Frontend.Tests.ClassFiles;

public sealed class DamagedLibraryTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("(")]
    [InlineData("(V)V")]
    [InlineData("()La<>;")]
    [InlineData("()La<TT;")]
    [InlineData("<T>()V")]
    [InlineData("()V^I")]
    [InlineData("()VV")]
    public void A_malformed_member_makes_the_class_missing_from_the_start(string signature) =>
        Assert.Equal("A.class in out: a signature is malformed", Read(new ClassFileBuilder("A").Method("m", signature)).Outline.Damage);

    [Theory]
    [InlineData("La<", "La;", ">;")]
    [InlineData("[", "I", "")]
    public void Absurd_nesting_is_refused(string open, string inner, string close)
    {
        string signature = string.Concat(Enumerable.Repeat(open, 10_000)) + inner + string.Concat(Enumerable.Repeat(close, 10_000));
        Assert.Contains("nested more than 255 deep", Read(new ClassFileBuilder("A").Field("f", signature)).Outline.Damage);
    }

    [Fact]
    public void Absurd_annotations_are_refused()
    {
        Assert.False(Read(new ClassFileBuilder("A").AnnotationWithArrays(3)).Outline.IsMissing);
        Assert.Contains("annotation is nested", Read(new ClassFileBuilder("A").AnnotationWithArrays(100_000)).Outline.Damage);
    }

    [Fact]
    public void A_file_with_another_class_inside_is_refused() =>
        Assert.EndsWith("it declares the class q.B, not A", Read(new ClassFileBuilder("q/B")).Outline.Damage);

    [Fact]
    public void Cyclic_bounds_are_cut()
    {
        ClassDeclaration declared = Read(new ClassFileBuilder("A").Signature("<T:TU;U:TT;>Ljava/lang/Object;").Method("m", "<X:TX;>()V"));
        Assert.Same(ErrorType.Instance, declared.Header.Bounds[0].Upper);
        Assert.Same(ErrorType.Instance, declared.Members.Methods[0].Type.TypeParameters[0].Bounds.Upper);
    }

    [Fact]
    public void A_class_that_claims_to_enclose_itself_is_top_level() =>
        Assert.Equal(Nesting.TopLevel, Read(new ClassFileBuilder("A").MemberOf("A", "A")).Outline.Nesting);

    [Fact]
    public void Signatures_of_other_languages_are_read()
    {
        ClassDeclaration declared = Read(new ClassFileBuilder("A").Field("f", "LBox<ITUndeclared;>;"));
        Assert.Equal("Box<Integer, Object>", declared.Members.Fields[0].Type.ToString());
    }

    [Theory]
    [InlineData(100, "does not unpack to its declared size")]
    [InlineData(int.MaxValue, "larger than the limit")]
    public void An_entry_that_inflates_too_far_is_refused(int declaredSize, string message)
    {
        byte[] jar = Zip(("A.class", new byte[1 << 20]));
        BinaryPrimitives.WriteInt32LittleEndian(jar.AsSpan(jar.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), declaredSize);
        using var classes = OpenClasses.OnClassPath(scratch.Put("a.jar", jar));
        Assert.Contains(message, classes["A"].Outline.Damage);
    }

    [Fact]
    public void A_truncated_jar_is_an_error_and_the_rest_is_still_read()
    {
        using var classes = OpenClasses.OnClassPath(scratch.Put("a.jar", Zip(Class("A"))[..^9]), scratch.Jar("b.jar", Class("B")));
        Assert.Contains("a.jar: it is not a zip file", classes.Libraries.Notices.Single(notice => notice.IsError).Message);
        Assert.Equal("f", classes.MarkOf("B"));
    }

    [Fact]
    public void A_jar_that_is_emptied_while_open_gives_missing_classes()
    {
        using var classes = OpenClasses.OnClassPath(scratch.Jar("a.jar", Class("A")));
        scratch.Write("a.jar", []);
        Assert.Contains("truncated", classes["A"].Outline.Damage);
    }

    [Fact]
    public void No_damage_to_a_jar_crashes_or_changes_a_class()
    {
        byte[] jar = Zip(
            Manifest("Multi-Release: true\r\nClass-Path: b.jar"), Class("p/A"), Class("p/A", folder: "META-INF/versions/9/"),
            ("module-info.class", ClassFileBuilder.Module("m", "p")));
        Damage.Sample(500, random =>
        {
            string path = scratch.Put("a.jar", Damage.Apply(jar, random));
            var options = new LibraryOptions { ClassPath = [path], ModulePath = [path] };
            using var classes = new OpenClasses(options);
            Assert.NotEmpty(LibraryStamp.Take(options).Entries);
            Assert.True(classes.MarkOf("p.A") is null or "f");
            Assert.All(
                classes.Libraries.Sources().SelectMany(source => source.Classes), symbol => Assert.NotNull(classes[$"{symbol}"].Header));
        });
    }

    [Fact]
    public void No_damage_to_a_module_declaration_crashes()
    {
        byte[] module = ClassFileBuilder.Module("m", "p", "q/r");
        var names = new NameTable();
        Damage.Sample(5000, random =>
        {
            Exception? failure = Record.Exception(() => ModuleInfoReader.Read(Damage.Apply(module, random), names));
            Assert.True(failure is null or InvalidDataException, $"{failure}");
        });
    }

    [SkippableFact]
    public void No_damage_to_the_index_of_a_run_time_image_crashes()
    {
        using var image = new BinaryFile(Jdk.At(InstalledJdk.Require().Home).Image);
        byte[] index = image.Read(0, ImageIndex.SizeOf(image.Read(0, ImageIndex.HeaderSize)));
        Damage.Sample(20, random =>
        {
            byte[] damaged = [.. Damage.Apply(index[..ImageIndex.HeaderSize], random), .. index[ImageIndex.HeaderSize..]];
            scratch.Write("jdk/lib/modules", damaged);
            Assert.Throws<LibraryException>(() => new OpenClasses(new() { JdkHome = scratch["jdk"] }));
        });
    }

    private ClassDeclaration Read(ClassFileBuilder builder)
    {
        using var classes = OpenClasses.OnClassPath(scratch.Folder("out", ("A.class", builder.ToBytes())));
        return classes["A"];
    }
}
