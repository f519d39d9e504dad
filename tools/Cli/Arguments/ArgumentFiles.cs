using System.Text;

namespace Tame.Cli.Arguments;

/// <summary>
/// Expands <c>@file</c> as javac's manual describes: words are separated by white space, <c>#</c> starts a comment, and inside
/// quotes a backslash escapes. Files do not nest, and <c>@@x</c> stands for <c>@x</c>.
/// </summary>
internal static class ArgumentFiles
{
    public static IEnumerable<string> Expand(IEnumerable<string> arguments) => arguments.SelectMany(argument => argument switch
    {
        ['@', '@', ..] => [argument[1..]],
        ['@', _, ..] => WordsOf(argument[1..]),
        _ => [argument],
    });

    /// <summary>A byte-order mark names the encoding, which is otherwise UTF-8. A comment may hold any bytes.</summary>
    private static List<string> WordsOf(string path)
    {
        List<string> words = Split(Read(path));
        return words.Find(word => word.AsSpan().ContainsAny('\uFFFD', '\0')) is { } garbled
            ? throw new UsageException($"the argument file {path} is not UTF-8, in '{garbled}'. Save it as UTF-8.")
            : words;
    }

    private static string Read(string path)
    {
        try
        {
            return Directory.Exists(path) ? throw new IOException("it is a folder") : File.ReadAllText(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot read the argument file {path}: {exception.Message}");
        }
    }

    private static List<string> Split(string text)
    {
        var words = new List<string>();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '#')
                i = text.IndexOfAny(['\n', '\r'], i) is >= 0 and int end ? end : text.Length;
            else if (!char.IsWhiteSpace(text[i]))
                words.Add(ReadWord(text, ref i));
        }
        return words;
    }

    private static string ReadWord(string text, ref int i)
    {
        var word = new StringBuilder();
        char? quote = null;
        for (; i < text.Length && text[i] is not ('\n' or '\r') && (quote is not null || !char.IsWhiteSpace(text[i])); i++)
        {
            char c = text[i];
            if (c == quote || (quote is null && c is '"' or '\''))
                quote = quote is null ? c : null;
            else if (quote is null || c != '\\' || i + 1 == text.Length)
                word.Append(c);
            else if (text[++i] is '\n' or '\r')
                i = text.Length - text.AsSpan(i).TrimStart().Length - 1;
            else
                word.Append(text[i] switch { 'n' => '\n', 'r' => '\r', 't' => '\t', 'f' => '\f', var other => other });
        }
        return word.ToString();
    }
}
