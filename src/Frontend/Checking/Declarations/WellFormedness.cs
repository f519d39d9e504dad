using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// The rules for declarations and written types that a dialect may add to or replace. The defaults are Java's.
/// The syntax that they are given has been resolved. Stateless, and shared by all threads.
/// </summary>
internal class WellFormedness
{
    public static readonly WellFormedness Java = new();

    /// <summary>JLS 8.1.5: whether a class or intersection may have two parameterizations of one interface as supertypes.</summary>
    public virtual bool AllowsSeveralInstantiations => false;

    /// <summary>JLS 4.5: the index of a type argument that is not within its parameter's bounds, or -1.</summary>
    public virtual int FirstInvalidArgument(TypeContext types, ClassType type)
    {
        ClassVariable[] parameters = types.Classes.Outline(type.Class).TypeParameters;
        for (int i = 0; i < parameters.Length; i++)
        {
            Bounds declared = types.Classes.Bounds(parameters[i]);
            if (declared != Bounds.None && !IsWithin(types, type.Arguments[i], types.Store.Rewrite(declared, new ArgumentsOf(type))))
                return i;
        }
        return -1;
    }

    /// <summary>JLS 4.4 and 15.16: what may be a type parameter's bounds, or the parts of an intersection.</summary>
    public virtual void CheckBounds(CheckContext context, TypeSyntax[] bounds, Node owner)
    {
        for (int i = 0; i < bounds.Length; i++)
        {
            JavaType? bound = bounds[i].Type;
            if (bound is null or ErrorType)
                return;
            if (i > 0 && bounds[0].Type is TypeVariable)
                context.Report(DeclarationCodes.InvalidBound, bounds[i], "a type variable cannot be followed by other bounds");
            else if (i > 0 && !context.Types.IsInterface(bound))
                context.Report(
                    DeclarationCodes.InvalidBound, bounds[i], $"only the first bound may be other than an interface, found {bound}");
            else if (bound is not (ClassType or TypeVariable))
                context.Report(
                    DeclarationCodes.InvalidBound, bounds[i], $"expected a class, an interface or a type variable, found {bound}");
            else if (bound is ClassType { Class: var symbol } && bounds.Take(i).Any(earlier => earlier.Type?.Is(symbol) == true))
                context.Report(InheritanceCodes.RepeatedInterface, bounds[i], $"{symbol.RawType} is repeated");
            else
                continue;
            return;
        }
        if (bounds.Length > 1)
            InheritanceChecker.CheckIntersection(context, bounds, owner);
    }

    /// <summary>Called for each written type and each of its parts, innermost first.</summary>
    public virtual void CheckWrittenType(CheckContext context, TypeSyntax syntax, JavaType type, Scope scope)
    {
    }

    /// <summary>
    /// Called before the parts of a quantified type are checked. How the parts of its body may intersect is left to the dialect.
    /// </summary>
    public virtual void EnterQuantifier(CheckContext context, QuantifiedTypeSyntax syntax)
    {
    }

    /// <summary>Called before one of several overloads is chosen, while the arguments are still free of its constraints.</summary>
    public virtual void CheckOverloads(BodyChecker body, Candidate[] candidates, in Call call)
    {
    }

    /// <summary>Called for a cast that is legal but unchecked, before Java's warning, which one at the operand replaces.</summary>
    public virtual void CheckUncheckedCast(CheckContext context, Cast syntax, JavaType from, JavaType to)
    {
    }

    /// <summary>Called after every class of a file has been checked.</summary>
    public virtual void CheckFile(CheckContext context, CompilationUnit unit)
    {
    }

    /// <summary>Called after a class's type parameters and supertypes have been checked.</summary>
    public virtual void CheckClassHeader(CheckContext context, ClassSyntax syntax, ClassSymbol symbol)
    {
    }

    /// <summary>Called after a field's type has been checked. A record's field has its component as its syntax.</summary>
    public virtual void CheckField(CheckContext context, VariableDeclarator syntax, FieldSymbol field)
    {
    }

    /// <summary>Called after the signature of a method or constructor has been checked.</summary>
    public virtual void CheckMethod(CheckContext context, MethodSyntax syntax, MethodSymbol method)
    {
    }

    /// <summary>Called for each method that overrides another, both as members of the class being checked, if Java's rules hold.</summary>
    public virtual void CheckOverride(CheckContext context, Node place, MemberMethod overriding, MemberMethod overridden)
    {
    }

    /// <summary>As javac does, and not by capture as the JLS does: a wildcard is valid if some type within it could be.</summary>
    private static bool IsWithin(TypeContext types, JavaType argument, Bounds bounds)
    {
        if (argument is not WildcardType wildcard)
        {
            JavaType? least = bounds.Lower is WildcardType below ? below.Upper ?? ClassType.Object : bounds.Lower;
            return IsBelow(types, argument, bounds.Upper) && (least is null || types.IsSubtype(least, argument));
        }
        if (wildcard.Upper is { } written && !MayOverlap(types, written, bounds.Upper))
            return false;
        return wildcard.Lower switch
        {
            null => true,
            TypeVariable variable => bounds.Upper is not WildcardType && types.Cast(variable, bounds.Upper).Exists(),
            var lower => IsBelow(types, lower, types.UpperBound(bounds.Upper)),
        };
    }

    private static bool MayOverlap(TypeContext types, JavaType type, JavaType bound)
    {
        if (bound is not WildcardType wildcard)
            return types.Cast(bound, type).Exists() && types.Glb([type, bound]) is not null;
        // The unknown that the wildcard stands for counts as a class, and so meets another class only if one of its bounds does.
        JavaType upper = wildcard.Upper ?? ClassType.Object;
        return types.IsInterface(type)
            ? types.Cast(upper, type).Exists()
            : types.IsSubtype(upper, type) || (wildcard.Lower is { } lower && types.Glb([type, lower]) is not null);
    }

    /// <summary>A bound is a wildcard where another argument is. Only what lies below all of that wildcard is within it.</summary>
    private static bool IsBelow(TypeContext types, JavaType type, JavaType bound) =>
        (bound is WildcardType wildcard ? wildcard.Lower : bound) is { } known && types.IsSubtype(type, known);
}
