using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

internal readonly record struct ModuleRequires(Name Module, bool IsTransitive, bool IsStatic);

/// <summary>An export; with no <paramref name="Targets"/> it is unqualified.</summary>
internal readonly record struct ModuleExports(Name Package, Name[] Targets);

/// <summary>What a module reads and exports (JLS 7.7).</summary>
internal sealed record ModuleDescriptor(Name Name, ModuleRequires[] Requires, ModuleExports[] Exports)
{
    /// <summary>A plain jar on the module path: it exports every package and reads every module.</summary>
    public bool IsAutomatic { get; init; }

    /// <summary>Part of the JDK.</summary>
    public bool IsSystem { get; init; }

    /// <summary>Compiled and not part of the JDK: it is resolved only if something asks for it.</summary>
    public bool IsOnModulePath { get; init; }

    /// <summary>An incubating module, which the unnamed module reads only on request.</summary>
    public bool IsExcludedByDefault { get; init; }
}
