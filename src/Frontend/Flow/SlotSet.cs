namespace Tame.Frontend.Flow;

/// <summary>An immutable set of variable slots. The first 64 are inline, so most bodies allocate nothing.</summary>
internal readonly struct SlotSet
{
    private readonly ulong low;
    private readonly ulong[]? high;

    private SlotSet(ulong low, ulong[]? high)
    {
        this.low = low;
        this.high = high;
    }

    public static SlotSet operator |(SlotSet a, SlotSet b) =>
        new(a.low | b.low, a.high is null || a.high == b.high ? b.high : b.high is null ? a.high : Combine(a, b, static (x, y) => x | y));

    public static SlotSet operator &(SlotSet a, SlotSet b) =>
        new(a.low & b.low, a.high is null || b.high is null ? null : Combine(a, b, static (x, y) => x & y));

    /// <summary>The slots from <paramref name="start"/> up to but not including <paramref name="end"/>.</summary>
    public static SlotSet Range(int start, int end)
    {
        ulong[]? high = end > 64 && start < end ? new ulong[(end - 1) >> 6] : null;
        for (int word = 1; word <= high?.Length; word++)
            high[word - 1] = Below(end - (word << 6)) & ~Below(start - (word << 6));
        return new SlotSet(Below(end) & ~Below(start), high);

        static ulong Below(int count) => count <= 0 ? 0 : count >= 64 ? ulong.MaxValue : (1UL << count) - 1;
    }

    public bool Contains(int slot) => ((slot < 64 ? low : HighWord((slot >> 6) - 1)) & (1UL << slot)) != 0;

    public SlotSet With(int slot) => slot < 64 ? new(low | (1UL << slot), high) : Contains(slot) ? this : Flip(slot);

    public SlotSet Without(int slot) => slot < 64 ? new(low & ~(1UL << slot), high) : Contains(slot) ? Flip(slot) : this;

    private static ulong[] Combine(SlotSet a, SlotSet b, Func<ulong, ulong, ulong> combine)
    {
        ulong[] words = new ulong[Math.Max(a.high?.Length ?? 0, b.high?.Length ?? 0)];
        for (int i = 0; i < words.Length; i++)
            words[i] = combine(a.HighWord(i), b.HighWord(i));
        return words;
    }

    private ulong HighWord(int index) => index < high?.Length ? high[index] : 0;

    private SlotSet Flip(int slot)
    {
        ulong[] words = new ulong[Math.Max(slot >> 6, high?.Length ?? 0)];
        high?.CopyTo(words, 0);
        words[(slot >> 6) - 1] ^= 1UL << slot;
        return new SlotSet(low, words);
    }
}
