namespace Tame.Frontend.Diagnostics;

/// <summary>What flow analysis reports.</summary>
internal static class FlowCodes
{
    public static readonly CodeGroup Group = new("Flow");

    public static readonly DiagnosticCode Unreachable = Group.Error(
        "unreachable-statement",
        "No path of execution leads to the statement (JLS 14.22). Only constant loop conditions count; 'if (false)' is allowed.",
        "class Example { void f() { return; f(); } }");

    public static readonly DiagnosticCode MissingReturn = Group.Error(
        "missing-return",
        "Execution can reach the end of a method or lambda that must return a value (JLS 8.4.7, 15.27.3).",
        "class Example { int f(boolean b) { if (b) return 1; } }");

    public static readonly DiagnosticCode MissingYield = Group.Error(
        "missing-yield",
        "Execution can leave a switch expression without a value (JLS 15.28.1).",
        "class Example { int f(int a) { return switch (a) { case 0 -> 1; default -> { f(0); } }; } }");

    public static readonly DiagnosticCode AbruptInitializer = Group.Error(
        "abrupt-initializer",
        "An initializer block must be able to complete normally (JLS 8.6, 8.7).",
        "class Example { static { throw new Error(); } }");

    public static readonly DiagnosticCode Unassigned = Group.Error(
        "unassigned-variable",
        "A local variable or blank final field is read where some path has not assigned it (JLS 16).",
        "class Example { int f(boolean b) { int a; if (b) a = 1; return a; } }");

    public static readonly DiagnosticCode UnassignedField = Group.Error(
        "unassigned-field",
        "A blank final field must be assigned by the end of every constructor, or by a static initializer if it is static (JLS 8.3.1.2).",
        "class Example { final int size; Example() {} }");

    public static readonly DiagnosticCode FinalAssigned = Group.Error(
        "final-assigned",
        "A final variable is assigned once: by its initializer or, if it has none, where no path can have assigned it before. "
        + "A final field is assigned only by its class's constructors and initializers (JLS 4.12.4, 16).",
        "class Example { void f() { final int a = 1; a = 2; } }");

    public static readonly DiagnosticCode NotEffectivelyFinal = Group.Error(
        "not-effectively-final",
        "A local variable that a lambda, an inner class or a guard uses, or that is named as a resource, must never change once it has a "
        + "value (JLS 4.12.4).",
        "class Example { Runnable f(int a) { a++; return () -> f(a); } }");

    public static readonly DiagnosticCode UnreportedException = Group.Error(
        "unreported-exception",
        "A checked exception must be caught, or be allowed by the enclosing method, constructor or function type (JLS 11.2.3).",
        "class Example { void f() { throw new Exception(); } }");

    public static readonly DiagnosticCode UnreachableCatch = Group.Error(
        "unreachable-catch",
        "An earlier clause already catches the exception, or it is a checked exception that the try block cannot throw (JLS 11.2.3).",
        "class Example { void f() { try { f(); } catch (Exception e) {} catch (RuntimeException e) {} } }");

    public static readonly DiagnosticCode NotExhaustive = Group.Error(
        "not-exhaustive",
        "A switch expression, and a switch statement that uses patterns, null or a selector of a newly allowed type, must cover "
        + "every value (JLS 14.11.1.1).",
        "class Example { enum Side { LEFT, RIGHT } int f(Side s) { return switch (s) { case LEFT -> 1; }; } }");

    public static readonly DiagnosticCode DominatedLabel = Group.Add(new(
        "dominated-label", true,
        "A case can never be chosen, because an earlier one matches all that it does (JLS 14.11.1).",
        "class Example { void f(Object o) { switch (o) { case Number n -> {} case Integer i -> {} default -> {} } } }")
    { Release = 21 });

    public static readonly DiagnosticCode PatternFallThrough = Group.Add(new(
        "pattern-fall-through", true,
        "Statements in the scope of a case's pattern variables can be reached without the pattern having matched (JLS 6.3.4, 14.11.1).",
        "class Example { void f(Object o) { switch (o) { case String s: f(s); case Integer i: f(i); default: } } }")
    { Release = 21 });
}
