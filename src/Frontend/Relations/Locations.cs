namespace Tame.Frontend.Relations;

/// <summary>A part of a type, and how the whole varies with it.</summary>
internal readonly record struct Location(JavaType Part, Variance Variance);

/// <summary>The covariant, contravariant and invariant locations of a type (Tate 4.4).</summary>
internal static class Locations
{
    /// <summary>The type and all its parts but wildcards, outermost first. The bounds of a free variable are not parts.</summary>
    public static List<Location> LocationsIn(this TypeContext types, JavaType? type, Variance at = Variance.Covariant)
    {
        var found = new List<Location>();
        types.Collect(type, at, found);
        return found;
    }

    private static void Collect(this TypeContext types, JavaType? type, Variance at, List<Location> found)
    {
        if (type is null)
            return;
        if (type is WildcardType wildcard)
        {
            types.Collect(wildcard.Upper, at, found);
            types.Collect(wildcard.Lower, at.Transform(Variance.Contravariant), found);
            return;
        }
        found.Add(new Location(type, at));
        switch (type)
        {
            case ClassType generic:
                foreach ((int index, JavaType argument) in generic.Arguments.Index())
                {
                    Variance declared = argument is WildcardType ? Variance.Covariant : types.DeclaredVariance(generic.Class, index);
                    types.Collect(argument, at.Transform(declared), found);
                }
                types.Collect(generic.Outer, at, found);
                break;
            case ArrayType array:
                types.Collect(array.Element, at, found);
                break;
            case CompoundType compound:
                foreach (JavaType part in compound.Parts)
                    types.Collect(part, at, found);
                break;
            case QuantifiedType quantified:
                foreach (Bounds bounds in quantified.Variables)
                    types.Collect(types.Store.Wildcard(bounds.Upper, bounds.Lower), at, found);
                types.Collect(quantified.Body, at, found);
                break;
        }
    }
}
