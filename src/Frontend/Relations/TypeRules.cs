namespace Tame.Frontend.Relations;

/// <summary>What becomes of a subtype question that has spent its budget.</summary>
internal enum Overrun : byte
{
    Undecided,
    No,

    /// <summary>Its proof is known to be finite, so it goes on.</summary>
    Continue,
}

/// <summary>
/// The parts of the type relations that a dialect chooses. The defaults are Java's. Stateless, and shared by all threads.
/// </summary>
internal abstract class TypeRules
{
    /// <summary>
    /// Whether a subtype's wildcards are captured inside a type argument too. The JLS says so; javac substitutes them as they stand.
    /// </summary>
    public virtual bool CapturesInsideArguments => true;

    /// <summary>
    /// Whether a value of a captured or intersection type can be used as if it had its bound's: be indexed, or give a private member.
    /// </summary>
    public virtual bool ActsAsBound => true;

    /// <summary>Whether glb keeps <c>I&lt;A&gt;</c> beside a type that inherits another parameterization of that interface.</summary>
    public virtual bool KeepsInheritedInterfaces => true;

    public abstract JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts);

    /// <summary>The types of which a value of <paramref name="type"/> has one, if the type itself says so.</summary>
    public virtual JavaType[]? Alternatives(JavaType type) => (type as UnionType)?.Parts;

    /// <summary>
    /// A type, not itself a union, that is above the parts of one: what its values are known to be, whichever part they are of.
    /// </summary>
    public abstract JavaType CommonSupertype(TypeContext types, JavaType[] parts);

    /// <summary>Decides a subtype goal by a rule for the dialect's own forms of type; null leaves it to Java's rules.</summary>
    /// <param name="types">The check.</param>
    /// <param name="sub">Neither a union, an unknown nor the null type.</param>
    /// <param name="super">Neither an intersection nor an unknown.</param>
    /// <param name="mayCapture">Whether an unknown may be solved to a variable that opening <paramref name="sub"/> makes.</param>
    public virtual bool? ProveByOwnRule(TypeContext types, JavaType sub, JavaType super, bool mayCapture) => null;

    /// <summary>A type without its outermost quantifier, whose members a value of the type has.</summary>
    public virtual JavaType Open(TypeContext types, QuantifiedType type) => types.Erase(type);

    /// <summary>A cast between reference types that is not a widening.</summary>
    public virtual Conversion Narrow(TypeContext types, JavaType from, JavaType to) => types.Narrowing(from, to);

    /// <summary>The type as it is shown outside a check, free of the forms that only a check can interpret.</summary>
    public virtual JavaType Denote(TypeContext types, JavaType type) => type;

    public virtual Overrun OnOverrun(TypeContext types, JavaType sub, JavaType super) => Overrun.Undecided;

    /// <summary>What to tell the user of a question that spent its budget.</summary>
    public virtual string ExplainUndecided(TypeContext types, JavaType sub, JavaType super) => new Divergence(types, sub, super).Explain();

    /// <summary>Whether two type arguments that are not wildcards count as equal.</summary>
    public virtual bool AreEqualArguments(TypeContext types, JavaType a, JavaType b) => types.IsSameType(a, b);

    /// <summary>
    /// Whether <paramref name="sub"/> inherits an instantiation of the class of <paramref name="super"/> that the latter allows.
    /// </summary>
    public virtual bool InheritsArguments(TypeContext types, ClassType super, ClassType sub) =>
        types.AsSuper(sub, super.Class) is { } ancestor && ContainsArguments(types, super, ancestor);

    /// <summary>
    /// A method's types as a member of a site that inherits several instantiations of its class; null if there is just one.
    /// </summary>
    public virtual MethodType[]? SeveralTypes(TypeContext types, JavaType site, MethodSymbol method) => null;

    /// <summary>The type projections that are rid of the variables that <paramref name="isRestricted"/> picks.</summary>
    public virtual Projection Projection(TypeContext types, Func<TypeVariable, bool> isRestricted) => new(types, isRestricted);

    /// <summary>
    /// Whether each argument of <paramref name="sub"/> is allowed by that of <paramref name="super"/>, a type of the same class.
    /// </summary>
    public virtual bool ContainsArguments(TypeContext types, ClassType super, ClassType sub) =>
        types.Subtyping.ContainsArguments(super, sub);

    /// <summary>Opens a type: gives each unknown that it hides a fresh variable.</summary>
    public virtual JavaType Capture(TypeContext types, JavaType type) => type is ClassType generic ? types.CaptureWildcards(generic) : type;

    /// <summary>
    /// The bounds of the variable that stands for <paramref name="wildcard"/>, argument <paramref name="index"/> of a captured type.
    /// </summary>
    public virtual Bounds CapturedBounds(TypeContext types, ClassType captured, int index, WildcardType wildcard)
    {
        JavaType declared = types.DeclaredBounds(captured, index).Upper;
        if (wildcard.Upper is not { } written || declared == ClassType.Object)
            return new Bounds(wildcard.Upper ?? declared, wildcard.Lower);
        return new Bounds(types.Glb([written, declared]) ?? types.Store.Intersection([written, declared]), wildcard.Lower);
    }
}
