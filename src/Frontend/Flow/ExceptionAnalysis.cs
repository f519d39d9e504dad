using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Checked exceptions (JLS 11.2). Each stays pending from where it is thrown until a catch clause, a finally block that cannot
/// complete, or the end of its body deals with it. Without a bag, it only finds what one body throws.
/// </summary>
internal sealed class ExceptionAnalysis(TypeContext types, DiagnosticBag? bag, BrokenMembers? broken) : TreeWalker
{
    /// <summary>The error type stands for whatever a call that could not be resolved may throw.</summary>
    private readonly List<(JavaType Type, Node Site)> pending = [];

    /// <summary>The enclosing catch clauses, each with what throwing its parameter throws (JLS 11.2.2).</summary>
    private readonly List<(CatchClause Clause, List<JavaType> Rethrown)> handlers = [];

    /// <summary>JLS 18.2.5: the checked exceptions that an annotated lambda body can throw.</summary>
    public static JavaType[] ThrownBy(Lambda lambda, TypeContext types)
    {
        var analysis = new ExceptionAnalysis(types, null, null);
        analysis.Walk(lambda.Body as Block);
        analysis.Walk(lambda.Body as Expression);
        return analysis.pending.Count == 0 ? [] : [.. analysis.ThrownSince(0).Where(type => !type.IsErroneous)];
    }

    public override void Class(ClassSyntax syntax)
    {
        bool isAnonymous = syntax.Name.Name.IsEmpty && !syntax.IsImplicit;
        int mark = pending.Count;
        foreach (MemberSyntax member in syntax.Members)
        {
            if (RunsAtCreation(member))
                Member(member);
        }
        // What an anonymous class's initializers throw, its creation throws (JLS 15.9.5.1).
        if (!isAnonymous)
            CheckConstruction(syntax, mark);
        if (bag is null)
            return;
        mark = pending.Count;
        foreach (MemberSyntax member in syntax.Members)
        {
            if (RunsAtCreation(member))
                continue;
            Member(member);
            if (member is MethodSyntax method)
                Settle(mark, ThrowsOf(method), "catch it, or add it to the throws clause");
            else
                Settle(mark, [], "catch it; a static initializer cannot throw it");
        }

        // javac departs from the JLS: it lets an anonymous class's static initializers throw as its other initializers do.
        bool RunsAtCreation(MemberSyntax member) =>
            member.IsInitializer(syntax, isStatic: false) || (isAnonymous && member.IsInitializer(syntax, isStatic: true));
    }

    protected override void Member(MemberSyntax member)
    {
        if (broken?.Contains(member) == true)
            return;
        if (member is MethodSyntax { Body: { } body } method)
            Throw(method.ImplicitSuperThrown, body);
        else if (member is EnumConstantSyntax constant)
            Throw(constant.Thrown, constant);
        base.Member(member);
    }

    protected override void Lambda(Lambda lambda)
    {
        if (bag is null)
            return;
        int mark = pending.Count;
        base.Lambda(lambda);
        JavaType[] allowed = lambda.FunctionType?.Throws ?? [ErrorType.Instance];
        Settle(mark, allowed, "catch it inside the lambda, whose functional interface does not allow it");
    }

    // javac departs from the JLS: a guard may throw anything, and no catch clause can count on that.
    protected override void Guard(Expression? guard)
    {
    }

    protected override void OnInvocation(Invocation invocation)
    {
        if (invocation.Method is null && invocation is not NewObject { Body: not null })
            pending.Add((ErrorType.Instance, invocation));
        Throw(invocation.Thrown, invocation);
    }

    protected override void OnThrow(ThrowStatement statement)
    {
        if (statement.Value.WithoutParentheses() is NameExpression { Variable: { } variable } && RethrownBy(variable) is { } rethrown)
            Throw([.. rethrown], statement);
        else
            Throw([statement.Value.Type ?? ErrorType.Instance], statement);
    }

    protected override void Try(TryStatement attempt)
    {
        int mark = pending.Count;
        foreach (Resource resource in attempt.Resources)
        {
            Walk(resource.Variable?.Initializer ?? resource.Expression);
            Throw(resource.Thrown, resource);
        }
        Walk(attempt.Body);
        if (attempt.Catches.Length != 0)
            Catch(attempt.Catches, mark);
        if (attempt.Finally is { } last && pending.Count > mark && !Completion.CanCompleteNormally(last))
            pending.RemoveRange(mark, pending.Count - mark);
        Walk(attempt.Finally);
    }

    private static JavaType[] ThrowsOf(MethodSyntax method) => method.Symbol?.Type.Throws ?? [ErrorType.Instance];

    /// <summary>The alternatives of a catch clause, each with where an error in it is reported.</summary>
    private static (JavaType Type, Node Site)[] Alternatives(CatchClause clause) => clause.Parameter.Syntax is UnionTypeSyntax union
        ? Array.ConvertAll(union.Parts, part => (part.Type ?? ErrorType.Instance, (Node)part))
        : [(clause.Parameter.Symbol?.Type ?? ErrorType.Instance, clause)];

    private List<JavaType>? RethrownBy(VariableSymbol variable)
    {
        foreach ((CatchClause clause, List<JavaType> rethrown) in handlers)
        {
            if (clause.Parameter.Symbol == variable)
                return IsReassigned(variable, clause) ? null : rethrown;
        }
        return null;
    }

    // Inference asks about a lambda before definite assignment has found which variables are effectively final.
    private bool IsReassigned(VariableSymbol parameter, CatchClause clause) =>
        bag is null ? AssignmentTargets.Include(clause.Body, parameter) : parameter is LocalVariable { IsReassigned: true };

    private void Catch(CatchClause[] clauses, int mark)
    {
        List<JavaType> thrown = ThrownSince(mark);
        List<JavaType> caught = [];
        var rethrown = new List<JavaType>[clauses.Length];
        for (int i = 0; i < clauses.Length; i++)
        {
            List<JavaType> escaping = i == 0 ? thrown : thrown.FindAll(type => IsUnknown(type) || !IsAllowed(type, caught));
            rethrown[i] = [];
            foreach ((JavaType type, Node site) in Alternatives(clauses[i]))
            {
                CheckReachable(type, site, thrown, caught);
                caught.Add(type);
                foreach (JavaType candidate in escaping)
                {
                    if (IsUnknown(type) || types.IsSubtype(candidate, type))
                        rethrown[i].Add(IsUnknown(type) ? ErrorType.Instance : candidate);
                    else if (types.IsSubtype(type, candidate))
                        rethrown[i].Add(type);
                }
            }
        }
        Discharge(mark, caught);
        for (int i = 0; i < clauses.Length; i++)
        {
            handlers.Add((clauses[i], rethrown[i]));
            Walk(clauses[i].Body);
            handlers.RemoveAt(handlers.Count - 1);
        }
    }

    private List<JavaType> ThrownSince(int mark)
    {
        List<JavaType> thrown = [];
        for (int i = mark; i < pending.Count; i++)
        {
            if (!thrown.Contains(pending[i].Type))
                thrown.Add(pending[i].Type);
        }
        return thrown;
    }

    private void CheckReachable(JavaType type, Node site, List<JavaType> thrown, List<JavaType> caught)
    {
        if (bag is null || IsUnknown(type))
            return;
        Node shown = (site as CatchClause)?.Parameter.Syntax ?? site;
        if (caught.Find(earlier => !IsUnknown(earlier) && types.IsSubtype(type, earlier)) is { } earlier)
        {
            bag.Report(FlowCodes.UnreachableCatch, site.Position, site.Start, shown.End, $"{type} has already been caught, as {earlier}");
        }
        else if (!type.Is(KnownClasses.Exception) && !type.Is(KnownClasses.Throwable) && types.IsCheckedException(type)
            && !thrown.Exists(each => types.IsSubtype(each, type) || types.IsSubtype(type, each)))
        {
            bag.Report(FlowCodes.UnreachableCatch, site.Position, site.Start, shown.End, $"{type} is never thrown in the try block");
        }
    }

    /// <summary>JLS 11.2.3: initializers may throw what every constructor that runs them declares.</summary>
    private void CheckConstruction(ClassSyntax syntax, int mark)
    {
        if (pending.Count == mark && syntax.ImplicitSuperThrown.Length == 0)
            return;
        MethodSyntax[] constructors = [.. syntax.Members.OfType<MethodSyntax>().Where(method => method.IsConstructor)];
        List<(JavaType, Node)> initializers = pending[mark..];
        foreach (JavaType[] allowed in constructors.Where(constructor => !constructor.Delegates()).Select(ThrowsOf).DefaultIfEmpty([]))
        {
            pending.RemoveRange(mark, pending.Count - mark);
            pending.AddRange(initializers);
            Settle(mark, allowed, "catch it, or add it to the throws clause of every constructor");
        }
        Throw(syntax.ImplicitSuperThrown, syntax);
        Settle(mark, [], "the default constructor's super() throws it, so write a constructor that declares it");
    }

    private void Throw(ReadOnlySpan<JavaType> thrown, Node site)
    {
        foreach (JavaType type in thrown)
        {
            if (type is UnionType union)
                Throw(union.Parts, site);
            else if (IsUnknown(type))
                pending.Add((ErrorType.Instance, site));
            else if (types.IsCheckedException(type))
                pending.Add((type, site));
        }
    }

    private bool IsUnknown(JavaType type) =>
        type is ClassType known ? types.Classes.Hierarchy(known.Class).IsIncomplete : types.IsIncomplete(type);

    private bool IsAllowed(JavaType type, IReadOnlyList<JavaType> allowed)
    {
        for (int i = 0; i < allowed.Count; i++)
        {
            if (types.IsSubtype(type, allowed[i]) || IsUnknown(allowed[i]))
                return true;
        }
        return false;
    }

    /// <summary>Drops what is allowed. What is unknown stays, since an outer catch clause may be meant for it.</summary>
    private void Discharge(int mark, IReadOnlyList<JavaType> allowed)
    {
        int kept = mark;
        for (int i = mark; i < pending.Count; i++)
        {
            if (pending[i].Type.IsErroneous || !IsAllowed(pending[i].Type, allowed))
                pending[kept++] = pending[i];
        }
        pending.RemoveRange(kept, pending.Count - kept);
    }

    /// <summary>Ends a body: reports what it throws and may not.</summary>
    private void Settle(int mark, JavaType[] allowed, string advice)
    {
        Discharge(mark, allowed);
        for (int i = mark; i < pending.Count; i++)
        {
            (JavaType type, Node site) = pending[i];
            (string source, int start, int end) = site switch
            {
                Resource => (" from closing this resource", site.Start, site.End),
                Block => (" from the implicit super()", site.Start, site.Start + 1),
                ClassSyntax owner => ("", owner.Name.Start, owner.Name.End),
                MethodCall call => ("", call.Name.Start, call.End),
                _ => ("", site.Start, site.End),
            };
            if (!type.IsErroneous)
                bag?.Report(FlowCodes.UnreportedException, site.Position, start, end, $"unreported exception {type}{source}: {advice}");
        }
        pending.RemoveRange(mark, pending.Count - mark);
    }
}
