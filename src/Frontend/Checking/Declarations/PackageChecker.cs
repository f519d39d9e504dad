using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>The rules that tie a file, its package and the names of its top-level classes together (JLS 7.1, 7.4, 7.6).</summary>
internal static class PackageChecker
{
    public static void Check(CheckContext context, SourceFile file, CompilationUnit unit, FileScope scope)
    {
        if (unit.Module is { } misplaced && !file.IsModuleInfo)
            context.Report(DeclarationCodes.WrongFileName, misplaced, "a module must be declared in a file named module-info.java");
        else if (unit.Module is { } module)
            context.Annotations.CheckDeclaration(module.Annotations, AnnotationTargets.Module, null, scope).Dispose();
        // JLS 7.4.2 allows no unnamed package in a named module, but javac does.
        if (unit.Package is not { } package)
            return;
        if (package.Annotations is [var annotation, ..] && !file.IsPackageInfo)
            context.Report(DeclarationCodes.InvalidPackage, annotation, "a package can be annotated only in its package-info.java");
        else
            context.Annotations.CheckDeclaration(package.Annotations, AnnotationTargets.Package, null, scope).Dispose();
        if (Array.Find(context.Classes.ModulesContaining(file.Package), other => IsTakenBy(context, other, scope)) is { } owner)
            context.Report(DeclarationCodes.InvalidPackage, package, $"package {file.Package} belongs to another module, {owner}");
        for (NamedTypeSyntax name = package.Name; name.Qualifier is { } parent; name = parent)
        {
            if (context.Classes.FindClass(parent.Dotted(context.Store.Names), name.Name.Name) is { } clashing)
                context.Report(DeclarationCodes.InvalidPackage, package, $"package {clashing} has the same name as a class");
        }
    }

    public static void CheckTopLevelName(CheckContext context, SourceFile file, ClassSyntax syntax)
    {
        Name name = syntax.Name.Name;
        if (syntax.Modifiers.Flags.Has(Modifiers.Public) && !Path.GetFileNameWithoutExtension(file.FileName).SequenceEqual(name.Text))
            context.Report(DeclarationCodes.WrongFileName, syntax, $"{name} is public, so it must be declared in a file named {name}.java");
    }

    private static bool IsTakenBy(CheckContext context, Name? module, FileScope scope) =>
        module is not null && module != scope.Module && context.Access.WhyInvisible(module, scope.Package, scope) is null;
}
