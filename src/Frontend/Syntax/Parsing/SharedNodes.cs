using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Tame.Frontend.Syntax;

/// <summary>
/// Makes equal parts of declarations one node, in the declaration pass. Its trees live as long as the workspace, and moving them is
/// most of what the garbage collector does. Nothing reports at such a node, so it does not matter whose position it has.
/// It belongs to one thread, which may use it for many files.
/// </summary>
internal sealed class SharedNodes
{
    private static readonly object Varargs = new();

    private readonly Dictionary<Shape, object> known = [];
    private readonly Dictionary<Modifiers, ModifierList> keywordLists = [];

    private enum Form
    {
        Primitive,
        Named,
        NamedWithVariance,
        Array,
        Wildcard,
        List,
        Parameter,
        Annotated,

        /// <summary>The first of one for each <see cref="ImportKind"/>.</summary>
        Import,
    }

    /// <summary>Stands for every method's body.</summary>
    public static Block EmptyBody { get; } = new([]);

    [return: NotNullIfNotNull(nameof(type))]
    public TypeSyntax? Of(TypeSyntax? type) => type switch
    {
        null or { Annotations: not null } => type,
        NamedTypeSyntax named => Of(named),
        PrimitiveTypeSyntax primitive => Find<TypeSyntax>(new(Form.Primitive, primitive.Primitive), out Shape shape) ?? Add(shape, type),
        ArrayTypeSyntax array when Of(array.Element) is var element =>
            Find<TypeSyntax>(new(Form.Array, element), out Shape shape) ?? Add(shape, new ArrayTypeSyntax(element)),
        WildcardSyntax wildcard when (Of(wildcard.Upper), Of(wildcard.Lower)) is var (upper, lower) =>
            Find<TypeSyntax>(new(Form.Wildcard, upper, lower), out Shape shape) ?? Add(shape, new WildcardSyntax(upper, lower)),
        _ => type,
    };

    /// <summary>It may reuse the array.</summary>
    public TypeSyntax[] Of(TypeSyntax[] types)
    {
        for (int i = 0; i < types.Length; i++)
            types[i] = Of(types[i]);
        return ListOf(types);
    }

    /// <summary>A method's parameters keep their types alone: the name of a shared one is that of the first like it.</summary>
    public VariableDeclarator[] Of(VariableDeclarator[] parameters)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            (TypeSyntax? type, bool isVarargs) = (Of(parameters[i].Syntax), parameters[i].IsVarargs);
            parameters[i] = Find<VariableDeclarator>(new(Form.Parameter, type, isVarargs ? Varargs : null), out Shape shape)
                ?? Add(shape, new VariableDeclarator(ModifierList.Empty, type, parameters[i].Name, null) { IsVarargs = isVarargs });
        }
        return ListOf(parameters);
    }

    /// <summary>A member's modifiers. Its annotations keep their names alone.</summary>
    public ModifierList Of(ModifierList modifiers)
    {
        if (!keywordLists.TryGetValue(modifiers.Flags, out ModifierList? list))
            keywordLists.Add(modifiers.Flags, list = new ModifierList(modifiers.Flags, []));
        foreach (Annotation annotation in modifiers.Annotations)
        {
            NamedTypeSyntax name = Of(annotation.Name);
            list = Find<ModifierList>(new(Form.Annotated, list, name), out Shape shape)
                ?? Add(shape, new ModifierList(list.Flags, [.. list.Annotations, new Annotation(name, [])]));
        }
        return list;
    }

    public ImportSyntax Of(ImportSyntax import)
    {
        NamedTypeSyntax name = Of(import.Name);
        return Find<ImportSyntax>(new(Form.Import + (int)import.Kind, name), out Shape shape)
            ?? Add(shape, new ImportSyntax(import.Kind, name));
    }

    private NamedTypeSyntax Of(NamedTypeSyntax named)
    {
        NamedTypeSyntax? qualifier = named.Qualifier is null ? null : Of(named.Qualifier);
        TypeSyntax[]? arguments = named.Arguments is null ? null : Of(named.Arguments);
        Form form = named.ReadsVarianceAsWildcards ? Form.NamedWithVariance : Form.Named;
        return Find<NamedTypeSyntax>(new(form, named.Name.Name, qualifier, arguments), out Shape shape)
            ?? Add(shape, new NamedTypeSyntax(qualifier, named.Name, arguments) { ReadsVarianceAsWildcards = form != Form.Named });
    }

    /// <summary>Longer lists seldom repeat.</summary>
    private T[] ListOf<T>(T[] nodes)
        where T : Node => nodes.Length is 0 or > 3
        ? nodes
        : Find<T[]>(new(Form.List, nodes[0], nodes.Length > 1 ? nodes[1] : null, nodes.Length > 2 ? nodes[2] : null), out Shape shape)
            ?? Add(shape, nodes);

    private T? Find<T>(Shape sought, out Shape shape)
        where T : class => known.TryGetValue(shape = sought, out object? node) ? Unsafe.As<T>(node) : null;

    private T Add<T>(Shape shape, T node)
        where T : class
    {
        known.Add(shape, node);
        return node;
    }

    /// <summary>A form with parts that are shared already, and so compare by reference.</summary>
    private readonly record struct Shape(Form Form, object? First, object? Second = null, object? Third = null)
    {
        public bool Equals(Shape other) => Form == other.Form && First == other.First && Second == other.Second && Third == other.Third;

        public override int GetHashCode() => (((((HashOf(First) * 31) + HashOf(Second)) * 31) + HashOf(Third)) * 31) + (int)Form;

        private static int HashOf(object? part) => RuntimeHelpers.GetHashCode(part);
    }
}
