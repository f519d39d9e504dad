namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in calls, instance creations, lambdas and method references.</summary>
internal static class CallCodes
{
    public static readonly CodeGroup Group = new("Calls and functions");

    public static readonly DiagnosticCode UnknownMethod = Group.Error(
        "unknown-method",
        "No method of this name is in scope, or the type has none.",
        "class Example { int size(String text) { return text.size(); } }");

    public static readonly DiagnosticCode Inapplicable = Group.Error(
        "inapplicable-method",
        "No method or constructor of this name accepts these arguments (JLS 15.12.2).",
        "class Example { void move(int x, int y) { move(x); } }");

    public static readonly DiagnosticCode Ambiguous = Group.Error(
        "ambiguous-call",
        "Several overloads accept these arguments and none is the most specific (JLS 15.12.2.5). Cast an argument to choose one.",
        "class Example { void put(String s) { } void put(Integer i) { } void clear() { put(null); } }");

    public static readonly DiagnosticCode InferenceFailed = Group.Error(
        "inference-failed",
        "No type arguments fit the arguments, the declared bounds and the expected type together (JLS 18).",
        "class Example { <T> T same(T item) { return item; } Integer count = same(\"three\"); }");

    public static readonly DiagnosticCode StaticInterfaceCall = Group.Error(
        "static-interface-call",
        "A static method of an interface is called through the interface's name, never through an object (JLS 15.12.3).",
        "interface Example { static void reset() { } default void clear() { this.reset(); } }");

    public static readonly DiagnosticCode CannotInstantiate = Group.Error(
        "cannot-instantiate",
        "new needs a class that is neither abstract nor an enum, with types and no wildcards as its arguments (JLS 15.9.1).",
        "class Example { Runnable task = new Runnable(); }");

    public static readonly DiagnosticCode InvalidDiamond = Group.Error(
        "invalid-diamond",
        "<> needs a generic class and no constructor type arguments; "
        + "for an anonymous class, the inferred type must be one that can be written.",
        "class Example { String text = new String<>(); }");

    public static readonly DiagnosticCode MisplacedConstructorCall = Group.Error(
        "misplaced-constructor-call",
        "this(...) and super(...) stand once, directly in a constructor's body; before release 25, as its first statement. An enum's "
            + "constructor cannot invoke super(...) (JLS 8.8.7, 8.9.2).",
        "class Example { void reset() { this(); } }");

    public static readonly DiagnosticCode NoFunctionalTarget = Group.Error(
        "no-functional-target",
        "A lambda or method reference needs a context that expects a functional interface (JLS 15.13, 15.27).",
        "class Example { void run() { var task = () -> { }; } }");

    public static readonly DiagnosticCode InvalidMethodReference = Group.Error(
        "invalid-method-reference",
        "The reference names no method that could be used in this form (JLS 15.13).",
        "class Example { Runnable task = String::absent; }");
}
