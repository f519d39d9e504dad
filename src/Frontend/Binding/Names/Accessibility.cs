namespace Tame.Frontend.Binding;

/// <summary>Access control (JLS 6.6). For one thread.</summary>
internal sealed class Accessibility(ClassLookup classes, bool enablesPreview = false)
{
    // Nearly every class that a file uses is in one of a few packages, and was just asked about.
    private (FileScope From, Name? Module, Name Package)[]? visible;

    /// <summary>Whether the class's modifiers allow access and its package is visible.</summary>
    public bool IsAccessible(ClassSymbol symbol, Scope from) => ModifiersAllow(symbol, from) && WhyInvisible(symbol, from.File) is null;

    /// <summary>An array type is as accessible as its element type; type variables and type arguments do not matter.</summary>
    public bool IsAccessible(JavaType type, Scope from) => type switch
    {
        ClassType classType => IsAccessible(classType.Class, from),
        ArrayType array => IsAccessible(array.Element, from),
        _ => true,
    };

    /// <param name="field">The field.</param>
    /// <param name="from">The place of the use.</param>
    /// <param name="qualifier">The class of the qualifying expression (JLS 6.6.2.1); null for a simple name or <c>super</c>.</param>
    public bool IsAccessible(FieldSymbol field, Scope from, ClassSymbol? qualifier) =>
        Allows(field.Modifiers, field.Owner, from, qualifier);

    /// <param name="method">A method; or a constructor that <c>super(...)</c> or an anonymous class invokes.</param>
    /// <param name="from">The place of the use.</param>
    /// <param name="qualifier">
    /// The class of the qualifying expression or type (JLS 6.6.2.1); null for a simple name or <c>super</c>.
    /// </param>
    public bool IsAccessible(MethodSymbol method, Scope from, ClassSymbol? qualifier) =>
        (method.IsConstructor && method.Is(Modifiers.Protected)) || Allows(method.Modifiers, method.Owner, from, qualifier);

    /// <summary>JLS 6.6.2.2: <c>new</c> without a body, and <c>::new</c>, reach a protected constructor only within its package.</summary>
    public bool CanInstantiateWith(MethodSymbol constructor, Scope from) =>
        Allows(constructor.Modifiers & ~Modifiers.Protected, constructor.Owner, from, null);

    public bool ModifiersAllow(ClassSymbol symbol, Scope from)
    {
        ClassOutline outline = classes.Outline(symbol);
        return outline.Nesting >= Nesting.Local || Allows(outline.Modifiers | Modifiers.Static, outline.Enclosing ?? symbol, from, null);
    }

    /// <summary>Why the module system hides the class's package from the file (JLS 7.3), or null if it does not.</summary>
    public string? WhyInvisible(ClassSymbol symbol, FileScope from)
    {
        Name? module = classes.Outline(symbol).Module;
        if (module == from.Module)
            return null;
        visible ??= new (FileScope, Name?, Name)[16];
        ref (FileScope, Name?, Name) recent = ref visible[symbol.Package.Hash % (ulong)visible.Length];
        if (recent == (from, module, symbol.Package))
            return null;
        string? reason = WhyInvisible(module, symbol.Package, from);
        if (reason is null)
            recent = (from, module, symbol.Package);
        return reason;
    }

    public string? WhyInvisible(Name? module, Name package, FileScope from) =>
        from.Modules.Access(classes, from.Module, module, package) switch
        {
            PackageAccess.NotRead => $"it is in {Describe(module)}, which {Describe(from.Module)} does not read",
            PackageAccess.NotExported => $"{Describe(module)} does not export it to {Describe(from.Module)}",
            _ => null,
        };

    /// <summary>JLS 1.5: a preview API is for the modules that take part in the preview, unless preview features are enabled.</summary>
    public bool IsDisabledPreview(Modifiers modifiers, ClassSymbol owner, FileScope from) =>
        modifiers.Has(Modifiers.Preview)
        && !enablesPreview
        && classes.Outline(owner).Module != from.Module
        && WhyInvisible(KnownNames.JavaBase, classes.Store.Names.Intern("jdk.internal.javac"u8), from) is not null;

    /// <summary>Says what access a declaration has, for a message: "private in A".</summary>
    public static string Describe(Modifiers modifiers, ClassSymbol owner) => (modifiers & Modifiers.Access) switch
    {
        Modifiers.Private => $"private in {owner.RawType}",
        Modifiers.Protected => $"protected in {owner.RawType}",
        Modifiers.Public => $"declared in {owner.RawType}, which is not accessible here",
        _ => owner.Package.IsEmpty ? "not public, and is in the unnamed package" : $"not public, and is in package {owner.Package}",
    };

    public static string Describe(Name? module) => module is null ? "the unnamed module" : $"module {module}";

    private bool Allows(Modifiers modifiers, ClassSymbol owner, Scope from, ClassSymbol? qualifier)
    {
        if (modifiers.Has(Modifiers.Public))
            return true;
        if (modifiers.Has(Modifiers.Private))
            return owner == from.Class?.Symbol || TopLevelOf(owner) == (from.Class?.TopLevel ?? (from as PermitsScope)?.TopLevel);
        if (owner.Package == from.File.Package)
            return true;
        if (!modifiers.Has(Modifiers.Protected))
            return false;
        for (ClassScope? body = from.Class; body is not null; body = body.Outer)
        {
            // An interface is no subclass of Object, so it has no access to Object's protected methods.
            if (!body.Outline.IsInterface
                && MayBeSubclass(body.Symbol, owner)
                && (qualifier is null || modifiers.Has(Modifiers.Static) || MayBeSubclass(qualifier, body.Symbol)))
            {
                return true;
            }
        }
        return false;
    }

    private bool MayBeSubclass(ClassSymbol sub, ClassSymbol super) => classes.IsSubclass(sub, super) || classes.Hierarchy(sub).IsIncomplete;

    private ClassSymbol TopLevelOf(ClassSymbol symbol)
    {
        // An enclosing class has the shorter name; a damaged class file may claim otherwise, and so describe a cycle.
        while (classes.Outline(symbol).Enclosing is { } enclosing && enclosing.BinaryName.Utf8.Length < symbol.BinaryName.Utf8.Length)
            symbol = enclosing;
        return symbol;
    }
}
