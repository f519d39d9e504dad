using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

internal static class DeclarationDiagnostics
{
    /// <summary>Reports at a node. Of a declaration it underlines the name alone, and not the whole body.</summary>
    public static void ReportAt(this DiagnosticBag bag, DiagnosticCode code, Node node, string message)
    {
        (int start, int end) = node switch
        {
            ClassSyntax { IsImplicit: false, Name.Name.IsEmpty: false } named => (named.Name.Start, named.Name.End),
            ClassSyntax or InitializerBlock => (node.Position, node.Position + 1),
            MethodSyntax method => (method.Name.Start, method.Name.End),
            VariableDeclarator variable => (variable.Name.Start, variable.Name.End),
            EnumConstantSyntax constant => (constant.Name.Start, constant.Name.End),
            _ => (node.Start, node.End),
        };
        bag.Report(code, node.Position, start, end, message);
    }
}
