using System.Runtime.ExceptionServices;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Syntax;

/// <summary>The full parse of a text.</summary>
internal sealed class Parsed
{
    public Parsed(string source, LanguageOptions? options = null)
        : this(SourceText.From(source), options)
    {
    }

    public Parsed(SourceText text, LanguageOptions? options = null)
    {
        Text = text;
        Options = options ?? new LanguageOptions();
        Unit = JavaParser.ParseFile(text, "Example.java", new NameTable(), Options, Bag);
    }

    public SourceText Text { get; }

    public LanguageOptions Options { get; }

    public DiagnosticBag Bag { get; } = new();

    public CompilationUnit Unit { get; }

    /// <summary>Each as <c>line:code</c>.</summary>
    public string[] Diagnostics =>
        [.. Bag.All.OrderBy(each => each.Position).Select(each => $"{Text.Locate(each.Position).Line}:{each.Code.Id}")];

    public CompilationUnit Declarations => JavaParser.ParseDeclarations(Text, "Example.java", new NameTable(), Options);

    public static Expression Expression(string source) => ((VariableDeclarator)Member($"Object o = {source};")).Initializer;

    public static Block Body(string statements) => ((MethodSyntax)Member($"void f() {{ {statements} }}")).Body;

    /// <summary>Runs on a stack as large as a worker's.</summary>
    public static void OnLargeStack(Action test)
    {
        Task task = new(test);
        var thread = new Thread(task.RunSynchronously, 256 << 20);
        thread.Start();
        thread.Join();
        if (task.Exception?.InnerException is { } failure)
            ExceptionDispatchInfo.Throw(failure);
    }

    private static MemberSyntax Member(string source)
    {
        var parsed = new Parsed($"class A {{ {source} }}");
        Assert.Empty(parsed.Diagnostics);
        return parsed.Unit.Classes[0].Members[0];
    }
}
