using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Kennedy and Pierce's test, which Smith adopts (4.1.7). A type parameter flows into each parameter whose argument mentions it in
/// a supertype; the flow expands if the argument wraps it. A class table is expansive if a cycle of flows has one that expands.
/// </summary>
internal static class ExpansiveInheritance
{
    /// <summary>A parameter of the class that lies on such a cycle, and the type in which the cycle wraps it; else null.</summary>
    public static (JavaType Parameter, ClassType Wrapping)? Find(TypeContext types, ClassSymbol symbol)
    {
        foreach (Slot start in Slots(types, types.Classes.ThisType(symbol)).Select(pair => pair.Slot))
        {
            var seen = new HashSet<(Slot, bool)>();
            var pending = new Queue<(Slot Slot, ClassType? Wrapping)>([(start, null)]);
            while (pending.TryDequeue(out (Slot Slot, ClassType? Wrapping) current))
            {
                if (current.Slot == start && current.Wrapping is { } wrapping)
                    return (start.Parameter, wrapping);
                foreach ((Slot next, ClassType? expansion) in Flows(types, current.Slot))
                {
                    if (seen.Add((next, (current.Wrapping ?? expansion) is not null)))
                        pending.Enqueue((next, current.Wrapping ?? expansion));
                }
            }
        }
        return null;
    }

    private static List<(Slot Next, ClassType? Expansion)> Flows(TypeContext types, Slot source)
    {
        var mentions = new List<ClassType>();
        foreach (ClassType supertype in types.DirectSupertypes(types.Classes.ThisType(source.Class)))
        {
            supertype.Mentions(TypeTraits.Variable, mentions, static (part, found) =>
            {
                if (part is ClassType generic)
                    found.Add(generic);
                return false;
            });
        }
        return
        [
            .. from mention in mentions
               from pair in Slots(types, mention)
               where pair.Argument.Mentions([source.Parameter])
               select (pair.Slot, IsBare(pair.Argument, source.Parameter) ? null : mention),
        ];
    }

    // Capture turns a wildcard back into a variable, so a wildcard alone does not make a type grow.
    private static bool IsBare(JavaType? argument, JavaType parameter) => argument == parameter || !argument.Mentions([parameter])
        || (argument is WildcardType wildcard && IsBare(wildcard.Upper, parameter) && IsBare(wildcard.Lower, parameter));

    /// <summary>An inner class counts the parameters of the classes around it among its own (Smith 4.1.1).</summary>
    private static IEnumerable<(Slot Slot, JavaType Argument)> Slots(TypeContext types, ClassType type)
    {
        for (ClassType? level = type; level is not null; level = level.Outer)
        {
            foreach ((ClassVariable parameter, JavaType argument) in types.Classes.Outline(level.Class).TypeParameters.Zip(level.Arguments))
                yield return (new Slot(type.Class, parameter), argument);
        }
    }

    private readonly record struct Slot(ClassSymbol Class, ClassVariable Parameter);
}
