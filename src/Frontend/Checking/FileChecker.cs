using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks one source file: its package, imports and classes, and through <see cref="IBodyChecker"/> their code.</summary>
internal static class FileChecker
{
    /// <summary>Checks and annotates the full tree of a file that has no syntax errors. All reads go through <paramref name="types"/>.</summary>
    public static void Check(SourceFile file, CompilationUnit unit, CheckSettings settings, TypeContext types, DiagnosticBag bag)
    {
        var context = new CheckContext(settings, types, bag);
        var scope = new FileScope(file.Package, file.Module, unit);
        PackageChecker.Check(context, file, unit, scope);
        new ImportChecker(context, scope).Check(unit);
        SourceClass[] declared = settings.Sources.TopLevelClasses(file);
        for (int i = 0; i < declared.Length; i++)
        {
            ClassSyntax syntax = unit.Classes[i];
            PackageChecker.CheckTopLevelName(context, file, syntax, declared[i].Symbol);
            context.Declarations.CheckUnlessDuplicate(syntax, declared[i], scope);
        }
    }
}
