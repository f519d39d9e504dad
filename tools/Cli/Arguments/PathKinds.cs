namespace Tame.Cli.Arguments;

/// <summary>Tells from the disk whether a path is a JDK, compiled classes, or else sources.</summary>
internal static class PathKinds
{
    private static readonly string[] Archives = [".jar", ".jmod", ".zip"];
    private static readonly string[] MarksOfJdk = ["lib/modules", "lib/rt.jar", "jre/lib/rt.jar", "Contents/Home/release"];
    private static readonly EnumerationOptions Deep =
        new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };

    public static bool IsJdk(string path) => MarksOfJdk.Any(mark => File.Exists(Path.Join(path, mark)));

    public static bool IsLibrary(string path) => Directory.Exists(path)
        ? !Holds(path, "*.java") && Holds(path, "*.class")
        : Archives.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static bool Holds(string folder, string pattern) => Directory.EnumerateFiles(folder, pattern, Deep).Any();
}
