using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>The rules of the JLS that follow the flow of control, over a tree that the checker has annotated.</summary>
internal static class FlowAnalysis
{
    /// <summary>
    /// Checks a class and every class inside it. <paramref name="hasTypeErrors"/> is asked about fields, methods, initializers and enum
    /// constants; those that have errors get no diagnostics, and cause none elsewhere. The diagnostics of the class begin at
    /// <paramref name="firstReport"/> in the bag.
    /// </summary>
    public static void Check(
        ClassSyntax topLevelClass,
        TypeContext types,
        LanguageOptions options,
        DiagnosticBag bag,
        int firstReport,
        Func<MemberSyntax, bool> hasTypeErrors)
    {
        var broken = new BrokenMembers(topLevelClass, bag.ErrorPositionsFrom(firstReport), hasTypeErrors);
        // Inner classes first, while the local variables around them, whose state they cannot know, have no slots.
        foreach (ClassSyntax root in broken.StrandedClasses.Append(topLevelClass))
        {
            // Definite assignment needs to know which switches are exhaustive, so the order matters.
            new ControlFlow(types, options, bag, broken).Class(root);
            new DefiniteAssignment(types, bag, broken).Class(root);
            new ExceptionAnalysis(types, bag, broken).Class(root);
        }
    }
}
