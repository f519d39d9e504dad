using System.Runtime.CompilerServices;
using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

internal enum QualifierKind : byte
{
    Value,
    Super,
    Type,
    Package,
}

/// <summary>What stands before a dot or <c>::</c> (JLS 6.5.2). A package has a name and the error type.</summary>
internal readonly record struct Qualifier(QualifierKind Kind, JavaType Type, Name? Package = null);

/// <summary>Field accesses (JLS 15.11) and the dotted names that look like them (6.5.2, 6.5.6.2).</summary>
internal sealed class FieldChecker(BodyChecker body) : BodyPart(body)
{
    private readonly NameLookup names = body.Context.Names;
    private readonly TypeNameResolver typeNames = body.Context.Resolver.Names;

    public static string DescribeAmbiguity(FieldSymbol field, FieldSymbol rival) =>
        $"{field.Name} is ambiguous: both {field.Owner.RawType} and {rival.Owner.RawType} declare it";

    public static string DescribeAccess(FieldSymbol field) =>
        $"the field {field.Name} is not accessible here: it is {Accessibility.Describe(field.Modifiers, field.Owner)}";

    public static string DescribeUninherited(object member, JavaType type) => $"{member} is private, so it is no member of {type}";

    /// <summary>JLS 4.4, 4.9: a type variable or an intersection does not inherit the private members of its bounds.</summary>
    public bool LacksPrivateMembers(JavaType type) =>
        type is CapturedVariable or IntersectionType ? !Types.Rules.ActsAsBound : type is TypeVariable;

    /// <summary>The field's type, uncaptured.</summary>
    public JavaType Check(FieldAccess access, Scope scope, bool isOnlyWritten = false)
    {
        Qualifier qualifier = isOnlyWritten && IsEarlyAssignment(access, scope)
            ? new Qualifier(QualifierKind.Value, access.Target.Type = Classes.ThisType(Body.Frame.Member.Owner))
            : CheckQualifier(access.Target, scope);
        JavaType type = Select(access, qualifier, scope, isOnlyWritten) ?? ReportMissing(access, qualifier);
        if (isOnlyWritten && WarnsOfUnchecked && access.Field is { IsStatic: false } field && Types.IsRaw(qualifier.Type)
            && type != field.Type)
            Bag.Report(
                ExpressionCodes.Unchecked, access, $"unchecked assignment to {field.Name} as a member of the raw type {qualifier.Type}");
        return type;
    }

    /// <summary>Checks what must be a value, <c>super</c> or a type.</summary>
    public Qualifier CheckQualifier(Expression target, Scope scope)
    {
        Qualifier qualifier = Classify(target, scope);
        if (qualifier.Kind != QualifierKind.Package)
            return qualifier;
        if (target is NameExpression name)
            Body.Variables.CheckMissingQualifier(name, scope);
        else if (target is FieldAccess access && qualifier.Package is { } package)
            typeNames.ReportMissing(
                Types.Store.Names.Intern(package.Utf8[..package.Utf8.LastIndexOf((byte)'.')]), access.Name, access.Position);
        return new Qualifier(QualifierKind.Value, ErrorType.Instance);
    }

    /// <summary>
    /// The type whose members a selection from a value of <paramref name="type"/> sees (JLS 4.4, 4.9), or the error type.
    /// </summary>
    public JavaType SiteOf(JavaType type, int position, Identifier name)
    {
        if (type is ClassType { HasWildcardArguments: false })
            return type;
        return Types.UpperBound(type) switch
        {
            PrimitiveType or NullType =>
                Refuse(ExpressionCodes.NotAValue, position, name, $"cannot select {name.Name} from {type}, which has no members"),
            IntersectionType intersection => SiteOf(intersection, position, name),
            var bound => Types.Capture(bound),
        };
    }

    /// <summary>The class that JLS 6.6.2.1 compares with the current one, for a protected member.</summary>
    public ClassSymbol? AccessingClass(Qualifier qualifier, JavaType site) =>
        qualifier.Kind == QualifierKind.Super ? null : (Types.Erase(site) as ClassType)?.Class ?? KnownClasses.Object;

    /// <summary>JLS 15.8.3, 15.8.4: before <c>super(...)</c>, <c>this</c> may only qualify a field that is assigned.</summary>
    private bool IsEarlyAssignment(FieldAccess access, Scope scope) =>
        access.Target.WithoutParentheses() is ThisExpression self && scope.Class is { } body
        && scope.CrossingsToClass is var crossed && crossed.HasFlag(Crossings.EarlyConstruction)
        && (self.Qualifier is null || Body.Context.Resolver.Resolve(self.Qualifier, scope).Is(body.Symbol))
        && Classes.Field(body.Symbol, access.Name.Name) is { } own && Body.Variables.MayAssignEarly(own, crossed);

    private JavaType SiteOf(IntersectionType intersection, int position, Identifier name) =>
        Types.Store.Intersection(Array.ConvertAll(intersection.Parts, part => SiteOf(part, position, name)));

    private Found<FieldSymbol> FieldOfBounds(JavaType site, Name name) =>
        Types.ClassBounds(site).Aggregate(default(Found<FieldSymbol>), (best, bound) => best.Merge(names.Members.Field(bound.Class, name)));

    private Qualifier Classify(Expression target, Scope scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Qualifier qualifier = target switch
        {
            NameExpression name => Classify(name, scope),
            FieldAccess access => Classify(access, scope),
            TypeExpression type => new Qualifier(QualifierKind.Type, Body.Context.WrittenTypes.Check(type.Syntax, scope)),
            _ => new Qualifier(
                target is SuperExpression ? QualifierKind.Super : QualifierKind.Value, Body.Expressions.Check(target, scope)),
        };
        target.Type = qualifier.Kind == QualifierKind.Package ? null : qualifier.Type;
        return qualifier;
    }

    private Qualifier Classify(NameExpression name, Scope scope)
    {
        VariableLookup variable = names.Variable(scope, name.Name);
        if (variable.Status < LookupStatus.Ambiguous)
        {
            if (typeNames.Simple(scope, new Identifier(name.Name, name.Start, name.End)) is { } type)
                return new Qualifier(QualifierKind.Type, type);
            if (variable.Status != LookupStatus.FailedImport)
                return new Qualifier(QualifierKind.Package, ErrorType.Instance, name.Name);
        }
        return new Qualifier(QualifierKind.Value, Types.Capture(Body.Variables.Check(name, variable, scope)));
    }

    private Qualifier Classify(FieldAccess access, Scope scope)
    {
        Qualifier above = Classify(access.Target, scope);
        if (above.Package is { } package)
        {
            if (typeNames.InPackage(scope, package, access.Name, access.Position) is { } found)
                return new Qualifier(QualifierKind.Type, found);
            // The first name may be a field of a class that is missing, which has been reported.
            return access.Target is NameExpression first && names.MayBeUnknownMember(scope, first.Name) && !IsPackagePrefix(access)
                ? new Qualifier(QualifierKind.Value, ErrorType.Instance)
                : new Qualifier(QualifierKind.Package, ErrorType.Instance, Types.Store.Names.Join(package, '.', access.Name.Name));
        }
        if (Select(access, above, scope, isOnlyWritten: false) is { } type)
            return new Qualifier(QualifierKind.Value, Types.Capture(WithinLimit(access, type)));
        return above.Kind == QualifierKind.Type && typeNames.Member(scope, above.Type, access.Name, access.Position) is { } member
            ? new Qualifier(QualifierKind.Type, member)
            : new Qualifier(QualifierKind.Value, ReportMissing(access, above));
    }

    private bool IsPackagePrefix(FieldAccess access) =>
        access.Target is NameExpression first
            && Classes.ModulesContaining(Types.Store.Names.Join(first.Name, '.', access.Name.Name)).Length > 0;

    /// <summary>Null when there is no field of that name. A value with several alternatives must have one in each.</summary>
    private JavaType? Select(FieldAccess access, Qualifier qualifier, Scope scope, bool isOnlyWritten)
    {
        if (qualifier.Kind != QualifierKind.Value || Types.Alternatives(qualifier.Type) is not { } alternatives)
            return SelectOne(access, qualifier, scope);
        var each = new JavaType[alternatives.Length];
        FieldSymbol? final = null;
        for (int i = 0; i < each.Length; i++)
        {
            JavaType? type = SelectOne(access, qualifier with { Type = alternatives[i] }, scope);
            if (type is null or ErrorType)
                return type;
            each[i] = type;
            final ??= access.Field is { } field && field.Is(Modifiers.Final) ? field : null;
        }
        // Flow analysis sees one field, and must refuse an assignment if any of them is final.
        access.Field = final ?? access.Field;
        return !isOnlyWritten ? Types.JoinOfReads(each) : Types.MeetOfWrites(each)
            ?? Refuse(
                ExpressionCodes.IncompatibleTypes, access, $"no value has each of the field's types: {TypePrinter.Simple.Print(each)}");
    }

    private JavaType? SelectOne(FieldAccess access, Qualifier qualifier, Scope scope)
    {
        Identifier name = access.Name;
        if (qualifier.Kind == QualifierKind.Super && Types.IsInterface(qualifier.Type))
            return Refuse(ExpressionCodes.InvalidSuper, access.Position, name, $"{qualifier.Type}.super selects methods only");
        JavaType site = SiteOf(qualifier.Type, access.Position, name);
        if (site.Kind == TypeKind.Error)
            return site;
        if (name.Name == KnownNames.Length && Types.ElementType(site) is not null)
            return PrimitiveType.Int;
        Found<FieldSymbol> found = site is ClassType only ? names.Members.Field(only.Class, name.Name) : FieldOfBounds(site, name.Name);
        if (found.Value is not { } field)
            return null;
        if (found.Rival is { } rival)
            return Refuse(ExpressionCodes.AmbiguousField, access.Position, name, DescribeAmbiguity(field, rival));
        if (field.Is(Modifiers.Private) && LacksPrivateMembers(qualifier.Type))
            return Refuse(ExpressionCodes.InaccessibleMember, access.Position, name, DescribeUninherited(field.Name, qualifier.Type));
        if (found.Status == LookupStatus.Inaccessible
            || !Access.IsAccessible(field, scope, AccessingClass(qualifier, site)) || !Access.IsAccessible(site, scope))
            return Refuse(ExpressionCodes.InaccessibleMember, access.Position, name, DescribeAccess(field));
        access.Field = field;
        Body.Invocations.CheckPreview(field.Modifiers, field.Owner, scope, access.Position, name);
        if (qualifier.Kind == QualifierKind.Type && !field.IsStatic)
            return Refuse(
                ExpressionCodes.StaticContext, access.Position, name,
                $"the instance field {name.Name} needs an object, not the type {site}");
        if (qualifier.Kind == QualifierKind.Type)
            access.Constant = Classes.ConstantOf(field);
        // javac holds an enum's constants to the rule of JLS 8.3.3 even when they are qualified.
        if (qualifier.Kind == QualifierKind.Type && field.Is(Modifiers.Final) && access.Constant is null
            && Classes.Outline(field.Owner).Kind == ClassKind.Enum)
            Body.Variables.CheckForwardReference(access, field);
        Body.Variables.CheckEnumInitialization(access, field);
        return Types.MemberType(site, field);
    }

    private ErrorType ReportMissing(FieldAccess access, Qualifier qualifier) =>
        access.Name.Name == KnownNames.Error || Types.IsIncomplete(qualifier.Type)
            ? ErrorType.Instance
            : Refuse(
                ExpressionCodes.UnknownVariable, access.Position, access.Name, $"cannot find field {access.Name.Name} in {qualifier.Type}");
}
