using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>Validity and consistency of a parameterized type (Tate 7.4, Figure 40).</summary>
internal static class Validity
{
    /// <summary>
    /// The index of an argument that is outside its bounds once the type is opened, or of a wildcard that no type fits; or -1.
    /// </summary>
    public static int FirstInvalidArgument(TypeContext types, ClassType type)
    {
        if (ImplicitBounds.AreAbsent(types, type.Class))
            return -1;
        ClassType opened = types.Capture(type);
        for (int i = 0; i < opened.Arguments.Length; i++)
        {
            JavaType argument = opened.Arguments[i];
            bool isValid = type.Arguments[i] is WildcardType && argument is CapturedVariable variable
                ? IsConsistent(types, opened, variable)
                : types.Subtyping.IsWithin(argument, types.DeclaredBounds(opened, i));
            if (!isValid)
                return i;
        }
        return -1;
    }

    // Even a null opens the type, so its bounds must not relate two types that were unrelated before (C.1.1).
    private static bool IsConsistent(TypeContext types, ClassType opened, CapturedVariable variable)
    {
        if (variable.Bounds.Lower is not { } lower)
            return true;
        JavaType[] lowers = Array.FindAll(lower is UnionType several ? several.Parts : [lower], one => !IsOwn(opened, one));
        return UppersOutside(opened, variable, []).All(upper => Array.TrueForAll(lowers, one => types.IsSubtype(one, upper)));
    }

    private static IEnumerable<JavaType> UppersOutside(ClassType opened, JavaType type, HashSet<JavaType> seen) =>
        type is not CapturedVariable variable || !IsOwn(opened, type) ? [type]
        : seen.Add(type) ? Quantifiers.PartsOf(variable.Bounds.Upper).SelectMany(part => UppersOutside(opened, part, seen))
        : [];

    private static bool IsOwn(ClassType opened, JavaType type) => type is CapturedVariable variable && variable.Owner == opened;
}
