namespace Tame.Frontend.Inference;

/// <summary>Words for a type that does not convert to another.</summary>
internal static class Mismatches
{
    public static string Describe(JavaType found, JavaType expected)
    {
        (string foundText, string expectedText) = (found.ToString(), expected.ToString());
        if (foundText == expectedText)
            (foundText, expectedText) = (TypePrinter.Qualified.Print(found), TypePrinter.Qualified.Print(expected));
        string hint = foundText == expectedText ? ", a different type that is written the same way"
            : found is PrimitiveType { IsNumeric: true } && expected is PrimitiveType { IsNumeric: true }
                ? ", which needs a cast because it may lose information"
            : "";
        return $"expected {expectedText}, found {foundText}{hint}";
    }
}
