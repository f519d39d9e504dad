using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// Resolves the identifiers of a type name one at a time (JLS 6.5.4, 6.5.5), for names in types and in expressions alike.
/// Each step gives null when there is no such type, which is not yet an error, and the error type once one has been reported.
/// A generic class comes out raw, and an inner class of a generic class with the enclosing type that its name implies.
/// </summary>
internal sealed class TypeNameResolver(NameLookup names, Accessibility access, DiagnosticBag? bag, HeaderStage? headers)
{
    private readonly ClassLookup classes = names.Classes;

    public JavaType? Simple(Scope scope, Identifier name) => Simple(scope, name, isApplied: false);

    /// <summary>A class of a package. <paramref name="position"/> is the dot before the name.</summary>
    public JavaType? InPackage(Scope scope, Name package, Identifier name, int position)
    {
        if (classes.FindClass(package, name.Name) is not { } found)
            return null;
        if (bag is not null && access.WhyInvisible(found, scope.File) is { } reason)
            bag.Report(NameCodes.InvisiblePackage, position, name, $"package {package} is not visible: {reason}");
        return IsUsable(scope, found, name, position) ? found.RawType : ErrorType.Instance;
    }

    public JavaType? Member(Scope scope, JavaType qualifier, Identifier name, int position) =>
        Member(scope, qualifier, name, position, isApplied: false);

    /// <summary>Reports that a simple name denotes no type.</summary>
    public ErrorType ReportMissing(Scope scope, Identifier name)
    {
        if (bag is null || name.Name == KnownNames.Error)
            return ErrorType.Instance;
        if (names.Type(scope, name.Name) is { Status: LookupStatus.Inaccessible, Value: ClassType hidden })
            ReportInaccessible(hidden.Class, name, name.Start);
        else if (!names.IsMissingAgain(scope, name.Name))
            bag.Report(NameCodes.UnknownType, name, $"cannot find type {name.Name}; is an import or a library missing?");
        return ErrorType.Instance;
    }

    public ErrorType ReportMissing(Name package, Identifier name, int position)
    {
        if (bag is null)
            return ErrorType.Instance;
        if (classes.ModulesContaining(package).Length == 0)
            bag.Report(NameCodes.UnknownPackage, position, name, $"package {package} does not exist; is a library missing?");
        else
            bag.Report(NameCodes.UnknownType, position, name, $"cannot find type {name.Name} in package {package}");
        return ErrorType.Instance;
    }

    public ErrorType ReportMissing(JavaType qualifier, Identifier name, int position)
    {
        if (bag is null || qualifier.IsErroneous || (qualifier is ClassType owner && classes.Hierarchy(owner.Class).IsIncomplete))
            return ErrorType.Instance;
        string message = qualifier is TypeVariable
            ? $"cannot select {name.Name} from the type variable {qualifier}"
            : $"cannot find type {name.Name} in {qualifier}";
        bag.Report(NameCodes.UnknownType, position, name, message);
        return ErrorType.Instance;
    }

    public static string DescribeUnreadable(ClassOutline missing) =>
        $"cannot read {missing.Symbol}: {missing.Damage ?? "its class file was not found"}";

    /// <summary>As <see cref="Simple(Scope, Identifier)"/>.</summary>
    /// <param name="scope">The place of the name.</param>
    /// <param name="name">The name.</param>
    /// <param name="isApplied">Type arguments follow, so a generic class keeps its enclosing type.</param>
    internal JavaType? Simple(Scope scope, Identifier name, bool isApplied)
    {
        Found<JavaType> found = names.Type(scope, name.Name);
        switch (found.Status)
        {
            case LookupStatus.NotFound or LookupStatus.Inaccessible:
                return null;
            case LookupStatus.Ambiguous:
                return ReportAmbiguous(found.Value, found.Rival, name, name.Start);
            case LookupStatus.BeyondStaticContext:
                string what = found.Value is TypeVariable
                    ? $"the type variable {name.Name}"
                    : $"{found.Value}, an inner class of a generic class,";
                bag?.Report(NameCodes.TypeInStaticContext, name, $"{what} cannot be used in a static context");
                return ErrorType.Instance;
        }
        if (found.Value is not ClassType { Class: var symbol })
            return found.Value ?? ErrorType.Instance;
        ClassOutline outline = classes.Outline(symbol);
        if (outline.IsMissing)
            return ReportUnreadable(outline, name, name.Start);
        CheckPreview(scope, outline, name, name.Start);
        if (OwnerWithVariables(outline, isApplied) is not { } owner)
            return symbol.RawType;
        if (outline.Nesting != Nesting.Member)
            return classes.Store.Parameterized(symbol, [], classes.ThisType(owner));
        for (ClassScope? body = scope.Class; body is not null; body = body.Outer)
        {
            if (Supertype(classes.ThisType(body.Symbol), owner) is { } outer)
                return classes.Store.Parameterized(symbol, [], outer);
        }
        return symbol.RawType;
    }

    internal JavaType? Member(Scope scope, JavaType qualifier, Identifier name, int position, bool isApplied)
    {
        if (qualifier is TypeVariable variable && NameLookup.MaySelectFrom(variable, scope))
            return MemberOfBound(scope, UpperBound(variable), name, position, isApplied);
        if (qualifier is not ClassType site)
            return qualifier.IsErroneous ? ErrorType.Instance : null;
        Found<ClassSymbol> found = names.Members.MemberClass(site.Class, name.Name);
        if (found.Value is not { } symbol)
            return null;
        if (found.Rival is not null)
            return ReportAmbiguous(symbol.RawType, found.Rival.RawType, name, position);
        if (found.Status == LookupStatus.Inaccessible)
            ReportInaccessible(symbol, name, position);
        if (!IsUsable(scope, symbol, name, position))
            return ErrorType.Instance;
        return OwnerWithVariables(classes.Outline(symbol), isApplied) is { } owner
            ? classes.Store.Parameterized(symbol, [], Supertype(site, owner))
            : symbol.RawType;
    }

    private JavaType? MemberOfBound(Scope scope, JavaType bound, Identifier name, int position, bool isApplied)
    {
        JavaType? found = null;
        foreach (JavaType part in bound is CompoundType { Kind: TypeKind.Intersection } intersection ? intersection.Parts : [bound])
        {
            JavaType? member = Member(scope, part, name, position, isApplied);
            if (found is ClassType first && member is ClassType second && first.Class != second.Class)
                return ReportAmbiguous(first, second, name, position);
            found ??= member;
        }
        return found;
    }

    // A header that is still being bound has no bounds yet.
    private JavaType UpperBound(TypeVariable variable) => variable is ClassVariable declared && headers is not null
        ? headers.Header(classes, declared.Owner).Bounds.ElementAtOrDefault(declared.Index).Upper ?? ClassType.Object
        : classes.Bounds(variable).Upper;

    /// <summary>The enclosing class whose type arguments belong to the class's type, if there is one.</summary>
    private ClassSymbol? OwnerWithVariables(ClassOutline outline, bool isApplied) =>
        outline is { HasEnclosingInstance: true, Enclosing: { } owner }
        && (isApplied || outline.TypeParameters.Length == 0)
        && classes.ThisType(owner).IsParameterized
            ? owner
            : null;

    /// <summary>
    /// Headers name inherited inner classes, so this walks them without the class table's hierarchies, which need headers.
    /// </summary>
    private ClassType? Supertype(ClassType type, ClassSymbol ancestor, HashSet<ClassSymbol>? seen = null)
    {
        if (type.Class == ancestor)
            return type;
        if (!(seen ??= []).Add(type.Class))
            return null;
        ClassHeader header = headers?.Header(classes, type.Class) ?? classes.Declaration(type.Class).Header;
        // An interface has no inner classes, so only the superclass can lead to the owner of one.
        if (header.Superclass is not { } superclass || Supertype(superclass, ancestor, seen) is not { } inherited)
            return null;
        if (type.IsParameterized)
            return (ClassType)classes.Store.Rewrite(inherited, new ArgumentsOf(type));
        return classes.ThisType(type.Class).IsParameterized ? ancestor.RawType : inherited;
    }

    /// <summary>An inaccessible class is reported but still usable, so that the shared declarations need no access checks.</summary>
    private bool IsUsable(Scope scope, ClassSymbol symbol, Identifier name, int position)
    {
        ClassOutline outline = classes.Outline(symbol);
        if (outline.IsMissing)
            ReportUnreadable(outline, name, position);
        else if (bag is not null && !access.ModifiersAllow(symbol, scope))
            ReportInaccessible(symbol, name, position);
        CheckPreview(scope, outline, name, position);
        return !outline.IsMissing;
    }

    private void CheckPreview(Scope scope, ClassOutline outline, Identifier name, int position)
    {
        if (bag is not null && access.IsDisabledPreview(outline.Modifiers, outline.Symbol, scope.File))
            bag.Report(NameCodes.PreviewApi, position, name, $"{outline.Symbol.RawType} is a preview API; pass --enable-preview to use it");
    }

    private void ReportInaccessible(ClassSymbol symbol, Identifier name, int position)
    {
        ClassOutline outline = classes.Outline(symbol);
        string why = Accessibility.Describe(outline.Modifiers, outline.Enclosing ?? symbol);
        bag?.Report(NameCodes.InaccessibleType, position, name, $"{symbol.RawType} is not accessible here: it is {why}");
    }

    private ErrorType ReportAmbiguous(JavaType? first, JavaType? second, Identifier name, int position)
    {
        string candidates = string.Join(" and ", new[] { first, second }.OfType<JavaType>().Select(TypePrinter.Qualified.Print));
        bag?.Report(NameCodes.AmbiguousType, position, name, $"{name.Name} is ambiguous: both {candidates} match");
        return ErrorType.Instance;
    }

    private ErrorType ReportUnreadable(ClassOutline outline, Identifier name, int position)
    {
        bag?.Report(NameCodes.UnreadableClass, position, name, DescribeUnreadable(outline));
        return ErrorType.Instance;
    }
}
