namespace Tame.Frontend.Diagnostics;

/// <summary>Errors within one declaration of a package, class or member.</summary>
internal static class DeclarationCodes
{
    public static readonly CodeGroup Group = new("Declarations");

    public static readonly DiagnosticCode DuplicateDeclaration = Group.Error(
        "duplicate-declaration",
        "Two classes, fields, parameters or type parameters have one name, or two methods one signature. Rename or remove one.",
        "class Example { int size; long size; }");

    public static readonly DiagnosticCode WrongFileName = Group.Error(
        "wrong-file-name",
        "A public top-level class must be in a file of its own name (JLS 7.6), and a module in module-info.java.",
        "public class Other { }");

    public static readonly DiagnosticCode InvalidPackage = Group.Error(
        "invalid-package",
        "A package is annotated only in package-info.java, has no class of its own name beside it, and belongs to one module (JLS 7.4).",
        "@Deprecated package shop;\nclass Example { }");

    public static readonly DiagnosticCode InvalidModifier = Group.Error(
        "invalid-modifier",
        "The modifier does not apply to this kind of declaration, or contradicts another.",
        "abstract final class Example { }");

    public static readonly DiagnosticCode MissingOrExtraBody = Group.Error(
        "missing-or-extra-body",
        "An abstract or native method has no body, and any other method has one (JLS 8.4.7).",
        "class Example { void run(); }");

    public static readonly DiagnosticCode TypeArgumentOutOfBounds = Group.Error(
        "type-argument-out-of-bounds",
        "Each type argument must lie within the bounds of its type parameter (JLS 4.5).",
        "class Example<T extends Number> { Example<String> text; }");

    public static readonly DiagnosticCode InvalidBound = Group.Error(
        "invalid-bound",
        "A bound is one type variable, or a class or interface followed by interfaces (JLS 4.4).",
        "class Example<T extends Runnable & Number> { }");

    public static readonly DiagnosticCode InvalidThrows = Group.Error(
        "invalid-throws",
        "A throws clause lists only subtypes of Throwable (JLS 8.4.6).",
        "class Example { void run() throws String { } }");

    public static readonly DiagnosticCode InvalidReceiver = Group.Error(
        "invalid-receiver",
        "A receiver parameter has the type of this in an instance method, and of the enclosing instance in the constructor of an "
            + "inner class. Nothing else has one (JLS 8.4).",
        "class Example { static void run(Example this) { } }");

    public static readonly DiagnosticCode InvalidConstructor = Group.Error(
        "invalid-constructor",
        "A constructor cannot invoke itself, directly or through other constructors (JLS 8.8.7).",
        "class Example { Example() { this(1); } Example(int size) { this(); } }");

    public static readonly DiagnosticCode InvalidRecord = Group.Error(
        "invalid-record",
        "A record's state is exactly its components: its accessors and its canonical constructor must match them, and any other "
            + "constructor must invoke this(...) (JLS 8.10).",
        "record Example(int size) { int size() { return size; } }");

    public static readonly DiagnosticCode StaticInInnerClass = Group.Add(
        new("static-in-inner-class", IsError: true,
            "Before release 16, the only static members of an inner class are constant variables.",
            "class Example { class Inner { static void run() { } } }")
        {
            Release = 11,
        });

    public static readonly DiagnosticCode MissingMain = Group.Add(
        new("missing-main", IsError: true,
            "A file with methods or fields outside any class is a program, and needs a main method (JLS 8.1.8).",
            "void run() { }")
        {
            Release = 25,
        });
}
