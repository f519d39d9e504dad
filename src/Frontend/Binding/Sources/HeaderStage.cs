namespace Tame.Frontend.Binding;

/// <summary>
/// Resolves a class's bounds and supertypes. It needs another header where one names an inherited inner class of a generic class.
/// </summary>
internal sealed class HeaderStage : Stage<ClassHeader>
{
    public ClassHeader Header(ClassLookup classes, ClassSymbol symbol)
    {
        ClassDeclaration declaration = classes.Declaration(symbol);
        return declaration is SourceClass source ? Of(source) : declaration.Header;
    }

    protected override ref StageResult<ClassHeader>? SlotOf(SourceClass source) => ref source.HeaderSlot;

    protected override ClassHeader WhileOpen(SourceClass source) => new() { Superclass = source.DirectSupers.FirstOrDefault()?.RawType };

    protected override ClassHeader Bind(SourceClass source)
    {
        var resolver = new TypeResolver(source.Classes, this);
        Supers supers = source.Supers;
        bool isIncomplete = supers.IsIncomplete;
        var types = new ClassType[supers.Direct.Length];
        for (int i = 0; i < types.Length; i++)
        {
            ClassSymbol super = supers.Direct[i];
            JavaType type = supers.Written[i] is { } syntax ? resolver.Resolve(syntax, source.HeaderScope) : Implicit(source, super);
            isIncomplete |= !type.Is(super);
            types[i] = type.Is(super) ? (ClassType)type : super.RawType;
        }
        return new ClassHeader
        {
            Bounds = resolver.ResolveBounds(source.Syntax.TypeParameters, source.Outline.TypeParameters, source.HeaderScope),
            Superclass = types.Length == 0 ? null : types[0],
            Interfaces = types.Length <= 1 ? [] : types[1..],
            IsIncomplete = isIncomplete,
        };
    }

    private static ClassType Implicit(SourceClass source, ClassSymbol super)
    {
        if (source.AnonymousSupertype is { } given && given.Class == super)
            return given;
        return super == KnownClasses.Enum ? source.Classes.Store.Parameterized(super, [source.Symbol.RawType]) : super.RawType;
    }
}
