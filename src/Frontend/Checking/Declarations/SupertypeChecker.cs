using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks what a class extends and implements (JLS 8.1.2, 8.1.4, 8.1.5, 9.1.3).</summary>
internal static class SupertypeChecker
{
    public static void Check(CheckedClass declared)
    {
        (CheckContext context, ClassSyntax syntax) = (declared.Context, declared.Syntax);
        List<ClassType> supertypes = [];
        if (declared is { CreatedType: { } created, Source.AnonymousSupertype: { } extended })
            CheckExtensible(declared, extended.Class, created);
        if (syntax.Superclass is { } written && Resolve(declared, written, isInterface: false) is { } superclass)
        {
            CheckExtensible(declared, superclass.Class, written);
            supertypes.Add(superclass);
        }
        else if (syntax is { Kind: ClassKind.Enum, Interfaces: [_, ..] }
            && context.Classes.Header(declared.Symbol).Superclass is { } implied)
        {
            supertypes.Add(implied);
        }
        foreach (TypeSyntax name in syntax.Interfaces)
        {
            if (Resolve(declared, name, isInterface: true) is not { } implemented)
                continue;
            if (supertypes.Exists(earlier => earlier.Class == implemented.Class && !MayRepeat(context, earlier, implemented)))
                context.Report(InheritanceCodes.RepeatedInterface, name, $"{implemented.Class.RawType} is repeated");
            else
                supertypes.Add(implemented);
        }
        CheckInstantiations(context, supertypes, syntax);
        foreach (ClassSymbol super in declared.Hierarchy.IsIncomplete ? declared.Source.DirectSupers : [])
            CheckCompiledAncestors(context, super, syntax);
    }

    /// <summary>JLS 8.1.5 and 4.4: no two supertypes are different parameterizations of one interface.</summary>
    public static bool CheckInstantiations(CheckContext context, List<ClassType> supertypes, Node place)
    {
        TypeContext types = context.Types;
        for (int i = 1; i < supertypes.Count && !context.WellFormedness.AllowsSeveralInstantiations; i++)
        {
            foreach (ClassSymbol ancestor in context.Classes.Hierarchy(supertypes[i].Class).Classes)
            {
                if (context.Classes.Outline(ancestor).TypeParameters.Length == 0 || types.AsSuper(supertypes[i], ancestor) is not { } later)
                    continue;
                for (int j = 0; j < i; j++)
                {
                    if (types.AsSuper(supertypes[j], ancestor) is not { } earlier || types.IsSameType(earlier, later))
                        continue;
                    context.Report(InheritanceCodes.ConflictingSupertypes, place, $"{earlier} and {later} cannot both be supertypes");
                    return false;
                }
            }
        }
        return true;
    }

    /// <summary>A source class reports what is wrong with its own supertypes, but a class file cannot.</summary>
    public static void CheckCompiledAncestors(CheckContext context, ClassSymbol used, Node place)
    {
        if (context.Classes.Declaration(used) is SourceClass)
            return;
        foreach (ClassSymbol ancestor in context.Classes.Hierarchy(used).Classes)
        {
            if (context.Classes.Outline(ancestor) is { IsMissing: true } missing)
                context.Report(NameCodes.UnreadableClass, place, TypeNameResolver.DescribeUnreadable(missing));
            else if (context.Classes.Hierarchy(ancestor).IsCyclic)
                context.Report(InheritanceCodes.CyclicInheritance, place, $"the class file of {ancestor} makes it its own supertype");
            else if (context.Classes.Hierarchy(ancestor).IsTooDeep)
                context.Report(SyntaxCodes.LimitExceeded, place, $"{ancestor} has more than {Hierarchy.DepthLimit} levels of supertypes");
        }
    }

    private static bool MayRepeat(CheckContext context, ClassType a, ClassType b) =>
        context.WellFormedness.AllowsSeveralInstantiations && !context.Types.IsSameType(a, b);

    private static ClassType? Resolve(CheckedClass declared, TypeSyntax written, bool isInterface)
    {
        CheckContext context = declared.Context;
        JavaType type = context.WrittenTypes.Check(written, declared.Header);
        if (type is ErrorType)
            return null;
        if (type is not ClassType supertype || context.Types.IsInterface(type) != isInterface)
        {
            string found = type is TypeVariable
                ? "the type variable "
                : type is not ClassType ? "" : isInterface ? "the class " : "the interface ";
            context.Report(
                InheritanceCodes.InvalidSupertype, written, $"expected {(isInterface ? "an interface" : "a class")}, found {found}{type}");
        }
        else if (Array.Exists(supertype.Arguments, argument => argument is WildcardType))
        {
            context.Report(
                InheritanceCodes.InvalidSupertype, written, $"a supertype cannot have a wildcard as a type argument, found {type}");
        }
        else if (!declared.Source.DirectSupers.Contains(supertype.Class))
        {
            context.Report(InheritanceCodes.CyclicInheritance, declared.Syntax, $"the name {type} depends on the supertypes of {declared}");
        }
        else
        {
            return supertype;
        }
        return null;
    }

    private static void CheckExtensible(CheckedClass declared, ClassSymbol superclass, TypeSyntax written)
    {
        CheckContext context = declared.Context;
        ClassOutline outline = context.Classes.Outline(superclass);
        if (outline.Is(Modifiers.Final))
            context.Report(InheritanceCodes.InvalidSupertype, written, $"{superclass.RawType} is final, and cannot be extended");
        else if (outline.Kind == ClassKind.Enum)
            context.Report(InheritanceCodes.InvalidSupertype, declared.Syntax, $"{superclass.RawType} is an enum, and cannot be extended");
        else if (superclass == KnownClasses.Enum || superclass == KnownClasses.Record)
            context.Report(InheritanceCodes.InvalidSupertype, declared.Syntax, $"a class cannot extend {superclass} directly");
        else if (declared.Hierarchy.Contains(KnownClasses.Throwable) && SeesClassVariables(declared.Body))
            context.Report(
                InheritanceCodes.InvalidSupertype, written, "a generic class, or an inner class of one, cannot extend Throwable");
    }

    private static bool SeesClassVariables(ClassScope from)
    {
        for (ClassScope? body = from; body is not null && !from.CrossingsTo(body).HasFlag(Crossings.StaticContext); body = body.Outer)
        {
            if (body.Outline.TypeParameters.Length != 0)
                return true;
        }
        return false;
    }
}
