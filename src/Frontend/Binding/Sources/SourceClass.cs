using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// A class declared in source. Each stage binds on first use and reports nothing: the check of the class's file does that.
/// Threads never wait for one another. Those that race compute equal values, and the first to finish is kept.
/// </summary>
internal sealed class SourceClass : ClassDeclaration
{
    private readonly SourceClass[] unit;
    private StageResult<Supers>? supers;
    private StageResult<ClassHeader>? header;
    private SourceClass[]? nestedClasses;
    private MemberClass[]? memberClasses;
    private SourceMembers? members;
    private ClassSymbol[]? permittedSubclasses;
    private AnnotationTraits? annotationTraits;

    /// <param name="syntax">The declaration.</param>
    /// <param name="outline">Its outline.</param>
    /// <param name="scope">The scope that the declaration stands in.</param>
    /// <param name="classes">The lookup that names are resolved with.</param>
    /// <param name="unit">The classes that, with their members, make up the compilation unit; none for a local class.</param>
    public SourceClass(ClassSyntax syntax, ClassOutline outline, Scope scope, ClassLookup classes, SourceClass[] unit)
    {
        Syntax = syntax;
        Outline = outline;
        Classes = classes;
        this.unit = unit;
        HeaderScope = HeaderScopeOf(outline, scope);
        BodyScope = new ClassScope(HeaderScope, outline);
    }

    public ClassSyntax Syntax { get; }

    public override ClassOutline Outline { get; }

    public ClassSymbol Symbol => Outline.Symbol;

    public ClassLookup Classes { get; }

    public Scope HeaderScope { get; }

    public ClassScope BodyScope { get; }

    /// <summary>What an anonymous class extends or implements.</summary>
    public ClassType? AnonymousSupertype { get; init; }

    /// <summary>One per member class of the syntax, duplicates included.</summary>
    public SourceClass[] NestedClasses => nestedClasses ?? Publish(ref nestedClasses, DeclareNestedClasses());

    public override MemberClass[] MemberClasses => memberClasses
        ?? Publish(ref memberClasses, Array.ConvertAll(NestedClasses, nested => new MemberClass(nested.Outline.SimpleName, nested.Symbol)));

    public Supers Supers => supers?.Value ?? new SupersStage().Of(this);

    public override ClassSymbol[] DirectSupers => Supers.Direct;

    public override ClassHeader Header => header?.Value ?? new HeaderStage().Of(this);

    public SourceMembers SourceMembers => members ?? Publish(ref members, new MemberBinder(this).Bind());

    public override ClassMembers Members => SourceMembers.Members;

    public override ClassSymbol[] PermittedSubclasses => permittedSubclasses ?? Publish(ref permittedSubclasses, BindPermittedSubclasses());

    public override AnnotationTraits AnnotationTraits => annotationTraits ?? Publish(ref annotationTraits, MetaAnnotations.TraitsOf(this));

    internal ref StageResult<Supers>? SupersSlot => ref supers;

    internal ref StageResult<ClassHeader>? HeaderSlot => ref header;

    public static SourceClass[] TopLevelClassesOf(SourceFile file, ClassLookup classes, ModuleGraph modules)
    {
        CompilationUnit tree = file.Declarations;
        var scope = new FileScope(file, modules, tree);
        var unit = new SourceClass[tree.Classes.Length];
        for (int i = 0; i < unit.Length; i++)
        {
            ClassSyntax syntax = tree.Classes[i];
            ClassSymbol symbol = classes.Store.TopLevelClass(file.Package, syntax.Name.Name);
            unit[i] = new SourceClass(syntax, Outlines.Of(syntax, symbol, Nesting.TopLevel, scope, classes.Store), scope, classes, unit);
        }
        return unit;
    }

    /// <summary>The scope of a class's bounds and supertypes: its type parameters are in it, and its members are not (JLS 6.3).</summary>
    public static Scope HeaderScopeOf(ClassOutline outline, Scope scope) =>
        (outline.Is(Modifiers.Static) ? new StaticScope(scope) { IsOfClass = true } : scope).With(outline.TypeParameters);

    public override object? ConstantOf(FieldSymbol field) => ConstantEvaluator.ValueOf(this, field);

    public IEnumerable<SourceClass> WithNestedClasses() => NestedClasses.SelectMany(nested => nested.WithNestedClasses()).Prepend(this);

    private static T Publish<T>(ref T? slot, T value)
        where T : class => Interlocked.CompareExchange(ref slot, value, null) ?? value;

    private SourceClass[] DeclareNestedClasses()
    {
        List<SourceClass>? declared = null;
        TypeStore store = Classes.Store;
        foreach (MemberSyntax member in Syntax.Members)
        {
            if (member is not ClassSyntax syntax)
                continue;
            ClassSymbol symbol = Symbol.IsLocal
                ? new LocalClassSymbol(store.Names.Join(Symbol.BinaryName, '$', syntax.Name.Name), Symbol.Package)
                : store.MemberClass(Symbol, syntax.Name.Name);
            var nested = new SourceClass(syntax, Outlines.Of(syntax, symbol, Nesting.Member, BodyScope, store), BodyScope, Classes, unit);
            (symbol as LocalClassSymbol)?.Declare(nested);
            (declared ??= []).Add(nested);
        }
        return declared is null ? [] : [.. declared];
    }

    /// <summary>JLS 8.1.6: with no <c>permits</c> clause, the direct subclasses in the same compilation unit.</summary>
    private ClassSymbol[] BindPermittedSubclasses()
    {
        if (!Syntax.Modifiers.Flags.Has(Modifiers.Sealed))
            return [];
        var names = new NameLookup(Classes);
        IEnumerable<ClassSymbol?> permitted = Syntax.Permits.Length != 0
            ? Syntax.Permits.OfType<NamedTypeSyntax>().Select(name => names.PackageOrClass(HeaderScope, name).Class)
            : unit.SelectMany(top => top.WithNestedClasses())
                .Where(other => other.DirectSupers.Contains(Symbol))
                .Select(other => other.Symbol);
        return [.. permitted.OfType<ClassSymbol>().Distinct()];
    }
}
