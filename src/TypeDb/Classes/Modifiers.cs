namespace Tame.TypeDb.Classes;

/// <summary>On syntax, the modifiers as written; on a class or member, those and the implicit ones.</summary>
[Flags]
internal enum Modifiers
{
    None = 0,
    Public = 1 << 0,
    Private = 1 << 1,
    Protected = 1 << 2,
    Static = 1 << 3,
    Final = 1 << 4,
    Synchronized = 1 << 5,
    Volatile = 1 << 6,
    Transient = 1 << 7,
    Native = 1 << 8,
    Abstract = 1 << 9,
    Strictfp = 1 << 10,
    Default = 1 << 11,
    Sealed = 1 << 12,
    NonSealed = 1 << 13,

    // The rest have no keyword.
    Varargs = 1 << 16,
    EnumConstant = 1 << 17,

    /// <summary>An annotation element with a default value.</summary>
    HasDefaultValue = 1 << 18,
    SafeVarargs = 1 << 19,

    /// <summary>Declared implicitly: a default constructor, an enum's <c>values</c>, a record's accessors.</summary>
    Implicit = 1 << 20,

    /// <summary>A preview API (JLS 1.5), unusable unless preview features are enabled.</summary>
    Preview = 1 << 21,

    Access = Public | Protected | Private,
}

internal static class ModifiersExtensions
{
    private static readonly (Modifiers Flag, string Word)[] Keywords =
    [
        (Modifiers.Public, "public"), (Modifiers.Protected, "protected"), (Modifiers.Private, "private"), (Modifiers.Abstract, "abstract"),
        (Modifiers.Default, "default"), (Modifiers.Static, "static"), (Modifiers.Final, "final"), (Modifiers.Sealed, "sealed"),
        (Modifiers.NonSealed, "non-sealed"), (Modifiers.Transient, "transient"), (Modifiers.Volatile, "volatile"),
        (Modifiers.Synchronized, "synchronized"), (Modifiers.Native, "native"), (Modifiers.Strictfp, "strictfp"),
    ];

    /// <summary>Whether any of <paramref name="any"/> is present.</summary>
    public static bool Has(this Modifiers modifiers, Modifiers any) => (modifiers & any) != 0;

    /// <summary>The keywords, in the order of JLS 8.1.1, 8.3.1 and 8.4.3.</summary>
    public static string Spell(this Modifiers modifiers) =>
        string.Join(' ', Keywords.Where(keyword => modifiers.Has(keyword.Flag)).Select(keyword => keyword.Word));
}
