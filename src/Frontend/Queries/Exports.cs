using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Turns types and symbols into the public API's values, which any thread may then use.</summary>
internal static class Exports
{
    private static readonly JavaModifiers AllModifiers = Enum.GetValues<JavaModifiers>().Aggregate((all, one) => all | one);

    public static JavaModifiers ToPublic(this Modifiers modifiers) => (JavaModifiers)modifiers & AllModifiers;

    public static TypeRef Export(this TypeContext types, JavaType type) => new(Settled(types.Rules.Denote(types, type)), types.Store);

    public static TypeRef[] Export(this TypeContext types, IEnumerable<JavaType> all) => [.. all.Select(types.Export)];

    public static JavaMember Export(this TypeContext types, MethodSymbol method, MethodType type)
    {
        JavaType Denoted(JavaType part) => types.Rules.Denote(types, part);
        type = new(type.TypeParameters, [.. type.Parameters.Select(Denoted)], Denoted(type.Return), [.. type.Throws.Select(Denoted)]);
        foreach (JavaType part in (JavaType[])[.. type.TypeParameters, .. type.Parameters, type.Return, .. type.Throws])
            Settled(part);
        string parameters = string.Join(',', Array.ConvertAll(types.Erase(method.Type.Parameters), TypeText.Binary));
        return new JavaMember($"{method.Owner}#{method.Name}({parameters})", method, type, types.Store);
    }

    public static JavaMember Export(this TypeContext types, FieldSymbol field, JavaType type)
    {
        var signature = new MethodType([], [], types.Export(type).Type, []);
        return new JavaMember($"{field.Owner}#{field.Name}", field.Owner, field.Name, field.Modifiers, signature, types.Store)
        {
            Constant = Constant(types.Classes.ConstantOf(field), type),
        };
    }

    public static JavaClass Export(this TypeContext types, ClassSymbol symbol)
    {
        ClassType type = types.Classes.ThisType(symbol);
        ClassMembers members = types.Classes.AllMembers(symbol);
        return new JavaClass(
            types.Classes.Outline(symbol),
            types.Export(type),
            types.Export(types.DirectSupertypes(type)),
            [
                .. members.Fields.Select(field => types.Export(field, field.Type)),
                .. members.Methods.Select(method => types.Export(method, method.Type)),
            ]);
    }

    /// <summary>Inside Tame, the three narrow integral types are held as ints.</summary>
    public static object? Constant(object? value, JavaType type) => (value, (type as PrimitiveType)?.Primitive) switch
    {
        (int number, PrimitiveKind.Byte) => (sbyte)number,
        (int number, PrimitiveKind.Short) => (short)number,
        (int number, PrimitiveKind.Char) => (char)number,
        _ => value,
    };

    /// <summary>
    /// Computes every bound that the type can reach, because a lazy bound uses the context, and so the thread, that made it.
    /// </summary>
    public static JavaType Settled(JavaType type)
    {
        if (type.IsShared)
            return type;
        var found = new List<LocalTypeVariable>();
        Collect(type, found);
        for (int i = 0; i < found.Count; i++)
        {
            Collect(found[i].Bounds.Upper, found);
            Collect(found[i].Bounds.Lower, found);
        }
        return type;
    }

    private static void Collect(JavaType? type, List<LocalTypeVariable> found) =>
        type.Mentions(TypeTraits.Local, found, static (part, all) =>
        {
            if (part is LocalTypeVariable variable && !all.Contains(variable))
                all.Add(variable);
            return false;
        });
}
