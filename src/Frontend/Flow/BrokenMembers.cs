using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// The members that flow analysis must skip. A method and the members of the local and anonymous classes in it are judged apart, so
/// that a type error in one does not hide a flow error in another.
/// </summary>
internal sealed class BrokenMembers : TreeWalker
{
    private readonly Func<MemberSyntax, bool> hasTypeErrors;
    private readonly int[] errorPositions;
    private readonly HashSet<MemberSyntax> broken = [];

    /// <summary>The classes directly inside the members being walked.</summary>
    private readonly List<ClassSyntax> localClasses = [];
    private int errorsInLocalClasses;
    private bool isInCode;

    public BrokenMembers(ClassSyntax topLevelClass, int[] errorPositions, Func<MemberSyntax, bool> hasTypeErrors)
    {
        (this.errorPositions, this.hasTypeErrors) = (errorPositions, hasTypeErrors);
        Class(topLevelClass);
    }

    /// <summary>The checked classes directly inside broken members, which a walk from the top does not reach. Inner ones first.</summary>
    public List<ClassSyntax> StrandedClasses { get; } = [];

    public bool Contains(MemberSyntax member) => broken.Count != 0 && broken.Contains(member);

    public override void Class(ClassSyntax syntax)
    {
        bool isLocal = isInCode;
        if (isLocal)
            localClasses.Add(syntax);
        isInCode = false;
        base.Class(syntax);
        isInCode = isLocal;
    }

    protected override void Member(MemberSyntax member)
    {
        if (member is ClassSyntax nested)
        {
            Class(nested);
            return;
        }
        if (errorPositions.Length == 0 && !hasTypeErrors(member))
            return;
        int mark = localClasses.Count, outerErrors = errorsInLocalClasses, errors = ErrorsBefore(member.End) - ErrorsBefore(member.Start);
        (isInCode, errorsInLocalClasses) = (true, 0);
        base.Member(member);
        if (hasTypeErrors(member) && (errors == 0 || errors > errorsInLocalClasses))
        {
            broken.Add(member);
            StrandedClasses.AddRange(localClasses[mark..].Where(local => local.Symbol is not null));
        }
        localClasses.RemoveRange(mark, localClasses.Count - mark);
        (isInCode, errorsInLocalClasses) = (false, outerErrors + errors);
    }

    private int ErrorsBefore(int offset) => Array.BinarySearch(errorPositions, offset) is var index && index < 0 ? ~index : index;
}
