using Tame.Frontend.Binding;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Checking;

/// <summary>The methods of one name that a call may choose from, and those that it could if they were accessible.</summary>
internal readonly record struct MethodGroup(Candidate[] Accessible, Candidate[] Hidden)
{
    public static MethodGroup Empty => new([], []);
}

/// <summary>Finds the member methods and the constructors of a type (JLS 8.4.8, 9.4.1, 15.12.2.1).</summary>
internal sealed class MethodLookup(BodyChecker body) : BodyPart(body)
{
    private readonly Dictionary<MemberKey, MethodSymbol[]> members = [];
    private readonly Dictionary<MemberKey, MethodSymbol[]> rawMembers = [];

    /// <summary>The methods of that name in the class and its ancestors that nothing overrides or hides, inherited or not.</summary>
    public MethodSymbol[] MembersOf(ClassSymbol owner, Name name) => Remembered(members, Classes.ThisType(owner), name);

    // In a raw type, erasure can part a method from the one that it overrides, and javac then offers both.
    private MethodSymbol[] MembersOf(ClassType site, Name name) =>
        Types.IsRaw(site) ? Remembered(rawMembers, site, name) : MembersOf(site.Class, name);

    private MethodSymbol[] Remembered(Dictionary<MemberKey, MethodSymbol[]> known, ClassType site, Name name)
    {
        if (!known.TryGetValue(new MemberKey(site.Class, name), out MethodSymbol[]? found))
            known[new MemberKey(site.Class, name)] = found = Collect(site, name);
        return found;
    }

    private MethodSymbol[] MembersOfBounds(JavaType site, Name name) =>
        WithoutOverridden([.. Types.ClassBounds(site).SelectMany(bound => MembersOf(bound.Class, name)).Distinct()], site);

    private MethodSymbol[] Collect(ClassType site, Name name)
    {
        ClassSymbol owner = site.Class;
        MethodSymbol[] found = [];
        bool isMixed = false;
        foreach (ClassSymbol ancestor in Classes.Hierarchy(owner).Classes)
        {
            MethodSymbol[] declared = Classes.Methods(ancestor, name);
            if (declared.Length == 0)
                continue;
            if (ancestor != owner && Classes.Outline(ancestor).IsInterface)
                declared = Array.FindAll(declared, IsTakenFromSuperinterface);
            isMixed = found.Length != 0;
            found = isMixed ? [.. found, .. declared] : declared;
        }
        return isMixed ? WithoutOverridden(found, site) : found;
    }

    // Before release 18, javac took Object's method over one that only a superinterface redeclares.
    private bool IsTakenFromSuperinterface(MethodSymbol method) =>
        !method.IsStatic && (Options.Release >= 18 || !method.IsAbstract || !Types.IsPublicInObject(method));

    /// <param name="site">A class, array or intersection type, captured.</param>
    /// <param name="name">The methods' name.</param>
    /// <param name="scope">The place of the call.</param>
    /// <param name="accessing">The class of the qualifier, for protected access; null for a simple name or <c>super</c>.</param>
    /// <param name="arity">
    /// If given, methods that cannot take that many arguments are left out, which saves substituting their types.
    /// </param>
    public MethodGroup Find(JavaType site, Name name, Scope scope, ClassSymbol? accessing, int? arity = null)
    {
        if (name == KnownNames.Clone && Types.ElementType(site) is not null)
            return new MethodGroup([ArrayClone(site)], []);
        MethodSymbol[] methods = site is ClassType only ? MembersOf(only, name) : MembersOfBounds(site, name);
        if (methods.Length == 0)
            return MethodGroup.Empty;
        bool isSiteAccessible = accessing is null || Access.IsAccessible(site, scope);
        var accessible = new Candidate[methods.Length];
        Candidate[] hidden = [];
        int count = 0;
        foreach (MethodSymbol method in methods)
        {
            if (arity is { } given && method.Type.Parameters.Length != given && !method.IsVarargs)
                continue;
            var candidate = new Candidate(method, Types.MemberType(site, method));
            if (isSiteAccessible && IsInherited(method, site) && Access.IsAccessible(method, scope, accessing))
                accessible[count++] = candidate;
            else
                hidden = [.. hidden, candidate];
        }
        return new MethodGroup(InEachInstantiation(count == accessible.Length ? accessible : accessible[..count], site), hidden);
    }

    /// <summary>Whether a method of that name is a member of the class, so that it shadows those further out (JLS 15.12.1).</summary>
    public bool HasMember(ClassSymbol owner, Name name)
    {
        foreach (MethodSymbol method in MembersOf(owner, name))
        {
            if (IsInherited(method, owner.RawType))
                return true;
        }
        return false;
    }

    /// <summary>The static methods of that name that the file imports, by name or else on demand (JLS 7.5.3, 7.5.4).</summary>
    public MethodGroup Imported(Name name, Scope scope)
    {
        foreach (bool onDemand in (ReadOnlySpan<bool>)[false, true])
        {
            Candidate[] found =
            [
                .. Body.Context.Names.Imports.StaticMethodSources(scope.File, name, onDemand)
                    .SelectMany(source => Find(source.RawType, name, scope, null).Accessible)
                    .Where(candidate => candidate.Method.IsStatic)
                    .DistinctBy(candidate => candidate.Method),
            ];
            if (found.Length > 0)
                return new MethodGroup(found, []);
        }
        return MethodGroup.Empty;
    }

    /// <summary>
    /// Each constructor's result is the type that it creates. With a diamond, that is generic in the class's type parameters (JLS 15.9.3).
    /// </summary>
    /// <param name="type">The class to instantiate.</param>
    /// <param name="scope">The place of the call.</param>
    /// <param name="isDiamond">The class's type arguments are to be inferred.</param>
    /// <param name="isBySubclass">The caller is <c>super(...)</c> or an anonymous class, which may use a protected constructor.</param>
    public MethodGroup Constructors(ClassType type, Scope scope, bool isDiamond, bool isBySubclass)
    {
        // An anonymous class that implements an interface calls the constructor of Object.
        MethodSymbol[] declared = Classes.Methods(Types.IsInterface(type) ? KnownClasses.Object : type.Class, KnownNames.Constructor);
        var accessible = new List<Candidate>(declared.Length);
        Candidate[] hidden = [];
        foreach (MethodSymbol constructor in declared)
        {
            var candidate = new Candidate(
                constructor,
                isDiamond ? WithClassParameters(type, constructor) : Types.MemberType(type, constructor) with { Return = type });
            if (isBySubclass ? Access.IsAccessible(constructor, scope, null) : Access.CanInstantiateWith(constructor, scope))
                accessible.Add(candidate);
            else
                hidden = [.. hidden, candidate];
        }
        return new MethodGroup([.. accessible], hidden);
    }

    /// <summary>JLS 10.7.</summary>
    private static Candidate ArrayClone(JavaType array)
    {
        var type = new MethodType([], [], array, []);
        return new Candidate(new MethodSymbol(KnownClasses.Object, KnownNames.Clone, Modifiers.Public, type), type);
    }

    private MethodType WithClassParameters(ClassType type, MethodSymbol constructor)
    {
        ClassVariable[] ofClass = Classes.Outline(type.Class).TypeParameters;
        MethodType declared = constructor.Type;
        TypeVariable[] all = [.. ofClass, .. declared.TypeParameters];
        LocalTypeVariable[] fresh = [.. all.Select((variable, index) => new LocalTypeVariable(variable.Name, index))];
        ClassType created = Types.Store.Parameterized(type.Class, [.. fresh[..ofClass.Length]], type.Outer);
        var renaming = new Renaming(new Substitution(all, fresh), new ArgumentsOf(created));
        for (int i = 0; i < fresh.Length; i++)
            fresh[i].Bounds = Types.Store.Rewrite(Classes.Bounds(all[i]), renaming);
        return new MethodType(
            fresh, Types.Store.Rewrite(declared.Parameters, renaming), created, Types.Store.Rewrite(declared.Throws, renaming));
    }

    private Candidate[] InEachInstantiation(Candidate[] candidates, JavaType site)
    {
        for (int i = candidates.Length - 1; i >= 0; i--)
        {
            if (Types.Rules.SeveralTypes(Types, site, candidates[i].Method) is { } several)
                candidates = Replace(candidates, i, several);
        }
        return candidates;

        static Candidate[] Replace(Candidate[] all, int index, MethodType[] several) =>
            [.. all[..index], .. several.Select(type => all[index] with { Type = type }), .. all[(index + 1)..]];
    }

    public bool IsInherited(MethodSymbol method, JavaType site)
    {
        if (method.Is(Modifiers.Public | Modifiers.Protected) || site.Is(method.Owner))
            return true;
        if (method.Is(Modifiers.Private) || Types.Erase(site) is not ClassType heir)
            return false;
        // A package's member is inherited only along a chain of classes that stays in the package.
        foreach (ClassSymbol link in Classes.Hierarchy(heir.Class).Classes)
        {
            if (link == method.Owner || link.Package != method.Owner.Package)
                return link == method.Owner;
        }
        return true;
    }

    private MethodSymbol[] WithoutOverridden(MethodSymbol[] methods, JavaType site)
    {
        var kept = new List<MethodSymbol>(methods.Length);
        foreach (MethodSymbol method in methods)
        {
            bool isOverridden = false;
            for (int i = 0; i < methods.Length && !isOverridden; i++)
                isOverridden = Overrides(methods[i], method, site);
            if (!isOverridden)
                kept.Add(method);
        }
        return [.. kept];
    }

    private bool Overrides(MethodSymbol sub, MethodSymbol super, JavaType site)
    {
        if (sub.Owner == super.Owner || sub.Type.Parameters.Length != super.Type.Parameters.Length)
            return false;
        for (int i = 0; i < sub.Type.Parameters.Length; i++)
        {
            // Most overloads differ in a type that no substitution can change, which spares substituting.
            (JavaType ours, JavaType theirs) = (sub.Type.Parameters[i], super.Type.Parameters[i]);
            if (ours != theirs && ours.IsShared && theirs.IsShared && !ours.Has(TypeTraits.Variable) && !theirs.Has(TypeTraits.Variable)
                && ours != Types.Erase(theirs))
                return false;
        }
        // An interface may redeclare a public method of Object, but a class still inherits the implementation.
        bool isImplementedByObject = site is ClassType && !Types.IsInterface(site) && super.Is(Modifiers.Public) && sub.Is(Modifiers.Public)
            && Classes.Outline(sub.Owner == KnownClasses.Object ? super.Owner : sub.Owner).IsInterface;
        if (sub.Owner == KnownClasses.Object || (super.Owner == KnownClasses.Object && isImplementedByObject))
            return isImplementedByObject && sub.Owner == KnownClasses.Object && Types.IsSubsignature(sub.Type, super.Type);
        // Overriding it in one instantiation leaves the others.
        if (super.IsAbstract && site is ClassType && Types.Rules.SeveralTypes(Types, site, super) is [_, _, ..])
            return false;
        if (Classes.IsSubclass(sub.Owner, super.Owner))
        {
            return Types.IsRaw(site)
                ? Types.IsSubsignature(Types.MemberType(site, sub), Types.MemberType(site, super))
                : Types.IsSubsignature(sub.Type, Types.MemberType(Classes.ThisType(sub.Owner), super));
        }
        // JLS 8.4.8: a concrete method of a superclass implements an interface's method for the class that inherits both.
        return !sub.IsAbstract && sub.Is(Modifiers.Public) && !Classes.Outline(sub.Owner).IsInterface
            && Classes.Outline(super.Owner).IsInterface && Types.IsSubsignature(Types.MemberType(site, sub), Types.MemberType(site, super));
    }
}
