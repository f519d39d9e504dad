using System.Globalization;
using Tame.Frontend.Binding;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.ClassFiles;

/// <summary>A class table over libraries and, before them, source files.</summary>
internal sealed class OpenClasses : IDisposable
{
    public OpenClasses(LibraryOptions options, params (string Path, string Module, SourceText Text)[] sources)
    {
        Libraries = Libraries.Open(options, Store);
        SourceFile[] files = [.. sources.Select(source => new SourceFile(
            source.Path,
            NameOf(source.Module),
            JavaParser.ParseDeclarations(source.Text, Path.GetFileName(source.Path), Store.Names, new LanguageOptions()),
            Store.Names))];
        var index = new SourceIndex(Store.Names, files);
        Table = new ClassTable(
            Store, lookup => [new SourceClasses(index, lookup, new(new())), .. Libraries.Sources(index.Modules.ToHashSet())]);
    }

    public static (string Path, string Module, SourceText Text)[] CoreSources =>
        [.. CoreLibrary.Files.Select(file => (file.Name, "java.base", SourceText.Decode(file.Bytes, null)))];

    public TypeStore Store { get; } = new();

    public Libraries Libraries { get; }

    public ClassTable Table { get; }

    public ClassLookup Lookup => Table.Untracked;

    public ClassDeclaration this[string binaryName] => Table.Entry(Store.Class(binaryName)).Declaration;

    public static OpenClasses OnClassPath(params string[] entries) => new(new LibraryOptions { ClassPath = entries });

    /// <summary>Every stage of a declaration, a line for each member.</summary>
    public static List<string> Describe(ClassDeclaration declared)
    {
        ClassOutline outline = declared.Outline;
        return
        [
            $"{outline.Modifiers & ~Modifiers.NonSealed} {outline.Kind} {outline.SimpleName} {outline.Nesting} in {outline.Enclosing}",
            $"inner {outline.HasEnclosingInstance} <{Print(outline.TypeParameters)}>",
            $"bounds {Print(declared.Header.Bounds.Select(bounds => bounds.Upper))}",
            $"extends {declared.Header.Superclass} implements {Print(declared.Header.Interfaces)}",
            $"supers {string.Join(' ', declared.DirectSupers.AsEnumerable())}",
            $"permits {string.Join(' ', declared.PermittedSubclasses.AsEnumerable())}",
            $"{declared.AnnotationTraits} components {Print(declared.Members.RecordComponents.Select(component => component.Type))}",
            .. declared.MemberClasses.Select(member => member.ToString()).Order(),
            .. declared.Members.Fields.Select(field => Describe(field, declared)).Order(),
            .. declared.Members.Methods.Select(method => $"{method.Modifiers & ~Modifiers.Implicit} {Describe(method)}").Order(),
        ];
    }

    public static string Describe(FieldSymbol field, ClassDeclaration owner) => string.Create(
        CultureInfo.InvariantCulture,
        $"{field.Modifiers & ~Modifiers.Implicit} {Print([field.Type])} {field.Name}"
            + $" = {(field.Is(Modifiers.Final) ? owner.ConstantOf(field) : null)}");

    public static string Describe(MethodSymbol method) =>
        $"<{Print(method.Type.TypeParameters.Select(variable => variable.Bounds.Upper))}> {Print([method.Type.Return])} "
        + $"{method.Name}({Print(method.Type.Parameters)}) throws {Print(method.Type.Throws)}";

    public Name NameOf(string text) => text is null ? null : Store.Names.Intern(text);

    /// <summary>The field that marks a class of <see cref="LibraryFiles.Class"/>; null if the class is missing.</summary>
    public string MarkOf(string binaryName) => this[binaryName].Members.Fields.SingleOrDefault()?.Name.Text;

    public void Dispose() => Libraries.Dispose();

    private static string Print(IEnumerable<JavaType> types) => string.Join(", ", types.Select(TypePrinter.Qualified.Print));
}
