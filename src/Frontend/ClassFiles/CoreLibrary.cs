using System.Diagnostics;

namespace Tame.Frontend.ClassFiles;

/// <summary>One source file of the core library, named like <c>java/util/List.java</c>.</summary>
internal sealed record CoreLibraryFile(string Name, byte[] Bytes);

/// <summary>
/// A small part of <c>java.base</c> for machines with no JDK: declarations without bodies, to be bound but never checked.
/// </summary>
internal static class CoreLibrary
{
    private const string Prefix = "CoreLibrary/";

    /// <summary>In order of name, with <c>module-info.java</c>. Each call reads them again.</summary>
    public static IEnumerable<CoreLibraryFile> Files => typeof(CoreLibrary).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(Read)
        .OrderBy(file => file.Name, StringComparer.Ordinal);

    private static CoreLibraryFile Read(string resource)
    {
        Stream stream = typeof(CoreLibrary).Assembly.GetManifestResourceStream(resource) ?? throw new UnreachableException();
        return new CoreLibraryFile(resource[Prefix.Length..].Replace('\\', '/'), BinaryFile.Unpack(stream, stream.Length));
    }
}
