using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>A field, or a variable of a body.</summary>
internal abstract class VariableSymbol(Name name, Modifiers modifiers, JavaType type)
{
    public Name Name { get; } = name;

    public Modifiers Modifiers { get; } = modifiers;

    public JavaType Type { get; set; } = type;

    public bool Is(Modifiers any) => Modifiers.Has(any);
}

internal sealed class FieldSymbol(ClassSymbol owner, Name name, Modifiers modifiers, JavaType type) : VariableSymbol(name, modifiers, type)
{
    public ClassSymbol Owner { get; } = owner;

    /// <summary>The index in <see cref="ClassMembers.Fields"/>.</summary>
    public int Ordinal { get; internal set; }

    public bool IsStatic => Is(Modifiers.Static);
}

/// <summary>
/// The types of a method or constructor (JLS 8.2). A constructor returns <c>void</c>; a variable arity parameter is an array.
/// </summary>
internal sealed record MethodType(LocalTypeVariable[] TypeParameters, JavaType[] Parameters, JavaType Return, JavaType[] Throws)
{
    public bool IsGeneric => TypeParameters.Length != 0;

    /// <summary>What the parameter, return and thrown types contain.</summary>
    public TypeTraits Traits => JavaType.TraitsOf(Parameters) | Return.Traits | JavaType.TraitsOf(Throws);
}

/// <summary>A method, or a constructor, which is named <c>&lt;init&gt;</c> and has only the parameters that source code passes.</summary>
internal sealed class MethodSymbol(ClassSymbol owner, Name name, Modifiers modifiers, MethodType type)
{
    public ClassSymbol Owner { get; } = owner;

    public Name Name { get; } = name;

    public Modifiers Modifiers { get; } = modifiers;

    public MethodType Type { get; } = type;

    public bool IsConstructor => Name == KnownNames.Constructor;

    public bool IsStatic => Is(Modifiers.Static);

    public bool IsAbstract => Is(Modifiers.Abstract);

    public bool IsVarargs => Is(Modifiers.Varargs);

    public bool Is(Modifiers any) => Modifiers.Has(any);

    public override string ToString() =>
        $"{(IsConstructor ? Owner.RawType.ToString() : Name.Text)}({TypePrinter.Simple.Print(Type.Parameters)})";
}

internal sealed record RecordComponent(Name Name, JavaType Type);
