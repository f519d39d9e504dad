using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Tame.Frontend;

namespace Tame.Cli.Arguments;

/// <summary>The options of every command that opens a workspace, in javac's spellings where javac has them.</summary>
internal sealed class WorkspaceArguments
{
    private readonly Option<string> dialect = CommandLine.Choice("--dialect", "The type system.", WorkspaceOptions.Dialects);
    private readonly Option<string> jdk = new("--jdk", "--system")
    {
        Description = "The JDK to check against. Default: JAVA_HOME, else the java on PATH, else a small built-in library.",
        HelpName = "HOME",
    };

    private readonly Option<string[]> classPath =
        List("PATH", "Jars and class folders; 'lib/*' stands for a folder's jars.", "--class-path", "-cp", "-classpath");
    private readonly Option<string[]> modulePath = List("PATH", "Modules, or folders of modules.", "--module-path", "-p");
    private readonly Option<string[]> addModules = List("MODULE,...", "Further root modules.", "--add-modules");
    private readonly Option<string[]> addExports =
        List("MODULE/PACKAGE=TARGET,...", "Exports a package to modules, or to ALL-UNNAMED.", "--add-exports");
    private readonly Option<string[]> addReads = List("MODULE=OTHER,...", "Lets a module read others, or ALL-UNNAMED.", "--add-reads");
    private readonly Option<string[]> patchModule = List("MODULE=PATH", "Adds classes and source folders to a module.", "--patch-module");
    private readonly Option<int?> release =
        Version("The version of the language and of the JDK's classes. Default: the JDK's own.", "--release");
    private readonly Option<int?> source = Version("The version of the language alone.", "--source", "-source");
    private readonly Option<bool> enablePreview = Flag("--enable-preview", "Allows preview features.");
    private readonly Option<string> encoding = new("-encoding", "--encoding")
    {
        Description = "The sources' charset. Default: UTF-8.",
        HelpName = "NAME",
    };
    private readonly Option<string> database = DatabaseOption.Create();
    private readonly Option<bool> noDatabase = Flag("--no-db", "Neither reads nor writes a database.");
    private readonly Option<int?> jobs = new("--jobs", "-j")
    {
        Description = "How many threads check. Default: one per core.",
        HelpName = "N",
        CustomParser = Number,
    };

    public WorkspaceArguments(Command command)
    {
        Option[] all =
        [
            classPath, modulePath, jdk, release, source, enablePreview, encoding, addModules, addExports, addReads, patchModule,
            dialect, database, noDatabase, jobs,
        ];
        Array.ForEach(all, command.Add);
    }

    /// <summary>An option with no value, which does not take a path named <c>true</c> for one.</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Argument<string[]> Sources() =>
        new("PATH") { Description = "Java files, folders of them, or an @argfile.", Arity = ArgumentArity.OneOrMore };

    public WorkspaceOptions Read(ParseResult parsed, IReadOnlyList<string> sources) => new()
    {
        Sources = sources,
        ClassPath = Split(parsed.GetValue(classPath), Path.PathSeparator),
        ModulePath = Split(parsed.GetValue(modulePath), Path.PathSeparator),
        Jdk = parsed.GetValue(jdk),
        Release = parsed.GetValue(release),
        SourceVersion = parsed.GetValue(source),
        EnablePreview = parsed.GetValue(enablePreview),
        Encoding = parsed.GetValue(encoding),
        AddModules = Split(parsed.GetValue(addModules), ','),
        AddExports = parsed.GetValue(addExports) ?? [],
        AddReads = parsed.GetValue(addReads) ?? [],
        PatchModules = parsed.GetValue(patchModule) ?? [],
        Dialect = parsed.GetRequiredValue(dialect),
        Database = parsed.GetValue(noDatabase) ? null : parsed.GetValue(database),
        Jobs = parsed.GetValue(jobs),
    };

    private static string[] Split(string[]? values, char separator) =>
        [.. (values ?? []).SelectMany(value => value.Split(separator, StringSplitOptions.RemoveEmptyEntries))];

    private static Option<string[]> List(string helpName, string description, string name, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = helpName };

    private static Option<int?> Version(string description, string name, params string[] aliases) => new(name, aliases)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => result.Tokens is [{ Value: "1.8" }] ? 8 : Number(result),
    };

    private static int? Number(ArgumentResult result)
    {
        if (int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out int number))
            return number;
        result.AddError($"{(result.Parent as OptionResult)?.Option.Name} takes a whole number, not '{result.Tokens[0].Value}'.");
        return null;
    }
}
