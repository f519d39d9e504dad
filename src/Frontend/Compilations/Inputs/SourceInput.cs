namespace Tame.Frontend.Compilations;

/// <summary>
/// A source file as one look at the disk, or one edit, found it. A build that meets the same object again knows it is unchanged.
/// </summary>
/// <param name="Path">Relative to the working folder, with forward slashes.</param>
/// <param name="FullPath">Where it is read from.</param>
/// <param name="Size">In bytes.</param>
/// <param name="Stamp">See <see cref="FileStatus.StampAt"/>.</param>
internal sealed record SourceInput(string Path, string FullPath, long Size, ulong Stamp)
{
    public static IComparer<SourceInput> ByPath { get; } = Comparer<SourceInput>.Create((a, b) => string.CompareOrdinal(a.Path, b.Path));

    /// <summary>The content, when it is not to be read from the disk.</summary>
    public byte[]? Content { get; init; }

    /// <summary>The content is a host's text, in UTF-8 whatever the charset of files.</summary>
    public bool IsUnsaved { get; init; }

    public static bool IsModuleInfo(string path) =>
        path.EndsWith("/module-info.java", StringComparison.Ordinal) || path == "module-info.java";
}
