namespace Tame.Frontend.Binding;

/// <summary>
/// Finds the fields and member classes of a class, with inheritance, hiding and ambiguity (JLS 8.3, 8.5). For one thread.
/// </summary>
/// <param name="classes">The class table.</param>
/// <param name="supers">The run that is resolving supertypes, if this lookup serves one.</param>
/// <param name="remembers">Whether results are kept, which pays in a file's check.</param>
internal sealed class MemberLookup(ClassLookup classes, SupersStage? supers, bool remembers)
{
    // Nearly every class has fewer ancestors than this, and a search among so few is faster than a set.
    private const int SearchedInTurn = 32;

    private readonly Dictionary<MemberKey, Found<FieldSymbol>>? fields = remembers ? [] : null;
    private readonly Dictionary<MemberKey, Found<ClassSymbol>>? memberClasses = remembers ? [] : null;

    // The classes that the walks in progress have met. One walk can start another, by asking for supertypes not yet resolved.
    private readonly List<(ClassSymbol Class, bool StaysInPackage)> met = [];

    private interface IMemberKind<T>
        where T : class
    {
        static abstract T? Declared(ClassLookup classes, ClassSymbol owner, Name name);

        static abstract Modifiers ModifiersOf(ClassLookup classes, T member);
    }

    /// <summary>
    /// A field that is not inherited is <see cref="LookupStatus.Inaccessible"/>; access to any other is still to be checked.
    /// </summary>
    public Found<FieldSymbol> Field(ClassSymbol owner, Name name) => Find<FieldSymbol, FieldKind>(owner, name, fields);

    public Found<ClassSymbol> MemberClass(ClassSymbol owner, Name name) => Find<ClassSymbol, MemberClassKind>(owner, name, memberClasses);

    private Found<T> Find<T, TKind>(ClassSymbol owner, Name name, Dictionary<MemberKey, Found<T>>? known)
        where T : class
        where TKind : struct, IMemberKind<T>
    {
        if (known is not null && known.TryGetValue(new MemberKey(owner, name), out Found<T> found))
            return found;
        found = TKind.Declared(classes, owner, name) is { } declared ? new(declared) : Inherited<T, TKind>(owner, name);
        known?.Add(new MemberKey(owner, name), found);
        return found;
    }

    private Found<T> Inherited<T, TKind>(ClassSymbol owner, Name name)
        where T : class
        where TKind : struct, IMemberKind<T>
    {
        Found<T> found = default;
        int first = met.Count;
        HashSet<ClassSymbol>? far = null;
        met.Add((owner, true));
        for (int i = first; i < met.Count; i++)
        {
            (ClassSymbol current, bool staysInPackage) = met[i];
            if (i > first && TKind.Declared(classes, current, name) is { } member)
            {
                Modifiers modifiers = TKind.ModifiersOf(classes, member);
                bool isInherited =
                    modifiers.Has(Modifiers.Public | Modifiers.Protected) || (staysInPackage && !modifiers.Has(Modifiers.Private));
                found = found.Merge(new(isInherited ? LookupStatus.Found : LookupStatus.Inaccessible, member));
                continue;
            }
            foreach (ClassSymbol super in supers?.DirectSupers(classes, current) ?? classes.DirectSupers(current))
            {
                if (!WasMetEarly(super, first) && (met.Count - first < SearchedInTurn || (far ??= []).Add(super)))
                    met.Add((super, staysInPackage && super.Package == owner.Package));
            }
        }
        met.RemoveRange(first, met.Count - first);
        return found;
    }

    private bool WasMetEarly(ClassSymbol symbol, int first)
    {
        for (int i = first; i < met.Count && i < first + SearchedInTurn; i++)
        {
            if (met[i].Class == symbol)
                return true;
        }
        return false;
    }

    private readonly struct FieldKind : IMemberKind<FieldSymbol>
    {
        public static FieldSymbol? Declared(ClassLookup classes, ClassSymbol owner, Name name) => classes.Field(owner, name);

        public static Modifiers ModifiersOf(ClassLookup classes, FieldSymbol member) => member.Modifiers;
    }

    private readonly struct MemberClassKind : IMemberKind<ClassSymbol>
    {
        public static ClassSymbol? Declared(ClassLookup classes, ClassSymbol owner, Name name) => classes.MemberClass(owner, name);

        public static Modifiers ModifiersOf(ClassLookup classes, ClassSymbol member) => classes.Outline(member).Modifiers;
    }
}
