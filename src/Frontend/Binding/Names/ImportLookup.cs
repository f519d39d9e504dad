using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Finds what the imports and the package of a file put in scope (JLS 7.5), in the order in which they shadow (JLS 6.4.1).
/// </summary>
/// <param name="classes">The class table.</param>
/// <param name="members">Finds the members that static imports name.</param>
/// <param name="remembers">False while supertypes are being resolved, when answers are provisional.</param>
internal sealed class ImportLookup(ClassLookup classes, MemberLookup members, bool remembers)
{
    public Found<ClassSymbol> Class(FileScope file, Name name)
    {
        if (remembers && file.TryRecall(name, out Found<ClassSymbol> found))
            return found;
        found = SearchClass(file, name);
        if (remembers)
            file.Remember(name, found);
        return found;
    }

    public Found<FieldSymbol> StaticField(FileScope file, Name name)
    {
        Found<FieldSymbol> single = StaticField(file, name, ImportKind.SingleStatic);
        return single.IsConclusive ? single : single.Merge(StaticField(file, name, ImportKind.StaticOnDemand));
    }

    /// <summary>The classes from which single-static, or else on-demand, imports take the static methods of that name.</summary>
    public ClassSymbol[] StaticMethodSources(FileScope file, Name name, bool onDemand)
    {
        ClassSymbol[] sources = [];
        for (int i = 0; i < file.Imports.Length; i++)
        {
            if (Offers(file.Imports[i], onDemand ? ImportKind.StaticOnDemand : ImportKind.SingleStatic, name)
                && Target(file, i).Class is { } source
                && Array.IndexOf(sources, source) < 0)
            {
                sources = [.. sources, source];
            }
        }
        return sources;
    }

    /// <summary>
    /// Whether a static import that might have supplied the name has failed, or names a class whose members are not all known.
    /// </summary>
    public bool MayLackStaticMember(FileScope file, Name name)
    {
        for (int i = 0; i < file.Imports.Length; i++)
        {
            if ((Offers(file.Imports[i], ImportKind.SingleStatic, name) || file.Imports[i].Kind == ImportKind.StaticOnDemand)
                && (Target(file, i).Class is not { } source || classes.Hierarchy(source).IsIncomplete))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Whether an import on demand names a package that does not exist.</summary>
    public bool LacksPackage(FileScope file)
    {
        for (int i = 0; i < file.Imports.Length; i++)
        {
            if (file.Imports[i].Kind == ImportKind.OnDemand && Target(file, i).Package is { } package
                && classes.ModulesContaining(package).Length == 0)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>The package or class that an import names; for a single-static import, the class that it selects from.</summary>
    public PackageOrClass Target(FileScope file, int index)
    {
        ImportSyntax import = file.Imports[index];
        return file.Targets[index] ??= Canonical(import.Kind == ImportKind.SingleStatic ? import.Name.Qualifier : import.Name);
    }

    /// <summary>JLS 7.5: an import takes only what the whole file can access.</summary>
    public static bool IsImportable(FileScope file, Modifiers modifiers, ClassSymbol owner) =>
        modifiers.Has(Modifiers.Public) || (owner.Package == file.Package && !modifiers.Has(Modifiers.Private));

    /// <summary>A canonical name (JLS 6.7) starts with a package and follows only declared members, so it needs no supertypes.</summary>
    private PackageOrClass Canonical(NamedTypeSyntax? name)
    {
        if (name is null)
            return PackageOrClass.Neither;
        if (name.Qualifier is null)
            return new(name.Name.Name, null);
        return Canonical(name.Qualifier) switch
        {
            { Class: { } owner } => new(null, classes.MemberClass(owner, name.Name.Name)),
            { Package: { } package } => classes.FindClass(package, name.Name.Name) is { } found
                ? new(null, found)
                : new(classes.Store.Names.Join(package, '.', name.Name.Name), null),
            _ => PackageOrClass.Neither,
        };
    }

    private static bool Offers(ImportSyntax import, ImportKind kind, Name name) =>
        import.Kind == kind && (kind == ImportKind.StaticOnDemand || import.Name.Name.Name == name);

    private Found<ClassSymbol> SearchClass(FileScope file, Name name)
    {
        Found<ClassSymbol> found = default;
        bool isImported = false;
        for (int i = 0; i < file.Imports.Length; i++)
        {
            // Of two single-type imports of one name the second is the error, and is ignored.
            if (Offers(file.Imports[i], ImportKind.Single, name) && found.Status != LookupStatus.Found)
            {
                found = Target(file, i).Class is { } imported ? new(imported) : new(LookupStatus.FailedImport, null);
                isImported = true;
            }
            else if (Offers(file.Imports[i], ImportKind.SingleStatic, name))
            {
                found = found.Merge(Target(file, i).Class is null ? new(LookupStatus.FailedImport, null) : StaticClass(file, i, name));
            }
        }
        // A single-type import shadows the package's class even when it fails.
        if (found.IsConclusive || isImported)
            return found;
        if (classes.FindClass(file.Package, name) is { } sibling)
            return new(sibling);
        found = found.Merge(OnDemand(file, name));
        if (found.IsConclusive)
            return found;
        foreach (Name package in file.ModulePackages ??= ModulePackages(file))
            found = found.Merge(Importable(file, classes.FindClass(package, name)));
        return found;
    }

    private Found<ClassSymbol> OnDemand(FileScope file, Name name)
    {
        Found<ClassSymbol> found = Importable(file, classes.FindClass(KnownNames.JavaLang, name));
        for (int i = 0; i < file.Imports.Length; i++)
        {
            if (file.Imports[i].Kind == ImportKind.StaticOnDemand)
            {
                found = found.Merge(StaticClass(file, i, name));
            }
            else if (file.Imports[i].Kind == ImportKind.OnDemand)
            {
                // javac, unlike JLS 7.5.2, does not import the member classes that a class inherits.
                found = found.Merge(Target(file, i) switch
                {
                    { Class: { } owner } => Importable(file, classes.MemberClass(owner, name)),
                    { Package: { } package } => Importable(file, classes.FindClass(package, name)),
                    _ => default,
                });
            }
        }
        return found;
    }

    private Name[] ModulePackages(FileScope file)
    {
        IEnumerable<Name> modules =
            file.Imports.Where(import => import.Kind == ImportKind.Module).Select(import => import.Name.Dotted(classes.Store.Names));
        if (file.IsCompact)
            modules = modules.Append(KnownNames.JavaBase);
        return [.. modules.SelectMany(module => file.Modules.ExportedPackages(classes, file.Module, module)).Distinct()];
    }

    private Found<ClassSymbol> Importable(FileScope file, ClassSymbol? candidate) => candidate is null
        ? default
        : new(
            IsImportable(file, classes.Outline(candidate).Modifiers, candidate) ? LookupStatus.Found : LookupStatus.Inaccessible,
            candidate);

    private Found<ClassSymbol> StaticClass(FileScope file, int index, Name name)
    {
        if (Target(file, index).Class is not { } owner)
            return default;
        Found<ClassSymbol> member = members.MemberClass(owner, name);
        if (!member.IsConclusive || member.Value is null || !classes.Outline(member.Value).Is(Modifiers.Static))
            return default;
        return member.Rival is null ? Importable(file, member.Value) : member;
    }

    private Found<FieldSymbol> StaticField(FileScope file, Name name, ImportKind kind)
    {
        Found<FieldSymbol> found = default;
        for (int i = 0; i < file.Imports.Length; i++)
        {
            if (Offers(file.Imports[i], kind, name)
                && Target(file, i).Class is { } owner
                && members.Field(owner, name) is { IsConclusive: true, Value: { IsStatic: true } field } member)
            {
                found = found.Merge(IsImportable(file, field.Modifiers, field.Owner) ? member : new(LookupStatus.Inaccessible, field));
            }
        }
        return found;
    }
}
