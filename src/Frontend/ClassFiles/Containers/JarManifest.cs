using System.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary>What the main section of a jar's manifest tells a compiler (the JAR File Specification).</summary>
internal sealed record JarManifest(string[] ClassPath, bool IsMultiRelease, string? AutomaticModuleName)
{
    public static JarManifest Of(ZipReader zip)
    {
        foreach (int entry in zip.Entries)
        {
            if (Ascii.EqualsIgnoreCase(zip.NameOf(entry), "META-INF/MANIFEST.MF"u8))
                return Parse(zip.Read(entry));
        }
        return new JarManifest([], false, null);
    }

    private static JarManifest Parse(byte[] bytes)
    {
        // A line may be continued in the middle of a character, so lines are joined before they are decoded.
        string text = Encoding.Latin1.GetString(bytes).Replace("\r\n", "\n").Replace('\r', '\n');
        string[] lines = text.Split("\n\n", 2)[0].Replace("\n ", "").Split('\n');
        return new JarManifest(
            ValueOf("Class-Path:")?.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) ?? [],
            "true".Equals(ValueOf("Multi-Release:"), StringComparison.OrdinalIgnoreCase),
            ValueOf("Automatic-Module-Name:"));

        string? ValueOf(string header) =>
            Array.FindLast(lines, line => line.StartsWith(header, StringComparison.OrdinalIgnoreCase)) is { } found
                ? Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(found[header.Length..])).Trim()
                : null;
    }
}
