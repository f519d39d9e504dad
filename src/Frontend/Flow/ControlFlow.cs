using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Checks every switch, and then the reachability and completion of every body: inner ones first.</summary>
internal sealed class ControlFlow(TypeContext types, LanguageOptions options, DiagnosticBag bag, BrokenMembers broken) : TreeWalker
{
    private const string LacksValue = "can end without a value; add a yield or a throw";

    private readonly Reachability reachability = new(bag);
    private readonly CaseOrder caseOrder = new(types, bag);

    protected override void Member(MemberSyntax member)
    {
        if (broken.Contains(member))
            return;
        base.Member(member);
        if (member is InitializerBlock initializer && reachability.CannotCompleteNormally(initializer.Body))
        {
            bag.Report(FlowCodes.AbruptInitializer, initializer.Position, initializer.Start, initializer.Body.Start + 1,
                "an initializer must be able to complete normally");
        }
        else if (member is MethodSyntax { Body: { } body } method && reachability.CanCompleteNormally(body.Statements)
            && method.ReturnType is not (null or PrimitiveTypeSyntax { Primitive.IsVoid: true } or ErrorTypeSyntax))
        {
            bag.Report(FlowCodes.MissingReturn, body.ClosingBrace(),
                $"missing return statement: {method.Name.Name} can end without a value");
        }
    }

    protected override void Lambda(Lambda lambda)
    {
        base.Lambda(lambda);
        if (lambda.Body is Block body && reachability.CanCompleteNormally(body.Statements)
            && lambda.FunctionType?.Return is { IsVoid: false, IsErroneous: false } result)
        {
            bag.Report(FlowCodes.MissingReturn, lambda, $"this lambda must return {result}, but can end without a value");
        }
    }

    protected override void Switch(SwitchBlock block, bool isExpression)
    {
        base.Switch(block, isExpression);
        if (options.Has(Feature.SwitchPatterns))
            caseOrder.Check(block);
        else
            RejectNullLabels(block);
        Exhaustiveness.Check(block, isExpression, types, bag);
        if (!isExpression)
            return;
        foreach (SwitchCase @case in block.Cases)
        {
            if (!reachability.CanCompleteNormally(@case.Body))
                continue;
            if (@case.IsRule)
                bag.Report(FlowCodes.MissingYield, @case.Body[0].ClosingBrace(), $"this rule {LacksValue}");
            else if (@case == block.Cases[^1])
                bag.Report(FlowCodes.MissingYield, block.ClosingBrace(), $"the last case {LacksValue}");
        }
    }

    /// <summary>A null label is well-formed syntax in every release, so as in javac it does not keep the file from being checked.</summary>
    private void RejectNullLabels(SwitchBlock block)
    {
        foreach (SwitchCase @case in block.Cases)
        {
            if (Array.Find(@case.Labels, static label => label is Literal { Value: null }) is { } label)
                bag.Report(SyntaxCodes.NeedsRelease, label, options.Lacking(Feature.SwitchPatterns));
        }
    }
}
