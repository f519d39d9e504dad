using System.Globalization;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.ClassFiles;

/// <summary>An installed JDK or JRE: which files hold its classes, and its version.</summary>
internal sealed class Jdk
{
    private const int MajorVersionLessRelease = 44;

    private readonly string lib;

    private Jdk(string home, string lib, bool isModular)
    {
        Home = home;
        this.lib = lib;
        IsModular = isModular;
        Version = isModular ? LibraryException.Guard(home, () => DeclaredVersion() ?? VersionOfClasses()) : 8;
    }

    public string Home { get; }

    /// <summary>The feature release: 8, 17, 25.</summary>
    public int Version { get; }

    /// <summary>Whether its classes are in <see cref="Image"/>, or else in <see cref="BootJars"/>.</summary>
    public bool IsModular { get; }

    public string Image => Path.Join(lib, "modules");

    public string ReleaseArchive => Path.Join(lib, "ct.sym");

    /// <summary>The boot class path and the extensions of JDK 8.</summary>
    public IEnumerable<string> BootJars => IsModular ? [] : [.. SearchPaths.JarsIn(lib), .. SearchPaths.JarsIn(Path.Join(lib, "ext"))];

    /// <summary>The release of a check that names none.</summary>
    public static int DefaultRelease(Jdk? jdk) => Math.Min(jdk?.Version ?? int.MaxValue, LanguageOptions.LatestRelease);

    /// <summary>Null if the folder holds no JDK. A macOS bundle stands for the home inside it.</summary>
    public static Jdk? TryAt(string folder)
    {
        foreach (string home in (string[])[folder, Path.Join(folder, "Contents", "Home")])
        {
            foreach (string lib in (string[])[Path.Join(home, "lib"), Path.Join(home, "jre", "lib")])
            {
                bool isModular = File.Exists(Path.Join(lib, "modules"));
                if (isModular || File.Exists(Path.Join(lib, "rt.jar")))
                    return new Jdk(home, lib, isModular);
            }
        }
        return null;
    }

    /// <exception cref="LibraryException">The folder holds no JDK.</exception>
    public static Jdk At(string folder, string origin = "the JDK folder")
    {
        if (TryAt(folder) is { } jdk)
            return jdk;
        string why = Directory.Exists(folder)
            ? "is not a JDK: it has neither lib/modules nor jre/lib/rt.jar. Name the folder that holds bin and lib"
            : "does not exist or is not a folder";
        throw new LibraryException($"{origin} '{folder}' {why}");
    }

    /// <exception cref="LibraryException">It cannot give the classes of that release.</exception>
    public void RequireRelease(int release)
    {
        if (release > Version)
            throw new LibraryException($"release {release} needs a newer JDK than JDK {Version} at {Home}; name one with --jdk");
        if (release < Version && !File.Exists(ReleaseArchive))
            throw new LibraryException($"release {release} needs {ReleaseArchive}, which is missing; name a full JDK with --jdk");
    }

    private int? DeclaredVersion()
    {
        const string Key = "JAVA_VERSION=\"";
        string path = Path.Join(Home, "release");
        if (!File.Exists(path))
            return null;
        string? line = File.ReadLines(path).FirstOrDefault(text => text.StartsWith(Key, StringComparison.Ordinal));
        string? feature = line?[Key.Length..].Split('.', '-', '+', '"')[0];
        return int.TryParse(feature, CultureInfo.InvariantCulture, out int version) && version > 8 ? version : null;
    }

    private int VersionOfClasses()
    {
        using var image = new RuntimeImage(Image, new NameTable());
        byte[] bytes = image.Read(KnownNames.JavaBase, KnownClasses.Object) ?? throw new InvalidDataException("it has no java.lang.Object");
        return ClassFileParser.Parse(bytes).Pool.MajorVersion - MajorVersionLessRelease;
    }
}
