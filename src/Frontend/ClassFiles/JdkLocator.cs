namespace Tame.Frontend.ClassFiles;

/// <summary>Finds the JDK to check against, without running it.</summary>
internal static class JdkLocator
{
    /// <summary>The home named by <c>--jdk</c>, else by <c>JAVA_HOME</c>, else that of <c>java</c> on the <c>PATH</c>, else null.</summary>
    /// <exception cref="LibraryException">The option or <c>JAVA_HOME</c> names something that is not a JDK.</exception>
    public static string? Locate(string? option) =>
        Locate(option, Environment.GetEnvironmentVariable("JAVA_HOME"), Environment.GetEnvironmentVariable("PATH"));

    public static string? Locate(string? option, string? javaHome, string? searchPath)
    {
        if (option is not null)
            return Jdk.At(option, "--jdk").Home;
        if (!string.IsNullOrWhiteSpace(javaHome))
            return Jdk.At(javaHome, "JAVA_HOME").Home;
        string[] folders = searchPath?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];
        // A launcher that is not inside a JDK, such as a version manager's shim, is passed over.
        return folders
            .Select(folder => Path.Join(folder, OperatingSystem.IsWindows() ? "java.exe" : "java"))
            .Where(File.Exists)
            .Select(launcher => Path.GetDirectoryName(Path.GetDirectoryName(SymbolicLinks.RealPath(launcher))))
            .Select(folder => folder is null ? null : Jdk.TryAt(folder)?.Home)
            .FirstOrDefault(home => home is not null);
    }
}
