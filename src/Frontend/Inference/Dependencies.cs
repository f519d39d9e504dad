namespace Tame.Frontend.Inference;

/// <summary>Which unresolved inference variables depend on the resolution of which (JLS 18.4).</summary>
internal sealed class Dependencies
{
    private readonly Dictionary<InferenceVariable, int> order = [];
    private readonly List<InferenceVariable> open = [];
    private readonly List<List<InferenceVariable>> components = [];

    private Dependencies()
    {
    }

    /// <summary>The variables and all that they depend on, in groups that depend only on themselves and on earlier groups.</summary>
    public static List<List<InferenceVariable>> InOrder(IEnumerable<InferenceVariable> roots)
    {
        var graph = new Dependencies();
        foreach (InferenceVariable root in roots)
        {
            if (root.Instantiation is null)
                graph.Visit(root);
        }
        return graph.components;
    }

    /// <summary>Adds the variables in the type that have no instantiation.</summary>
    public static void CollectUnresolved(JavaType? type, List<InferenceVariable> found) =>
        type.Mentions(TypeTraits.InferenceVariable, found, static (part, found) =>
        {
            if (part is InferenceVariable { Instantiation: null } variable)
                found.Add(variable);
            return false;
        });

    /// <summary>Whether every variable that the bounds mention is the variable itself or is resolved.</summary>
    public static bool IsIndependent(InferenceVariable variable)
    {
        if (variable is PendingCapture)
            return false;
        foreach (Bound bound in variable.Bounds)
        {
            if (bound.Type.Mentions(
                TypeTraits.InferenceVariable, variable,
                static (part, self) => part is InferenceVariable { Instantiation: null } && part != self))
                return false;
        }
        return true;
    }

    // Tarjan's strongly connected components; returns the earliest open variable that this one reaches.
    private int Visit(InferenceVariable variable)
    {
        if (order.TryGetValue(variable, out int known))
            return known;
        int position = order[variable] = open.Count;
        int earliest = position;
        open.Add(variable);
        var mentioned = new List<InferenceVariable>();
        foreach (Bound bound in variable.Bounds)
            CollectUnresolved(bound.Type, mentioned);
        if (variable is PendingCapture capture)
        {
            CollectUnresolved(capture.Range.Upper, mentioned);
            CollectUnresolved(capture.Range.Lower, mentioned);
        }
        foreach (InferenceVariable other in mentioned)
            earliest = Math.Min(earliest, Visit(other));
        if (earliest < position)
            return earliest;
        components.Add(open[position..]);
        open.RemoveRange(position, open.Count - position);
        foreach (InferenceVariable member in components[^1])
            order[member] = int.MaxValue;
        return int.MaxValue;
    }
}
