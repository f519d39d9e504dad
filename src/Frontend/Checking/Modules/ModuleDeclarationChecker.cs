using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the directives of a module declaration (JLS 7.7).</summary>
internal sealed class ModuleDeclarationChecker(CheckContext context, ModuleSyntax syntax, FileScope scope)
{
    private const int FirstReleaseWithPlainJavaBase = 10;

    private readonly ClassLookup classes = context.Classes;
    private readonly Name module = syntax.Name.Dotted(context.Store.Names);
    private readonly HashSet<(DirectiveKind Kind, Name Subject)> seen = [];

    public void Check()
    {
        var services = new ServiceChecker(context, module, scope);
        foreach (ModuleDirective directive in syntax.Directives)
        {
            switch (directive.Kind)
            {
                case DirectiveKind.Requires:
                    CheckRequires(directive);
                    break;
                case DirectiveKind.Exports or DirectiveKind.Opens:
                    CheckExportsOrOpens(directive);
                    break;
                case DirectiveKind.Uses:
                    services.CheckUses(directive);
                    break;
                case DirectiveKind.Provides:
                    services.CheckProvides(directive);
                    break;
            }
        }
        if (classes.Module(module) is { } descriptor)
            CheckSplitPackages(descriptor);
    }

    /// <summary>JLS 7.4.3: a module must see each package in one module only.</summary>
    private void CheckSplitPackages(ModuleDescriptor descriptor)
    {
        Dictionary<Name, Name> exporters = [];
        foreach ((Name package, Name exporter) in scope.Modules.VisiblePackages(classes, descriptor))
        {
            if (exporters.TryAdd(package, exporter))
                continue;
            string message = $"{module} reads package {package} from both {exporters[package]} and {exporter}";
            context.Bag.Report(ModuleCodes.SplitPackage, syntax.Position, syntax.Name.Start, syntax.Name.End, message);
            return;
        }
    }

    private void CheckRequires(ModuleDirective directive)
    {
        Name required = NameOf(directive.Name);
        if (classes.Module(required) is null)
            context.Report(
                ModuleCodes.UnknownModule, directive.Name, $"cannot find module {required}; is it missing from the module path?");
        else if (!seen.Add((directive.Kind, required)))
            context.Report(ModuleCodes.DuplicateDirective, directive.Name, $"{required} is already required");
        else if (scope.Modules.DependsOn(classes, required, module))
            context.Report(ModuleCodes.CyclicRequires, directive.Name, $"requiring {required} makes {module} depend on itself");

        if (required != KnownNames.JavaBase || context.Options.Release < FirstReleaseWithPlainJavaBase)
            return;
        if (directive.IsStatic)
            context.Report(ModuleCodes.InvalidDirective, directive, "java.base is always needed at run time; remove 'static'");
        else if (directive.IsTransitive && !context.Options.Has(Feature.TransitiveJavaBase))
            context.Report(ModuleCodes.InvalidDirective, directive, "every module reads java.base; remove 'transitive', or use release 25");
    }

    // An opened package may hold only resources, and a target module need not be observable: javac only warns of either.
    private void CheckExportsOrOpens(ModuleDirective directive)
    {
        Name package = NameOf(directive.Name);
        bool isExport = directive.Kind == DirectiveKind.Exports;
        string verb = isExport ? "exported" : "opened";
        if (!isExport && syntax.IsOpen)
            context.Report(ModuleCodes.InvalidDirective, directive, $"{module} is an open module, so all its packages are open already");
        if (!seen.Add((directive.Kind, package)))
            context.Report(ModuleCodes.DuplicateDirective, directive.Name, $"package {package} is already {verb}");
        else if (isExport && !classes.ModulesContaining(package).Contains(module))
            context.Report(ModuleCodes.EmptyExport, directive.Name, $"{module} has no class in package {package}, so it cannot export it");

        HashSet<Name> targets = [];
        foreach (NamedTypeSyntax target in directive.Targets)
        {
            if (!targets.Add(NameOf(target)))
                context.Report(ModuleCodes.DuplicateDirective, target, $"package {package} is already {verb} to {NameOf(target)}");
        }
    }

    private Name NameOf(NamedTypeSyntax name) => name.Dotted(context.Store.Names);
}
