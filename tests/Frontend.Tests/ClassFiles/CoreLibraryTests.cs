using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.ClassFiles;

public sealed class CoreLibraryTests : IDisposable
{
    private const Modifiers Compared = Modifiers.Access | Modifiers.Static | Modifiers.Abstract | Modifiers.Varargs | Modifiers.SafeVarargs;

    private readonly OpenClasses core = new(new(), OpenClasses.CoreSources);

    private IEnumerable<ClassSymbol> Classes => core.Table.Sources[0].Classes;

    public void Dispose() => core.Dispose();

    [Fact]
    public void It_parses_without_a_diagnostic() => Assert.All(OpenClasses.CoreSources, source =>
    {
        var bag = new DiagnosticBag();
        JavaParser.ParseFile(source.Text, Path.GetFileName(source.Path), core.Store.Names, new LanguageOptions(), bag);
        Assert.Empty(bag.All);
    });

    [Fact]
    public void It_has_every_class_that_the_language_names_and_exports_every_package()
    {
        Assert.All(KnownClasses.All, known => Assert.False(core.Lookup.Outline(known).IsMissing));
        Assert.Equal(Classes.Select(symbol => symbol.Package)
            .ToHashSet(), [.. core.Lookup.Module(KnownNames.JavaBase).Exports.Select(export => export.Package)]);
    }

    [Fact]
    public void Its_concrete_classes_implement_what_they_inherit() => Assert.Empty(
        from symbol in Classes
        where !core.Lookup.Outline(symbol).Is(Modifiers.Abstract) && !core.Lookup.Outline(symbol).IsInterface
        let methods = core.Lookup.Hierarchy(symbol).Classes.SelectMany(ancestor => core.Lookup.AllMembers(ancestor).Methods)
        from overloads in methods.GroupBy(method => (method.Name, method.Type.Parameters.Length))
        where overloads.All(method => method.IsAbstract)
        select $"{symbol} {overloads.Key}");

    [SkippableFact]
    public void Every_declaration_is_true_of_a_real_jdk()
    {
        using var jdk = new OpenClasses(new() { JdkHome = InstalledJdk.Require().Home });
        IEnumerable<string> untrue = Classes.SelectMany(symbol => Claims(core, $"{symbol}", inherited: false)
            .Except(Claims(jdk, $"{symbol}", inherited: true))
            .Select(claim => $"{symbol}: {claim}"));
        Assert.False(untrue.Any(), string.Join('\n', untrue));
    }

    /// <summary>What a program can rely on, with members as the class sees them and their variables numbered.</summary>
    private static IEnumerable<string> Claims(OpenClasses classes, string name, bool inherited)
    {
        ClassDeclaration declared = classes[name];
        ClassSymbol symbol = declared.Outline.Symbol;
        yield return $"{declared.Outline.Kind} {declared.Outline.Modifiers & Compared} {declared.AnnotationTraits with { Targets = null }}";
        // Later JDKs have made classes final, and let annotations stand in more places.
        if (declared.Outline.Is(Modifiers.Final))
            yield return "final";
        foreach (AnnotationTargets target in Enum.GetValues<AnnotationTargets>())
        {
            if (declared.AnnotationTraits.Targets?.HasFlag(target) ?? true)
                yield return $"targets {target}";
        }
        yield return string.Join(' ', declared.Header.Bounds);
        foreach (FieldSymbol field in declared.Members.Fields)
            yield return OpenClasses.Describe(field, declared);
        foreach (ClassSymbol ancestor in classes.Lookup.Hierarchy(symbol).Classes)
        {
            ClassType supertype = classes.Lookup.DeclaredSupertype(symbol, ancestor);
            yield return TypePrinter.Qualified.Print(supertype);
            foreach (MethodSymbol method in classes.Lookup.AllMembers(ancestor).Methods.Where(method => !method.Is(Modifiers.Private)))
            {
                if (ancestor == symbol || (inherited && !method.IsConstructor))
                    yield return $"{method.Modifiers & Compared} {method.Name} {Signature(classes, method.Type, supertype)}";
            }
        }
    }

    private static string Signature(OpenClasses classes, MethodType type, ClassType site)
    {
        JavaType[] from = [.. type.TypeParameters, .. classes.Lookup.Outline(site.Class).TypeParameters];
        JavaType[] to = [.. type.TypeParameters.Select((_, i) => new LocalTypeVariable(classes.NameOf($"M{i}"), i)), .. site.Arguments];
        JavaType[][] parts =
            [[.. type.TypeParameters.Select(variable => variable.Bounds.Upper)], type.Parameters, [type.Return], type.Throws];
        return string.Join(
            " | ", parts.Select(part => TypePrinter.Qualified.Print(classes.Store.Rewrite(part, new Substitution(from, to)))));
    }
}
