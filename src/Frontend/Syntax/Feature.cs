namespace Tame.Frontend.Syntax;

/// <summary>A language feature added after Java 8, with the release that made it standard and the one that first previewed it.</summary>
internal sealed record Feature(string Description, int Release, int PreviewRelease = int.MaxValue)
{
    public static readonly Feature Modules = new("a module declaration", 9);
    public static readonly Feature PrivateInterfaceMethods = new("a private interface method", 9);
    public static readonly Feature ResourceVariables = new("a resource that is not declared in its try", 9);
    public static readonly Feature AnonymousDiamond = new("<> on an anonymous class", 9);
    public static readonly Feature Var = new("'var'", 10);
    public static readonly Feature VarLambdaParameters = new("'var' on a lambda parameter", 11);
    public static readonly Feature SwitchExpressions = new("a switch expression", 14, 12);
    public static readonly Feature SwitchRules = new("a switch rule", 14, 12);
    public static readonly Feature MultipleCaseLabels = new("a case with several labels", 14, 12);
    public static readonly Feature TextBlocks = new("a text block", 15, 13);
    public static readonly Feature Records = new("a record", 16, 14);
    public static readonly Feature LocalStaticClasses = new("a local enum or interface", 16, 15);
    public static readonly Feature InstanceOfPatterns = new("a pattern in instanceof", 16, 14);
    public static readonly Feature StaticsInInnerClasses = new("a static member, other than a constant, of an inner class", 16, 15);
    public static readonly Feature SealedClasses = new("a sealed class", 17, 15);
    public static readonly Feature SwitchPatterns = new("a pattern or null in a switch", 21, 17);
    public static readonly Feature UnconditionalTests = new("an instanceof pattern that is no narrower than its operand", 21, 19);
    public static readonly Feature QualifiedEnumLabels = new("a qualified enum constant as a label", 21);
    public static readonly Feature RecordPatterns = new("a record pattern", 21, 19);
    public static readonly Feature UnnamedVariables = new("'_' for an unnamed variable or pattern", 22, 21);
    public static readonly Feature CompactSourceFiles = new("a method or field outside a class", 25, 21);
    public static readonly Feature ModuleImports = new("a module import", 25, 23);
    public static readonly Feature Prologues = new("a statement before this(...) or super(...)", 25, 22);
    public static readonly Feature EarlyAssignment = new("an assignment to a field before super(...)", 25, 23);
    public static readonly Feature TransitiveJavaBase = new("'requires transitive java.base'", 25, 24);
}

internal static class FeatureExtensions
{
    public static bool Has(this LanguageOptions options, Feature feature) =>
        options.Release >= feature.Release || (options.EnablePreview && options.Release >= feature.PreviewRelease);

    /// <summary>The message for a use of a feature that the release lacks.</summary>
    public static string Lacking(this LanguageOptions options, Feature feature) =>
        $"{feature.Description} needs release {feature.Release} or later, but this file is checked as release {options.Release}";
}
