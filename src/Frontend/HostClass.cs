namespace Tame.Frontend;

/// <summary>
/// A class that a host declares as data, for <see cref="Workspace.SetClass"/>. Like a class file it is trusted and not checked, and it
/// has only the members that are listed: no constructor is implied. It belongs to the unnamed module.
/// </summary>
/// <param name="Name">For a top-level class the qualified name, for a member class the simple one.</param>
public sealed record HostClass(string Name)
{
    /// <summary>A record's components are its instance fields.</summary>
    public JavaClassKind Kind { get; init; }

    /// <summary>Public by default. An interface is always abstract, and a member class always static.</summary>
    public JavaModifiers Modifiers { get; init; } = JavaModifiers.Public;

    /// <summary>The variables that the header and the instance members may mention.</summary>
    public IReadOnlyList<HostTypeParameter> TypeParameters { get; init; } = [];

    /// <summary>By default <c>Object</c>, or what the <see cref="Kind"/> implies.</summary>
    public HostType? Superclass { get; init; }

    /// <summary>What it implements or, for an interface, extends.</summary>
    public IReadOnlyList<HostType> Interfaces { get; init; } = [];

    /// <summary>The binary names of a sealed class's direct subclasses.</summary>
    public IReadOnlyList<string> PermittedSubclasses { get; init; } = [];

    /// <summary>Its fields and enum constants.</summary>
    public IReadOnlyList<HostField> Fields { get; init; } = [];

    /// <summary>Its methods and constructors.</summary>
    public IReadOnlyList<HostMethod> Methods { get; init; } = [];

    /// <summary>The classes and interfaces declared inside it.</summary>
    public IReadOnlyList<HostClass> MemberClasses { get; init; } = [];
}

/// <summary>A type parameter of a <see cref="HostClass"/> or a <see cref="HostMethod"/>.</summary>
/// <param name="Name">What <see cref="HostType.Variable"/> calls it.</param>
/// <param name="Bounds">Its upper bounds; none stands for <c>Object</c>.</param>
public sealed record HostTypeParameter(string Name, params IReadOnlyList<HostType> Bounds);

/// <summary>A field of a <see cref="HostClass"/>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
public sealed record HostField(string Name, HostType Type)
{
    /// <summary>Public by default.</summary>
    public JavaModifiers Modifiers { get; init; } = JavaModifiers.Public;

    /// <summary>The value of a final field that is a constant variable, as in <see cref="TypedExpression.Constant"/>.</summary>
    public object? Constant { get; init; }
}

/// <summary>A method or constructor of a <see cref="HostClass"/>.</summary>
/// <param name="Name">Its name; <c>&lt;init&gt;</c> for a constructor.</param>
/// <param name="Result">Its result type; <c>void</c> for a constructor.</param>
/// <param name="Parameters">Its parameters' types.</param>
public sealed record HostMethod(string Name, HostType Result, params IReadOnlyList<HostType> Parameters)
{
    /// <summary>Public by default. A method of an interface is abstract unless it is default, static or private.</summary>
    public JavaModifiers Modifiers { get; init; } = JavaModifiers.Public;

    /// <summary>The variables of a generic method.</summary>
    public IReadOnlyList<HostTypeParameter> TypeParameters { get; init; } = [];

    /// <summary>The types of its <c>throws</c> clause.</summary>
    public IReadOnlyList<HostType> Throws { get; init; } = [];
}
