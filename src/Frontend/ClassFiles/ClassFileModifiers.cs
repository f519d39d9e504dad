namespace Tame.Frontend.ClassFiles;

/// <summary>Turns access flags into the modifiers, written and implicit, of the source declaration.</summary>
internal static class ClassFileModifiers
{
    private const AccessFlags NotDefault = AccessFlags.Abstract | AccessFlags.Static | AccessFlags.Private;

    public static Modifiers OfClass(AccessFlags flags, ClassKind kind, bool isMember) =>
        Common(flags)
        | When(flags, AccessFlags.Abstract | AccessFlags.Interface, Modifiers.Abstract)
        | (isMember && kind != ClassKind.Class ? Modifiers.Static : Modifiers.None);

    public static Modifiers OfField(AccessFlags flags) =>
        Common(flags)
        | When(flags, AccessFlags.VolatileOrBridge, Modifiers.Volatile)
        | When(flags, AccessFlags.TransientOrVarargs, Modifiers.Transient)
        | When(flags, AccessFlags.Enum, Modifiers.EnumConstant);

    public static Modifiers OfMethod(AccessFlags flags, MethodType type, bool inInterface) =>
        Common(flags)
        | When(flags, AccessFlags.Abstract, Modifiers.Abstract)
        | When(flags, AccessFlags.Synchronized, Modifiers.Synchronized)
        | When(flags, AccessFlags.Native, Modifiers.Native)
        | When(flags, AccessFlags.Strict, Modifiers.Strictfp)
        | (type.Parameters is [.., ArrayType] ? When(flags, AccessFlags.TransientOrVarargs, Modifiers.Varargs) : Modifiers.None)
        | (inInterface && (flags & NotDefault) == 0 ? Modifiers.Default : Modifiers.None);

    private static Modifiers Common(AccessFlags flags) =>
        When(flags, AccessFlags.Public, Modifiers.Public)
        | When(flags, AccessFlags.Private, Modifiers.Private)
        | When(flags, AccessFlags.Protected, Modifiers.Protected)
        | When(flags, AccessFlags.Static, Modifiers.Static)
        | When(flags, AccessFlags.Final, Modifiers.Final);

    private static Modifiers When(AccessFlags flags, AccessFlags any, Modifiers modifier) => (flags & any) != 0 ? modifier : Modifiers.None;
}
