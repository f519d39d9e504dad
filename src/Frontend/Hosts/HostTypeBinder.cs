using System.Buffers;
using Tame.Frontend.Binding;

namespace Tame.Frontend.Hosts;

/// <summary>Turns the names and types of one host class into Tame's, refusing those that no class file could hold.</summary>
internal sealed class HostTypeBinder(TypeStore store, string className)
{
    private static readonly SearchValues<char> NotInNames = SearchValues.Create(".;[/<>");
    private static readonly PrimitiveType[] Primitives = Array.ConvertAll(Enum.GetValues<PrimitiveKind>(), PrimitiveType.Of);

    public InvalidTypeException Invalid(string why) => new($"in the host class {className}: {why}");

    /// <summary>An unqualified name of JVMS 4.2.2.</summary>
    public Name Identifier(string? name) =>
        string.IsNullOrEmpty(name) || name.AsSpan().ContainsAny(NotInNames)
            ? throw Invalid($"'{name}' is not a valid name")
            : store.Names.Intern(name);

    public IEnumerable<Name> NamesOf(IEnumerable<HostTypeParameter> parameters) => parameters.Select(each => Identifier(each.Name));

    public ClassSymbol Class(string? binaryName)
    {
        foreach (string part in (binaryName ?? "").Split('.'))
            Identifier(part);
        return store.Class(binaryName ?? "");
    }

    public void RequireDistinct(string what, IEnumerable<Name> names)
    {
        var seen = new HashSet<Name>();
        if (names.FirstOrDefault(name => !seen.Add(name)) is { } repeated)
            throw Invalid($"the {what} {repeated} is declared twice");
    }

    public Bounds[] Bounds(IReadOnlyList<HostTypeParameter> parameters, TypeVariable[] variables, TypeVariable[] outer)
    {
        RequireDistinct("type parameter", variables.Select(variable => variable.Name));
        TypeVariable[] scope = [.. variables, .. outer];
        Bounds[] bounds = [.. parameters.Select(parameter => new Bounds(Intersection(parameter.Bounds, scope)))];
        for (int i = 0; i < bounds.Length; i++)
        {
            if (BoundCycles.Reaches(i, variables, bounds, isUpper: true))
                throw Invalid($"the bound of {variables[i]} leads back to {variables[i]}");
        }
        return bounds;
    }

    public ClassType Supertype(HostType? type, TypeVariable[] scope) =>
        Reference(type, scope) is ClassType { HasWildcardArguments: false } super
            ? super
            : throw Invalid("a supertype must be a class type with no wildcard arguments");

    public JavaType Reference(HostType? type, TypeVariable[] scope) =>
        Value(type, scope) is { IsPrimitive: false } reference
            ? reference
            : throw Invalid($"expected a reference type, found {type?.Name}");

    public JavaType Value(HostType? type, TypeVariable[] scope) =>
        Result(type, scope) is { IsVoid: false } value ? value : throw Invalid("void is allowed only as the result of a method");

    public JavaType Result(HostType? type, TypeVariable[] scope) => type switch
    {
        null => throw Invalid("a type is null"),
        { Kind: TypeRefKind.Variable } => Array.Find(scope, variable => variable.Name.Text == type.Name)
            ?? throw Invalid($"the type variable {type.Name} is not in scope"),
        { Kind: TypeRefKind.Array } => store.Array(Value(type.Parts[0], scope)),
        { Kind: TypeRefKind.Wildcard } => throw Invalid("a wildcard is allowed only as a type argument"),
        _ when Array.Find(Primitives, known => known.Keyword == type.Name) is { } primitive =>
            type.Parts is [] ? primitive : throw Invalid($"{primitive} takes no type arguments"),
        _ => store.Parameterized(Class(type.Name), Array.ConvertAll(type.Parts, argument => Argument(argument, scope))),
    };

    private JavaType Intersection(IEnumerable<HostType> parts, TypeVariable[] scope) =>
        store.Intersection([.. parts.Select(part => Reference(part, scope))]);

    private JavaType Argument(HostType? type, TypeVariable[] scope) => type is { Kind: TypeRefKind.Wildcard, Parts: [var upper, var lower] }
        ? store.Wildcard(upper is null ? null : Reference(upper, scope), lower is null ? null : Reference(lower, scope))
        : Reference(type, scope);
}
