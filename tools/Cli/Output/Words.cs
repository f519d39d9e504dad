namespace Tame.Cli.Output;

/// <summary>How the library's values are spelt, in text and in JSON alike.</summary>
internal static class Words
{
    /// <summary>The names of the enums that reach the output are single words, and are part of the JSON contract.</summary>
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static string FirstLine(string message) => message.Split('\n')[0];

    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";
}
