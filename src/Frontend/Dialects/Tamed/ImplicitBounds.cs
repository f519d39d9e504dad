using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>
/// The constraints that a class's declaration puts on one argument of a captured type: <c>implicit</c> in Tate's Figure 30.
/// </summary>
internal readonly record struct ImplicitBounds(JavaType[] Uppers, JavaType[] Lowers)
{
    public static ImplicitBounds None => new([], []);

    /// <summary>Whether no type parameter of the class has a bound, so that there is nothing to infer or to check.</summary>
    public static bool AreAbsent(TypeContext types, ClassSymbol symbol)
    {
        foreach (ClassVariable parameter in types.Classes.Outline(symbol).TypeParameters)
        {
            if (types.Classes.Bounds(parameter) != Bounds.None)
                return false;
        }
        return true;
    }

    public static ImplicitBounds Of(TypeContext types, ClassType captured, int index)
    {
        Bounds declared = types.DeclaredBounds(captured, index);
        JavaType[] lowers = declared.Lower is { } lower ? [lower] : [];
        ClassVariable[] parameters = types.Classes.Outline(captured.Class).TypeParameters;
        // Section 8.1: `Q extends P` bounds P from below as much as it bounds Q from above.
        for (int i = 0; index < parameters.Length && i < parameters.Length && i < captured.Arguments.Length; i++)
        {
            if (types.Classes.Bounds(parameters[i]).Upper == parameters[index])
                lowers = [.. lowers, captured.Arguments[i]];
        }
        return new ImplicitBounds(declared.Upper == ClassType.Object ? [] : Quantifiers.PartsOf(declared.Upper), lowers);
    }

    /// <summary>What a variable's places in the body of an existential imply together (section 10.2).</summary>
    public static ImplicitBounds In(TypeContext types, JavaType body, JavaType variable)
    {
        ImplicitBounds[] each =
        [
            .. from generic in types.LocationsIn(body).Select(location => location.Part).OfType<ClassType>()
               from argument in generic.Arguments.Index()
               where argument.Item == variable
               select Of(types, types.Capture(generic), argument.Index),
        ];
        JavaType[] uppers = [.. each.SelectMany(one => one.Uppers).Where(Constrains)];
        JavaType[] lowers = [.. each.SelectMany(one => one.Lowers).Where(Constrains)];
        return new ImplicitBounds(uppers, lowers);

        bool Constrains(JavaType bound) => bound != variable && !Quantifiers.Escapes(bound);
    }

    public static void AddTo(TypeContext types, LocalTypeVariable[] variables, JavaType body)
    {
        foreach (LocalTypeVariable variable in variables)
            variable.Bounds = In(types, body, variable).With(types, variable.Bounds.Upper, variable.Bounds.Lower);
    }

    /// <summary>
    /// Together with the explicit bounds. No subtype question is asked, as it would be by glb, because a proof must be able to
    /// unfold bounds without starting another. Of several lower bounds any will do, which is what their union says.
    /// </summary>
    public Bounds With(TypeContext types, JavaType? upper, JavaType? lower)
    {
        if (Uppers.Length == 0 && Lowers.Length == 0)
            return new Bounds(upper ?? ClassType.Object, lower);
        List<JavaType> parts = [.. upper is null ? [] : Quantifiers.PartsOf(upper), .. Uppers];
        for (int i = parts.Count - 1; i >= 0; i--)
        {
            if (parts[i] is ClassType { IsParameterized: false, Class: var plain }
                && parts.Where((_, other) => other != i).OfType<ClassType>().Any(part => types.Classes.IsSubclass(part.Class, plain)))
                parts.RemoveAt(i);
        }
        JavaType[] lowers = lower is null ? Lowers : [lower, .. Lowers];
        JavaType all = types.Store.Intersection([.. parts.OrderBy(types.IsInterface)]);
        return new Bounds(all, lowers.Length == 0 ? null : types.Store.Union(lowers));
    }
}
