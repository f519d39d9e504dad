namespace Tame.Frontend.Queries;

/// <summary>Types and members as the public API prints them.</summary>
internal static class TypeText
{
    private static readonly TypePrinter Printer = new(NameOf);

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
        string modifiers = ((Modifiers)member.Modifiers).Spell() is { Length: > 0 } keywords ? keywords + " " : "";
        if (member.Method is not { } method)
            return $"{modifiers}{Qualified(type.Return)} {member.Name}";
        string variables = type.IsGeneric ? $"<{Printer.Declare(type.TypeParameters)}> " : "";
        string name = method.IsConstructor ? NameOf(method.Owner) : $"{Qualified(type.Return)} {member.Name}";
        string parameters = Printer.Print(type.Parameters);
        if (method.IsVarargs && type.Parameters is [.., ArrayType])
            parameters = parameters[..^2] + "...";
        return $"{modifiers}{variables}{name}({parameters}){(type.Throws is [] ? "" : " throws " + Printer.Print(type.Throws))}";
    }

    /// <summary>Source code calls a local class by its simple name. An anonymous class has only its binary name.</summary>
    private static string NameOf(ClassSymbol symbol) => (symbol as LocalClassSymbol)?.Entry?.Outline switch
    {
        { Nesting: Nesting.Local } local => local.SimpleName.Text,
        { Nesting: Nesting.Member, Enclosing: { } enclosing } member => $"{NameOf(enclosing)}.{member.SimpleName}",
        _ => TypePrinter.Qualified.Print(symbol.RawType),
    };
}
