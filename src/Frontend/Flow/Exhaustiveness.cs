using System.Collections.Immutable;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Whether a switch covers its selector (JLS 14.11.1.1). The labels form a matrix with a row per label and a column per value still to
/// match. The first column is split into a sealed type's subclasses, an enum's constants or a record's components, until some row
/// matches everything or none is left, which gives an example of what is missing.
/// </summary>
internal sealed class Exhaustiveness
{
    /// <summary>The problem is as hard as satisfiability, so the rows examined for one switch are bounded.</summary>
    private const int StepBudget = 2_000_000;

    private readonly TypeContext types;
    private int steps;

    private Exhaustiveness(TypeContext types) => this.types = types;

    /// <summary>Sets <see cref="SwitchBlock.IsExhaustive"/>, also after reporting that it should have been.</summary>
    public static void Check(SwitchBlock block, bool isExpression, TypeContext types, DiagnosticBag bag)
    {
        JavaType? selector = block.Selector.Type is { IsErroneous: false } known ? known : null;
        block.IsExhaustive = isExpression || Completion.AlwaysMatches(block) || (selector is not null && !IsOfJava8(selector, types));
        if (!block.IsExhaustive || selector is null || block.HasLabel(static label => label is DefaultLabel))
            return;
        IEnumerable<Node> labels = block.Cases.Where(CaseOrder.IsUnguarded).SelectMany(@case => @case.Labels);
        var search = new Exhaustiveness(types);
        if (search.Missing([selector.Boxed()], [.. labels.Select(label => new Row(label, null))]) is not { } example)
            return;
        string advice = example.Peek() == selector.Boxed().ToString() ? "add a default" : $"add a case for {example.Peek()}, or a default";
        string message = search.steps > StepBudget
            ? $"this switch has too many combinations of patterns to show that it covers {selector}; add a default"
            : $"this switch does not cover every {selector}: {advice}";
        bag.Report(FlowCodes.NotExhaustive, block.Position, block.Start, block.Selector.End, message);
    }

    /// <summary>JLS 14.11.2: a statement that switches on one of these need not be exhaustive.</summary>
    private static bool IsOfJava8(JavaType selector, TypeContext types) =>
        types.Unboxed(selector) is { Primitive: <= PrimitiveKind.Int } || types.IsIncomplete(selector)
        || ((selector is not TypeVariable || types.Rules.ActsAsBound) && types.Erase(selector) is ClassType type
            && (type == ClassType.String || types.Classes.Outline(type.Class).Kind == ClassKind.Enum));

    /// <summary>An example, one text per column, of values that no row matches; null if there are none.</summary>
    private ImmutableStack<string>? Missing(ImmutableStack<JavaType> columns, List<Row> rows)
    {
        if (rows.Count == 0 || (steps += rows.Count) > StepBudget)
            return ImmutableStack.CreateRange(columns.Reverse().Select(type => type.ToString()));
        if (rows.Exists(static row => row.MatchesAll))
            return null;
        return Missing(columns.Peek(), columns.Peek(), columns.Pop(), rows);
    }

    /// <summary>
    /// The same, for those values of the first column's <paramref name="declared"/> type that are of <paramref name="part"/>.
    /// </summary>
    private ImmutableStack<string>? Missing(JavaType declared, JavaType part, ImmutableStack<JavaType> rest, List<Row> rows)
    {
        part = types.UpperBound(part);
        if (types.IsIncomplete(part))
            return null;
        List<Row> total = rows.FindAll(row => IsUnconditional(row.First, declared) || IsUnconditional(row.First, part));
        if (total.Exists(static row => row.Rest is null or { MatchesAll: true }))
            return null;
        if (total.Count == rows.Count || (steps += rows.Count) > StepBudget)
            return MissingAfter(part.ToString(), rest, total);
        return part switch
        {
            IntersectionType intersection =>
                intersection.Parts.Select(each => Missing(declared, each, rest, rows)).Aggregate((a, b) => b is null ? b : a),
            UnionType union => FirstMissing(union.Parts, each => Missing(each, each, rest, rows)),
            ClassType type => MissingInClass(declared, type, rest, rows, total),
            _ => MissingAfter(part.ToString(), rest, total),
        };
    }

    private ImmutableStack<string>? MissingInClass(
        JavaType declared, ClassType type, ImmutableStack<JavaType> rest, List<Row> rows, List<Row> total)
    {
        ClassOutline outline = types.Classes.Outline(type.Class);
        if (outline.Kind == ClassKind.Enum && total.Count == 0 && rest.IsEmpty)
            return MissingInEnum(type, outline.SimpleName, rows);
        if (rows.FindAll(row => IsRecordPatternOf(row.First, type)) is [{ First: RecordPattern model }, ..] records)
            return MissingInRecord(outline.SimpleName, model.ComponentTypes, rest, [.. total, .. records]);

        // javac departs from the JLS: it looks at a sealed type's subclasses only if some label names one, or permits one.
        bool isOnlyItsSubclasses = outline.Is(Modifiers.Sealed) && (outline.IsInterface || outline.Is(Modifiers.Abstract));
        bool isNamed = rows.Exists(row => TypeOf(row.First) is { } named && Reaches(named, type.Class, []));
        if (!isOnlyItsSubclasses || !isNamed || outline.Kind == ClassKind.Enum)
            return MissingAfter(outline.SimpleName.Text, rest, total);
        return FirstMissing(types.Classes.PermittedSubclasses(type.Class), subclass =>
        {
            JavaType[] wildcards = [.. types.Classes.Outline(subclass).TypeParameters.Select(_ => WildcardType.Unbounded)];
            ClassType any = types.Store.Parameterized(subclass, wildcards);
            bool isPossible = subclass != type.Class && types.IsSubclass(any, type.Class) && types.Cast(declared, any).Exists();
            return isPossible ? Missing(declared, any, rest, rows) : null;
        });
    }

    private ImmutableStack<string>? MissingInEnum(ClassType type, Name simpleName, List<Row> rows)
    {
        IEnumerable<FieldSymbol> constants = rows.Select(row => ConstantOf(row.First)).OfType<FieldSymbol>();
        HashSet<Name> named = [.. constants.Where(field => field.Owner == type.Class).Select(field => field.Name)];
        // As in javac, even an enum without constants is not covered by nothing.
        if (named.Count == 0)
            return [simpleName.Text];
        return FirstMissing(types.Classes.EnumConstants(type.Class), each => named.Contains(each.Name) ? null : [$"{type}.{each.Name}"]);
    }

    private bool Reaches(JavaType named, ClassSymbol ancestor, HashSet<ClassSymbol> seen) => types.IsSubclass(named, ancestor)
        || (named is ClassType { Class: var symbol } && seen.Add(symbol)
            && Array.Exists(types.Classes.PermittedSubclasses(symbol), subclass => Reaches(subclass.RawType, ancestor, seen)));

    private ImmutableStack<string>? MissingInRecord(Name record, JavaType[] components, ImmutableStack<JavaType> rest, List<Row> rows)
    {
        for (int i = components.Length - 1; i >= 0; i--)
            rest = rest.Push(components[i]);
        if (Missing(rest, rows.ConvertAll(row => Expand(row, components))) is not { } example)
            return null;
        string text = $"{record}({string.Join(", ", example.Take(components.Length))})";
        return ImmutableStack.CreateRange(example.Skip(components.Length).Reverse()).Push(text);
    }

    /// <summary>Replaces the first entry by one per component. Noting which match anything lets a row end the search early.</summary>
    private Row Expand(Row row, JavaType[] components)
    {
        Row? expanded = row.Rest;
        for (int i = components.Length - 1; i >= 0; i--)
        {
            Pattern? component = (row.First as RecordPattern)?.Components.ElementAtOrDefault(i);
            expanded = new Row(IsUnconditional(component, components[i]) ? null : component, expanded);
        }
        return expanded ?? Row.Any;
    }

    private ImmutableStack<string>? MissingAfter(string first, ImmutableStack<JavaType> rest, List<Row> total) =>
        Missing(rest, total.ConvertAll(static row => row.Rest ?? Row.Any))?.Push(first);

    private static ImmutableStack<string>? FirstMissing<T>(IEnumerable<T> cases, Func<T, ImmutableStack<string>?> missing) =>
        cases.Select(missing).FirstOrDefault(static example => example is not null);

    /// <summary>JLS 14.30.3. A label whose type is unknown counts, since its error has been reported.</summary>
    private bool IsUnconditional(Node? label, JavaType type) => label switch
    {
        null or MatchAllPattern or Pattern { Type: null or { IsErroneous: true } } => true,
        TypePattern { Type: { } tested } =>
            types.IsSubtype(type, types.Erase(tested)) || types.IsSubtype(types.Erase(type), types.Erase(tested)),
        RecordPattern pattern => pattern.ComponentTypes.Length != pattern.Components.Length,
        _ => false,
    };

    private static bool IsRecordPatternOf(Node? label, ClassType type) =>
        label is RecordPattern { Type: { } tested } pattern && tested.Is(type.Class)
        && pattern.ComponentTypes.Length == pattern.Components.Length;

    private static FieldSymbol? ConstantOf(Node? label) => (label as Expression)?.WithoutParentheses() switch
    {
        NameExpression name => name.Variable as FieldSymbol,
        FieldAccess access => access.Field,
        _ => null,
    };

    private static JavaType? TypeOf(Node? label) => label is Pattern pattern ? pattern.Type : ConstantOf(label)?.Type;

    /// <summary>The labels or patterns that the columns must match. A null one, like the end of the row, matches anything.</summary>
    private sealed class Row(Node? first, Row? rest)
    {
        public static readonly Row Any = new(null, null);

        public Node? First { get; } = first;

        public Row? Rest { get; } = rest;

        public bool MatchesAll { get; } = first is null && rest is null or { MatchesAll: true };
    }
}
