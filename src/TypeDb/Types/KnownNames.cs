using System.Text;

namespace Tame.TypeDb.Types;

/// <summary>Names that the language gives a meaning to. They are immutable, and every <see cref="NameTable"/> starts with them.</summary>
internal static class KnownNames
{
    private static readonly List<Name> Registered = [];

    public static readonly Name Empty = Register("");
    public static readonly Name Constructor = Register("<init>");
    public static readonly Name Error = Register("<error>");
    public static readonly Name Underscore = Register("_");
    public static readonly Name This = Register("this");
    public static readonly Name Super = Register("super");
    public static readonly Name Length = Register("length");
    public static readonly Name Clone = Register("clone");
    public static readonly Name GetClass = Register("getClass");
    public static readonly Name Finalize = Register("finalize");
    public static readonly Name Close = Register("close");
    public static readonly Name Main = Register("main");
    public static readonly Name Value = Register("value");
    public static readonly Name Values = Register("values");
    public static readonly Name ValueOf = Register("valueOf");
    public static readonly Name ToStringMethod = Register("toString");
    public static readonly Name HashCodeMethod = Register("hashCode");
    public static readonly Name EqualsMethod = Register("equals");
    public static readonly Name Provider = Register("provider");
    public static readonly Name Var = Register("var");
    public static readonly Name Yield = Register("yield");
    public static readonly Name Record = Register("record");
    public static readonly Name Sealed = Register("sealed");
    public static readonly Name Permits = Register("permits");
    public static readonly Name Java = Register("java");
    public static readonly Name JavaBase = Register("java.base");
    public static readonly Name JavaLang = Register("java.lang");

    /// <summary>The binary name and package of each of <see cref="KnownClasses"/>.</summary>
    internal static readonly (Name BinaryName, Name Package)[] Classes = Array.ConvertAll<string, (Name, Name)>(
        [
            "java.lang.Object", "java.lang.String", "java.lang.Class", "java.lang.Enum",
            "java.lang.Record", "java.lang.Throwable", "java.lang.Exception", "java.lang.RuntimeException",
            "java.lang.Error", "java.lang.Cloneable", "java.io.Serializable", "java.lang.Comparable",
            "java.lang.Iterable", "java.lang.AutoCloseable", "java.lang.Number", "java.lang.Void",
            "java.lang.Boolean", "java.lang.Byte", "java.lang.Short", "java.lang.Character",
            "java.lang.Integer", "java.lang.Long", "java.lang.Float", "java.lang.Double",
            "java.lang.Override", "java.lang.Deprecated", "java.lang.SafeVarargs", "java.lang.SuppressWarnings",
            "java.lang.FunctionalInterface", "java.lang.annotation.Annotation", "java.lang.annotation.Target",
                "java.lang.annotation.Retention",
            "java.lang.annotation.Repeatable", "java.lang.annotation.Documented", "java.lang.annotation.Inherited",
                "java.lang.invoke.MethodHandle",
            "java.lang.invoke.VarHandle",
        ],
        text => (Register(text), Register(text[..text.LastIndexOf('.')])));

    public static IReadOnlyList<Name> All => Registered;

    private static Name Register(string text)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        ulong hash = StableHash.Of(utf8);
        if (Registered.Find(name => name.Hash == hash) is { } existing)
            return existing;
        Registered.Add(new Name(utf8, hash, Registered.Count));
        return Registered[^1];
    }
}
