namespace Tame.Frontend.Syntax;

/// <summary>
/// Makes equal parts of a file's member declarations one node, in the declaration pass. Its trees live as long as the workspace, and
/// copying them is most of what the garbage collector does. Nothing reports at such a node, so it does not matter whose position it has.
/// </summary>
internal sealed class SharedNodes
{
    private readonly Dictionary<object, TypeSyntax> types = new(ReferenceEqualityComparer.Instance);
    private readonly List<ModifierList> modifierLists = [];
    private Block? emptyBody;

    public TypeSyntax? Of(TypeSyntax? type)
    {
        object? key = type switch
        {
            PrimitiveTypeSyntax { Annotations: null } primitive => primitive.Primitive,
            NamedTypeSyntax { Annotations: null, Qualifier: null, Arguments: null } named => named.Name.Name,
            _ => null,
        };
        return key is null || type is null || types.TryAdd(key, type) ? type : types[key];
    }

    public ModifierList Of(ModifierList modifiers)
    {
        if (modifiers is not { Annotations: [], Flags: not Modifiers.None })
            return modifiers;
        foreach (ModifierList known in modifierLists)
        {
            if (known.Flags == modifiers.Flags)
                return known;
        }
        modifierLists.Add(modifiers);
        return modifiers;
    }

    public Block? Of(Block? body) => body is null ? null : emptyBody ??= body;
}
