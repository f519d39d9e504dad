using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Creates values of universal types (Tate 10.4). One object can serve at every type argument only if it cannot keep a value from
/// one use for the next.
/// </summary>
internal static class Universals
{
    /// <summary>
    /// The target's body for arbitrary arguments, if no instance field of the class could mention them; else the target itself.
    /// </summary>
    public static JavaType TargetOfDiamond(TypeContext types, ClassSymbol created, QuantifiedType target)
    {
        if (target.Quantifier != Quantifier.ForAll)
            return target;
        (LocalTypeVariable[] variables, JavaType body) = Quantifiers.Skolemize(types, target);
        ClassType self = types.Classes.ThisType(created);
        IEnumerable<JavaType> matched =
            from wanted in Quantifiers.PartsOf(body).OfType<ClassType>()
            from pair in (types.AsSuper(self, wanted.Class)?.Arguments ?? []).Zip(wanted.Arguments)
            where pair.Second.Mentions(variables)
            select pair.First;
        JavaType[] arbitrary = Reached(types, self, [.. matched]);
        bool keepsValues = types.Classes.Hierarchy(created).Classes
            .SelectMany(ancestor => types.Classes.AllMembers(ancestor).Fields)
            .Any(field => !field.IsStatic && types.MemberType(self, field).Mentions(arbitrary));
        return keepsValues ? target : body;
    }

    /// <summary>The class's parameters in those types, and all that inference could tie to them through a bound or a constructor.</summary>
    private static JavaType[] Reached(TypeContext types, ClassType self, JavaType[] matched)
    {
        JavaType[] links =
        [
            .. self.Arguments.OfType<TypeVariable>()
                .Select(parameter => types.Store.Intersection([parameter, types.Classes.Bounds(parameter).Upper])),
            .. types.Classes.Methods(self.Class, KnownNames.Constructor).SelectMany(constructor => constructor.Type.Parameters),
        ];
        JavaType[] reached = MentionedIn(matched);
        for (int known = 0; known < reached.Length;)
        {
            known = reached.Length;
            reached = MentionedIn([.. reached, .. links.Where(link => link.Mentions(reached))]);
        }
        return reached;

        JavaType[] MentionedIn(JavaType[] all) =>
            Array.FindAll(self.Arguments, parameter => Array.Exists(all, type => type.Mentions([parameter])));
    }
}
