using System.CommandLine;
using Tame.Frontend;
using static Tame.Cli.Arguments.Options;

namespace Tame.Cli.Arguments;

/// <summary>The options of every command that opens a workspace, in javac's spellings where javac has them.</summary>
internal sealed class WorkspaceArguments
{
    private const string AboutJdk = "The JDK to check against. Default: JAVA_HOME, else the java on PATH, else a small built-in library.";
    private const string AboutClassPath = "Jars and class folders; 'lib/*' stands for a folder's jars.";
    private const string AboutExports = "Exports a package to modules, or to ALL-UNNAMED.";
    private const string AboutRelease = "The version of the language and of the JDK's classes. Default: the JDK's own.";

    private readonly Option<string> dialect = Choice("--dialect", "The type system.", WorkspaceOptions.Dialects);
    private readonly Option<string> jdk = Text("HOME", AboutJdk, "--jdk", "--system");
    private readonly Option<string[]> classPath = List("PATH", AboutClassPath, "--class-path", "-cp", "-classpath");
    private readonly Option<string[]> modulePath = List("PATH", "Modules, or folders of modules.", "--module-path", "-p");
    private readonly Option<string[]> addModules = List("MODULE,...", "Further root modules.", "--add-modules");
    private readonly Option<string[]> addExports = List("MODULE/PACKAGE=TARGET,...", AboutExports, "--add-exports");
    private readonly Option<string[]> addReads = List("MODULE=OTHER,...", "Lets a module read others, or ALL-UNNAMED.", "--add-reads");
    private readonly Option<string[]> patchModule = List("MODULE=PATH", "Adds classes and source folders to a module.", "--patch-module");
    private readonly Option<int?> release = Version(AboutRelease, "--release");
    private readonly Option<int?> source = Version("The version of the language alone.", "--source", "-source");
    private readonly Option<bool> enablePreview = Flag("--enable-preview", "Allows preview features.");
    private readonly Option<string> encoding = Text("NAME", "The sources' charset. Default: UTF-8.", "-encoding", "--encoding");
    private readonly Option<string> database = Database();
    private readonly Option<bool> noDatabase = Flag("--no-db", "Neither reads nor writes a database.");
    private readonly Option<int?> jobs = Number("How many threads check. Default: one per core.", "--jobs", "-j");

    public WorkspaceArguments(Command command)
    {
        Option[] all =
        [
            classPath, modulePath, jdk, release, source, enablePreview, encoding, addModules, addExports, addReads, patchModule,
            dialect, database, noDatabase, jobs,
        ];
        Array.ForEach(all, command.Add);
    }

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
}
