using Tame.Frontend.Queries;
using Tame.Frontend.Relations;
using Tame.Scheduler;

namespace Tame.Frontend;

/// <summary>
/// Answers questions about the types of one snapshot, by the rules of its dialect. Thread-safe, and usable while the workspace is open.
/// A question runs on one of the workspace's threads, so for many of them use <see cref="AreSubtypes"/> or <see cref="MapAsync"/>.
/// </summary>
/// <remarks>
/// Any method throws <see cref="InvalidTypeException"/> for a type that makes no sense where it is given, and
/// <see cref="WorkspaceException"/> if an input can no longer be read.
/// </remarks>
public sealed class TypeSystem
{
    private const int PairsPerChunk = 1024;
    private const int ItemsPerChunk = 128;

    private readonly QueryRunner runner;

    internal TypeSystem(QueryRunner runner) => this.runner = runner;

    /// <summary>
    /// Reads a type in the dialect's syntax. A simple name is one of <paramref name="variables"/>, else a class of the unnamed package,
    /// of <c>java.lang</c> or of <c>java.util</c>, else (but not in a rule) any class that has that name alone. Access does not matter.
    /// </summary>
    /// <param name="text">Such as <c>Map&lt;String, ? extends java.io.File&gt;[]</c>. A class may be written by its binary name.</param>
    /// <param name="variables">The type variables in scope: from <see cref="DeclareVariables"/>, a class or a method.</param>
    public TypeRef Parse(string text, IReadOnlyList<TypeRef> variables)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(variables);
        TypeVariable[] scope = Variables<TypeVariable>(variables);
        return runner.Run(types => types.Export(new TypeReader(runner, types).Read(text, scope)));
    }

    /// <summary>Reads a type that mentions no variables, as <see cref="Parse(string, IReadOnlyList{TypeRef})"/> does.</summary>
    public TypeRef Parse(string text) => Parse(text, []);

    /// <summary>Makes fresh type variables from a list such as <c>T extends Comparable&lt;T&gt;, U</c>.</summary>
    public IReadOnlyList<TypeRef> DeclareVariables(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return runner.Run(types => types.Export(new TypeReader(runner, types).Declare(text)));
    }

    /// <summary>The type of a class with these arguments, which must be within their bounds. With none, a generic class is raw.</summary>
    /// <param name="binaryName">Such as <c>java.util.Map$Entry</c>.</param>
    /// <param name="arguments">Reference types and wildcards.</param>
    public TypeRef MakeClass(string binaryName, params IReadOnlyList<TypeRef> arguments)
    {
        ArgumentException.ThrowIfNullOrEmpty(binaryName);
        ArgumentNullException.ThrowIfNull(arguments);
        JavaType[] given = [.. arguments.Select(argument => Own(argument) is WildcardType wildcard ? wildcard : Reference(argument))];
        ClassSymbol symbol = runner.Store.Class(binaryName);
        return runner.Run(types => types.Export(types.ApplyChecked(symbol, given, runner.Dialect.WellFormedness)));
    }

    /// <summary>The type of arrays of <paramref name="element"/>.</summary>
    public TypeRef MakeArray(TypeRef element) => new(runner.Store.Array(Value(element)), runner.Store);

    /// <summary><c>?</c>, <c>? extends</c> or <c>? super</c>. Only some dialects allow both bounds.</summary>
    public TypeRef MakeWildcard(TypeRef? upper, TypeRef? lower)
    {
        if (upper is not null && lower is not null && !runner.Dialect.Syntax.HasFlag(Syntax.SyntaxExtensions.TwoBoundedWildcards))
            throw new InvalidTypeException($"a wildcard cannot have two bounds in the dialect {runner.Dialect.Name}");
        return new(runner.Store.Wildcard(upper is null ? null : Reference(upper), lower is null ? null : Reference(lower)), runner.Store);
    }

    /// <summary>The declaration of a top-level or member class by its binary name, or null if there is none.</summary>
    public JavaClass? FindClass(string binaryName)
    {
        ArgumentException.ThrowIfNullOrEmpty(binaryName);
        ClassSymbol symbol = runner.Store.Class(binaryName);
        return runner.Run(types => types.Classes.Outline(symbol).IsMissing ? null : types.Export(symbol));
    }

    /// <summary>
    /// The bounds of a variable or a wildcard. Several upper bounds are an intersection. Any other type is its own bounds.
    /// </summary>
    public (TypeRef Upper, TypeRef? Lower) GetBounds(TypeRef type)
    {
        JavaType bounded = Own(type);
        return runner.Run(types =>
        {
            (JavaType upper, JavaType? lower) = bounded switch
            {
                TypeVariable variable => types.Classes.Bounds(variable),
                WildcardType wildcard => new Bounds(wildcard.Upper ?? ClassType.Object, wildcard.Lower),
                WildcardReference or BoundVariable => Bounds.None,
                _ => new Bounds(bounded, bounded),
            };
            return (types.Export(upper), lower is null ? null : types.Export(lower));
        });
    }

    /// <summary>JLS 4.10, or the dialect's subtyping.</summary>
    public Answer IsSubtype(TypeRef sub, TypeRef super)
    {
        (JavaType left, JavaType right) = (Operand(sub), Operand(super));
        return runner.Run(types => types.Decide(left, right));
    }

    /// <summary>The answer of <see cref="IsSubtype"/> with its proof, or with the steps that fail.</summary>
    public Proof ProveSubtype(TypeRef sub, TypeRef super)
    {
        (JavaType left, JavaType right) = (Operand(sub), Operand(super));
        return runner.Run(types => types.Prove(left, right));
    }

    /// <summary>Answers <see cref="IsSubtype"/> for every pair, in parallel. The answers are in the order of the pairs.</summary>
    public IReadOnlyList<Answer> AreSubtypes(IReadOnlyList<(TypeRef Sub, TypeRef Super)> pairs, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return runner.Map(pairs, PairsPerChunk, (pair, types) => types.Decide(Operand(pair.Sub), Operand(pair.Super)), cancellation);
    }

    /// <summary>
    /// Runs <paramref name="ask"/> on each item, in parallel on the workspace's threads, where a question costs no hand-over. Results come
    /// in order, each as soon as it is ready; a slow reader stops the items from being read. An exception ends the stream.
    /// </summary>
    public IAsyncEnumerable<TResult> MapAsync<TItem, TResult>(
        IAsyncEnumerable<TItem> items, Func<TItem, TResult> ask, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(ask);
        runner.RefuseInRule(nameof(MapAsync));
        return runner.Pool.Stream(items, ItemsPerChunk, () => ask, static (item, run) => run(item), cancellation);
    }

    /// <summary>
    /// Whether the dialect counts the two as equal type arguments: in Java the same type, elsewhere perhaps mutual subtypes.
    /// </summary>
    public Answer AreEquivalent(TypeRef left, TypeRef right)
    {
        (JavaType a, JavaType b) = (Operand(left), Operand(right));
        return runner.Run(types => types.DecideEquivalence(a, b));
    }

    /// <summary>The dialect's join of one or more reference types: in Java, their least upper bound (JLS 4.10.4).</summary>
    public TypeRef Join(params IReadOnlyList<TypeRef> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        ArgumentOutOfRangeException.ThrowIfZero(parts.Count);
        JavaType[] joined = [.. parts.Select(Reference)];
        return runner.Run(types => types.Export(types.Join(joined)));
    }

    /// <summary>
    /// Gives each wildcard argument a fresh variable (JLS 5.1.10), or opens an existential. Any other type is its own capture.
    /// </summary>
    public TypeRef Capture(TypeRef type)
    {
        JavaType captured = Operand(type);
        return runner.Run(types => types.Export(types.Capture(captured)));
    }

    /// <summary>
    /// The direct supertypes (JLS 4.10), with type arguments substituted, less those that only widen an argument to a wildcard.
    /// </summary>
    public IReadOnlyList<TypeRef> GetDirectSupertypes(TypeRef type)
    {
        JavaType below = Value(type);
        return runner.Run(types => types.Export(types.Above(below)));
    }

    /// <summary>Everything that <see cref="GetDirectSupertypes"/> leads to, nearest first, and <c>Object</c> last.</summary>
    public IReadOnlyList<TypeRef> GetSupertypes(TypeRef type)
    {
        JavaType below = Value(type);
        return runner.Run(types => types.Export(types.AllAbove(below)));
    }

    /// <summary>
    /// For each other top-level or member class that has a type below a class type, that type, ordered by name: for
    /// <c>List&lt;String&gt;</c>, <c>ArrayList&lt;String&gt;</c> and so on. It reads every class, and so is not available in a rule.
    /// </summary>
    public IReadOnlyList<TypeRef> GetSubtypes(TypeRef type)
    {
        ClassType above = Own(type) as ClassType ?? throw new InvalidTypeException($"expected a class or interface type, found {type}");
        runner.RefuseInRule(nameof(GetSubtypes));
        ClassSymbol[] all = runner.Run(_ => runner.Catalog.All);
        return [.. runner.Map(all, ItemsPerChunk, Instance, CancellationToken.None).OfType<TypeRef>()];

        TypeRef? Instance(ClassSymbol symbol, TypeContext types) =>
            types.InstanceBelow(symbol, above, runner.Dialect.WellFormedness) is { } found ? types.Export(found) : null;
    }

    /// <summary>
    /// The fields, constructors and methods of the type's capture (JLS 4.5.2), declared or inherited, whatever their access.
    /// They are ordered by kind, then name.
    /// </summary>
    public IReadOnlyList<JavaMember> GetMembers(TypeRef type)
    {
        JavaType site = Value(type);
        return runner.Run(types => new MemberList(runner.NewChecker(types)).Of(site));
    }

    /// <summary>Infers the type arguments of a call of a method (JLS 18.5), as the dialect does.</summary>
    /// <param name="method">A method or constructor, perhaps from <see cref="GetMembers"/>.</param>
    /// <param name="arguments">The types of the arguments.</param>
    /// <param name="target">The type of the variable that takes the result, or null if there is none.</param>
    public InferenceResult Infer(JavaMember method, IReadOnlyList<TypeRef> arguments, TypeRef? target)
    {
        ArgumentNullException.ThrowIfNull(method);
        Own(method.Type);
        MethodSymbol symbol = method.Method ?? throw new ArgumentException($"{method.Id} is a field.", nameof(method));
        return Infer(symbol, method.Signature, arguments, target);
    }

    /// <summary>Infers the type arguments of a call of a signature that no class need declare.</summary>
    /// <param name="variables">Its type parameters, from <see cref="DeclareVariables"/>.</param>
    /// <param name="parameters">The types of its parameters.</param>
    /// <param name="result">Its result type.</param>
    /// <param name="arguments">The types of the arguments.</param>
    /// <param name="target">The type of the variable that takes the result, or null if there is none.</param>
    public InferenceResult Infer(
        IReadOnlyList<TypeRef> variables,
        IReadOnlyList<TypeRef> parameters,
        TypeRef result,
        IReadOnlyList<TypeRef> arguments,
        TypeRef? target)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(parameters);
        var signature = new MethodType(Variables<LocalTypeVariable>(variables), [.. parameters.Select(Value)], Operand(result), []);
        var method = new MethodSymbol(KnownClasses.Object, runner.Store.Names.Intern("f"), Modifiers.Public, signature);
        return Infer(method, signature, arguments, target);
    }

    private InferenceResult Infer(MethodSymbol method, MethodType signature, IReadOnlyList<TypeRef> arguments, TypeRef? target)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        (JavaType[] given, JavaType? expected) = ([.. arguments.Select(Value)], target is null ? null : Value(target));
        return runner.Run(types => CallInference.Infer(runner.NewChecker(types), new(method, signature), given, expected));
    }

    private JavaType Own(TypeRef type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return type.Store == runner.Store ? type.Type : throw new InvalidTypeException($"{type} belongs to another workspace");
    }

    private JavaType Operand(TypeRef type) => Own(type) is { Kind: not (TypeKind.Wildcard or TypeKind.WildcardReference) } operand
        ? operand
        : throw new InvalidTypeException($"expected a type, found the wildcard {type}");

    private JavaType Value(TypeRef type) =>
        Operand(type) is { IsVoid: false } value ? value : throw new InvalidTypeException("void is allowed only as the result of a method");

    private JavaType Reference(TypeRef type) => Value(type) is PrimitiveType primitive
        ? throw new InvalidTypeException($"expected a reference type, found {primitive}; use {primitive.Box.RawType}")
        : type.Type;

    private T[] Variables<T>(IReadOnlyList<TypeRef> all)
        where T : TypeVariable =>
        [.. all.Select(type => Own(type) as T ?? throw new InvalidTypeException($"{type} is not a variable that can be declared here"))];
}
