namespace Tame.Frontend.Diagnostics;

/// <summary>Errors in statements, switches and patterns.</summary>
internal static class StatementCodes
{
    public static readonly CodeGroup Group = new("Statements and patterns");

    public static readonly DiagnosticCode DuplicateVariable = Group.Error(
        "duplicate-variable",
        "A local variable, parameter or pattern variable cannot have the name of another that is in scope in the same body (JLS 6.4).",
        "class Example { void run(int count) { int count = 0; } }");

    public static readonly DiagnosticCode CannotInferVariable = Group.Error(
        "cannot-infer-variable",
        "var takes the type of an initializer, which must have one of its own and must not use the variable (JLS 14.4.1).",
        "class Example { void run() { var nothing = null; } }");

    public static readonly DiagnosticCode InvalidJump = Group.Error(
        "invalid-jump",
        "A break, continue, yield or return has nothing that it may leave here, or a label is used twice (JLS 14.7, 14.15 to 14.21).",
        "class Example { void run() { break; } }");

    public static readonly DiagnosticCode InvalidReturn = Group.Error(
        "invalid-return",
        "A return has a value exactly when its method or lambda has a result (JLS 14.17).",
        "class Example { void run() { return 1; } }");

    public static readonly DiagnosticCode InvalidCatch = Group.Error(
        "invalid-catch",
        "A catch clause names classes, not type variables, and none of its alternatives is a subclass of another (JLS 14.20).",
        "class Example { void run() { try { run(); } catch (RuntimeException | IllegalStateException e) { } } }");

    public static readonly DiagnosticCode InvalidSelector = Group.Error(
        "invalid-selector",
        "A switch cannot select on long, float, double or boolean; "
        + "before release 21, only on small integers, strings and enums (JLS 14.11).",
        "class Example { void run(long id) { switch (id) { default: } } }");

    public static readonly DiagnosticCode InvalidLabel = Group.Error(
        "invalid-case-label",
        "A case label is a constant of the selector's type, an enum constant, null or a pattern, in the combinations of JLS 14.11.1.",
        "class Example { void run(int id, int other) { switch (id) { case other: } } }");

    public static readonly DiagnosticCode DuplicateLabel = Group.Error(
        "duplicate-case-label",
        "A switch has each constant once, and at most one label that matches everything (JLS 14.11.1).",
        "class Example { void run(int id) { switch (id) { case 1: case 1: } } }");

    public static readonly DiagnosticCode EmptySwitch = Group.Error(
        "switch-without-result",
        "A switch expression needs at least one case that yields a value (JLS 15.28.1).",
        "class Example { int pick(int id) { return switch (id) { default -> throw new Error(); }; } }");

    public static readonly DiagnosticCode InvalidPattern = Group.Error(
        "invalid-pattern",
        "The pattern cannot be matched against this type: a record pattern needs a record, and one pattern for each component (JLS 14.30).",
        "class Example { boolean test(Object value) { return value instanceof String(int length); } }");
}
