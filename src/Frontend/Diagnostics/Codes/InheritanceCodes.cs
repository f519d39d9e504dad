namespace Tame.Frontend.Diagnostics;

/// <summary>Errors between a class and its supertypes.</summary>
internal static class InheritanceCodes
{
    public static readonly CodeGroup Group = new("Inheritance and overriding");

    public static readonly DiagnosticCode CyclicInheritance = Group.Error(
        "cyclic-inheritance",
        "A class cannot be its own supertype, nor be named in its own supertype's name (JLS 8.1.4).",
        "class Example extends Other { }\nclass Other extends Example { }");

    public static readonly DiagnosticCode InvalidSupertype = Group.Error(
        "invalid-supertype",
        "A class extends one class that is neither final nor an enum, and implements interfaces. No supertype has a wildcard "
            + "argument, and no generic class is a Throwable (JLS 8.1.2, 8.1.4).",
        "class Example extends String { }");

    public static readonly DiagnosticCode RepeatedInterface = Group.Error(
        "repeated-interface",
        "An interface is named only once among direct supertypes or bounds (JLS 8.1.5).",
        "abstract class Example implements Runnable, Runnable { }");

    public static readonly DiagnosticCode ConflictingSupertypes = Group.Error(
        "conflicting-supertypes",
        "A class cannot inherit one generic interface with two different lists of type arguments (JLS 8.1.5).",
        "interface Named extends Comparable<String> { }\ninterface Example extends Named, Comparable<Integer> { }");

    public static readonly DiagnosticCode NotPermitted = Group.Error(
        "not-permitted",
        "Only the classes that a sealed class permits may extend it, and never a local or anonymous one (JLS 8.1.6).",
        "sealed interface Shape permits Dot { }\nfinal class Dot implements Shape { }\nfinal class Example implements Shape { }");

    public static readonly DiagnosticCode InvalidSealing = Group.Error(
        "invalid-sealing",
        "A sealed class has direct subclasses in its own module or package, and each says whether it is final, sealed or non-sealed"
            + " (JLS 8.1.1.2, 8.1.6).",
        "sealed interface Shape { }\nclass Example implements Shape { }");

    public static readonly DiagnosticCode InvalidOverride = Group.Error(
        "invalid-override",
        "A method that overrides or hides another keeps its staticness, its access or more, and its return type or a subtype. It "
            + "throws no further checked exceptions, and the other is not final (JLS 8.4.8.3).",
        "class Example { String toString() { return \"\"; } }");

    public static readonly DiagnosticCode NameClash = Group.Error(
        "name-clash",
        "Two methods of a class would have the same signature after erasure, although neither overrides the other (JLS 8.4.8.3).",
        "class Example { void add(Comparable<String> a) { } void add(Comparable<Integer> b) { } }");

    public static readonly DiagnosticCode UnimplementedMethod = Group.Error(
        "unimplemented-method",
        "A class that is not abstract must implement each abstract method that it declares or inherits (JLS 8.1.1.1).",
        "class Example implements Runnable { }");

    public static readonly DiagnosticCode ConflictingInheritedMethods = Group.Error(
        "conflicting-inherited-methods",
        "The class inherits two methods of one signature that cannot both hold: one is a default, both are concrete, or their "
            + "return types are unrelated (JLS 8.4.8.4, 9.4.1.3).",
        "interface A { default void run() { } }\ninterface Example extends A, Runnable { }");

    public static readonly DiagnosticCode UncheckedOverride = Group.Warning(
        "unchecked-override",
        "The overriding method's result fits the overridden one only by an unchecked conversion, so a caller may get a value of the"
            + " wrong type (JLS 8.4.8.3).",
        "interface Source { Comparable<String> get(); }\ninterface Example extends Source { Comparable get(); }");
}
