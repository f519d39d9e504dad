namespace Tame.TypeDb.Types;

/// <summary>Classes that the JLS names. A symbol is only a name, so every <see cref="TypeStore"/> can start with the same ones.</summary>
internal static class KnownClasses
{
    public static readonly ClassSymbol[] All =
        [.. KnownNames.Classes.Select((known, id) => new ClassSymbol(known.BinaryName, known.Package, id))];

    public static readonly ClassSymbol Object = Named("java.lang.Object");
    public static readonly ClassSymbol String = Named("java.lang.String");
    public static readonly ClassSymbol Class = Named("java.lang.Class");
    public static readonly ClassSymbol Enum = Named("java.lang.Enum");
    public static readonly ClassSymbol Record = Named("java.lang.Record");
    public static readonly ClassSymbol Throwable = Named("java.lang.Throwable");
    public static readonly ClassSymbol Exception = Named("java.lang.Exception");
    public static readonly ClassSymbol RuntimeException = Named("java.lang.RuntimeException");
    public static readonly ClassSymbol Error = Named("java.lang.Error");
    public static readonly ClassSymbol Cloneable = Named("java.lang.Cloneable");
    public static readonly ClassSymbol Serializable = Named("java.io.Serializable");
    public static readonly ClassSymbol Comparable = Named("java.lang.Comparable");
    public static readonly ClassSymbol Iterable = Named("java.lang.Iterable");
    public static readonly ClassSymbol AutoCloseable = Named("java.lang.AutoCloseable");
    public static readonly ClassSymbol Number = Named("java.lang.Number");
    public static readonly ClassSymbol Void = Named("java.lang.Void");
    public static readonly ClassSymbol Boolean = Named("java.lang.Boolean");
    public static readonly ClassSymbol Byte = Named("java.lang.Byte");
    public static readonly ClassSymbol Short = Named("java.lang.Short");
    public static readonly ClassSymbol Character = Named("java.lang.Character");
    public static readonly ClassSymbol Integer = Named("java.lang.Integer");
    public static readonly ClassSymbol Long = Named("java.lang.Long");
    public static readonly ClassSymbol Float = Named("java.lang.Float");
    public static readonly ClassSymbol Double = Named("java.lang.Double");
    public static readonly ClassSymbol Override = Named("java.lang.Override");
    public static readonly ClassSymbol Deprecated = Named("java.lang.Deprecated");
    public static readonly ClassSymbol SafeVarargs = Named("java.lang.SafeVarargs");
    public static readonly ClassSymbol SuppressWarnings = Named("java.lang.SuppressWarnings");
    public static readonly ClassSymbol FunctionalInterface = Named("java.lang.FunctionalInterface");
    public static readonly ClassSymbol Annotation = Named("java.lang.annotation.Annotation");
    public static readonly ClassSymbol Target = Named("java.lang.annotation.Target");
    public static readonly ClassSymbol Retention = Named("java.lang.annotation.Retention");
    public static readonly ClassSymbol Repeatable = Named("java.lang.annotation.Repeatable");
    public static readonly ClassSymbol Documented = Named("java.lang.annotation.Documented");
    public static readonly ClassSymbol Inherited = Named("java.lang.annotation.Inherited");
    public static readonly ClassSymbol MethodHandle = Named("java.lang.invoke.MethodHandle");
    public static readonly ClassSymbol VarHandle = Named("java.lang.invoke.VarHandle");

    private static ClassSymbol Named(string binaryName) => All.First(symbol => symbol.BinaryName.Text == binaryName);
}
