namespace Tame.Frontend.Relations;

/// <summary>
/// Under expansive inheritance (Tate 4.5) a join meets the same classes around ever larger arguments, so no goal ever repeats. It can
/// branch at each level too, so it is cut where it is seen to grow, and not at some depth.
/// </summary>
internal static class Growth
{
    /// <summary>How many enclosing goals one must outgrow to count as endless.</summary>
    public const int Limit = 3;

    public static bool Outgrows(this JavaType later, JavaType earlier) =>
        later.Size > earlier.Size && earlier is ClassType type && later.Is(type.Class);
}
