using Tame.Frontend.ClassFiles;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.ClassFiles;

/// <summary>What javac wrote, read back.</summary>
public sealed class CompiledClassTests(CompiledClassTests.Compiled compiled) : IClassFixture<CompiledClassTests.Compiled>
{
    private const string Source = """
        package p;
        import java.lang.annotation.*;
        import java.util.*;
        public abstract class Outer<T extends Comparable<? super T>, U extends T> extends AbstractList<T> implements RandomAccess {
            static final boolean FLAG = true; static final char LETTER = 'é'; static final byte SMALL = -3;
            static final long BIG = 1L << 40;
            static final float HALF = .5f; static final double THIRD = 1 / 3.0; final String text = "a\0\ud83d\ude00\ud800";
            static final Object NOT_CONSTANT = "x"; volatile transient int größe, 𝒳;
            protected Outer<T, U>.Inner<String>.Deep[][] deep; Map.Entry<?, ? extends int[]> entry;
            public T get(int index) { Runnable r = () -> { }; class Local { class InLocal { } } return null; }
            @SafeVarargs
            final synchronized <A extends B, B extends Object & Comparable<B>, X extends Exception> A pick(A... all) throws X, Error {
                new Object() { }; return null;
            }
            native <T> T shadow(T t, U u) throws java.io.IOException;
            protected class Inner<V> {
                Inner(int plain) { } Inner(V v, T t) { }
                class Deep extends ArrayList<V> { Deep(String... rest) { } U u; }
            }
            private static class Nested { }
            interface Face { int N = 1; void a(); default void b() { } static void c() { } private void d() { } }
            enum Plain { A, B(1); Plain() { } Plain(int i) { } Plain(String s, int i) { } }
            enum Bodies { A { } }
            sealed interface Shape permits Pair, Open { }
            record Pair<L>(L left, int... rest) implements Shape { }
            static non-sealed class Open implements Shape { }
            @Documented @Inherited @Retention(RetentionPolicy.RUNTIME) @Repeatable(Marks.class)
            @Target({ElementType.TYPE, ElementType.TYPE_USE}) @interface Mark { int a() default 1; String[] b(); }
            @Documented @Inherited @Retention(RetentionPolicy.RUNTIME) @Target({}) @interface Marks { Mark[] value(); }
        }
        """;

    [SkippableTheory]
    [InlineData("p.Outer")]
    [InlineData("p.Outer$Inner")]
    [InlineData("p.Outer$Inner$Deep")]
    [InlineData("p.Outer$Nested")]
    [InlineData("p.Outer$Face")]
    [InlineData("p.Outer$Plain")]
    [InlineData("p.Outer$Bodies")]
    [InlineData("p.Outer$Shape")]
    [InlineData("p.Outer$Pair")]
    [InlineData("p.Outer$Open")]
    [InlineData("p.Outer$Mark")]
    [InlineData("p.Outer$Marks")]
    public void A_class_file_declares_what_its_source_does(string name)
    {
        using var fromSource =
            new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home }, ("Outer.java", null, SourceText.From(Source)));
        using var fromFiles = OpenClasses.OnClassPath(compiled.Folder);
        Assert.False(fromFiles[name].Outline.IsMissing);
        Assert.Equal(string.Join('\n', OpenClasses.Describe(fromSource[name])), string.Join('\n', OpenClasses.Describe(fromFiles[name])));
    }

    [SkippableFact]
    public void Local_and_anonymous_classes_and_their_members_are_not_found()
    {
        using var classes = OpenClasses.OnClassPath(compiled.Folder);
        Assert.True(File.Exists(Path.Join(compiled.Folder, "p", "Outer$1Local$InLocal.class")));
        Assert.Equal(12, classes.Libraries.Sources().Single().Classes.Count());
    }

    [SkippableFact]
    public void Damaged_bytes_are_refused_at_once_or_read_to_the_end()
    {
        using var intact = OpenClasses.OnClassPath(compiled.Folder);
        IClassSource library = intact.Libraries.Sources().Single();
        string FileOf(ClassSymbol symbol) => Path.Join(compiled.Folder, $"{symbol}".Replace('.', '/') + ".class");
        (ClassSymbol Symbol, byte[] Bytes)[] files = [.. library.Classes.Select(symbol => (symbol, File.ReadAllBytes(FileOf(symbol))))];
        int refused = 0, read = 0;
        Damage.Sample(10_000, random =>
        {
            (ClassSymbol symbol, byte[] bytes) = files[random.Next((uint)files.Length)];
            ClassDeclaration declaration = null;
            byte[] damaged = Damage.Apply(bytes, random);
            if (Record.Exception(() => declaration = ClassFileDeclaration.Read(damaged, symbol, null, intact.Store, library)) is { } error)
                refused += Assert.IsType<InvalidDataException>(error).Message.Length > 0 ? 1 : 0;
            else if (declaration is not null)
                read += OpenClasses.Describe(declaration).Count > 0 ? 1 : 0;
        });
        Assert.True(refused > 1000 && read > 1000, $"{refused} refused, {read} read");
    }

    /// <summary>The sample's classes, compiled once.</summary>
    public sealed class Compiled : IDisposable
    {
        private readonly ScratchFolder scratch = new();

        public string Folder
        {
            get
            {
                if (!Directory.Exists(scratch["out"]))
                    InstalledJdk.Require().Compile("-encoding", "UTF-8", "-d", scratch["out"], scratch.Put("Outer.java", Source));
                return scratch["out"];
            }
        }

        public void Dispose() => scratch.Dispose();
    }
}
