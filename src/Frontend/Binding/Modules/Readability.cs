namespace Tame.Frontend.Binding;

/// <summary>
/// Resolves modules as the package <c>java.lang.module</c> and JEP 261 specify. It asks about as few modules as it can,
/// because a file is rechecked when any that it asked about changes.
/// </summary>
internal sealed class Readability(ClassLookup classes, ModuleOptions options)
{
    private const int FirstReleaseWithAllApisAsRoots = 11;

    public bool Reads(Name? from, Name module)
    {
        if (classes.Module(module) is not { } target)
            return false;
        if (module == KnownNames.JavaBase)
            return true;
        ModuleDescriptor? reader = from is null ? null : classes.Module(from);
        // The unnamed module and automatic modules read every module that is resolved.
        if (reader is null or { IsAutomatic: true })
            return IsRoot(target) || Resolved(classes.AllModules().Select(known => known.Name).Where(IsRoot)).Contains(target);
        Name[] direct = ReadDirectly(reader);
        return direct.Contains(module) || ReadThrough(direct).Contains(target);
    }

    /// <summary>What an explicit module requires, or is told to read.</summary>
    public Name[] ReadDirectly(ModuleDescriptor reader) =>
        [.. reader.Requires.Select(requires => requires.Module), .. AddedReads(reader).Select(classes.Store.Names.Intern)];

    /// <summary>The modules, and all that they require, however indirectly.</summary>
    public IEnumerable<ModuleDescriptor> Resolved(IEnumerable<Name> roots) => Closure(roots, _ => true);

    public bool ReadsUnnamed(Name? from) =>
        from is null
        || classes.Module(from) is not { IsAutomatic: false } reader
        || AddedReads(reader).Contains(ModuleOptions.AllUnnamed);

    /// <summary>The modules, and those that reading them implies (JLS 7.7.1).</summary>
    public IEnumerable<ModuleDescriptor> ReadThrough(Name[] modules) => Closure(modules, requires => requires.IsTransitive);

    private IEnumerable<string> AddedReads(ModuleDescriptor reader) =>
        options.AddReads.Where(added => added.Module == reader.Name.Text).Select(added => added.Target);

    private bool IsRoot(Name name) => classes.Module(name) is { } module && IsRoot(module);

    private bool IsRoot(ModuleDescriptor module)
    {
        if (options.AddModules.Contains(module.Name.Text))
            return true;
        // A module that is neither the JDK's nor on the module path is being checked.
        if (!module.IsSystem)
            return !module.IsOnModulePath || options.AddModules.Contains(ModuleOptions.AllModulePath);
        if (options.AddModules.Contains(ModuleOptions.AllSystem))
            return true;
        if (module.IsExcludedByDefault)
            return false;
        // Before that release, java.se stood for all java.* modules, which kept the Java EE ones out.
        return options.Release < FirstReleaseWithAllApisAsRoots && module.Name.Utf8.StartsWith("java."u8)
            ? module.Name.Text == "java.se"
            : Array.Exists(module.Exports, export => export.Targets.Length == 0);
    }

    /// <summary>Breadth first and lazy. One automatic module brings in all the others.</summary>
    private IEnumerable<ModuleDescriptor> Closure(IEnumerable<Name> start, Func<ModuleRequires, bool> follows)
    {
        Queue<Name> pending = new(start);
        HashSet<Name> seen = [];
        bool hasAutomatic = false;
        while (pending.TryDequeue(out Name? name))
        {
            if (!seen.Add(name) || classes.Module(name) is not { } module)
                continue;
            yield return module;
            IEnumerable<Name> next = module.IsAutomatic && !hasAutomatic
                ? classes.AllModules().Select(other => other.Name).Where(other => classes.Module(other) is { IsAutomatic: true })
                : module.Requires.Where(follows).Select(requires => requires.Module);
            hasAutomatic |= module.IsAutomatic;
            foreach (Name further in next)
                pending.Enqueue(further);
        }
    }
}
