using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Simple names that denote variables (JLS 6.5.6.1). Types come out as declared, uncaptured.</summary>
internal sealed class VariableChecker(BodyChecker body) : BodyPart(body)
{
    private readonly NameLookup names = body.Context.Names;

    public JavaType Check(NameExpression name, Scope scope, bool isOnlyWritten = false) =>
        Check(name, names.Variable(scope, name.Name), scope, isOnlyWritten);

    public JavaType Check(NameExpression name, in VariableLookup found, Scope scope, bool isOnlyWritten = false)
    {
        if (found.Status != LookupStatus.Found)
            return ReportLookup(name, found, scope, "variable");
        name.Variable = found.Variable;
        if (found.Variable is FieldSymbol field)
            return CheckField(name, field, found, scope, isOnlyWritten);
        if (found.Variable is not LocalVariable local)
            return ErrorType.Instance;
        // A `var` has this type while its initializer is being checked.
        if (local.Type.IsVoid)
            return Refuse(
                StatementCodes.CannotInferVariable, name, $"the type of {name.Name} cannot be inferred from an initializer that uses it");
        if (found.Crossed.HasFlag(Crossings.StaticContext))
            return Refuse(ExpressionCodes.StaticContext, name, $"the local variable {name.Name} cannot be used in a static context");
        name.Constant = local.Constant;
        return local.Type;
    }

    /// <summary>Reports a name before a dot that denotes neither a variable nor a type.</summary>
    public void CheckMissingQualifier(NameExpression name, Scope scope)
    {
        if (!names.IsMissingAgain(scope, name.Name))
            ReportLookup(name, names.Variable(scope, name.Name), scope, "variable or type");
    }

    /// <summary>Whether a simple name that was not found may be a member of a missing class, which is then the error.</summary>
    public bool MayBeUnknownMember(Scope scope, Name name)
    {
        foreach (bool onDemand in (ReadOnlySpan<bool>)[false, true])
        {
            if (Array.Exists(names.Imports.StaticMethodSources(scope.File, name, onDemand), Types.LacksAncestor))
                return true;
        }
        return names.MayBeUnknownMember(scope, name);
    }

    /// <summary>JLS 8.3.3.</summary>
    public void CheckForwardReference(Expression use, FieldSymbol field)
    {
        MemberCode code = Body.Frame.Member;
        if (field.Ordinal >= code.FirstLaterField && field.Owner == code.Owner && field.IsStatic == code.IsStatic)
            Bag.Report(ExpressionCodes.ForwardReference, use, $"the field {field.Name} is used before its declaration is complete");
    }

    /// <summary>JLS 8.9.2: an enum's constants are created before its other static fields are initialized.</summary>
    public void CheckEnumInitialization(Expression use, FieldSymbol field)
    {
        MemberCode code = Body.Frame.Member;
        if (code is { IsInitialization: true, IsStatic: false } && field.IsStatic && use.Constant is null
            && Classes.Outline(field.Owner).Kind == ClassKind.Enum && Classes.IsSubclass(code.Owner, field.Owner))
            Bag.Report(
                ExpressionCodes.ForwardReference, use,
                $"the static field {field.Name} is not yet initialized while the enum's constants are created");
    }

    /// <summary>
    /// JLS 8.8.7.1, from release 25: a constructor may assign, before <c>super(...)</c>, its class's fields that have no initializer.
    /// </summary>
    public bool MayAssignEarly(FieldSymbol field, Crossings crossed) =>
        Options.Has(Feature.EarlyAssignment) && !crossed.HasFlag(Crossings.LambdaBody) && !crossed.HasFlag(Crossings.ClassBody)
        && field.Owner == Body.Frame.Member.Owner
        && !Array.Exists(
            Body.Context.SyntaxOf[field.Owner].Members,
            member => member is VariableDeclarator { Initializer: not null } other && other.Name.Name == field.Name);

    private JavaType CheckField(NameExpression name, FieldSymbol field, in VariableLookup found, Scope scope, bool isOnlyWritten)
    {
        if (!field.IsStatic && found.Crossed.HasFlag(Crossings.StaticContext))
        {
            return names.MayBeShadowed(scope, found.Through)
                ? ErrorType.Instance
                : Refuse(ExpressionCodes.StaticContext, name, $"the instance field {name.Name} cannot be used in a static context");
        }
        if (!field.IsStatic && found.Crossed.HasFlag(Crossings.EarlyConstruction)
            && !(isOnlyWritten && MayAssignEarly(field, found.Crossed)))
            return Refuse(
                ExpressionCodes.EarlyConstruction, name, $"the field {name.Name} cannot be used before the superclass constructor has run");
        name.Constant = Classes.ConstantOf(field);
        if (!isOnlyWritten)
            CheckForwardReference(name, field);
        CheckEnumInitialization(name, field);
        return field.IsStatic || found.Through is not { } through || through.Symbol == field.Owner
            ? field.Type
            : Types.MemberType(Classes.ThisType(through.Symbol), field);
    }

    private ErrorType ReportLookup(NameExpression name, in VariableLookup found, Scope scope, string sought) => found switch
    {
        { Variable: FieldSymbol field, Rival: { } rival } =>
            Refuse(ExpressionCodes.AmbiguousField, name, FieldChecker.DescribeAmbiguity(field, rival)),
        { Variable: FieldSymbol field, Status: LookupStatus.Inaccessible } =>
            Refuse(ExpressionCodes.InaccessibleMember, name, FieldChecker.DescribeAccess(field)),
        { Status: LookupStatus.NotFound } when name.Name != KnownNames.Error && !MayBeUnknownMember(scope, name.Name) =>
            Refuse(ExpressionCodes.UnknownVariable, name, $"cannot find {sought} {name.Name}"),
        _ => ErrorType.Instance,
    };
}
