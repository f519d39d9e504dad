namespace Tame.Frontend;

/// <summary>The modifiers of a class or member, implicit ones included.</summary>
[Flags]
public enum JavaModifiers
{
    /// <summary>Package access, and nothing else.</summary>
    None = 0,

    /// <summary><c>public</c></summary>
    Public = (int)Modifiers.Public,

    /// <summary><c>private</c></summary>
    Private = (int)Modifiers.Private,

    /// <summary><c>protected</c></summary>
    Protected = (int)Modifiers.Protected,

    /// <summary><c>static</c></summary>
    Static = (int)Modifiers.Static,

    /// <summary><c>final</c></summary>
    Final = (int)Modifiers.Final,

    /// <summary><c>synchronized</c></summary>
    Synchronized = (int)Modifiers.Synchronized,

    /// <summary><c>volatile</c></summary>
    Volatile = (int)Modifiers.Volatile,

    /// <summary><c>transient</c></summary>
    Transient = (int)Modifiers.Transient,

    /// <summary><c>native</c></summary>
    Native = (int)Modifiers.Native,

    /// <summary><c>abstract</c></summary>
    Abstract = (int)Modifiers.Abstract,

    /// <summary><c>default</c></summary>
    Default = (int)Modifiers.Default,

    /// <summary><c>sealed</c></summary>
    Sealed = (int)Modifiers.Sealed,

    /// <summary>A method whose last parameter has variable arity.</summary>
    Varargs = (int)Modifiers.Varargs,

    /// <summary>A field that is an enum's constant.</summary>
    EnumConstant = (int)Modifiers.EnumConstant,
}
