using Tame.Frontend.Queries;

namespace Tame.Frontend;

/// <summary>The sorts of member.</summary>
public enum JavaMemberKind
{
    /// <summary>A field or an enum constant.</summary>
    Field,

    /// <summary>A method or an annotation element.</summary>
    Method,

    /// <summary>A constructor.</summary>
    Constructor,
}

/// <summary>
/// A field, method or constructor. Immutable. A member of a parameterized type has that type's arguments substituted. To tell whether
/// two are the same declaration, compare their <see cref="Id"/>s.
/// </summary>
public sealed class JavaMember
{
    private readonly TypeStore store;

    internal JavaMember(string id, MethodSymbol method, MethodType type, TypeStore store)
        : this(id, method.Owner, method.Name, method.Modifiers, type, store)
    {
        Kind = method.IsConstructor ? JavaMemberKind.Constructor : JavaMemberKind.Method;
        Method = method;
    }

    internal JavaMember(string id, ClassSymbol owner, Name name, Modifiers modifiers, MethodType type, TypeStore store)
    {
        Id = id;
        DeclaringClass = owner.BinaryName.Text;
        Name = name.Text;
        Modifiers = modifiers.ToPublic();
        Signature = type;
        this.store = store;
    }

    /// <summary>
    /// Names the declaration with binary names and erased parameters: <c>java.util.Map$Entry#setValue(java.lang.Object)</c>,
    /// <c>java.lang.String#&lt;init&gt;(char[],int,int)</c>, or for a field <c>java.lang.System#out</c>.
    /// </summary>
    public string Id { get; }

    /// <summary>Whether it is a field, a method or a constructor.</summary>
    public JavaMemberKind Kind { get; }

    /// <summary>The binary name of the class that declares it.</summary>
    public string DeclaringClass { get; }

    /// <summary>A constructor's is <c>&lt;init&gt;</c>.</summary>
    public string Name { get; }

    /// <summary>Those written and those implied.</summary>
    public JavaModifiers Modifiers { get; }

    /// <summary>The variables that a generic method or constructor declares.</summary>
    public IReadOnlyList<TypeRef> TypeParameters => TypeRef.Wrap(Signature.TypeParameters, store);

    /// <summary>The parameters' types. A variable arity parameter is an array.</summary>
    public IReadOnlyList<TypeRef> Parameters => TypeRef.Wrap(Signature.Parameters, store);

    /// <summary>A field's type or a method's result; <c>void</c> for a constructor.</summary>
    public TypeRef Type => new(Signature.Return, store);

    /// <summary>The types of the <c>throws</c> clause.</summary>
    public IReadOnlyList<TypeRef> Throws => TypeRef.Wrap(Signature.Throws, store);

    /// <summary>The value of a constant variable, as in <see cref="TypedExpression.Constant"/>; otherwise null.</summary>
    public object? Constant { get; internal init; }

    internal MethodType Signature { get; }

    internal MethodSymbol? Method { get; }

    /// <summary>The declaration in source syntax, with qualified names and without parameter names.</summary>
    public override string ToString() => TypeText.Declaration(this);
}
