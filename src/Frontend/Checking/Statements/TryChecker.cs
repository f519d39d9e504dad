using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Joins;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>The types in a <c>try</c> statement (JLS 14.20). What it can throw and catch is for flow analysis.</summary>
internal sealed class TryChecker(BodyChecker body) : BodyPart(body)
{
    public void Check(TryStatement attempt, Scope scope)
    {
        Scope inner = scope;
        foreach (Resource resource in attempt.Resources)
        {
            if (resource.Variable is { } variable)
                inner = Body.Locals.Check(variable, LocalKind.Resource, inner);
            JavaType? type = resource.Expression is { } named ? Body.Expressions.Check(named, inner) : resource.Variable?.Symbol?.Type;
            if (type is { IsErroneous: false })
                CheckResource(resource, type, inner);
        }
        Body.Statements.Check(attempt.Body, inner);
        foreach (CatchClause clause in attempt.Catches)
        {
            LocalKind kind = clause.Parameter.Syntax is UnionTypeSyntax ? LocalKind.MultiCatch : LocalKind.Catch;
            Body.Statements.Check(
                clause.Body, Body.Locals.Declare(clause.Parameter, kind, CaughtType(clause.Parameter.Syntax, scope), scope));
        }
        if (attempt.Finally is { } cleanup)
            Body.Statements.Check(cleanup, scope);
    }

    private void CheckResource(Resource resource, JavaType type, Scope scope)
    {
        Node at = resource.Variable ?? (Node?)resource.Expression ?? resource;
        if (!Types.IsSubtype(type, KnownClasses.AutoCloseable.RawType))
        {
            Bag.ReportAt(ExpressionCodes.IncompatibleTypes, at, $"expected an AutoCloseable resource, found {type}");
            return;
        }
        JavaType site = Body.Fields.SiteOf(type, at.Position, new Identifier(KnownNames.Close, at.Start, at.End));
        MethodGroup group = Body.Methods.Find(site, KnownNames.Close, scope, null, arity: 0);
        if (Body.Overloads.Resolve(group.Accessible, new Call(at, []), out _) is { Problem: null } close)
            resource.Thrown = close.Signature.Throws;
    }

    private JavaType CaughtType(TypeSyntax? syntax, Scope scope)
    {
        if (syntax is not UnionTypeSyntax union)
            return syntax is null ? ErrorType.Instance : Alternative(syntax, scope);
        JavaType[] alternatives = Array.ConvertAll(union.Parts, part => Alternative(part, scope));
        for (int i = 0; i < alternatives.Length; i++)
        {
            for (int j = 0; j < alternatives.Length; j++)
            {
                if (i != j && alternatives[i] is ClassType sub && alternatives[j] is ClassType super
                    && Classes.IsSubclass(sub.Class, super.Class))
                    Bag.Report(StatementCodes.InvalidCatch, union.Parts[i], $"the alternative {sub} is already covered by {super}");
            }
        }
        return union.Type = LeastUpperBound.Of(Types, alternatives);
    }

    private JavaType Alternative(TypeSyntax syntax, Scope scope)
    {
        JavaType type = Body.Context.WrittenTypes.Check(syntax, scope);
        if (type is TypeVariable)
            return syntax.Type = Refuse(StatementCodes.InvalidCatch, syntax, $"the type variable {type} cannot be caught");
        if (Types.IsSubtype(type, KnownClasses.Throwable.RawType))
            return type;
        return syntax.Type = Refuse(ExpressionCodes.IncompatibleTypes, syntax, Mismatches.Describe(type, KnownClasses.Throwable.RawType));
    }
}
