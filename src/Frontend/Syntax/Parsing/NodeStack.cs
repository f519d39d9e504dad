using System.Runtime.CompilerServices;

namespace Tame.Frontend.Syntax;

/// <summary>Collects the elements of every list being parsed, so that each list allocates only its final array.</summary>
internal sealed class NodeStack
{
    // A struct spares each store the check that covariant arrays need.
    private ValueTuple<Node>[] nodes = new ValueTuple<Node>[64];

    /// <summary>Note it before pushing a list's elements, and pass it to <see cref="PopFrom"/>.</summary>
    public int Mark { get; private set; }

    public void Push(Node node)
    {
        if (Mark == nodes.Length)
            Array.Resize(ref nodes, Mark * 2);
        nodes[Mark++].Item1 = node;
    }

    public T Pop<T>()
        where T : Node => (T)nodes[--Mark].Item1;

    /// <summary>Every node pushed since the mark must be a <typeparamref name="T"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] PopFrom<T>(int mark)
        where T : Node
    {
        if (mark == Mark)
            return [];
        var list = new T[Mark - mark];
        MoveTo(list, mark);
        return list;
    }

    private void MoveTo(Node[] list, int mark)
    {
        for (int i = 0; i < list.Length; i++)
            list[i] = nodes[mark + i].Item1;
        Mark = mark;
    }
}
