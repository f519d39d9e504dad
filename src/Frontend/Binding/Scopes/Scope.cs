using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>
/// What is in scope at one place (JLS 6.3): an immutable list, innermost first. A class contributes, from the outside in, a
/// <see cref="StaticScope"/> if it is static, a <see cref="TypeParameterScope"/> if it is generic, and a <see cref="ClassScope"/>.
/// </summary>
internal abstract class Scope
{
    protected Scope(Scope? parent)
    {
        Parent = parent;
        File = parent?.File ?? (FileScope)this;
        Class = this as ClassScope ?? parent?.Class;
    }

    public Scope? Parent { get; }

    /// <summary>The parent, but for a variable the scope outside all the variables that are declared in a row with it.</summary>
    public Scope? Beyond => this is LocalVariableScope local ? local.BeforeRun : Parent;

    public FileScope File { get; }

    /// <summary>The innermost class whose body this lies in.</summary>
    public ClassScope? Class { get; }

    /// <summary>Whether the innermost class has no <c>this</c> here.</summary>
    public Crossings CrossingsToClass => Class is null ? Crossings.StaticContext : CrossingsTo(Class);

    /// <summary>What lies between this scope and the body of an enclosing class.</summary>
    public Crossings CrossingsTo(ClassScope target)
    {
        Crossings crossed = Crossings.None;
        for (Scope? scope = this; scope is not null && scope != target; scope = scope.Beyond)
            crossed = scope.Leave(crossed);
        return crossed;
    }

    /// <summary>What a walk outwards has crossed once it leaves this scope.</summary>
    public virtual Crossings Leave(Crossings crossed) => crossed;

    public LocalVariableScope With(LocalVariable variable) => new(this, variable);

    public Scope With(TypeVariable[] variables) => variables.Length == 0 ? this : new TypeParameterScope(this, variables);

    /// <summary>A variable of that name declared in the same body, which no other may redeclare (JLS 6.4).</summary>
    public LocalVariable? LocalOfSameBody(Name name)
    {
        for (Scope? scope = this; scope is not (null or ClassScope); scope = scope.Beyond)
        {
            if (scope is LocalVariableScope run && run.Find(name) is { } variable)
                return variable;
        }
        return null;
    }

    /// <summary>Whether the same body declares a local class of that name.</summary>
    public bool HasLocalClassOfSameBody(Name name)
    {
        for (Scope? scope = this; scope is not (null or ClassScope); scope = scope.Beyond)
        {
            if (scope is LocalClassScope local && local.Name == name)
                return true;
        }
        return false;
    }
}

/// <summary>What lies between a use and its declaration.</summary>
[Flags]
internal enum Crossings : byte
{
    None = 0,

    /// <summary>JLS 8.1.3: instance members, local variables and type variables beyond it cannot be used.</summary>
    StaticContext = 1,

    /// <summary>JLS 8.8.7: the use is in an early construction context of the very class that the walk has reached.</summary>
    EarlyConstruction = 2,
    ClassBody = 4,
    LambdaBody = 8,
}

/// <summary>The body of a class, where its members are in scope.</summary>
internal sealed class ClassScope(Scope parent, ClassOutline outline) : Scope(parent)
{
    public ClassOutline Outline { get; } = outline;

    public ClassSymbol Symbol { get; } = outline.Symbol;

    /// <summary>The body of the lexically enclosing class.</summary>
    public ClassScope? Outer { get; } = parent.Class;

    public ClassSymbol TopLevel { get; } = parent.Class?.TopLevel ?? outline.Symbol;

    public override Crossings Leave(Crossings crossed) => (crossed | Crossings.ClassBody) & ~Crossings.EarlyConstruction;
}

/// <summary>The type parameters of a class, a method or a quantifier.</summary>
internal sealed class TypeParameterScope(Scope parent, TypeVariable[] variables) : Scope(parent)
{
    public TypeVariable[] Variables { get; } = variables;
}

/// <summary>Begins a static context (JLS 8.1.3).</summary>
internal sealed class StaticScope(Scope parent) : Scope(parent)
{
    /// <summary>It begins with the annotations and header of a static class.</summary>
    public bool IsOfClass { get; init; }

    public override Crossings Leave(Crossings crossed) => crossed | Crossings.StaticContext;
}

/// <summary>Begins an early construction context (JLS 8.8.7) of the innermost class.</summary>
internal sealed class PrologueScope(Scope parent) : Scope(parent)
{
    public override Crossings Leave(Crossings crossed) => crossed | Crossings.EarlyConstruction;
}

/// <summary>Begins a lambda expression.</summary>
internal sealed class LambdaScope(Scope parent) : Scope(parent)
{
    public override Crossings Leave(Crossings crossed) => crossed | Crossings.LambdaBody;
}

/// <summary>The <c>permits</c> clause of a top-level class, which has the access of the class's body (JLS 6.6.1).</summary>
internal sealed class PermitsScope(Scope parent, ClassSymbol topLevel) : Scope(parent)
{
    public ClassSymbol TopLevel { get; } = topLevel;
}

internal sealed class LocalClassScope(Scope parent, Name name, ClassSymbol symbol) : Scope(parent)
{
    public Name Name { get; } = name;

    public ClassSymbol Symbol { get; } = symbol;
}

internal enum LocalKind : byte
{
    Local,
    Parameter,
    LambdaParameter,
    Catch,
    MultiCatch,
    Resource,
    PatternBinding,
}

/// <summary>A variable of a body (JLS 4.12.3). A compact constructor's parameter has the record component as its declarator.</summary>
internal sealed class LocalVariable(LocalKind kind, VariableDeclarator declarator, Modifiers modifiers, JavaType type)
    : VariableSymbol(declarator.Name.Name, modifiers, type)
{
    public LocalKind Kind { get; } = kind;

    public VariableDeclarator Declarator { get; } = declarator;

    /// <summary>The value of a constant variable (JLS 4.12.4).</summary>
    public object? Constant { get; set; }

    /// <summary>The variable's bit in flow analysis.</summary>
    public int Slot { get; set; } = -1;

    /// <summary>Not effectively final. Set by flow analysis.</summary>
    public bool IsReassigned { get; set; }
}
