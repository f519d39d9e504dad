namespace Tame.Frontend.Relations;

/// <summary>
/// The supertypes of a type whose wildcards may not be captured for good, because it stands inside a type argument or mentions
/// unknowns. JLS 18.2.3 substitutes them as they stand, which claims too much where a supertype wraps a parameter: with
/// <c>Rows&lt;T&gt; extends Seq&lt;Seq&lt;T&gt;&gt;</c>, a <c>Rows&lt;?&gt;</c> is no <c>Seq&lt;Seq&lt;?&gt;&gt;</c>.
/// </summary>
internal static class PackedSupertypes
{
    /// <summary>Whether some supertype of the class has one of its type parameters inside an argument, or inside a wildcard.</summary>
    public static bool WrapsParameters(this TypeContext types, ClassSymbol symbol, ClassSymbol ancestor) =>
        symbol != ancestor && Array.Exists(types.Classes.DeclaredSupertypes(symbol, ancestor), Wraps);

    /// <summary>Opens the type, finds its instantiations of <paramref name="ancestor"/>, and hides the fresh variables again.</summary>
    public static ClassType[] PackedInstantiationsOf(this TypeContext types, ClassType type, ClassSymbol ancestor)
    {
        ClassType opened = type.IsProper ? types.Capture(type) : types.OpenAsWritten(type);
        HashSet<TypeVariable> fresh = [.. RecursiveWildcards.FreshVariables(type, opened)];
        Projection packing = types.Rules.Projection(types, fresh.Contains);
        return Array.ConvertAll(types.InstantiationsOf(opened, ancestor), instantiation => (ClassType)packing.Upward(instantiation));
    }

    private static bool Wraps(ClassType supertype) =>
        Array.Exists(supertype.Arguments, argument => argument is not TypeVariable && argument.Has(TypeTraits.Variable))
        || (supertype.Outer is { } outer && Wraps(outer));

    // Capture compares the written bounds with the declared ones, which would constrain the unknowns in them.
    private static ClassType OpenAsWritten(this TypeContext types, ClassType type)
    {
        JavaType[] arguments = Array.ConvertAll(type.Arguments, argument => argument is WildcardType wildcard
            ? new CapturedVariable(wildcard) { Bounds = new Bounds(types.Unrolled(wildcard), wildcard.Lower) }
            : argument);
        return types.Store.Parameterized(type.Class, arguments, type.Outer is { } outer ? types.OpenAsWritten(outer) : null);
    }
}
