using Tame.Frontend.Syntax;

namespace Tame.Frontend.Binding;

/// <summary>Reads a class's outline off its syntax, adding the implicit modifiers.</summary>
internal static class Outlines
{
    public static ClassOutline Of(ClassSyntax syntax, ClassSymbol symbol, Nesting nesting, Scope scope, TypeStore store)
    {
        Modifiers modifiers = syntax.Modifiers.Flags | ImplicitModifiers(syntax, nesting, scope);
        TypeParameterSyntax[] parameters = syntax.TypeParameters;
        ClassVariable[] variables = parameters.Length == 0 ? [] : new ClassVariable[parameters.Length];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = store.Variable(symbol, i, parameters[i].Name.Name);
        return new ClassOutline
        {
            Symbol = symbol,
            SimpleName = syntax.Name.Name,
            Kind = syntax.Kind,
            Modifiers = nesting == Nesting.TopLevel ? modifiers & ~(Modifiers.Static | Modifiers.Private | Modifiers.Protected) : modifiers,
            Nesting = nesting,
            Enclosing = scope.Class?.Symbol,
            HasEnclosingInstance = !modifiers.Has(Modifiers.Static)
                && (scope.CrossingsToClass & (Crossings.StaticContext | Crossings.EarlyConstruction)) == 0,
            Module = scope.File.Module,
            TypeParameters = variables,
            Variances = Array.Exists(parameters, parameter => parameter.Variance != Variance.Invariant)
                ? Array.ConvertAll(parameters, parameter => parameter.Variance)
                : null,
        };
    }

    /// <summary>JLS 8.1.1, 8.9, 8.10, 9.1.1 and 9.5.</summary>
    private static Modifiers ImplicitModifiers(ClassSyntax syntax, Nesting nesting, Scope scope)
    {
        Modifiers inherent = syntax.Kind switch
        {
            ClassKind.Class => syntax.IsImplicit ? Modifiers.Final : Modifiers.None,
            ClassKind.Enum when Array.Exists(syntax.Members, member => member is EnumConstantSyntax { Body: not null }) =>
                Modifiers.Static | Modifiers.Sealed,
            ClassKind.Enum or ClassKind.Record => Modifiers.Static | Modifiers.Final,
            _ => Modifiers.Static | Modifiers.Abstract,
        };
        return nesting == Nesting.Member && scope.Class is { Outline.IsInterface: true }
            ? inherent | Modifiers.Public | Modifiers.Static
            : inherent;
    }
}
