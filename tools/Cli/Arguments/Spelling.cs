namespace Tame.Cli.Arguments;

/// <summary>Hints for misspelt words.</summary>
internal static class Spelling
{
    /// <summary>A sentence to append that names the nearest word, or nothing if none is near.</summary>
    public static string Hint(string word, IEnumerable<string> known)
    {
        string plain = word.TrimStart('-').ToLowerInvariant();
        return known.Select(candidate => (Word: candidate, Distance: Distance(plain, candidate.TrimStart('-'))))
            .Where(candidate => candidate.Distance <= (plain.Length + 2) / 3 && candidate.Distance < plain.Length)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => $" Did you mean '{candidate.Word}'?")
            .FirstOrDefault("");
    }

    /// <summary>Insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = [], previous = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }
            (older, previous) = (previous, row);
        }
        return previous[^1];
    }
}
