namespace Tame.Frontend.Reports;

internal enum SiteKind : byte
{
    /// <summary>The declaration of a class that has a name. Its type is the raw type.</summary>
    Class,
    Supertype,

    /// <summary>Its type is the variable.</summary>
    TypeParameter,

    /// <summary>In a type parameter's bound, or in a cast.</summary>
    Intersection,

    /// <summary>A parameterized type with a wildcard among its own arguments.</summary>
    Wildcards,
}

/// <summary>A place where a program declares or writes a type.</summary>
internal readonly record struct Site(SiteKind Kind, JavaType Type, CodePlace Place);
