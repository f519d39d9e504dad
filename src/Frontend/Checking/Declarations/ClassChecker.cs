using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>A class under check: its full syntax, and the declaration whose symbols stand for that syntax.</summary>
internal sealed class CheckedClass(CheckContext context, ClassSyntax syntax, SourceClass source, Scope scope)
{
    public CheckContext Context => context;

    public ClassSyntax Syntax => syntax;

    public SourceClass Source => source;

    public ClassOutline Outline { get; } = source.Outline;

    public ClassSymbol Symbol => Outline.Symbol;

    public ClassType ThisType { get; } = context.Classes.ThisType(source.Symbol);

    public Hierarchy Hierarchy { get; } = context.Classes.Hierarchy(source.Symbol);

    public ClassScope Body { get; } = new(SourceClass.HeaderScopeOf(source.Outline, scope), source.Outline);

    /// <summary>The scope of the bounds and supertypes.</summary>
    public Scope Header => Body.Parent ?? scope;

    /// <summary>The supertype after <c>new</c>, for an anonymous class other than an enum constant's.</summary>
    public TypeSyntax? CreatedType { get; init; }

    /// <summary>The class as a message names it.</summary>
    public override string ToString() =>
        source.AnonymousSupertype is { } supertype ? $"the anonymous {supertype.Class.RawType}" : Outline.SimpleName.Text;
}

/// <summary>Checks the classes of one file, each with its header, its members and what it inherits.</summary>
internal sealed class ClassChecker(CheckContext context)
{
    private readonly LocalClasses localClasses = new(context.Classes);
    private readonly InheritanceCycles cycles = new(context);

    /// <summary>Checks a top-level or member class. A duplicate has no symbols of its own, and is only reported.</summary>
    public void CheckUnlessDuplicate(ClassSyntax syntax, SourceClass source, Scope scope)
    {
        SourceClasses sources = context.Settings.Sources;
        ClassSymbol symbol = source.Symbol;
        if (symbol.IsLocal
            ? source.Outline.Enclosing is { } owner && context.Classes.MemberClass(owner, syntax.Name.Name) == symbol
            : sources.Find(symbol) == source)
        {
            Check(new CheckedClass(context, syntax, source, scope));
            return;
        }
        context.Report(
            DeclarationCodes.DuplicateDeclaration, syntax, $"class {TypePrinter.Qualified.Print(symbol.RawType)} is already declared");
        MarkUnchecked(syntax);
    }

    /// <summary>Declares and checks a local class or interface (JLS 14.3), and gives the scope of the statements after it.</summary>
    public Scope CheckLocalClass(ClassSyntax syntax, Scope scope)
    {
        if (scope.HasLocalClassOfSameBody(syntax.Name.Name))
            context.Report(DeclarationCodes.DuplicateDeclaration, syntax, $"a local class {syntax.Name.Name} is already in scope");
        if (syntax.Kind == ClassKind.Annotation)
            context.Report(AnnotationCodes.InvalidAnnotationInterface, syntax, "an annotation interface cannot be local");
        SourceClass source = localClasses.Declare(syntax, ref scope);
        Check(new CheckedClass(context, syntax, source, scope));
        return scope;
    }

    /// <summary>
    /// Declares and checks an anonymous class (JLS 15.9.5), and gives its type. The caller checks the constructor's invocation.
    /// </summary>
    /// <param name="body">The class body.</param>
    /// <param name="scope">The scope of the creation.</param>
    /// <param name="supertype">The class or interface, with a diamond's arguments inferred; or the error type.</param>
    /// <param name="written">The supertype's syntax; null for an enum constant.</param>
    public ClassType CheckAnonymousClass(ClassSyntax body, Scope scope, JavaType supertype, TypeSyntax? written)
    {
        var declared =
            new CheckedClass(context, body, localClasses.DeclareAnonymous(body, scope, supertype), scope) { CreatedType = written };
        Check(declared);
        return declared.ThisType;
    }

    private void Check(CheckedClass declared)
    {
        ClassSyntax syntax = declared.Syntax;
        syntax.Symbol = declared.Symbol;
        context.SyntaxOf[declared.Symbol] = syntax;
        if (declared.Hierarchy.IsTooDeep)
        {
            context.Report(SyntaxCodes.LimitExceeded, syntax, $"{declared} has more than {Hierarchy.DepthLimit} levels of supertypes");
            MarkUnchecked(syntax);
            return;
        }
        ModifierRules.CheckClass(context.Bag, syntax, declared.Outline, declared.Body.Outer?.Outline);
        AnnotationTargets targets = AnnotationTargets.Type | (syntax.Kind == ClassKind.Annotation ? AnnotationTargets.AnnotationType : 0);
        using Suppression suppression = context.Annotations.CheckDeclaration(syntax.Modifiers.Annotations, targets, null, declared.Header);
        CheckName(declared);
        bool isCyclic = cycles.Check(declared);
        context.WrittenTypes.CheckTypeParameters(syntax.TypeParameters, declared.Outline.TypeParameters, declared.Header);
        if (!isCyclic)
        {
            SupertypeChecker.Check(declared);
            SealedChecker.Check(declared);
            context.WellFormedness.CheckClassHeader(context, syntax, declared.Symbol);
        }
        if (syntax.Kind == ClassKind.Record)
            RecordChecker.CheckComponents(declared);
        bool isAbstract = InheritanceChecker.Check(declared);
        context.ReportUndecided(syntax);
        new MemberChecker(declared, isAbstract).Check();
        PredefinedAnnotations.CheckClass(declared);
        if (syntax.Kind == ClassKind.Annotation)
            AnnotationInterfaceChecker.Check(declared);
        if (syntax.IsImplicit)
            CheckLaunchable(declared);
    }

    private void MarkUnchecked(MemberSyntax member)
    {
        context.MembersWithErrors.Add(member);
        Array.ForEach((member as ClassSyntax)?.Members ?? [], MarkUnchecked);
    }

    /// <summary>JLS 8.1, 9.1.</summary>
    private void CheckName(CheckedClass declared)
    {
        Name name = declared.Outline.SimpleName;
        for (ClassScope? outer = declared.Body.Outer; outer is not null && !name.IsEmpty; outer = outer.Outer)
        {
            if (outer.Outline.SimpleName == name)
                context.Report(DeclarationCodes.DuplicateDeclaration, declared.Syntax, $"{name} has the name of a class that encloses it");
        }
    }

    /// <summary>JLS 8.1.8 and 12.1.4.</summary>
    private void CheckLaunchable(CheckedClass declared)
    {
        bool hasMain = Array.Exists(
            declared.Source.Members.MethodsNamed(KnownNames.Main),
            method => !method.Is(Modifiers.Private)
                && method.Type.Return.IsVoid
                && (method.Type.Parameters is [] || (method.Type.Parameters is [ArrayType array] && array.Element == ClassType.String)));
        if (!hasMain)
            context.Report(
                DeclarationCodes.MissingMain, declared.Syntax, "a compact source file must declare void main() or void main(String[])");
    }
}
