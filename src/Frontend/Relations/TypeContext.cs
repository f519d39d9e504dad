using Tame.TypeDb.Dependencies;

namespace Tame.Frontend.Relations;

/// <summary>
/// What every question about types needs: the classes, the dialect's rules and the state of the proof in progress. It belongs to
/// one thread and one result. The relations that keep no state are extension methods on it, one concept per file.
/// </summary>
internal sealed class TypeContext
{
    public TypeContext(ClassLookup classes, TypeRules rules, IRelationCache? cache = null)
    {
        Classes = classes;
        Store = classes.Store;
        Rules = rules;
        Cache = cache;
        Subtyping = new Subtyping(this);
        FunctionTypes = new FunctionTypes(this);
    }

    public ClassLookup Classes { get; }

    public TypeStore Store { get; }

    public TypeRules Rules { get; }

    public IRelationCache? Cache { get; }

    public Subtyping Subtyping { get; }

    public FunctionTypes FunctionTypes { get; }

    /// <summary>How many captures are joining their lower bounds, one inside another (Smith 5.1.3).</summary>
    public int OpenCaptureJoins { get; set; }

    /// <summary>How often a tight join has met a limit, and so may not be tight.</summary>
    public int LooseJoinCount { get; set; }

    /// <summary>JLS 4.10. An undecided question is answered no, and remembered in <see cref="Subtyping.TakeUndecided"/>.</summary>
    public bool IsSubtype(JavaType sub, JavaType super) => sub == super || Subtyping.IsSubtype(sub, super);

    /// <summary>JLS 4.3.4, with type arguments compared as the dialect says.</summary>
    public bool IsSameType(JavaType a, JavaType b) => a == b || Subtyping.IsSameType(a, b);

    /// <summary>The dialect's join of one or more reference types.</summary>
    public JavaType Join(params ReadOnlySpan<JavaType> parts)
    {
        if (parts.Length == 1)
            return parts[0];
        if (Cache is null || parts is not [{ IsShared: true, IsErroneous: false } left, { IsShared: true, IsErroneous: false } right]
            || left == right)
            return Rules.Join(this, parts);
        return Cache.GetOrCompute(new RelationKey(RelationKind.Join, left, right), Classes, this, static (key, types) =>
        {
            int undecided = types.Subtyping.DoubtCount;
            JavaType join = types.Rules.Join(types, [key.Left, key.Right]);
            return new RelationAnswer(true, join, join.IsShared && undecided == types.Subtyping.DoubtCount && !types.Subtyping.IsBusy);
        }).Join ?? throw new InvalidOperationException("A cached join has no type.");
    }

    /// <summary>How often an answer has rested on a class with a missing ancestor.</summary>
    public int IncompleteCount { get; private set; }

    /// <summary>The classes that <see cref="LacksAncestor"/> has found, until someone reports them.</summary>
    public List<ClassSymbol> Incomplete { get; } = [];

    /// <summary>Whether an ancestor is missing, so that the class may have any supertype or member. Ask only to rely on that.</summary>
    public bool LacksAncestor(ClassSymbol symbol)
    {
        if (!Classes.Hierarchy(symbol).IsIncomplete)
            return false;
        IncompleteCount++;
        if (!Incomplete.Contains(symbol))
            Incomplete.Add(symbol);
        return true;
    }

    /// <summary>The substitution <c>type[from := to]</c>.</summary>
    public JavaType Substitute(JavaType type, JavaType[] from, JavaType[] to) => Store.Rewrite(type, new Substitution(from, to));

    public JavaType[] Substitute(JavaType[] types, JavaType[] from, JavaType[] to) => Store.Rewrite(types, new Substitution(from, to));
}
