using Tame.Frontend.Flow;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Dialects;

/// <summary>
/// Finds the private members that a checked file uses through something other than <c>this</c>. No other file can use them.
/// </summary>
internal sealed class ForeignUses : TreeWalker
{
    private readonly HashSet<object> members = [];

    private ForeignUses()
    {
    }

    /// <summary>Fields and methods.</summary>
    public static HashSet<object> In(CompilationUnit unit)
    {
        var uses = new ForeignUses();
        Array.ForEach(unit.Classes, uses.Class);
        return uses.members;
    }

    protected override void OnInvocation(Invocation invocation) => Note(invocation.Method, invocation switch
    {
        MethodCall call => call.Target,
        NewObject creation => creation.Outer,
        _ => (invocation as ConstructorCall)?.Outer,
    });

    protected override void OnSelection(Expression selection)
    {
        if (selection is FieldAccess access)
            Note(access.Field, access.Target);
        else if (selection is MethodReference reference && reference.Name.Name != KnownNames.Constructor)
            Note(reference.Method, reference.Target);
    }

    private void Note(object? member, Expression? receiver)
    {
        if (member is not null && Positions.IsPrivate(member)
            && receiver?.WithoutParentheses() is not (null or ThisExpression or SuperExpression))
            members.Add(member);
    }
}
