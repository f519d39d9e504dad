namespace Tame.Frontend;

/// <summary>A type in a <see cref="HostClass"/>. It only names classes and variables, so it belongs to no workspace. Immutable.</summary>
public sealed class HostType
{
    /// <summary>Far above any real type, and low enough for a host's own stack.</summary>
    internal const int DepthLimit = 255;

    private readonly int depth;

    private HostType(TypeRefKind kind, string name, HostType?[] parts)
    {
        (Kind, Name, Parts) = (kind, name, parts);
        depth = 1 + parts.Select(part => part?.depth ?? 0).DefaultIfEmpty().Max();
        if (depth > DepthLimit)
            throw new InvalidTypeException($"a host's type can be nested at most {DepthLimit} deep");
    }

    internal TypeRefKind Kind { get; }

    internal string Name { get; }

    /// <summary>A class's arguments, an array's element, or a wildcard's upper and lower bound.</summary>
    internal HostType?[] Parts { get; }

    /// <summary>A class type, a primitive type or <c>void</c>. The class need not exist yet.</summary>
    /// <param name="name">A binary name such as <c>java.util.Map$Entry</c>, or a keyword such as <c>int</c>.</param>
    /// <param name="arguments">The type arguments, if any.</param>
    public static HostType Of(string name, params IReadOnlyList<HostType> arguments)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(arguments);
        return new(TypeRefKind.Class, name, [.. arguments]);
    }

    /// <summary>A type parameter of the method or class that the type stands in.</summary>
    public static HostType Variable(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(TypeRefKind.Variable, name, []);
    }

    /// <summary>The type of arrays of <paramref name="element"/>.</summary>
    public static HostType ArrayOf(HostType element) => new(TypeRefKind.Array, "", [element]);

    /// <summary><c>?</c>, <c>? extends</c> or <c>? super</c>, as a type argument.</summary>
    public static HostType Wildcard(HostType? upper, HostType? lower) => new(TypeRefKind.Wildcard, "?", [upper, lower]);
}
