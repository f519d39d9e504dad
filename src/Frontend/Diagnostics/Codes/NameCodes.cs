namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in the names of types and packages, and in imports.</summary>
internal static class NameCodes
{
    public static readonly CodeGroup Group = new("Type names and imports");

    public static readonly DiagnosticCode UnknownType = Group.Error(
        "unknown-type",
        "No class, interface or type variable of this name is in scope. Check the spelling, the imports and the class path.",
        "class Example { List<String> names; }");

    public static readonly DiagnosticCode UnknownPackage = Group.Error(
        "unknown-package",
        "No source file, library or module has a class in this package. Usually a jar is missing from the class path.",
        "import org.absent.*;\nclass Example { }");

    public static readonly DiagnosticCode AmbiguousType = Group.Error(
        "ambiguous-type",
        "Two on-demand imports, or two supertypes, supply a class of this name. Import the one that you mean by name, or qualify it.",
        "class Example implements A, B { Item item; }\ninterface A { class Item { } }\ninterface B { class Item { } }");

    public static readonly DiagnosticCode InaccessibleType = Group.Error(
        "inaccessible-type",
        "The class exists, but its access modifier does not let this code name it (JLS 6.6).",
        "class Example { Other.Secret secret; }\nclass Other { private class Secret { } }");

    public static readonly DiagnosticCode InvisiblePackage = Group.Add(new(
        "invisible-package",
        IsError: true,
        "The package is in a module that this module does not read, or that does not export it. Add a requires or exports directive, "
            + "or pass --add-exports.",
        "A class imports jdk.internal.misc.Unsafe, whose package java.base does not export to it.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode UnreadableClass = Group.Add(new(
        "unreadable-class",
        IsError: true,
        "The class file of a class is damaged, or is absent although another class file refers to it.",
        "A source file names a class whose entry in a jar is truncated.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode PreviewApi = Group.Add(new(
        "preview-api",
        IsError: true,
        "The class or member is a preview API of the JDK, and may be used only with --enable-preview (JLS 1.5).",
        "With JDK 25, a class names java.lang.StableValue.")
    { IsExampleProse = true });

    public static readonly DiagnosticCode TypeInStaticContext = Group.Error(
        "type-in-static-context",
        "A type variable belongs to an instance or a call, so a static context inside its declaration cannot use it (JLS 8.1.3). "
            + "The simple name of an inner class of a generic class implies such variables.",
        "class Example<T> { static T shared; }");

    public static readonly DiagnosticCode TypeArgumentCount = Group.Error(
        "type-argument-count",
        "A parameterized type needs exactly one argument for each type parameter of its class (JLS 4.5).",
        "class Example { Comparable<String, String> order; }");

    public static readonly DiagnosticCode MalformedType = Group.Error(
        "malformed-type",
        "An inner class and its enclosing class are either both raw or both parameterized, and a static class is never selected from a "
            + "parameterized type (JLS 4.5, 4.8).",
        "class Example<T> { class Inner<U> { } Example.Inner<String> inner; }");

    public static readonly DiagnosticCode MisplacedType = Group.Error(
        "misplaced-type",
        "A primitive type cannot be a type argument or a bound, void can only be a result, and a wildcard only an argument of a class.",
        "class Example { Comparable<int> order; }");

    public static readonly DiagnosticCode CyclicBound = Group.Error(
        "cyclic-bound",
        "A type variable cannot be its own bound, directly or through other variables (JLS 4.4).",
        "class Example<T extends U, U extends T> { }");

    public static readonly DiagnosticCode InvalidImport = Group.Error(
        "invalid-import",
        "An import needs the canonical name of a class, and a static import the name of an accessible static member (JLS 7.5).",
        "import static java.lang.String.length;\nclass Example { }");

    public static readonly DiagnosticCode ConflictingImport = Group.Error(
        "conflicting-import",
        "A file cannot import two classes of one simple name, nor import a class and declare another of its name (JLS 7.5.1).",
        "import java.util.List;\nclass Example { }\nclass List { }");
}
