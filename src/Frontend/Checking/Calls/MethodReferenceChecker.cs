using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>What a method reference could refer to, as far as is known without a target.</summary>
/// <param name="Qualifier">What stands before <c>::</c>.</param>
/// <param name="Site">The type to search.</param>
/// <param name="Candidates">Its accessible methods of that name, or its constructors.</param>
/// <param name="TypeArguments">As written.</param>
/// <param name="AreInDoubt">A missing class may hide an overload or blur two, so that a search which fails is no new error.</param>
internal sealed record Referents(Qualifier Qualifier, JavaType Site, Candidate[] Candidates, JavaType[]? TypeArguments, bool AreInDoubt);

/// <summary>The rules for a method reference that do not depend on its target (JLS 15.13).</summary>
internal sealed class MethodReferenceChecker(BodyChecker body) : BodyPart(body)
{
    public Argument Prepare(MethodReference reference, Scope scope)
    {
        Qualifier qualifier = Body.Fields.CheckQualifier(reference.Target, scope);
        JavaType[]? typeArguments = Body.Invocations.TypeArguments(reference.TypeArguments, scope);
        bool isConstructor = reference.Name.Name == KnownNames.Constructor;
        JavaType site = isConstructor ? qualifier.Type : Body.Fields.SiteOf(qualifier.Type, reference.Position, reference.Name);
        MethodGroup? found = site.IsErroneous ? null
            : isConstructor ? Constructors(reference, qualifier, scope)
            : Body.Methods.Find(site, reference.Name.Name, scope, Body.Fields.AccessingClass(qualifier, site));
        if (found is { Accessible: [_, ..] candidates })
        {
            bool areInDoubt = (!isConstructor && Types.IsIncomplete(site))
                || (candidates.Length > 1 && Array.Exists(candidates, overload => overload.IsErroneous));
            return new MethodReferenceArgument(Body, reference, scope, new(qualifier, site, candidates, typeArguments, areInDoubt));
        }
        if (found is { Hidden: [{ Method: var hidden }, ..] })
            Bag.Report(
                ExpressionCodes.InaccessibleMember, reference,
                $"{hidden} is not accessible here: it is {Accessibility.Describe(hidden.Modifiers, hidden.Owner)}");
        else if (found is not null && !Types.IsIncomplete(site))
            Bag.Report(CallCodes.InvalidMethodReference, reference, $"cannot find method {reference.Name.Name} in {qualifier.Type}");
        return new StandaloneArgument(reference, ErrorType.Instance);
    }

    private MethodGroup? Constructors(MethodReference reference, Qualifier qualifier, Scope scope)
    {
        if (qualifier.Kind != QualifierKind.Type)
        {
            Bag.Report(CallCodes.InvalidMethodReference, reference.Target, "::new needs the name of a class or an array type");
            return null;
        }
        if (qualifier.Type is ArrayType array)
        {
            Body.Arrays.CheckReifiable(reference.Target, array);
            var type = new MethodType([], [PrimitiveType.Int], array, []);
            return new MethodGroup(
                [new Candidate(new MethodSymbol(KnownClasses.Object, KnownNames.Constructor, Modifiers.Public, type), type)], []);
        }
        if (Body.Creations.Instantiable(reference, qualifier.Type, isAnonymous: false) is not { } created)
            return null;
        ClassOutline outline = Classes.Outline(created.Class);
        bool isDiamond = outline.TypeParameters.Length > 0 && created.Arguments.Length == 0;
        if (isDiamond && reference.TypeArguments is [_, ..])
        {
            Bag.Report(
                CallCodes.InvalidDiamond, reference,
                $"the constructor's type arguments cannot be given while those of {created} are inferred");
            return null;
        }
        Body.Instances.CheckEnclosingInstance(reference, outline, scope);
        return Body.Methods.Constructors(created, scope, isDiamond, isBySubclass: false);
    }
}
