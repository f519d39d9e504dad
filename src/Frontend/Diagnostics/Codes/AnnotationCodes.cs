namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in annotations and annotation interfaces.</summary>
internal static class AnnotationCodes
{
    public static readonly CodeGroup Group = new("Annotations");

    public static readonly DiagnosticCode InvalidAnnotation = Group.Error(
        "invalid-annotation",
        "An annotation names an annotation interface, and gives one value to each of its elements that has no default (JLS 9.7.1).",
        "@SuppressWarnings class Example { }");

    public static readonly DiagnosticCode InvalidElementValue = Group.Error(
        "invalid-element-value",
        "An element's value is a constant, a class literal, an enum constant, an annotation, or several of these in braces, as its "
            + "type requires (JLS 9.7.1).",
        "@interface Size { int value(); }\nclass Example { static int n; @Size(n) int field; }");

    public static readonly DiagnosticCode MisplacedAnnotation = Group.Error(
        "misplaced-annotation",
        "The annotation's @Target does not include this kind of declaration or type use (JLS 9.7.4).",
        "@Override class Example { }");

    public static readonly DiagnosticCode RepeatedAnnotation = Group.Error(
        "repeated-annotation",
        "Only a @Repeatable annotation may appear twice, and then only where its container could (JLS 9.7.5).",
        "@Deprecated @Deprecated class Example { }");

    public static readonly DiagnosticCode InvalidAnnotationInterface = Group.Error(
        "invalid-annotation-interface",
        "An annotation interface is not generic, extends nothing and does not contain itself. Its elements have no parameters and "
            + "only the types that a class file can hold, and its container must match it (JLS 9.6).",
        "@interface Example { Object value(); }");

    public static readonly DiagnosticCode OverridesNothing = Group.Error(
        "overrides-nothing",
        "A method marked @Override must override one of a supertype, or be a record's accessor. Check its name and parameter types "
            + "(JLS 9.6.4.4).",
        "class Example { @Override public boolean equals(Example other) { return true; } }");

    public static readonly DiagnosticCode NotFunctionalInterface = Group.Error(
        "not-functional-interface",
        "@FunctionalInterface marks an interface with exactly one abstract method (JLS 9.6.4.9).",
        "@FunctionalInterface interface Example { }");

    public static readonly DiagnosticCode InvalidSafeVarargs = Group.Error(
        "invalid-safe-varargs",
        "@SafeVarargs marks a variable arity constructor, or such a method that cannot be overridden (JLS 9.6.4.7).",
        "class Example { @SafeVarargs <T> void add(T... items) { } }");

    public static readonly DiagnosticCode UncheckedVarargs = Group.Warning(
        "unchecked-varargs",
        "The array of a variable arity parameter whose type is not reifiable can hold values of the wrong type. If the method only "
            + "reads it, add @SafeVarargs (JLS 8.4.1).",
        "class Example { <T> void add(T... items) { } }");
}
