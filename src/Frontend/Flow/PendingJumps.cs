using System.Runtime.InteropServices;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

internal enum JumpKind : byte
{
    Break,
    Continue,
    Return,
    YieldTrue,
    YieldFalse,
}

/// <summary>A jump on its way to its target, with the state that it carries there. A return has no target.</summary>
internal record struct Jump(JumpKind Kind, Node? Target, Statement Site, AssignmentState State);

/// <summary>The jumps whose targets have not ended yet. Those made inside a construct are the ones after its <see cref="Mark"/>.</summary>
internal sealed class PendingJumps
{
    private readonly List<Jump> jumps = [];

    public int Mark => jumps.Count;

    public void Add(Jump jump) => jumps.Add(jump);

    public Span<Jump> Since(int mark) => CollectionsMarshal.AsSpan(jumps)[mark..];

    public void Drop(int mark, int end) => jumps.RemoveRange(mark, end - mark);

    /// <summary>Removes the jumps to a target, and returns the state in which they meet.</summary>
    public AssignmentState Arrive(int mark, JumpKind kind, Node target)
    {
        AssignmentState state = AssignmentState.Nowhere;
        int kept = mark;
        foreach (ref Jump jump in Since(mark))
        {
            if (jump.Kind == kind && jump.Target == target)
                state |= jump.State;
            else
                jumps[kept++] = jump;
        }
        Drop(kept, Mark);
        return state;
    }
}
