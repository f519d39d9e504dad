using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>
/// The one door to the class table: each question records the <see cref="Fact"/> that answers it, so that a result
/// reruns exactly when something that it read has changed. A lookup that records belongs to one thread.
/// </summary>
internal sealed class ClassLookup(ClassTable table, ReadSet? reads)
{
    /// <summary>Each level of a hierarchy can double the instantiations of an ancestor. A list of this many may be incomplete.</summary>
    public const int InstantiationLimit = 32;

    public ClassTable Table => table;

    public TypeStore Store { get; } = table.Store;

    /// <summary>Where reads go. Swapped while a nested result, such as a cached subtype answer, is computed.</summary>
    public ReadSet? Reads { get; set; } = reads;

    /// <summary>The top-level class of that name, or null.</summary>
    public ClassSymbol? FindClass(Name package, Name simpleName)
    {
        ClassOutline outline = Outline(Store.TopLevelClass(package, simpleName));
        return outline is { IsMissing: true, Damage: null } || outline.Nesting != Nesting.TopLevel ? null : outline.Symbol;
    }

    /// <summary>
    /// The modules with a class directly in the package; null stands for the unnamed module. Empty when there is no such package.
    /// </summary>
    public Name?[] ModulesContaining(Name package)
    {
        Reads?.Add(new Fact(FactKind.Package, package));
        return table.ModulesContaining(package);
    }

    public ModuleDescriptor? Module(Name name)
    {
        Reads?.Add(new Fact(FactKind.Module, name));
        return table.Module(name);
    }

    /// <summary>Every observable module, ordered by name.</summary>
    public IEnumerable<ModuleDescriptor> AllModules()
    {
        Reads?.Add(new Fact(FactKind.ModuleList, KnownNames.Empty));
        return table.Sources.SelectMany(source => source.Modules)
            .DistinctBy(module => module.Name)
            .OrderBy(module => module.Name.Text, StringComparer.Ordinal);
    }

    public ClassOutline Outline(ClassSymbol symbol) => Read(FactKind.Outline, symbol).Outline;

    /// <summary>The direct supertypes' classes as declared, so possibly cyclic. For name resolution, which precedes headers.</summary>
    public ClassSymbol[] DirectSupers(ClassSymbol symbol) => Read(FactKind.Header, symbol).Declaration.DirectSupers;

    /// <summary>For the binding of headers, which has to tell a declaration that it is still working on from a finished one.</summary>
    public ClassDeclaration Declaration(ClassSymbol symbol) => Read(FactKind.Header, symbol).Declaration;

    /// <summary>The header, with the supertypes of a class that inherits from itself removed.</summary>
    public ClassHeader Header(ClassSymbol symbol)
    {
        ClassEntry entry = Read(FactKind.Header, symbol);
        // Whether the class is on a cycle depends on all its ancestors.
        Hierarchy(symbol);
        return table.HeaderOf(entry);
    }

    public Hierarchy Hierarchy(ClassSymbol symbol)
    {
        ClassEntry entry = table.Entry(symbol);
        Hierarchy hierarchy = table.HierarchyOf(entry);
        if (Reads is { } recording && recording.FirstWalkOf(symbol))
            RecordWalk(recording, entry, hierarchy);
        return hierarchy;
    }

    public bool IsSubclass(ClassSymbol sub, ClassSymbol super) =>
        sub == super || super == KnownClasses.Object || Hierarchy(sub).Contains(super);

    /// <summary>The type of <c>this</c> in the class: the class applied to its own type parameters.</summary>
    public ClassType ThisType(ClassSymbol symbol)
    {
        ClassEntry entry = Read(FactKind.Outline, symbol);
        ClassOutline outline = entry.Outline;
        ClassType? outer = outline is { HasEnclosingInstance: true, Enclosing: { } enclosing } ? ThisType(enclosing) : null;
        return entry.ThisType ??= Store.Parameterized(symbol, [.. outline.TypeParameters], outer);
    }

    /// <summary>
    /// The supertype of <see cref="ThisType"/> whose class is <paramref name="ancestor"/>, or null. It is raw if the way to it passes a
    /// raw type.
    /// </summary>
    public ClassType? DeclaredSupertype(ClassSymbol symbol, ClassSymbol ancestor)
    {
        Hierarchy hierarchy = Hierarchy(symbol);
        int index = hierarchy.IndexOf(ancestor);
        if (index < 0)
            return null;
        ClassType?[] known = hierarchy.Supertypes ??= new ClassType?[hierarchy.Classes.Length];
        return known[index] ??= index == 0 ? ThisType(symbol) : InheritedSupertype(Header(symbol), ancestor);
    }

    /// <summary>As <see cref="DeclaredSupertype"/>, but by every way to the ancestor: where Java is obeyed, they all agree.</summary>
    public ClassType[] DeclaredSupertypes(ClassSymbol symbol, ClassSymbol ancestor)
    {
        Hierarchy hierarchy = Hierarchy(symbol);
        int index = hierarchy.IndexOf(ancestor);
        if (index < 0)
            return [];
        ClassType[]?[] known = hierarchy.Instantiations ??= new ClassType[]?[hierarchy.Classes.Length];
        return known[index] ??= index == 0 ? [ThisType(symbol)] : InheritedSupertypes(Header(symbol), ancestor);
    }

    public Bounds Bounds(TypeVariable variable)
    {
        if (variable is not ClassVariable declared)
            return ((LocalTypeVariable)variable).Bounds;
        Bounds[] all = Read(FactKind.Header, declared.Owner).Declaration.Header.Bounds;
        return declared.Index < all.Length ? all[declared.Index] : Types.Bounds.None;
    }

    /// <summary>A member class that the class itself declares.</summary>
    public ClassSymbol? MemberClass(ClassSymbol symbol, Name name)
    {
        foreach (MemberClass member in Read(FactKind.MemberClass, symbol, name).MemberClasses)
        {
            if (member.SimpleName == name)
                return member.Symbol;
        }
        return null;
    }

    /// <summary>A field that the class itself declares.</summary>
    public FieldSymbol? Field(ClassSymbol symbol, Name name) => Read(FactKind.Members, symbol, name).MembersIfAny(name)?.FieldNamed(name);

    /// <summary>The methods, or constructors, of one name that the class itself declares.</summary>
    public MethodSymbol[] Methods(ClassSymbol symbol, Name name) =>
        Read(FactKind.Members, symbol, name).MembersIfAny(name)?.MethodsNamed(name) ?? [];

    /// <summary>Depends on every member, so prefer the questions by name.</summary>
    public ClassMembers AllMembers(ClassSymbol symbol) => Read(FactKind.MemberList, symbol).Declaration.Members;

    public MemberClass[] AllMemberClasses(ClassSymbol symbol) => Read(FactKind.MemberList, symbol).Declaration.MemberClasses;

    /// <summary>The abstract and default methods: what decides whether an interface is functional and a class complete.</summary>
    public IEnumerable<MethodSymbol> AbstractAndDefaultMethods(ClassSymbol symbol) =>
        Read(FactKind.AbstractMethods, symbol)
            .Declaration.Members.Methods.Where(method => method.Is(Modifiers.Abstract | Modifiers.Default));

    public object? ConstantOf(FieldSymbol field) =>
        field.Is(Modifiers.Final) && (field.Type.IsPrimitive || field.Type == ClassType.String)
            ? Read(FactKind.Constant, field.Owner, field.Name).Declaration.ConstantOf(field)
            : null;

    public ClassSymbol[] PermittedSubclasses(ClassSymbol symbol) => Read(FactKind.Cases, symbol).Declaration.PermittedSubclasses;

    public IEnumerable<FieldSymbol> EnumConstants(ClassSymbol symbol) =>
        Read(FactKind.Cases, symbol).Declaration.Members.Fields.Where(field => field.Is(Modifiers.EnumConstant));

    public RecordComponent[] RecordComponents(ClassSymbol symbol) => Read(FactKind.Cases, symbol).Declaration.Members.RecordComponents;

    public AnnotationTraits AnnotationTraits(ClassSymbol symbol) => Read(FactKind.AnnotationTraits, symbol).Declaration.AnnotationTraits;

    private ClassType InheritedSupertype(ClassHeader header, ClassSymbol ancestor)
    {
        foreach (ClassType? direct in (ClassType?[])[header.Superclass, .. header.Interfaces])
        {
            if (direct is not null && DeclaredSupertype(direct.Class, ancestor) is { } inherited)
                return Through(direct, inherited);
        }
        return ancestor.RawType;
    }

    private ClassType[] InheritedSupertypes(ClassHeader header, ClassSymbol ancestor) =>
    [
        .. header.Interfaces.Prepend(header.Superclass).OfType<ClassType>()
            .SelectMany(direct => DeclaredSupertypes(direct.Class, ancestor), Through)
            .Distinct<ClassType>(TypeEquality.Instance)
            .Take(InstantiationLimit)
            .DefaultIfEmpty(ancestor.RawType),
    ];

    private ClassType Through(ClassType direct, ClassType inherited)
    {
        if (direct.IsParameterized)
            return (ClassType)Store.Rewrite(inherited, new ArgumentsOf(direct));
        // JLS 4.8: the supertypes of a raw type are raw.
        return ThisType(direct.Class).IsParameterized ? inherited.Class.RawType : inherited;
    }

    private void RecordWalk(ReadSet recording, ClassEntry entry, Hierarchy hierarchy)
    {
        foreach (ClassSymbol ancestor in hierarchy.Classes)
            recording.Add(FactKind.Header, ancestor);
        if (!hierarchy.IsIncomplete)
            return;
        // A class that has been walked has had everything above it recorded.
        foreach (ClassSymbol cutOff in table.Reachable(entry.Declaration.DirectSupers, recording.FirstWalkOf))
            recording.Add(FactKind.Header, cutOff);
    }

    private ClassEntry Read(FactKind kind, ClassSymbol symbol)
    {
        Reads?.Add(kind, symbol);
        return table.Entry(symbol);
    }

    private ClassEntry Read(FactKind kind, ClassSymbol symbol, Name member)
    {
        if (!symbol.IsLocal)
            Reads?.Add(new Fact(kind, symbol.BinaryName, member));
        return table.Entry(symbol);
    }
}
