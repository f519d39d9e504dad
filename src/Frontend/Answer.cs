namespace Tame.Frontend;

/// <summary>The answer to a question about types.</summary>
public enum Answer
{
    /// <summary>It does not hold.</summary>
    No,

    /// <summary>It holds.</summary>
    Yes,

    /// <summary>The proof spent its budget of steps, or needs a class that is missing.</summary>
    Undecided,
}
