using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>Finds what a simple name denotes in a scope (JLS 6.5). It reports nothing. For one thread.</summary>
internal sealed class NameLookup
{
    private HashSet<Name>? reportedMissing;

    /// <param name="classes">The class table.</param>
    /// <param name="remembers">Keeps what it finds, for a file's check. It must not outlive the set that its reads go to.</param>
    /// <param name="supers">The run that is resolving supertypes, if this lookup serves one.</param>
    public NameLookup(ClassLookup classes, bool remembers = false, SupersStage? supers = null)
    {
        Classes = classes;
        Members = new MemberLookup(classes, supers, remembers);
        Imports = new ImportLookup(classes, Members, remembers: supers is null);
    }

    public ClassLookup Classes { get; }

    public MemberLookup Members { get; }

    public ImportLookup Imports { get; }

    public VariableLookup Variable(Scope from, Name name)
    {
        Crossings crossed = Crossings.None;
        FieldSymbol? inaccessible = null;
        for (Scope? scope = from; scope is not null; scope = scope.Beyond)
        {
            if (scope is LocalVariableScope run)
            {
                if (run.Find(name) is { } local)
                    return new(LookupStatus.Found, local, crossed & ~Crossings.EarlyConstruction);
                continue;
            }
            if (scope is ClassScope body)
            {
                Found<FieldSymbol> member = Members.Field(body.Symbol, name);
                if (member.IsConclusive)
                    return new(member.Status, member.Value, crossed, body, member.Rival);
                inaccessible ??= member.Value;
            }
            crossed = scope.Leave(crossed);
        }
        Found<FieldSymbol> imported = Imports.StaticField(from.File, name);
        return imported.IsConclusive || inaccessible is null
            ? new(imported.Status, imported.Value, Rival: imported.Rival)
            : new(LookupStatus.Inaccessible, inaccessible);
    }

    /// <summary>A type variable, or the raw type of a class.</summary>
    public Found<JavaType> Type(Scope from, Name name)
    {
        (bool isStatic, bool isInStaticMember, bool leftBody) = (false, false, false);
        Found<ClassSymbol> best = default;
        for (Scope? scope = from; scope is not null; scope = scope.Beyond)
        {
            switch (scope)
            {
                case StaticScope begun:
                    isStatic = true;
                    // javac lets the header of a static class name an inner class, though not the type variables that it implies.
                    isInStaticMember |= leftBody || !begun.IsOfClass;
                    break;
                case TypeParameterScope parameters when Named(parameters.Variables, name) is { } variable:
                    return new(isStatic ? LookupStatus.BeyondStaticContext : LookupStatus.Found, variable);
                case LocalClassScope local when local.Name == name:
                    return new(local.Symbol.RawType);
                case ClassScope body:
                    Found<ClassSymbol> member = MemberClassInBody(body, name, isInStaticMember);
                    if (member.IsConclusive)
                        return AsType(member);
                    best = best.Merge(member);
                    leftBody = true;
                    break;
            }
        }
        return AsType(best.Merge(Imports.Class(from.File, name)));
    }

    /// <summary>What a dotted name denotes, type arguments and access aside (JLS 6.5.4).</summary>
    public PackageOrClass PackageOrClass(Scope from, NamedTypeSyntax name) => name.Qualifier is null
        ? PackageOrClass(from, name.Name.Name)
        : Select(Qualifier(from, name.Qualifier), name.Name.Name);

    /// <summary>
    /// javac, unlike JLS 6.5.5.2, lets <c>T.Member</c> name a member of the variable's bound, but not in the header that declares it.
    /// </summary>
    public static bool MaySelectFrom(TypeVariable variable, Scope from)
    {
        ClassScope? body = from.Class;
        while (body is not null && Array.IndexOf(body.Outline.TypeParameters, variable) < 0)
            body = body.Outer;
        return body is not null || variable is LocalTypeVariable;
    }

    public PackageOrClass PackageOrClass(Scope from, Name name) => Type(from, name) switch
    {
        { Status: LookupStatus.NotFound or LookupStatus.Inaccessible } => new(name, null),
        { Value: ClassType type, Rival: null } => new(null, type.Class),
        _ => Binding.PackageOrClass.Neither,
    };

    public PackageOrClass Select(PackageOrClass qualifier, Name name) => qualifier switch
    {
        { Class: { } owner } => new(null, Members.MemberClass(owner, name) is { Rival: null } member ? member.Value : null),
        { Package: { } package } => Classes.FindClass(package, name) is { } found
            ? new(null, found)
            : new(Classes.Store.Names.Join(package, '.', name), null),
        _ => qualifier,
    };

    /// <summary>
    /// Whether a simple name that was not found may belong to a supertype or an import that did not resolve.
    /// That has been reported, so the name is no further error.
    /// </summary>
    public bool MayBeUnknownMember(Scope from, Name name) => MayBeShadowed(from, null) || Imports.MayLackStaticMember(from.File, name);

    /// <summary>
    /// Whether a type name that was not found may belong to a missing supertype or package, and has been reported before. Such a
    /// name is one mistake, however often the file uses it.
    /// </summary>
    public bool IsMissingAgain(Scope from, Name name) =>
        (Imports.LacksPackage(from.File) || MayBeShadowed(from, null)) && !(reportedMissing ??= []).Add(name);

    /// <summary>Whether a class on the way out to <paramref name="outer"/> has a missing ancestor, which may have any member.</summary>
    public bool MayBeShadowed(Scope from, ClassScope? outer)
    {
        for (ClassScope? body = from.Class; body is not null && body != outer; body = body.Outer)
        {
            if (Classes.Hierarchy(body.Symbol).IsIncomplete)
                return true;
        }
        return false;
    }

    /// <summary>Supertypes are resolved before bounds are, so a class's variable stands for the class that its first bound names.</summary>
    private PackageOrClass Qualifier(Scope from, NamedTypeSyntax name)
    {
        PackageOrClass found = PackageOrClass(from, name);
        if (found != Binding.PackageOrClass.Neither || name.Qualifier is not null)
            return found;
        return Type(from, name.Name.Name).Value switch
        {
            LocalTypeVariable { Bounds.Upper: ClassType bound } => new(null, bound.Class),
            ClassVariable variable when MaySelectFrom(variable, from)
                && Classes.Declaration(variable.Owner) is SourceClass owner
                && owner.Syntax.TypeParameters[variable.Index].Bounds is [NamedTypeSyntax bound, ..] =>
                new(null, PackageOrClass(owner.HeaderScope, bound).Class),
            _ => found,
        };
    }

    private Found<ClassSymbol> MemberClassInBody(ClassScope body, Name name, bool isStatic)
    {
        // A class's type parameter shadows the member classes that it inherits, but not those that it declares.
        if (Named(body.Outline.TypeParameters, name) is not null && Classes.MemberClass(body.Symbol, name) is null)
            return default;
        Found<ClassSymbol> member = Members.MemberClass(body.Symbol, name);
        // The simple name of an inner class implies the enclosing class's type variables.
        return isStatic
            && member is { Status: LookupStatus.Found, Value: { } inner }
            && Classes.Outline(inner) is { HasEnclosingInstance: true } outline
            && outline.Enclosing == body.Symbol
            && Classes.ThisType(body.Symbol).IsParameterized
                ? new(LookupStatus.BeyondStaticContext, inner)
                : member;
    }

    private static TypeVariable? Named(TypeVariable[] variables, Name name)
    {
        foreach (TypeVariable variable in variables)
        {
            if (variable.Name == name)
                return variable;
        }
        return null;
    }

    private static Found<JavaType> AsType(Found<ClassSymbol> found) => new(found.Status, found.Value?.RawType, found.Rival?.RawType);
}
