using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Queries;

/// <summary>Reads the answers of a <see cref="SemanticModel"/> off a checked tree.</summary>
internal sealed class FileFacts(CompilationUnit unit, SourceText text, QueryRunner runner)
{
    // Bounds in the tree are computed on demand, by the context that checked it. Only workers take the lock, so none waits for a queue.
    private readonly Lock gate = new();
    private readonly Dictionary<object, JavaMember> members = [];
    private Dictionary<string, SourceSpan>? declarations;

    public List<JavaClass> Classes() => Read<List<JavaClass>>(types =>
    [
        .. SyntaxNodes.Of(unit).Select(placed => placed.Node).OfType<ClassSyntax>().OrderBy(syntax => syntax.Start)
            .Select(syntax => syntax.Symbol).OfType<ClassSymbol>().Select(types.Export),
    ]);

    public List<ResolvedCall> Calls() => Read(types =>
    {
        var calls = new List<ResolvedCall>();
        foreach (PlacedNode placed in SyntaxNodes.Of(unit))
        {
            if (placed.Node is Invocation or MethodReference && CallAt(placed, types) is { } call)
                calls.Add(call);
        }
        calls.Sort((a, b) => (a.Span.Line, a.Span.Column).CompareTo((b.Span.Line, b.Span.Column)));
        return calls;
    });

    public TypedExpression? ExpressionAt(int line, int column) => Read(types =>
    {
        int offset = text.OffsetOf(line, column);
        Expression? innermost = null;
        foreach (PlacedNode placed in SyntaxNodes.Of(unit))
        {
            if (offset < placed.Node.Start || offset >= placed.Node.End)
                continue;
            if (placed.Node is Expression expression && TypeOf(expression) is not null)
                innermost = expression;
            else if (placed.Node is Statement or MemberSyntax && innermost?.Start <= placed.Node.Start)
                innermost = null;
        }
        return innermost is null ? null : Export(innermost, types);
    });

    /// <summary>Where the file declares a class, by its binary name, or a member, by its id.</summary>
    public SourceSpan? Locate(string id) =>
        Read(types => (declarations ??= FindDeclarations(types)).TryGetValue(id, out SourceSpan span) ? span : (SourceSpan?)null);

    // A parenthesized poly expression has its type only on the inner node.
    private static JavaType? TypeOf(Expression expression) => expression.Type ?? expression.WithoutParentheses().Type;

    private T Read<T>(Func<TypeContext, T> read) => runner.Run(types =>
    {
        lock (gate)
            return read(types);
    });

    private Dictionary<string, SourceSpan> FindDeclarations(TypeContext types)
    {
        var found = new Dictionary<string, SourceSpan>();
        foreach (PlacedNode placed in SyntaxNodes.Of(unit))
        {
            (string? id, Identifier name) = placed.Node switch
            {
                ClassSyntax declared => (declared.Symbol?.BinaryName.Text, declared.Name),
                MethodSyntax method => (MemberOf(method, types)?.Id, method.Name),
                VariableDeclarator field => (MemberOf(field, types)?.Id, field.Name),
                EnumConstantSyntax constant => (MemberOf(constant, types)?.Id, constant.Name),
                _ => (null, default),
            };
            if (id is not null)
                found[id] = name.Start < name.End ? SpanOf(name.Start, name.End) : SpanOf(placed.Node.Start, placed.Node.Start + 1);
        }
        return found;
    }

    private ResolvedCall? CallAt(PlacedNode placed, TypeContext types)
    {
        var expression = (Expression)placed.Node;
        var invocation = expression as Invocation;
        if ((invocation?.Method ?? (expression as MethodReference)?.Method) is not { } method || placed.Class?.Symbol is not { } inClass)
            return null;
        (CallKind kind, int start, int end, Expression? receiver) = expression switch
        {
            MethodCall call => (CallKind.Method, call.Name.Start, call.Name.End, call.Target),
            ConstructorCall call => (CallKind.Constructor, call.Keyword.Start, call.Keyword.End, call.Outer),
            MethodReference reference => (CallKind.Reference, reference.Name.Start, reference.Name.End, reference.Target),
            _ => (CallKind.Creation, expression.Position, expression.Position + "new".Length, (expression as NewObject)?.Outer),
        };
        JavaType type = kind == CallKind.Constructor ? PrimitiveType.Void : expression.Type ?? ErrorType.Instance;
        TypeRef[] typeArguments = types.Export(invocation?.Instantiation ?? []);
        JavaMember? caller = MemberOf(placed.Member, types);
        return new(kind, SpanOf(start, end), Export(method, types), typeArguments, types.Export(type), inClass.BinaryName.Text, caller)
        {
            Receiver = receiver is null ? null : Export(receiver, types),
            Arguments = [.. (invocation?.Arguments ?? []).Select(argument => Export(argument, types))],
        };
    }

    private TypedExpression Export(Expression expression, TypeContext types)
    {
        JavaType type = TypeOf(expression) ?? ErrorType.Instance;
        return new(SpanOf(expression.Start, expression.End), types.Export(type), Exports.Constant(expression.Constant, type));
    }

    private JavaMember? MemberOf(MemberSyntax? syntax, TypeContext types) => syntax switch
    {
        MethodSyntax { Symbol: { } method } => Export(method, types),
        VariableDeclarator { Symbol: FieldSymbol field } => Export(field, types),
        EnumConstantSyntax { Symbol: { } constant } => Export(constant, types),
        _ => null,
    };

    private JavaMember Export(MethodSymbol method, TypeContext types) =>
        members.GetValueOrDefault(method) ?? (members[method] = types.Export(method, method.Type));

    private JavaMember Export(FieldSymbol field, TypeContext types) =>
        members.GetValueOrDefault(field) ?? (members[field] = types.Export(field, field.Type));

    private SourceSpan SpanOf(int start, int end)
    {
        ((int line, int column), (int endLine, int endColumn)) = (text.Locate(start), text.Locate(end));
        return new(line, column, endLine, endColumn);
    }
}
