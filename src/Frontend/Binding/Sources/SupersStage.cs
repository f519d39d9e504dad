using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>A class's direct supertypes, superclass first.</summary>
/// <param name="Direct">Empty only for <c>Object</c>.</param>
/// <param name="Written">For each of them its syntax, or null where it is implicit or stands in for one in error.</param>
/// <param name="IsIncomplete">A written supertype is missing or of the wrong kind.</param>
internal sealed record Supers(ClassSymbol[] Direct, TypeSyntax?[] Written, bool IsIncomplete);

/// <summary>
/// Resolves the classes of the direct supertypes (JLS 8.1.4, 8.1.5, 9.1.3), whose names may denote inherited member classes.
/// </summary>
internal sealed class SupersStage : Stage<Supers>
{
    private static readonly Supers None = new([], [], false);

    public ClassSymbol[] DirectSupers(ClassLookup classes, ClassSymbol symbol) =>
        classes.Declaration(symbol) is SourceClass source ? Of(source).Direct : classes.DirectSupers(symbol);

    protected override ref StageResult<Supers>? SlotOf(SourceClass source) => ref source.SupersSlot;

    protected override Supers WhileOpen(SourceClass source) => None;

    protected override Supers Bind(SourceClass source)
    {
        if (source.Symbol == KnownClasses.Object)
            return None;
        if (source.AnonymousSupertype is { Class: var extended })
        {
            return source.Classes.Outline(extended).IsInterface
                ? new([KnownClasses.Object, extended], [null, null], false)
                : new([extended], [null], false);
        }
        ClassSyntax syntax = source.Syntax;
        List<ClassSymbol> direct = [ImplicitSuperclass(syntax.Kind)];
        List<TypeSyntax?> written = [null];
        bool isIncomplete = source.Outline.Nesting == Nesting.Anonymous;
        NameLookup? names = null;
        if (syntax.Superclass is not null)
        {
            if (Resolve(syntax.Superclass, isInterface: false) is { } superclass)
                (direct[0], written[0]) = (superclass, syntax.Superclass);
        }
        foreach (TypeSyntax name in syntax.Interfaces)
        {
            if (Resolve(name, isInterface: true) is not { } implemented)
                continue;
            direct.Add(implemented);
            written.Add(name);
        }
        if (syntax.Kind == ClassKind.Annotation)
        {
            direct.Add(KnownClasses.Annotation);
            written.Add(null);
        }
        return new([.. direct], [.. written], isIncomplete);

        ClassSymbol? Resolve(TypeSyntax type, bool isInterface)
        {
            names ??= new NameLookup(source.Classes, supers: this);
            if (type is NamedTypeSyntax name
                && names.PackageOrClass(source.HeaderScope, name).Class is { } found
                && source.Classes.Outline(found) is { IsMissing: false } outline
                && outline.IsInterface == isInterface)
            {
                return found;
            }
            isIncomplete = true;
            return null;
        }
    }

    private static ClassSymbol ImplicitSuperclass(ClassKind kind) => kind switch
    {
        ClassKind.Enum => KnownClasses.Enum,
        ClassKind.Record => KnownClasses.Record,
        _ => KnownClasses.Object,
    };
}
