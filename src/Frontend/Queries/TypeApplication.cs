using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>Makes a class type from its parts, as well-formed as one that is read from text.</summary>
internal static class TypeApplication
{
    /// <exception cref="InvalidTypeException">There is no such class, or the arguments do not fit it.</exception>
    public static ClassType ApplyChecked(this TypeContext types, ClassSymbol symbol, JavaType[] arguments, WellFormedness rules)
    {
        ClassOutline outline = types.Classes.Outline(symbol);
        if (outline.Damage is not null)
            throw new InvalidTypeException(TypeNameResolver.DescribeUnreadable(outline));
        if (outline.IsMissing)
            throw new InvalidTypeException($"cannot find class {symbol}");
        if (arguments.Length == 0)
            return symbol.RawType;
        ClassVariable[] parameters = outline.TypeParameters;
        if (arguments.Length != parameters.Length)
            throw new InvalidTypeException($"{symbol} has {parameters.Length} type parameters, and was given {arguments.Length} arguments");
        if (types.Classes.ThisType(symbol).Outer is not null)
            throw new InvalidTypeException($"{symbol} is an inner class of a generic class, so parse it together with its enclosing type");
        ClassType type = types.Store.Parameterized(symbol, arguments);
        int bad = rules.FirstInvalidArgument(types, type);
        return bad < 0
            ? type
            : throw new InvalidTypeException($"type argument {arguments[bad]} is not within the bounds of {symbol}'s {parameters[bad]}");
    }
}
