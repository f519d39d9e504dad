namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in module declarations (JLS 7.7).</summary>
internal static class ModuleCodes
{
    public static readonly CodeGroup Group = new("Modules");

    public static readonly DiagnosticCode UnknownModule = InModuleInfo(
        "unknown-module",
        "The required module is not in the JDK, on the module path or among the sources. A jar on the class path is not a module.",
        "module example { requires org.absent; }");

    public static readonly DiagnosticCode CyclicRequires = InModuleInfo(
        "cyclic-requires",
        "A module cannot depend on itself, directly or through other modules (JLS 7.7.1).",
        "module example { requires example; }");

    public static readonly DiagnosticCode DuplicateDirective = InModuleInfo(
        "duplicate-directive",
        "A module names the same module, package, service or provider twice in the same role. Merge the two.",
        "module example { uses Runnable; uses Runnable; }");

    public static readonly DiagnosticCode InvalidDirective = InModuleInfo(
        "invalid-directive",
        "An open module has no opens directives, and java.base cannot be required statically, nor before release 25 transitively.",
        "module example { requires static java.base; }");

    public static readonly DiagnosticCode EmptyExport = InModuleInfo(
        "empty-export",
        "A module can export only a package in which it has a class (JLS 7.7.2).",
        "module example { exports org.absent; }");

    public static readonly DiagnosticCode InvalidService = InModuleInfo(
        "invalid-service",
        "A service is a class or interface other than an enum. A provider is a class of the declaring module with either a public static "
            + "method provider() that returns the service, or a public constructor without parameters (JLS 7.7.3, 7.7.4).",
        "module example { provides Runnable with String; }");

    public static readonly DiagnosticCode SplitPackage = Group.Add(new(
        "split-package",
        IsError: true,
        "A module reads two modules that export the same package to it (JLS 7.4.3). Drop one, or merge them with --patch-module.",
        "A module requires two jars on the module path that both have classes in org.shared.")
    { IsExampleProse = true });

    private static DiagnosticCode InModuleInfo(string id, string explanation, string example) =>
        Group.Add(new(id, IsError: true, explanation, example) { FileName = "module-info.java" });
}
