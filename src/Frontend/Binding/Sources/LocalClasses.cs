using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>Declares the local and anonymous classes of one file's check. Their names are resolved with its tracked lookup.</summary>
internal sealed class LocalClasses(ClassLookup classes)
{
    // A lambda's body may be checked against several targets; its classes are declared anew each time, under the same names.
    private readonly Dictionary<ClassSyntax, Name> binaryNames = [];
    private readonly Dictionary<(Name Enclosing, Name SimpleName), int> counts = [];

    /// <summary>Declares a local class, and extends the scope with its name.</summary>
    public SourceClass Declare(ClassSyntax syntax, ref Scope scope)
    {
        LocalClassSymbol symbol = SymbolOf(syntax, scope);
        scope = new LocalClassScope(scope, syntax.Name.Name, symbol);
        return Declare(syntax, symbol, Nesting.Local, scope, null);
    }

    /// <summary>Declares an anonymous class, which has no constructors. A supertype in error makes its hierarchy incomplete.</summary>
    public SourceClass DeclareAnonymous(ClassSyntax body, Scope scope, JavaType supertype) =>
        Declare(body, SymbolOf(body, scope), Nesting.Anonymous, scope, supertype as ClassType);

    private SourceClass Declare(ClassSyntax syntax, LocalClassSymbol symbol, Nesting nesting, Scope scope, ClassType? supertype)
    {
        ClassOutline outline = Outlines.Of(syntax, symbol, nesting, scope, classes.Store);
        var declared = new SourceClass(syntax, outline, scope, classes, []) { AnonymousSupertype = supertype };
        symbol.Declare(declared);
        return declared;
    }

    /// <summary>JLS 13.1: <c>Outer$1Local</c> and <c>Outer$1</c>, numbered as javac numbers them.</summary>
    private LocalClassSymbol SymbolOf(ClassSyntax syntax, Scope scope)
    {
        if (!binaryNames.TryGetValue(syntax, out Name? name))
        {
            (Name Enclosing, Name SimpleName) key = (scope.Class?.Symbol.BinaryName ?? scope.File.Package, syntax.Name.Name);
            int number = counts[key] = counts.GetValueOrDefault(key) + 1;
            name = binaryNames[syntax] = classes.Store.Names.Intern($"{key.Enclosing}${number}{key.SimpleName}");
        }
        return new LocalClassSymbol(name, scope.File.Package);
    }
}
