namespace Tame.Frontend.Diagnostics;

/// <summary>Every diagnostic code, in the order of the reference. A test fails if a group is left out.</summary>
internal static class AllCodes
{
    public static readonly CodeGroup[] Groups =
    [
        SyntaxCodes.Group,
        NameCodes.Group,
        DeclarationCodes.Group,
        InheritanceCodes.Group,
        AnnotationCodes.Group,
        ExpressionCodes.Group,
        CallCodes.Group,
        StatementCodes.Group,
        FlowCodes.Group,
        ModuleCodes.Group,
        SmithCodes.Group,
        BuildCodes.Group,
        QuantifierCodes.Group,
        TamedCodes.Group,
        VarJCodes.Group,
    ];
}
