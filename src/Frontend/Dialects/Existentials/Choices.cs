namespace Tame.Frontend.Dialects;

/// <summary>The ways to pick one type from each of some lists.</summary>
internal static class Choices
{
    /// <summary>How many ways a search for witnesses tries. Its answer past that is no, which is safe.</summary>
    public const int Limit = 256;

    /// <summary>Starting with the first of each. No list may be empty.</summary>
    public static IEnumerable<JavaType[]> Of(IReadOnlyList<List<JavaType>> lists)
    {
        int[] picks = new int[lists.Count];
        for (int carried = -1; carried < picks.Length;)
        {
            yield return [.. picks.Select((pick, list) => lists[list][pick])];
            for (carried = 0; carried < picks.Length && ++picks[carried] == lists[carried].Count; carried++)
                picks[carried] = 0;
        }
    }
}
