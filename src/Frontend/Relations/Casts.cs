namespace Tame.Frontend.Relations;

/// <summary>Casting contexts (JLS 5.5) and narrowing reference conversion (5.1.6).</summary>
internal static class Casts
{
    public static Conversion Cast(this TypeContext types, JavaType from, JavaType to)
    {
        if (from.IsErroneous || to.IsErroneous)
            return Conversion.Checked;
        if (from.IsPrimitive || to.IsPrimitive)
            return types.CanCastPrimitive(from, to) ? Conversion.Checked : Conversion.None;
        return types.IsSubtype(from, to) ? Conversion.Checked : types.Rules.Narrow(types, from, to);
    }

    /// <summary>Java's narrowing reference conversion, on which a dialect's may build.</summary>
    public static Conversion Narrowing(this TypeContext types, JavaType from, JavaType to)
    {
        if (!new Castability(types).CanNarrow(from, to))
            return Conversion.None;
        return types.IsNarrowingChecked(from, to) ? Conversion.Checked : Conversion.Unchecked;
    }

    private static bool CanCastPrimitive(this TypeContext types, JavaType from, JavaType to)
    {
        if (from is PrimitiveType source && to is PrimitiveType target)
            return !source.IsVoid && (source == target || (source.IsNumeric && target.IsNumeric));
        return types.ConvertLoosely(from, to).Exists() || (to.IsPrimitive && !to.IsVoid && types.IsSubtype(to.Boxed(), from))
            || (from is TypeVariable && to.IsPrimitive && types.CanCastPrimitive(types.UpperBound(from), to));
    }

    /// <summary>JLS 5.1.6.2.</summary>
    private static bool IsNarrowingChecked(this TypeContext types, JavaType from, JavaType to)
    {
        if (to.IsReifiable() || types.IsSubtype(from, to))
            return true;
        return to switch
        {
            IntersectionType intersection => Array.TrueForAll(intersection.Parts, part => types.IsNarrowingChecked(from, part)),
            ArrayType array => types.ElementType(from) is { } element && types.IsNarrowingChecked(element, array.Element),
            ClassType target => types.IsSubtype(types.ImpliedParameterization(from, target.Class), target),
            _ => false,
        };
    }

    /// <summary>
    /// What a value of type <paramref name="known"/> must be if it is an instance of the class: <c>?</c> where nothing follows.
    /// </summary>
    public static JavaType ImpliedParameterization(this TypeContext types, JavaType known, ClassSymbol symbol)
    {
        ClassType generic = types.Classes.ThisType(symbol);
        var implied = new Dictionary<JavaType, JavaType>();
        foreach (ClassType bound in types.ClassBounds(known))
        {
            foreach (ClassSymbol ancestor in types.Classes.Hierarchy(bound.Class).Classes)
            {
                if (types.AsSuper(generic, ancestor) is { IsParameterized: true } pattern)
                    Match(pattern, types.AsSuper(bound, ancestor), implied);
            }
        }
        // javac also takes for granted a variable of the class, or of one around it, that stands among the known arguments.
        JavaType[] given = [.. implied.Values];
        for (ClassType? level = generic; level is not null; level = level.Outer)
        {
            foreach (JavaType parameter in level.Arguments)
                implied.TryAdd(parameter, given.Contains(parameter) ? parameter : WildcardType.Unbounded);
        }
        return types.Substitute(generic, [.. implied.Keys], [.. implied.Values]);
    }

    private static void Match(JavaType? pattern, JavaType? actual, Dictionary<JavaType, JavaType> implied)
    {
        switch (pattern, actual)
        {
            case (ClassVariable, not null):
                if (!implied.TryGetValue(pattern, out JavaType? earlier) || earlier is WildcardType or CapturedVariable)
                    implied[pattern] = actual;
                break;
            case (ClassType generic, ClassType type) when generic.Class == type.Class && generic.Arguments.Length == type.Arguments.Length:
                for (int i = 0; i < generic.Arguments.Length; i++)
                    Match(generic.Arguments[i], type.Arguments[i], implied);
                Match(generic.Outer, type.Outer, implied);
                break;
            case (ArrayType generic, ArrayType type):
                Match(generic.Element, type.Element, implied);
                break;
            case (WildcardType generic, WildcardType type):
                Match(generic.Upper, type.Upper, implied);
                Match(generic.Lower, type.Lower, implied);
                break;
        }
    }
}
