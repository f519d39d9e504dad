namespace Tame.Frontend.Queries;

/// <summary>Types and members as the public API prints them.</summary>
internal static class TypeText
{
    private static readonly TypePrinter Printer = new(NameOf);

    // The order of JLS 8.3.1 and 8.4.3.
    private static readonly (JavaModifiers Flag, string Keyword)[] Keywords =
    [
        (JavaModifiers.Public, "public "), (JavaModifiers.Protected, "protected "), (JavaModifiers.Private, "private "),
        (JavaModifiers.Abstract, "abstract "), (JavaModifiers.Default, "default "), (JavaModifiers.Static, "static "),
        (JavaModifiers.Final, "final "), (JavaModifiers.Transient, "transient "), (JavaModifiers.Volatile, "volatile "),
        (JavaModifiers.Synchronized, "synchronized "), (JavaModifiers.Native, "native "),
    ];

    public static string Qualified(JavaType type) => Printer.Print(type);

    /// <summary>An erased type, with its class's binary name.</summary>
    public static string Binary(JavaType erased) => erased switch
    {
        ClassType type => type.Class.BinaryName.Text,
        ArrayType array => Binary(array.Element) + "[]",
        _ => erased.ToString(),
    };

    public static string Declaration(JavaMember member)
    {
        MethodType type = member.Signature;
        string modifiers = string.Concat(Keywords.Where(entry => member.Modifiers.HasFlag(entry.Flag)).Select(entry => entry.Keyword));
        if (member.Method is not { } method)
            return $"{modifiers}{Qualified(type.Return)} {member.Name}";
        string variables = type.IsGeneric ? $"<{string.Join(", ", type.TypeParameters.Select(Declaration))}> " : "";
        string name = method.IsConstructor ? NameOf(method.Owner) : $"{Qualified(type.Return)} {member.Name}";
        string parameters = Printer.Print(type.Parameters);
        if (method.IsVarargs && type.Parameters is [.., ArrayType])
            parameters = parameters[..^2] + "...";
        return $"{modifiers}{variables}{name}({parameters}){(type.Throws is [] ? "" : " throws " + Printer.Print(type.Throws))}";
    }

    private static string Declaration(LocalTypeVariable variable)
    {
        (JavaType upper, JavaType? lower) = variable.Bounds;
        return variable.Name.Text + (upper == ClassType.Object ? "" : " extends " + Qualified(upper))
            + (lower is null ? "" : " super " + Qualified(lower));
    }

    /// <summary>Source code calls a local class by its simple name. An anonymous class has only its binary name.</summary>
    private static string NameOf(ClassSymbol symbol) => (symbol as LocalClassSymbol)?.Entry?.Outline switch
    {
        { Nesting: Nesting.Local } local => local.SimpleName.Text,
        { Nesting: Nesting.Member, Enclosing: { } enclosing } member => $"{NameOf(enclosing)}.{member.SimpleName}",
        _ => TypePrinter.Qualified.Print(symbol.RawType),
    };
}
