namespace Tame.Frontend.Relations;

/// <summary>The parts of the type relations that a dialect chooses. The defaults are Java's. Stateless, and shared by all threads.</summary>
internal abstract class TypeRules
{
    /// <summary>How many steps one subtype question may take before it is undecided.</summary>
    public virtual int StepBudget => 100_000;

    public abstract JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts);

    /// <summary>Whether a conditional whose operands do not each fit its target may still fit as their join.</summary>
    public virtual bool JoinsOperands => false;

    /// <summary>The types of which a value of <paramref name="type"/> has one, if the type itself says so.</summary>
    public virtual JavaType[]? Alternatives(JavaType type) => (type as UnionType)?.Parts;

    /// <summary>A type, not itself a union, that is above the parts of one: what its values are known to be, whichever part they are of.</summary>
    public virtual JavaType CommonSupertype(TypeContext types, JavaType[] parts) => Joins.LeastUpperBound.Of(types, parts);

    /// <summary>What to tell the user of a question that spent its budget.</summary>
    public virtual string ExplainUndecided(TypeContext types, JavaType sub, JavaType super) => "its proof keeps growing";

    /// <summary>Whether two type arguments that are not wildcards count as equal.</summary>
    public virtual bool AreEqualArguments(TypeContext types, JavaType a, JavaType b) => types.IsSameType(a, b);

    /// <summary>Whether each argument of <paramref name="sub"/> is allowed by that of <paramref name="super"/>, a type of the same class.</summary>
    public virtual bool ContainsArguments(TypeContext types, ClassType super, ClassType sub) => types.Subtyping.ContainsArguments(super, sub);

    /// <summary>Opens a type: gives each unknown that it hides a fresh variable.</summary>
    public virtual JavaType Capture(TypeContext types, JavaType type) => type is ClassType generic ? types.CaptureWildcards(generic) : type;

    /// <summary>The bounds of the variable that stands for <paramref name="wildcard"/>, argument <paramref name="index"/> of a captured type.</summary>
    public virtual Bounds CapturedBounds(TypeContext types, ClassType captured, int index, WildcardType wildcard)
    {
        JavaType declared = types.DeclaredBounds(captured, index).Upper;
        if (wildcard.Upper is not { } written || declared == ClassType.Object)
            return new Bounds(wildcard.Upper ?? declared, wildcard.Lower);
        return new Bounds(types.Glb([written, declared]) ?? types.Store.Intersection([written, declared]), wildcard.Lower);
    }
}
