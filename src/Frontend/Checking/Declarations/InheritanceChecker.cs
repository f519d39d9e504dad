using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// Checks that the methods which a class, or an intersection, inherits agree with one another, and finds those left abstract
/// (JLS 8.1.1.1, 8.4.8.3, 8.4.8.4, 9.4.1.3).
/// </summary>
internal sealed class InheritanceChecker
{
    private readonly CheckContext context;
    private readonly TypeContext types;
    private readonly JavaType site;
    private readonly Node place;
    private readonly ClassSymbol[] ancestors;
    private readonly ClassOutline? own;

    // The direct supertypes but a concrete superclass, in which all that it inherits has been settled.
    private readonly ClassSymbol[] openSupers;

    // The methods of one name: those of classes, nearest first, then those of interfaces.
    private readonly List<MemberMethod> group = [];
    private readonly List<MemberMethod> inherited = [];
    private MemberMethod? unimplemented;

    private InheritanceChecker(CheckContext context, JavaType site, Node place, ClassSymbol[] supers, ClassOutline? own)
    {
        this.context = context;
        types = context.Types;
        this.site = site;
        this.place = place;
        this.own = own;
        ClassLookup classes = context.Classes;
        ancestors = own is null
            ? [.. supers.SelectMany(super => classes.Hierarchy(super).Classes).Distinct()]
            : classes.Hierarchy(own.Symbol).Classes;
        openSupers = supers.Length == 0 || MayHaveAbstractMethods(supers[0]) ? supers : supers[1..];
    }

    /// <summary>Returns whether some method is left abstract.</summary>
    public static bool Check(CheckedClass declared)
    {
        (CheckContext context, ClassOutline outline) = (declared.Context, declared.Outline);
        ClassSymbol[] supers = declared.Source.DirectSupers;
        if (declared.Hierarchy.IsIncomplete || supers.Length == 0)
            return false;
        var checker = new InheritanceChecker(context, declared.ThisType, declared.Syntax, supers, outline);
        // An enum whose constants have bodies may leave methods to them.
        bool mayBeAbstract = outline.Is(Modifiers.Abstract) || (outline.Kind == ClassKind.Enum && outline.Is(Modifiers.Sealed));
        if (Array.Find(declared.Source.Members.Methods, method => method.IsAbstract) is { } ownAbstract)
            checker.unimplemented = new MemberMethod(ownAbstract, ownAbstract.Type);
        checker.CheckAbstractAndDefaultMethods();
        if (context.Classes.Header(declared.Symbol).Superclass is { IsParameterized: true } parameterized)
            checker.CheckConcreteMethods(parameterized);
        if (checker.unimplemented is { } missing && !mayBeAbstract)
        {
            string signature = $"{missing.Symbol.Name}({TypePrinter.Simple.Print(missing.Type.Parameters)})";
            string message = missing.Owner == declared.Symbol
                ? $"{declared} declares the abstract method {signature}, but is not abstract"
                : $"{declared} is not abstract, and does not implement {signature} of {missing.Owner.RawType}";
            context.Report(InheritanceCodes.UnimplementedMethod, declared.Syntax, message);
        }
        return checker.unimplemented is not null;
    }

    /// <summary>JLS 4.9: an intersection must be valid as the header of an abstract class.</summary>
    public static void CheckIntersection(CheckContext context, TypeSyntax[] written, Node place)
    {
        List<ClassType> parts = [.. written.Select(part => part.Type).OfType<ClassType>()];
        if (parts.Exists(part => part.IsErroneous) || !SupertypeChecker.CheckInstantiations(context, parts, place))
            return;
        ClassSymbol[] supers = [.. parts.Select(part => part.Class)];
        // Each wildcard stands for a type of its own, so the methods of A<?> and of B<?> need not agree.
        JavaType site = context.Store.Intersection([.. parts.Select(part => context.Types.Capture(part))]);
        new InheritanceChecker(context, site, place, supers, null).CheckAbstractAndDefaultMethods();
    }

    private bool MayHaveAbstractMethods(ClassSymbol symbol) =>
        context.Classes.Outline(symbol) is var outline && (outline.Is(Modifiers.Abstract) || outline.Kind == ClassKind.Enum);

    private bool IsAboveOpenSuper(ClassSymbol ancestor)
    {
        foreach (ClassSymbol super in openSupers)
        {
            if (context.Classes.IsSubclass(super, ancestor))
                return true;
        }
        return false;
    }

    private void CheckAbstractAndDefaultMethods()
    {
        HashSet<Name> done = [];
        foreach (ClassSymbol ancestor in ancestors)
        {
            if (!IsAboveOpenSuper(ancestor) || !MayHaveAbstractMethods(ancestor))
                continue;
            foreach (MethodSymbol method in context.Classes.AbstractAndDefaultMethods(ancestor))
            {
                if (done.Add(method.Name) && Gather(method.Name))
                    CheckGroup();
            }
        }
    }

    /// <summary>Finds the methods of a name that the class inherits. False if a signature is in error.</summary>
    private bool Gather(Name name)
    {
        group.Clear();
        inherited.Clear();
        foreach (ClassSymbol ancestor in ancestors)
        {
            foreach (MethodSymbol method in context.Classes.Methods(ancestor, name))
            {
                if (ancestor == own?.Symbol)
                    group.Add(new MemberMethod(method, method.Type));
                else if (!method.Is(Modifiers.Private) && !(method.IsStatic && IsInterface(ancestor)) && !IsHiddenFromInterface(method))
                    AddToGroup(method);
            }
        }
        foreach (MemberMethod method in group)
        {
            if (MemberMethod.HasErroneousParameter(method.Type))
                return false;
            if (method.Owner != own?.Symbol && !IsOverridden(method))
                inherited.Add(method);
        }
        return true;
    }

    private void AddToGroup(MethodSymbol method)
    {
        foreach (MethodType type in types.Rules.SeveralTypes(types, site, method)
            ?? (ReadOnlySpan<MethodType>)[types.MemberType(site, method)])
            group.Add(new MemberMethod(method, type));
    }

    private bool IsHiddenFromInterface(MethodSymbol method) =>
        method.Owner == KnownClasses.Object && !method.Is(Modifiers.Public) && own is { IsInterface: true };

    /// <summary>Whether a subclass of the method's class overrides it. That pair has been checked where the subclass is declared.</summary>
    private bool IsOverridden(MemberMethod method)
    {
        foreach (MemberMethod other in group)
        {
            if (other.Owner == method.Owner
                || other.Type.Parameters.Length != method.Type.Parameters.Length
                || (method.Owner == KnownClasses.Object && IsInterface(other.Owner))
                || !context.Classes.IsSubclass(other.Owner, method.Owner)
                || !(method.Symbol.Is(Modifiers.Access) || other.Owner.Package == method.Owner.Package))
            {
                continue;
            }
            // Where the class adds an instantiation, the subclass was checked against only some of the method's types.
            if (other.Owner != own?.Symbol && types.Rules.SeveralTypes(types, site, method.Symbol) is not null)
            {
                if (types.IsSubsignature(other.Type, method.Type) && types.ReturnSubstitutability(other.Type, method.Type).Exists())
                    return true;
                continue;
            }
            // Through a raw supertype, javac no longer sees that an interface's method overrides one whose erasure differs.
            if (IsInterface(other.Owner) && other.Owner != own?.Symbol && !types.IsSubsignature(other.Type, method.Type)
                && types.AsSuper(site, method.Owner) is { } owner && types.IsRaw(owner))
            {
                continue;
            }
            MethodType seen = other.Owner == own?.Symbol
                ? method.Type
                : types.MemberType(context.Classes.ThisType(other.Owner), method.Symbol);
            if (types.IsSubsignature(other.Symbol.Type, seen) && !FailsToImplement(other, seen))
                return true;
        }
        return false;
    }

    /// <summary>To javac, a concrete class's method with the wrong result implements nothing, and the class has the first error.</summary>
    private bool FailsToImplement(MemberMethod method, MethodType super) =>
        method.Owner == own?.Symbol
        && method.Type.Return != super.Return
        && !own.Is(Modifiers.Abstract)
        && !types.ReturnSubstitutability(method.Type, super).Exists();

    private void CheckGroup()
    {
        foreach (MemberMethod method in inherited)
        {
            if (!method.Symbol.Is(Modifiers.Abstract | Modifiers.Default))
                continue;
            if (ImplementationOf(method) is { } implementation)
            {
                OverrideChecker.CheckPair(context, place, implementation, method);
                continue;
            }
            if (method.Symbol.IsAbstract)
                unimplemented ??= method;
            foreach (MemberMethod other in inherited)
            {
                if (other.Symbol != method.Symbol && other.Type.Parameters.Length == method.Type.Parameters.Length)
                    CheckCompatible(method, other);
            }
        }
    }

    /// <summary>
    /// A concrete method that the class inherits from a superclass, and that implements the method on its behalf (JLS 8.4.8.1).
    /// </summary>
    private MemberMethod? ImplementationOf(MemberMethod method)
    {
        foreach (MemberMethod other in inherited)
        {
            if (!other.Symbol.IsAbstract
                && !IsInterface(other.Owner)
                && IsAccessible(other.Symbol)
                && IsAccessible(method.Symbol)
                && (IsInterface(method.Owner) || context.Classes.IsSubclass(other.Owner, method.Owner))
                && types.IsSubsignature(other.Type, method.Type))
            {
                return other;
            }
        }
        return null;
    }

    private void CheckCompatible(MemberMethod method, MemberMethod other)
    {
        if (!IsAccessible(method.Symbol) || !IsAccessible(other.Symbol))
            return;
        if (!types.AreOverrideEquivalent(method.Type, other.Type))
        {
            if (types.HaveSameErasure(method.Symbol.Type, other.Symbol.Type) && MayClash(method, other))
                context.Report(
                    InheritanceCodes.NameClash, place, $"{method} and {other} have the same erasure, yet neither overrides the other");
        }
        else if (method.Symbol.Is(Modifiers.Default) && ConflictsWithDefault(method, other))
        {
            context.Report(
                InheritanceCodes.ConflictingInheritedMethods, place, $"the default method {method} conflicts with {other}; override it");
        }
        else if (!HaveCompatibleResults(method, other) && !MetEarlier(method, other))
        {
            string results = $"{method.Type.Return} and {other.Type.Return}";
            context.Report(InheritanceCodes.ConflictingInheritedMethods, place, $"{method} and {other} return unrelated types, {results}");
        }
    }

    /// <summary>
    /// The subclass of two related owners has been checked. javac, unlike the JLS, lets what a concrete superclass has pass.
    /// </summary>
    private bool MayClash(MemberMethod method, MemberMethod other) =>
        !AreRelated(method.Owner, other.Owner)
        && IsAboveOpenSuper(method.Owner)
        && IsAboveOpenSuper(other.Owner)
        && !inherited.Exists(third => types.IsSubsignature(third.Type, method.Type) && types.IsSubsignature(third.Type, other.Type));

    /// <summary>Whether one supertype has both methods just as this class has them, and so has had any error.</summary>
    private bool MetEarlier(MemberMethod a, MemberMethod b) => Array.Exists(
        openSupers,
        super => !context.Classes.ThisType(super).IsParameterized
            && context.Classes.IsSubclass(super, a.Owner)
            && context.Classes.IsSubclass(super, b.Owner));

    /// <summary>JLS 8.4.8.4. javac sees no conflict between the methods of an interface and of its subinterface.</summary>
    private bool ConflictsWithDefault(MemberMethod method, MemberMethod other) =>
        IsInterface(other.Owner)
        && (method.Owner == other.Owner || !AreRelated(method.Owner, other.Owner))
        && !inherited.Exists(
            third => third.Symbol.IsAbstract && !IsInterface(third.Owner) && types.AreOverrideEquivalent(third.Type, method.Type));

    private bool AreRelated(ClassSymbol a, ClassSymbol b) => context.Classes.IsSubclass(a, b) || context.Classes.IsSubclass(b, a);

    /// <summary>Some inherited method, one of the two or a third, has a result that can stand for both.</summary>
    private bool HaveCompatibleResults(MemberMethod a, MemberMethod b) => inherited.Exists(
        third =>
            types.AreOverrideEquivalent(third.Type, a.Type) && ResultStandsFor(third.Type, a.Type) && ResultStandsFor(third.Type, b.Type));

    private bool ResultStandsFor(MethodType sub, MethodType super) =>
        types.ReturnSubstitutability(sub, super).Exists() && !OverrideChecker.MatchesResultOnlyErased(types, sub, super);

    /// <summary>JLS 8.4.8.4: type arguments may not give two inherited concrete methods one signature.</summary>
    private void CheckConcreteMethods(ClassType superclass)
    {
        HashSet<Name> done = [];
        Hierarchy hierarchy = context.Classes.Hierarchy(superclass.Class);
        foreach (ClassSymbol ancestor in hierarchy.Classes.AsSpan(0, hierarchy.ChainLength))
        {
            if (!context.Classes.ThisType(ancestor).IsParameterized)
                continue;
            foreach (MethodSymbol method in context.Classes.AllMembers(ancestor).Methods)
            {
                if (IsConcrete(method)
                    && (JavaType.TraitsOf(method.Type.Parameters) & TypeTraits.Variable) != 0
                    && done.Add(method.Name)
                    && Gather(method.Name))
                    CheckConcreteGroup();
            }
        }
    }

    private void CheckConcreteGroup()
    {
        inherited.RemoveAll(method => !IsConcrete(method.Symbol));
        for (int i = 1; i < inherited.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (types.AreOverrideEquivalent(inherited[i].Type, inherited[j].Type))
                    context.Report(
                        InheritanceCodes.ConflictingInheritedMethods,
                        place,
                        $"{inherited[j]} and {inherited[i]} are inherited with one signature");
            }
        }
    }

    private bool IsConcrete(MethodSymbol method) =>
        !method.Is(Modifiers.Abstract | Modifiers.Default | Modifiers.Static | Modifiers.Private)
        && !method.IsConstructor && IsAccessible(method);

    private bool IsAccessible(MethodSymbol method) =>
        method.Is(Modifiers.Access) || own is null || method.Owner.Package == own.Symbol.Package;

    private bool IsInterface(ClassSymbol symbol) => context.Classes.Outline(symbol).IsInterface;
}
