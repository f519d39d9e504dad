using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Flow;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A file's full tree, annotated with what checking found out, and its diagnostics.</summary>
internal sealed record CheckedUnit(CompilationUnit Unit, DiagnosticBag Diagnostics);

/// <summary>Checks one source file: its package, imports and classes, and through <see cref="IBodyChecker"/> their code.</summary>
internal static class FileChecker
{
    /// <summary>A file with syntax errors gets only those. Every read of a class goes through <paramref name="types"/>.</summary>
    /// <param name="file">One of the snapshot's files.</param>
    /// <param name="text">The very text that the file's declarations were parsed from.</param>
    /// <param name="settings">What all files of the snapshot share.</param>
    /// <param name="types">A context for this check alone.</param>
    public static CheckedUnit Check(SourceFile file, SourceText text, CheckSettings settings, TypeContext types)
    {
        var bag = new DiagnosticBag();
        CompilationUnit unit = JavaParser.ParseFile(text, file.FileName.ToString(), types.Store.Names, settings.Options, bag);
        if (bag.ErrorCount == 0)
            Check(file, unit, new CheckContext(settings, types, bag));
        return new CheckedUnit(unit, bag);
    }

    private static void Check(SourceFile file, CompilationUnit unit, CheckContext context)
    {
        SourceClasses sources = context.Settings.Sources;
        var scope = new FileScope(file, sources.ModuleGraph, unit);
        PackageChecker.Check(context, file, unit, scope);
        new ImportChecker(context, scope).Check(unit);
        if (unit.Module is { } module)
            new ModuleDeclarationChecker(context, module, scope).Check();
        SourceClass[] declared = sources.TopLevelClasses(file);
        for (int i = 0; i < declared.Length; i++)
        {
            ClassSyntax syntax = unit.Classes[i];
            int firstReport = context.Bag.All.Count;
            PackageChecker.CheckTopLevelName(context, file, syntax);
            context.Declarations.CheckUnlessDuplicate(syntax, declared[i], scope);
            if (syntax.Symbol is null)
                continue;
            FlowAnalysis.Check(syntax, context.Types, context.Options, context.Bag, firstReport, context.MembersWithErrors.Contains);
            context.ReportUndecided(syntax);
        }
        context.WellFormedness.CheckFile(context, unit);
    }
}
