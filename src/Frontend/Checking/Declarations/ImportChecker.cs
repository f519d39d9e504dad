using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the import declarations of a file (JLS 7.5).</summary>
internal sealed class ImportChecker(CheckContext context, FileScope file)
{
    private readonly TypeNameResolver resolver = context.Resolver.Names;
    private readonly ClassLookup classes = context.Classes;
    private readonly Dictionary<Name, (ClassSymbol Class, bool IsStatic)> importedByName = [];

    public void Check(CompilationUnit unit)
    {
        foreach (ImportSyntax import in unit.Imports)
        {
            NamedTypeSyntax name = import.Name;
            switch (import.Kind)
            {
                case ImportKind.Single when Class(name) is ClassType imported:
                    CheckUnique(import, imported.Class, unit);
                    break;
                case ImportKind.OnDemand when ClassOrPackage(name) is null:
                    CheckPackage(import, name.Dotted(context.Store.Names));
                    break;
                case ImportKind.SingleStatic when name.Qualifier is not null && Class(name.Qualifier) is ClassType owner:
                    CheckStaticMember(import, owner.Class, unit);
                    break;
                case ImportKind.StaticOnDemand:
                    Class(name);
                    break;
                case ImportKind.Module:
                    CheckModule(import, name.Dotted(context.Store.Names));
                    break;
            }
        }
    }

    private JavaType Class(NamedTypeSyntax name)
    {
        if (ClassOrPackage(name) is { } type)
            return type;
        if (name.Qualifier is not null)
            return resolver.ReportMissing(name.Qualifier.Dotted(context.Store.Names), name.Name, name.Position);
        context.Report(NameCodes.InvalidImport, name, $"an import needs a class of a named package, found {name.Name.Name}");
        return ErrorType.Instance;
    }

    /// <summary>Null for a package. The first identifier is always one: no class is in scope in an import.</summary>
    private JavaType? ClassOrPackage(NamedTypeSyntax name)
    {
        if (name.Qualifier is null)
            return null;
        if (ClassOrPackage(name.Qualifier) is not { } owner)
            return resolver.InPackage(file, name.Qualifier.Dotted(context.Store.Names), name.Name, name.Position);
        JavaType member = resolver.Member(file, owner, name.Name, name.Position) ?? resolver.ReportMissing(owner, name.Name, name.Position);
        if (member is not ClassType { Class: var found }
            || owner is not ClassType site
            || classes.MemberClass(site.Class, name.Name.Name) == found)
            return member;
        context.Report(NameCodes.InvalidImport, name, $"an import needs the canonical name, {TypePrinter.Qualified.Print(found.RawType)}");
        return ErrorType.Instance;
    }

    private void CheckPackage(ImportSyntax import, Name package)
    {
        Name?[] modules = classes.ModulesContaining(package);
        if (modules.Length == 0)
            context.Report(NameCodes.UnknownPackage, import, $"package {package} does not exist; is a library missing?");
        else if (Array.TrueForAll(modules, module => context.Access.WhyInvisible(module, package, file) is not null))
            context.Report(
                NameCodes.InvisiblePackage,
                import.Name,
                $"package {package} is not visible: {context.Access.WhyInvisible(modules[0], package, file)}");
    }

    private void CheckModule(ImportSyntax import, Name module)
    {
        if (classes.Module(module) is null)
            context.Report(NameCodes.InvalidImport, import, $"cannot find module {module}");
        else if (!file.Modules.Reads(classes, file.Module, module))
            context.Report(NameCodes.InvalidImport, import, $"{Accessibility.Describe(file.Module)} does not read module {module}");
    }

    private void CheckStaticMember(ImportSyntax import, ClassSymbol owner, CompilationUnit unit)
    {
        Name name = import.Name.Name.Name;
        if (context.Names.Members.MemberClass(owner, name) is { IsConclusive: true, Value: { } member }
            && IsImportable(classes.Outline(member).Modifiers, member))
        {
            CheckUnique(import, member, unit);
            return;
        }
        if (context.Names.Members.Field(owner, name) is { IsConclusive: true, Value: { } field }
            && IsImportable(field.Modifiers, field.Owner))
            return;
        Hierarchy hierarchy = classes.Hierarchy(owner);
        // The static methods of an interface are not inherited.
        IEnumerable<ClassSymbol> sources = hierarchy.Classes.Take(hierarchy.ChainLength);
        if (!hierarchy.IsIncomplete
            && !sources.SelectMany(source => classes.Methods(source, name)).Any(method => IsImportable(method.Modifiers, method.Owner)))
            context.Report(NameCodes.InvalidImport, import, $"{owner.RawType} has no accessible static member named {name}");
    }

    private bool IsImportable(Modifiers modifiers, ClassSymbol owner) =>
        modifiers.Has(Modifiers.Static) && ImportLookup.IsImportable(file, modifiers, owner);

    private void CheckUnique(ImportSyntax import, ClassSymbol imported, CompilationUnit unit)
    {
        Name name = import.Name.Name.Name;
        bool isStatic = import.Kind == ImportKind.SingleStatic;
        // javac lets two static imports of one name stand until the name is used.
        if (importedByName.TryGetValue(name, out (ClassSymbol Class, bool IsStatic) earlier)
            && earlier.Class != imported
            && !(isStatic && earlier.IsStatic))
            context.Report(
                NameCodes.ConflictingImport,
                import,
                $"{name} is already imported, as {TypePrinter.Qualified.Print(earlier.Class.RawType)}");
        else if (Array.Exists(unit.Classes, declared => declared.Name.Name == name)
            && context.Store.TopLevelClass(file.Package, name) != imported)
            context.Report(NameCodes.ConflictingImport, import, $"this file declares a class named {name}, so it cannot import another");
        else
            importedByName.TryAdd(name, (imported, isStatic));
    }
}
