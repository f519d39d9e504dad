using Tame.Frontend.ClassFiles;
using static Tame.Frontend.Tests.ClassFiles.LibraryFiles;

namespace Tame.Frontend.Tests.ClassFiles;

public sealed class LibraryStampTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_names_the_entries_that_changed_appeared_or_vanished()
    {
        string[] path =
            [scratch.Jar("a.jar", Manifest("Class-Path: b.jar")), scratch.Jar("c.jar", Class("C")), scratch.Folder("out", Class("D"))];
        File.SetLastWriteTimeUtc(path[0], LongAgo);
        LibraryStamp before = Take(null, path);
        scratch.Jar("b.jar", Class("B"));
        File.Delete(scratch["out/D.class"]);
        LibraryStamp after = Take(LibraryStamp.FromBytes(before.ToBytes()), path);
        IEnumerable<StampEntry> changed = after.Entries.ExceptBy(before.Entries.Select(entry => entry.Content), entry => entry.Content);
        Assert.Equal(["b.jar", "out"], changed.Select(entry => Path.GetFileName(entry.Path)));
        Assert.NotEqual(before.Fingerprint, after.Fingerprint);
    }

    [Theory]
    [InlineData("a.jar", "a.jar")]
    [InlineData("out", "out/A.class")]
    public void A_fresh_file_rewritten_with_the_same_size_and_time_is_noticed(string entry, string file)
    {
        DateTime fresh = DateTime.UtcNow.AddHours(1);
        LibraryStamp StampWith(string field, LibraryStamp previous)
        {
            File.SetLastWriteTimeUtc(scratch.Put(file, entry == file ? Zip(Class("A", field)) : Class("A", field).Bytes), fresh);
            return Take(previous, scratch[entry]);
        }
        LibraryStamp before = StampWith("x", null);
        Assert.Equal(before.Fingerprint, StampWith("x", before).Fingerprint);
        Assert.NotEqual(before.Fingerprint, StampWith("y", before).Fingerprint);
    }

    [Fact]
    public void An_old_jar_with_the_same_size_and_time_is_not_opened()
    {
        string jar = scratch.Jar("a.jar", Class("A"));
        File.SetLastWriteTimeUtc(jar, LongAgo);
        LibraryStamp before = Take(null, jar);
        File.SetLastWriteTimeUtc(scratch.Put("a.jar", new byte[new FileInfo(jar).Length]), LongAgo);
        Assert.Equal(before.Fingerprint, Take(before, jar).Fingerprint);
        Assert.NotEqual(before.Fingerprint, Take(null, jar).Fingerprint);
    }

    [Fact]
    public void Order_matters_and_location_does_not()
    {
        (string a, string b, string copy) =
            (scratch.Jar("a.jar", Class("A")), scratch.Jar("b.jar", Class("B")), scratch.Jar("x/a.jar", Class("A")));
        File.SetLastWriteTimeUtc(copy, LongAgo);
        Assert.Equal(Take(null, a, b).Fingerprint, Take(null, copy, b).Fingerprint);
        Assert.NotEqual(Take(null, a, b).Fingerprint, Take(null, b, a).Fingerprint);
    }

    [SkippableFact]
    public void The_release_is_part_of_it() => Assert.NotEqual(
        LibraryStamp.Take(new() { JdkHome = InstalledJdk.Require().Home, Release = 8 }).Fingerprint,
        LibraryStamp.Take(new() { JdkHome = InstalledJdk.Require().Home, Release = 9 }).Fingerprint);

    [Fact]
    public void A_damaged_stored_stamp_is_no_crash()
    {
        string jar = scratch.Jar("a.jar", Manifest("Class-Path: b.jar"));
        byte[] stored = Take(null, jar).ToBytes();
        ulong expected = Take(null, jar).Fingerprint;
        Damage.Sample(1000, random => Assert.Equal(expected, Take(LibraryStamp.FromBytes(Damage.Apply(stored, random)), jar).Fingerprint));
    }

    private static LibraryStamp Take(LibraryStamp previous, params string[] classPath) =>
        LibraryStamp.Take(new() { ClassPath = classPath }, previous);
}
