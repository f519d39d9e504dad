using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>What the checks of all files of one snapshot share. Thread-safe.</summary>
/// <param name="Sources">The snapshot's source classes.</param>
/// <param name="Options">The language level and syntax.</param>
/// <param name="WellFormedness">The dialect's rules for declarations.</param>
/// <param name="CreateBodyChecker">Makes the checker of one file's statements and expressions.</param>
internal sealed record CheckSettings(
    SourceClasses Sources,
    LanguageOptions Options,
    WellFormedness WellFormedness,
    Func<CheckContext, IBodyChecker> CreateBodyChecker);

/// <summary>Everything that the check of one file works with. It belongs to one thread.</summary>
internal sealed class CheckContext
{
    private readonly HashSet<ClassSymbol> reportedIncomplete = [];

    public CheckContext(CheckSettings settings, TypeContext types, DiagnosticBag bag)
    {
        Settings = settings;
        Types = types;
        Bag = bag;
        Classes = types.Classes;
        Names = new NameLookup(Classes, remembers: true);
        Access = new Accessibility(Classes, settings.Options.EnablePreview);
        Resolver = new TypeResolver(Names, Access, bag);
        WrittenTypes = new WrittenTypeChecker(this);
        Annotations = new AnnotationChecker(this);
        Declarations = new ClassChecker(this);
        Bodies = settings.CreateBodyChecker(this);
    }

    public CheckSettings Settings { get; }

    public LanguageOptions Options => Settings.Options;

    public WellFormedness WellFormedness => Settings.WellFormedness;

    public TypeContext Types { get; }

    public ClassLookup Classes { get; }

    public TypeStore Store => Types.Store;

    public DiagnosticBag Bag { get; }

    public NameLookup Names { get; }

    public Accessibility Access { get; }

    /// <summary>Resolves types and reports their names' errors. <see cref="WrittenTypes"/> checks them fully.</summary>
    public TypeResolver Resolver { get; }

    public WrittenTypeChecker WrittenTypes { get; }

    public AnnotationChecker Annotations { get; }

    /// <summary>Checks classes, the local and anonymous ones in bodies included.</summary>
    public ClassChecker Declarations { get; }

    public IBodyChecker Bodies { get; }

    /// <summary>The full syntax of each class whose check has begun.</summary>
    public Dictionary<ClassSymbol, ClassSyntax> SyntaxOf { get; } = [];

    /// <summary>The members, of classes at any depth, whose check reported an error.</summary>
    public HashSet<MemberSyntax> MembersWithErrors { get; } = [];

    /// <summary>
    /// The annotations among the modifiers of a variable of a body, once its type, if written, has been resolved.
    /// Dispose of the result where the declaration ends.
    /// </summary>
    public Suppression CheckModifiers(VariableDeclarator variable, LocalKind kind, Scope scope)
    {
        bool isParameter = kind is LocalKind.Parameter or LocalKind.LambdaParameter or LocalKind.Catch or LocalKind.MultiCatch;
        AnnotationTargets targets = isParameter ? AnnotationTargets.Parameter : AnnotationTargets.LocalVariable;
        // javac, unlike JLS 9.7.4, takes a type annotation on a `var` that has no initializer, such as a loop's or a lambda's.
        if (variable is { Syntax: null, Initializer: null })
            targets |= AnnotationTargets.TypeUse;
        return Annotations.CheckDeclaration(variable.Modifiers.Annotations, targets, variable.Syntax, scope);
    }

    /// <summary>Reports a diagnostic, or the undecided question that is the real reason for it.</summary>
    public void Report(DiagnosticCode code, Node node, string message)
    {
        if (!ReportUndecided(node))
            Bag.ReportAt(code, node, message);
    }

    /// <summary>Reports each question that has had no real answer since the last call. True if a budget was spent.</summary>
    public bool ReportUndecided(Node at)
    {
        ReportMissingAncestors(at);
        if (Types.Subtyping.TakeUndecided() is not var (sub, super))
            return false;
        string cause = Types.Rules.ExplainUndecided(Types, sub, super);
        Bag.ReportAt(ExpressionCodes.UndecidedSubtype, at, $"cannot decide whether {sub} is a subtype of {super}: {cause}");
        return true;
    }

    /// <summary>Reports, once each, the library classes that a question relied on though an ancestor of theirs is missing.</summary>
    private void ReportMissingAncestors(Node at)
    {
        while (Types.Incomplete is [var incomplete, ..])
        {
            Types.Incomplete.RemoveAt(0);
            if (reportedIncomplete.Add(incomplete))
                SupertypeChecker.CheckCompiledAncestors(this, incomplete, at);
        }
    }
}
