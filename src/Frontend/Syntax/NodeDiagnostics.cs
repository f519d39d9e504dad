using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>Reports diagnostics at syntax.</summary>
internal static class NodeDiagnostics
{
    public static void Report(this DiagnosticBag bag, DiagnosticCode code, Node node, string message) =>
        bag.Report(code, node.Position, node.Start, node.End, message);

    public static void Report(this DiagnosticBag bag, DiagnosticCode code, Identifier name, string message) =>
        bag.Report(code, name.Start, name.Start, name.End, message);

    /// <summary>Underlines a name, on the line of <paramref name="position"/>: the dot before it, for instance.</summary>
    public static void Report(this DiagnosticBag bag, DiagnosticCode code, int position, Identifier name, string message) =>
        bag.Report(code, position, name.Start, name.End, message);
}
