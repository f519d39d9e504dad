namespace Tame.Frontend.Syntax;

/// <summary>The modifiers and annotations of a declaration, as written. The variables of one declaration share one list.</summary>
internal sealed class ModifierList(Modifiers flags, Annotation[] annotations) : Node
{
    public Modifiers Flags { get; } = flags;

    public Annotation[] Annotations { get; } = annotations;

    public static ModifierList Empty { get; } = new(Modifiers.None, []);
}

/// <summary>A declaration in a class body.</summary>
internal abstract class MemberSyntax : Node;

/// <summary>One field, local variable, parameter, resource, record component or pattern variable.</summary>
internal sealed class VariableDeclarator(
    ModifierList modifiers, TypeSyntax? syntax, Identifier name, Expression? initializer) : MemberSyntax
{
    public ModifierList Modifiers { get; } = modifiers;

    /// <summary>
    /// The whole type, with <c>...</c> and brackets after the name folded in. Null for <c>var</c> and for an implicit lambda parameter.
    /// The variables of one declaration share their element type's node.
    /// </summary>
    public TypeSyntax? Syntax { get; } = syntax;

    public Identifier Name { get; } = name;

    /// <summary>The declaration pass keeps it only for a field that may be a constant variable.</summary>
    public Expression? Initializer { get; } = initializer;

    public bool IsVarargs { get; init; }

    public VariableSymbol? Symbol { get; set; }
}

/// <summary>A method, constructor or annotation element. A constructor has no return type; the parser has checked its name.</summary>
internal sealed class MethodSyntax : MemberSyntax
{
    public required ModifierList Modifiers { get; init; }

    public required TypeParameterSyntax[] TypeParameters { get; init; }

    public required TypeSyntax? ReturnType { get; init; }

    public required Identifier Name { get; init; }

    /// <summary>JLS 8.4: <c>Type this</c> or <c>Type Outer.this</c>, named <c>this</c>.</summary>
    public VariableDeclarator? Receiver { get; init; }

    public Identifier? ReceiverQualifier { get; init; }

    public required VariableDeclarator[] Parameters { get; init; }

    public required TypeSyntax[] Throws { get; init; }

    /// <summary>Null when there is none. The declaration pass leaves it without statements.</summary>
    public Block? Body { get; init; }

    public Expression? DefaultValue { get; init; }

    public bool IsCompactConstructor { get; init; }

    public bool IsConstructor => ReturnType is null;

    public MethodSymbol? Symbol { get; set; }

    /// <summary>The variables that a compact constructor declares implicitly, one per record component.</summary>
    public VariableSymbol[] ImplicitParameters { get; set; } = [];

    /// <summary>What the implicit <c>super()</c> of a constructor throws.</summary>
    public JavaType[] ImplicitSuperThrown { get; set; } = [];
}

internal sealed class InitializerBlock(bool isStatic, Block body) : MemberSyntax
{
    public bool IsStatic { get; } = isStatic;

    public Block Body { get; } = body;
}

/// <summary>The declaration pass drops the arguments and leaves the body, if there is one, without members.</summary>
internal sealed class EnumConstantSyntax(
    Annotation[] annotations,
    Identifier name,
    Expression[] arguments,
    ClassSyntax? body) : MemberSyntax
{
    public Annotation[] Annotations { get; } = annotations;

    public Identifier Name { get; } = name;

    public Expression[] Arguments { get; } = arguments;

    public ClassSyntax? Body { get; } = body;

    public FieldSymbol? Symbol { get; set; }

    /// <summary>What the constructor throws.</summary>
    public JavaType[] Thrown { get; set; } = [];
}

/// <summary>A class or interface of any kind. The body of an anonymous class has an empty name and no supertypes.</summary>
internal sealed class ClassSyntax : MemberSyntax
{
    public required ModifierList Modifiers { get; init; }

    public required ClassKind Kind { get; init; }

    public required Identifier Name { get; init; }

    public TypeParameterSyntax[] TypeParameters { get; init; } = [];

    public VariableDeclarator[] RecordComponents { get; init; } = [];

    /// <summary>Only a class has one: what an interface extends is in <see cref="Interfaces"/>.</summary>
    public TypeSyntax? Superclass { get; init; }

    public TypeSyntax[] Interfaces { get; init; } = [];

    public TypeSyntax[] Permits { get; init; } = [];

    /// <summary>In source order, enum constants first, with one <see cref="VariableDeclarator"/> per field.</summary>
    public required MemberSyntax[] Members { get; init; }

    /// <summary>The class of a compact source file (JLS 8.1.8), named after the file.</summary>
    public bool IsImplicit { get; init; }

    public ClassSymbol? Symbol { get; set; }

    /// <summary>What the <c>super()</c> of a default constructor throws.</summary>
    public JavaType[] ImplicitSuperThrown { get; set; } = [];
}

internal enum ImportKind : byte
{
    Single,
    OnDemand,
    SingleStatic,
    StaticOnDemand,
    Module,
}

/// <summary>The name is without any <c>.*</c>.</summary>
internal sealed class ImportSyntax(ImportKind kind, NamedTypeSyntax name) : Node
{
    public ImportKind Kind { get; } = kind;

    public NamedTypeSyntax Name { get; } = name;
}

internal sealed class PackageSyntax(Annotation[] annotations, NamedTypeSyntax name) : Node
{
    public Annotation[] Annotations { get; } = annotations;

    public NamedTypeSyntax Name { get; } = name;
}

internal enum DirectiveKind : byte
{
    Requires,
    Exports,
    Opens,
    Uses,
    Provides,
}

/// <summary>The targets are the names after <c>to</c> or <c>with</c>.</summary>
internal sealed class ModuleDirective(DirectiveKind kind, NamedTypeSyntax name, NamedTypeSyntax[] targets) : Node
{
    public DirectiveKind Kind { get; } = kind;

    public NamedTypeSyntax Name { get; } = name;

    public NamedTypeSyntax[] Targets { get; } = targets;

    public bool IsTransitive { get; init; }

    public bool IsStatic { get; init; }
}

internal sealed class ModuleSyntax(Annotation[] annotations, bool isOpen, NamedTypeSyntax name, ModuleDirective[] directives) : Node
{
    public Annotation[] Annotations { get; } = annotations;

    public bool IsOpen { get; } = isOpen;

    public NamedTypeSyntax Name { get; } = name;

    public ModuleDirective[] Directives { get; } = directives;
}

internal sealed class CompilationUnit(PackageSyntax? package, ImportSyntax[] imports, ClassSyntax[] classes, ModuleSyntax? module) : Node
{
    public PackageSyntax? Package { get; } = package;

    public ImportSyntax[] Imports { get; } = imports;

    public ClassSyntax[] Classes { get; } = classes;

    public ModuleSyntax? Module { get; } = module;
}
