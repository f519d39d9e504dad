using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Patterns (JLS 14.30) and <c>instanceof</c> (15.20.2).</summary>
internal sealed class PatternChecker(BodyChecker body) : BodyPart(body)
{
    /// <summary>Gives the scope in which the test is known to be true.</summary>
    public Scope Check(InstanceOf test, Scope scope)
    {
        JavaType operand = Body.Expressions.CheckValue(test.Operand, scope);
        if (operand.IsPrimitive)
            operand = Refuse(ExpressionCodes.BadOperand, test.Operand, $"instanceof needs a reference, found {operand}");
        if (test.Pattern is { } pattern)
        {
            scope = Check(pattern, operand, scope, test.Operand);
            if (!Options.Has(Feature.UnconditionalTests) && pattern.Type is { IsErroneous: false } tested && !operand.IsErroneous
                && operand.Kind != TypeKind.Null && !Types.IsIncomplete(operand) && Types.IsSubtype(operand, tested))
                Bag.Report(StatementCodes.InvalidPattern, test, Options.Lacking(Feature.UnconditionalTests));
        }
        else if (test.Syntax is { } syntax)
        {
            CheckApplicable(operand, Body.Context.WrittenTypes.Check(syntax, scope), syntax, test.Operand);
        }
        return scope;
    }

    /// <summary>Checks that the pattern applies at <paramref name="matched"/>, and gives the scope with its variables.</summary>
    /// <param name="pattern">The pattern.</param>
    /// <param name="matched">The type of what it is matched against.</param>
    /// <param name="scope">Its place.</param>
    /// <param name="subject">Where javac reports a type that can never match.</param>
    public Scope Check(Pattern pattern, JavaType matched, Scope scope, Node subject)
    {
        switch (pattern)
        {
            case TypePattern { Variable: var variable }:
                pattern.Type = variable.Syntax is { } syntax
                    ? Body.Context.WrittenTypes.Check(syntax, scope)
                    : Projection.Upward(Types, matched);
                if (variable.Syntax is not null)
                    CheckApplicable(matched, pattern.Type, variable.Syntax, subject);
                return Body.Locals.Declare(variable, LocalKind.PatternBinding, pattern.Type, scope);
            case RecordPattern record:
                return CheckRecord(record, matched, scope, subject);
            default:
                pattern.Type = matched;
                return scope;
        }
    }

    private Scope CheckRecord(RecordPattern pattern, JavaType matched, Scope scope, Node subject)
    {
        JavaType type = pattern.Type = RecordType(pattern, matched, scope);
        CheckApplicable(matched, type, pattern, subject);
        if (type is ClassType record)
        {
            ClassType site = Types.Capture(record);
            pattern.ComponentTypes = Array.ConvertAll(
                Classes.RecordComponents(record.Class),
                component => Projection.Upward(Types, Types.MemberType(site, record.Class, component.Type)));
            if (pattern.ComponentTypes.Length != pattern.Components.Length)
                Bag.Report(
                    StatementCodes.InvalidPattern, pattern,
                    $"{record} has {pattern.ComponentTypes.Length} components, found {pattern.Components.Length} patterns");
        }
        for (int i = 0; i < pattern.Components.Length; i++)
            scope = Check(
                pattern.Components[i], pattern.ComponentTypes.ElementAtOrDefault(i) ?? ErrorType.Instance, scope, pattern.Components[i]);
        return scope;
    }

    private JavaType RecordType(RecordPattern pattern, JavaType matched, Scope scope)
    {
        JavaType written = Body.Context.WrittenTypes.Check(pattern.Syntax, scope);
        if (written is not ClassType record || Classes.Outline(record.Class).Kind != ClassKind.Record)
            return written.IsErroneous ? ErrorType.Instance : Refuse(StatementCodes.InvalidPattern, pattern, $"{written} is not a record");
        if (!Types.IsRaw(record))
            return record;
        return Parameterizations.OfRecordPattern(Body.Bounds, record.Class, matched)
            ?? Refuse(CallCodes.InferenceFailed, pattern, $"no type arguments make {record} match {matched}");
    }

    /// <summary>JLS 14.30.3: a primitive type matches only itself, and a reference type only what it can be checked to be.</summary>
    private void CheckApplicable(JavaType matched, JavaType tested, Node written, Node subject)
    {
        if (matched.IsErroneous || tested.IsErroneous || matched == tested && (tested.IsPrimitive || tested.IsReifiable()))
            return;
        Conversion conversion = matched.IsPrimitive || tested.IsPrimitive ? Conversion.None : Types.Cast(matched, tested);
        if (conversion == Conversion.None)
            Body.Targets.Report(
                ExpressionCodes.InvalidCast, tested.IsPrimitive ? written : subject, $"a value of type {matched} can never match {tested}");
        else if (conversion == Conversion.Unchecked || (!Options.Has(Feature.InstanceOfPatterns) && !tested.IsReifiable()))
            Bag.Report(ExpressionCodes.NotReifiable, subject, $"whether {matched} is {tested} cannot be tested at run time");
    }
}
