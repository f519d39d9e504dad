using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the <c>uses</c> and <c>provides</c> directives of one module (JLS 7.7.3, 7.7.4).</summary>
internal sealed class ServiceChecker(CheckContext context, Name module, FileScope scope)
{
    private readonly ClassLookup classes = context.Classes;
    private readonly HashSet<ClassSymbol> used = [];
    private readonly HashSet<ClassSymbol> provided = [];

    public void CheckUses(ModuleDirective directive)
    {
        if (Resolve(directive.Name) is not { } service)
            return;
        if (classes.Outline(service).Kind == ClassKind.Enum)
            context.Report(ModuleCodes.InvalidService, directive.Name, $"{service.RawType} is an enum, so it cannot be a service");
        else if (!used.Add(service))
            context.Report(ModuleCodes.DuplicateDirective, directive, $"{service.RawType} is already used");
    }

    public void CheckProvides(ModuleDirective directive)
    {
        ClassSymbol? service = Resolve(directive.Name);
        if (service is not null && !provided.Add(service))
            context.Report(
                ModuleCodes.DuplicateDirective, directive.Name, $"{service.RawType} is already provided; list all its providers once");
        HashSet<ClassSymbol> providers = [];
        foreach (NamedTypeSyntax name in directive.Targets)
        {
            if (Resolve(name) is not { } provider || service is null)
                continue;
            if (!providers.Add(provider))
                context.Report(ModuleCodes.DuplicateDirective, name, $"{provider.RawType} is already a provider of {service.RawType}");
            else if (WhyUnfit(provider, service) is { } reason)
                context.Report(ModuleCodes.InvalidService, name, $"{provider.RawType} cannot provide {service.RawType}: {reason}");
            else if (classes.Outline(provider).Module != module)
                context.Report(
                    ModuleCodes.InvalidService, directive, $"the provider {provider.RawType} must be a class of module {module}");
        }
    }

    private ClassSymbol? Resolve(NamedTypeSyntax name) => (context.Resolver.Resolve(name, scope) as ClassType)?.Class;

    private string? WhyUnfit(ClassSymbol provider, ClassSymbol service)
    {
        if (WithoutParameters(provider, KnownNames.Provider) is { IsStatic: true } factory && factory.Is(Modifiers.Public))
        {
            JavaType result = context.Types.Erase(factory.Type.Return);
            return MayBeSubtype(result, service) ? null : $"its provider() method returns {result}, which is not a subtype of the service";
        }
        ClassOutline outline = classes.Outline(provider);
        if (!MayBeSubtype(provider.RawType, service))
            return "it is not a subtype of the service, and has no public static provider() method";
        if (outline.IsInterface || outline.Is(Modifiers.Abstract))
            return "it is abstract, and has no public static provider() method";
        if (outline.HasEnclosingInstance)
            return "it is an inner class; make it static";
        return WithoutParameters(provider, KnownNames.Constructor) switch
        {
            null => "it has no constructor without parameters",
            var constructor => constructor.Is(Modifiers.Public) ? null : "its constructor without parameters is not public",
        };
    }

    private bool MayBeSubtype(JavaType type, ClassSymbol service) =>
        context.Types.IsSubtype(type, service.RawType) || (type is ClassType named && classes.Hierarchy(named.Class).IsIncomplete);

    private MethodSymbol? WithoutParameters(ClassSymbol owner, Name name) =>
        Array.Find(classes.Methods(owner, name), method => method.Type.Parameters.Length == 0);
}
