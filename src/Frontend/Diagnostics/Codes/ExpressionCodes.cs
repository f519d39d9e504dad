namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in variables, operators and conversions.</summary>
internal static class ExpressionCodes
{
    public static readonly CodeGroup Group = new("Expressions");

    public static readonly DiagnosticCode IncompatibleTypes = Group.Error(
        "incompatible-types",
        "The expression's type does not convert to the type that its place requires (JLS 5).",
        "class Example { int count = \"three\"; }");

    public static readonly DiagnosticCode UndecidedSubtype = Group.Error(
        "undecided-subtype",
        "Java's subtyping is undecidable, and this proof grew past its step budget. The message names the declaration that lets it grow.",
        "interface Sink<T> { }\nclass Tower<A> implements Sink<Sink<? super Tower<Tower<A>>>> { }\n"
        + "class Example { Sink<? super Tower<String>> sink = new Tower<String>(); }");

    public static readonly DiagnosticCode UnknownVariable = Group.Error(
        "unknown-variable",
        "No local variable, parameter or field of this name is in scope, or the type has no such field.",
        "class Example { int twice(int count) { return 2 * cuont; } }");

    public static readonly DiagnosticCode AmbiguousField = Group.Error(
        "ambiguous-field",
        "Two supertypes or static imports supply a field of this name. Qualify it with the class that you mean.",
        "class Example implements A, B { int size = LIMIT; }\ninterface A { int LIMIT = 1; }\ninterface B { int LIMIT = 2; }");

    public static readonly DiagnosticCode InaccessibleMember = Group.Error(
        "inaccessible-member",
        "The field, method or constructor exists, but its access modifier does not let this code use it (JLS 6.6).",
        "class Example { int peek(Safe safe) { return safe.code; } }\nclass Safe { private int code; }");

    public static readonly DiagnosticCode StaticContext = Group.Error(
        "static-context",
        "There is no current object in static code, so it cannot use this, instance members, or the variables of an enclosing method.",
        "class Example { int size; static int twice() { return 2 * size; } }");

    public static readonly DiagnosticCode EarlyConstruction = Group.Error(
        "early-construction",
        "The object cannot be used until this(...) or super(...) has run (JLS 8.8.7).",
        "class Example { int size; Example(int size) { } Example() { this(size); } }");

    public static readonly DiagnosticCode ForwardReference = Group.Error(
        "forward-reference",
        "An initializer reads a field that has not been initialized yet (JLS 8.3.3, 8.9.2).",
        "class Example { int area = side * side; int side = 2; }");

    public static readonly DiagnosticCode NoEnclosingInstance = Group.Error(
        "no-enclosing-instance",
        "The class is not one that encloses this code, or an inner class needs an instance of its outer class that is not at hand.",
        "class Example { Object part = new Whole.Part(); }\nclass Whole { class Part { } }");

    public static readonly DiagnosticCode InvalidSuper = Group.Error(
        "invalid-super",
        "This use of super names no supertype's implementation: it is abstract, overridden, or in an interface (JLS 15.12.1, 15.12.3).",
        "abstract class Task { abstract void run(); }\nclass Example extends Task { void run() { super.run(); } }");

    public static readonly DiagnosticCode NotAValue = Group.Error(
        "not-a-value",
        "A value with members or elements is needed here, and this is a primitive, a void call, a type or no array.",
        "class Example { String show(int count) { return count.toString(); } }");

    public static readonly DiagnosticCode NotAVariable = Group.Error(
        "not-a-variable",
        "Only a variable, a field or an array element can be assigned, incremented or decremented.",
        "class Example { void grow(String text) { text.length() = 3; } }");

    public static readonly DiagnosticCode BadOperand = Group.Error(
        "bad-operand",
        "The operator is not defined for operands of these types (JLS 15.15 to 15.24).",
        "class Example { boolean before(String a, String b) { return a < b; } }");

    public static readonly DiagnosticCode InvalidCast = Group.Error(
        "invalid-cast",
        "No value can have both types, so the cast, test or comparison could never succeed (JLS 5.5).",
        "class Example { Integer count = (Integer) \"three\"; }");

    public static readonly DiagnosticCode NotReifiable = Group.Error(
        "not-reifiable",
        "Type arguments are erased, so an array creation, a class literal or a type test cannot depend on them (JLS 4.7).",
        "class Example<T> { T[] items = new T[8]; }");

    public static readonly DiagnosticCode Unchecked = Group.Warning(
        "unchecked",
        "The type arguments cannot be verified, now or at run time (JLS 5.1.9). @SuppressWarnings(\"unchecked\") silences this.",
        "class Example<T> { T narrow(Object item) { return (T) item; } }");
}
