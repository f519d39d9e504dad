using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.ClassFiles;
using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Binding;

/// <summary>Source texts, named <c>0.java</c> and so on, in a class table over the core library.</summary>
internal sealed class BoundSources
{
    private readonly Dialect dialect;
    private readonly LanguageOptions options;
    private readonly string[] texts;
    private readonly ClassTable table;

    public BoundSources(params string[] texts)
        : this(SyntaxExtensions.None, texts)
    {
    }

    public BoundSources(SyntaxExtensions extensions, params string[] texts)
        : this(Dialect.Java with { Syntax = extensions }, texts)
    {
    }

    public BoundSources(Dialect dialect, params string[] texts)
    {
        this.dialect = dialect;
        options = new LanguageOptions(Extensions: dialect.Syntax);
        this.texts = texts;
        Files = [.. texts.Select((text, i) => Parse($"{i}.java", null, SourceText.From(text)))];
        SourceFile[] core =
            [.. CoreLibrary.Files.Select(file => Parse(file.Name, KnownNames.JavaBase, SourceText.Decode(file.Bytes, null)))];
        var modules = new ModuleGraph(new());
        table = new ClassTable(
            Store, lookup =>
                new[] { Files, core }.Select(files => new SourceClasses(new SourceIndex(Store.Names, files), lookup, modules)));
    }

    public TypeStore Store { get; } = new();

    public SourceFile[] Files { get; }

    public ClassLookup Classes => table.Untracked;

    public ClassMembers MembersOf(string binaryName) => Classes.AllMembers(Store.Class(binaryName));

    public FieldSymbol Field(string owner, string name) => MembersOf(owner).Fields.Single(field => field.Name.Text == name);

    public CheckedUnit Check(int file, ReadSet? reads = null) => FileChecker.Check(
        Files[file],
        SourceText.From(texts[file]),
        new CheckSettings((SourceClasses)table.Sources[0], options, dialect.WellFormedness, context => new BodyChecker(context)),
        NewContext(reads));

    public TypeContext NewContext(ReadSet? reads = null) => new(new ClassLookup(table, reads), dialect.Rules);

    public string[] CodesIn(int file) => [.. Check(file).Diagnostics.All.Select(diagnostic => diagnostic.Code.Id)];

    private SourceFile Parse(string path, Name? module, SourceText text) =>
        new(path, module, JavaParser.ParseDeclarations(text, Path.GetFileName(path), Store.Names, options), Store.Names);
}
