using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks a written type fully: its names, its well-formedness (JLS 4.5) and its annotations (JLS 9.7.4).</summary>
internal sealed class WrittenTypeChecker(CheckContext context)
{
    /// <summary>Any type but <c>void</c>. A diamond gives the raw type.</summary>
    public JavaType Check(TypeSyntax syntax, Scope scope) => Validated(syntax, context.Resolver.Resolve(syntax, scope), scope);

    public JavaType CheckOrVoid(TypeSyntax syntax, Scope scope) => Validated(syntax, context.Resolver.ResolveOrVoid(syntax, scope), scope);

    /// <summary>A type that must not be primitive, such as an explicit type argument of a call.</summary>
    public JavaType CheckReference(TypeSyntax syntax, Scope scope) =>
        Validated(syntax, context.Resolver.ResolveReference(syntax, scope), scope);

    /// <summary>The class of <c>outer.new Inner&lt;...&gt;()</c>.</summary>
    public JavaType CheckMemberOf(ClassType outer, NamedTypeSyntax syntax, Scope scope)
    {
        JavaType type = Validated(syntax, context.Resolver.ResolveMemberOf(outer, syntax, scope), scope);
        if (type is ClassType inner && context.Classes.Outline(inner.Class).HasEnclosingInstance)
            ValidateSelection(outer, syntax);
        return type;
    }

    /// <summary>The type parameters of a class or method, whose variables the scope has.</summary>
    public void CheckTypeParameters(TypeParameterSyntax[] parameters, TypeVariable[] variables, Scope scope)
    {
        context.Resolver.ResolveBounds(parameters, variables, scope);
        ValidateTypeParameters(parameters, scope);
    }

    private void ValidateTypeParameters(TypeParameterSyntax[] parameters, Scope scope)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            TypeParameterSyntax parameter = parameters[i];
            for (int earlier = 0; earlier < i; earlier++)
            {
                if (parameters[earlier].Name.Name == parameter.Name.Name)
                    context.Report(
                        DeclarationCodes.DuplicateDeclaration, parameter, $"type parameter {parameter.Name.Name} is already declared");
            }
            context.Annotations.CheckDeclaration(parameter.Annotations, AnnotationTargets.TypeParameter, null, scope).Dispose();
            Validate(parameter.Bounds, scope);
            Validate(parameter.LowerBound, scope);
            context.WellFormedness.CheckBounds(context, parameter.Bounds, parameter);
        }
    }

    private JavaType Validated(TypeSyntax syntax, JavaType type, Scope scope)
    {
        Validate(syntax, scope);
        return type;
    }

    private void Validate(TypeSyntax[] all, Scope scope)
    {
        foreach (TypeSyntax syntax in all)
            Validate(syntax, scope);
    }

    private void Validate(TypeSyntax? syntax, Scope scope)
    {
        switch (syntax)
        {
            case null:
                return;
            case NamedTypeSyntax named:
                ValidateNamed(named, scope);
                break;
            case ArrayTypeSyntax array:
                Validate(array.Element, scope);
                break;
            case WildcardSyntax wildcard:
                Validate(wildcard.Upper, scope);
                Validate(wildcard.Lower, scope);
                break;
            case IntersectionTypeSyntax intersection:
                Validate(intersection.Parts, scope);
                context.WellFormedness.CheckBounds(context, intersection.Parts, intersection);
                break;
            case UnionTypeSyntax union:
                Validate(union.Parts, scope);
                break;
            case QuantifiedTypeSyntax quantified:
                context.WellFormedness.EnterQuantifier(context, quantified);
                ValidateTypeParameters(quantified.Parameters, scope);
                Validate(quantified.Body is IntersectionTypeSyntax body ? body.Parts : [quantified.Body], scope);
                break;
        }
        if (syntax.Annotations is { } annotations)
            context.Annotations.CheckTypeUse(annotations, scope);
        if (syntax.Type is { IsErroneous: false } type)
            context.WellFormedness.CheckWrittenType(context, syntax, type, scope);
    }

    private void ValidateSelection(JavaType? qualifier, NamedTypeSyntax syntax)
    {
        if (qualifier is not ClassType { IsParameterized: true } || syntax.Type is not ClassType member)
            return;
        ClassOutline outline = context.Classes.Outline(member.Class);
        // javac overlooks the selection of a static class that has both annotations and type arguments.
        if (!outline.HasEnclosingInstance && syntax is not { Annotations.Length: > 0, Arguments.Length: > 0 })
            context.Report(
                NameCodes.MalformedType, syntax, $"the static class {member} cannot be selected from the parameterized type {qualifier}");
        else if (outline.TypeParameters.Length != 0 && syntax.Arguments is null)
            context.Report(NameCodes.MalformedType, syntax, $"{member} needs type arguments, because its enclosing type has them");
    }

    private void ValidateNamed(NamedTypeSyntax syntax, Scope scope)
    {
        if (syntax.Qualifier is { } qualifier)
        {
            Validate(qualifier, scope);
            ValidateSelection(qualifier.Type, syntax);
            if (context.Annotations.IsOnlyScoped(syntax))
            {
                for (NamedTypeSyntax? part = qualifier; part is not null; part = part.Qualifier)
                {
                    if (part.Annotations is [var annotation, ..])
                        context.Annotations.ReportScoping(annotation, syntax);
                }
            }
        }
        if (syntax.Arguments is not { Length: > 0 } arguments)
            return;
        Validate(arguments, scope);
        if (syntax.Type is not ClassType { IsErroneous: false } type
            || context.WellFormedness.FirstInvalidArgument(context.Types, type) is not (>= 0 and int index))
        {
            return;
        }
        ClassVariable parameter = context.Classes.Outline(type.Class).TypeParameters[index];
        Bounds bounds = context.Classes.Bounds(parameter);
        string declared = $"{parameter} extends {bounds.Upper}{(bounds.Lower is null ? "" : $" super {bounds.Lower}")}";
        context.Report(
            DeclarationCodes.TypeArgumentOutOfBounds,
            arguments[index],
            $"type argument {type.Arguments[index]} is not within the bounds of {type.Class.RawType}'s parameter {declared}");
    }
}
