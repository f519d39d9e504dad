using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Collects what some code assigns, increments or decrements, without regard to flow or to annotations.</summary>
internal sealed class AssignmentTargets : TreeWalker
{
    private readonly List<Expression> targets = [];

    public static List<Expression> In(MemberSyntax member)
    {
        var walker = new AssignmentTargets();
        walker.Member(member);
        return walker.targets;
    }

    public static bool Include(Block block, VariableSymbol variable)
    {
        var walker = new AssignmentTargets();
        walker.Walk(block);
        return walker.targets.Exists(target => (target as NameExpression)?.Variable == variable);
    }

    protected override void OnAssigned(Expression target) => targets.Add(target.WithoutParentheses());
}
