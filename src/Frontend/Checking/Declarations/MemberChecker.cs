using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Walks the members of one class, pairs each with its symbol, and hands its code to the body checker.</summary>
/// <param name="declared">The class.</param>
/// <param name="hasAbstractMethods">Some abstract method is left unimplemented, so each constant of an enum needs a body.</param>
internal sealed class MemberChecker(CheckedClass declared, bool hasAbstractMethods)
{
    private readonly CheckContext context = declared.Context;
    private readonly ClassMembers members = declared.Source.Members;
    private readonly StaticScope staticScope = new(declared.Body);

    public void Check()
    {
        AssignSymbols();
        var methods = new MethodChecker(declared);
        int nested = 0;
        foreach (MemberSyntax member in declared.Syntax.Members)
        {
            int errors = context.Bag.ErrorCount;
            switch (member)
            {
                case EnumConstantSyntax { Symbol: { } constant } syntax:
                    CheckEnumConstant(syntax, constant);
                    break;
                case VariableDeclarator { Symbol: FieldSymbol field } syntax:
                    CheckField(syntax, field);
                    break;
                case MethodSyntax { Symbol: { } method } syntax:
                    CheckStaticIsAllowed(syntax, method.IsStatic);
                    methods.Check(syntax, method, method.IsStatic ? staticScope : declared.Body);
                    break;
                case InitializerBlock block:
                    CheckInitializerBlock(block);
                    break;
                case ClassSyntax syntax:
                    SourceClass source = declared.Source.NestedClasses[nested++];
                    CheckStaticIsAllowed(syntax, source.Outline.Is(Modifiers.Static));
                    context.Declarations.CheckUnlessDuplicate(syntax, source, declared.Body);
                    continue;
            }
            context.ReportUndecided(member);
            if (context.Bag.ErrorCount != errors)
                context.MembersWithErrors.Add(member);
        }
        if (declared.Outline.Kind == ClassKind.Class
            && members.MethodsNamed(KnownNames.Constructor) is [var only]
            && only.Is(Modifiers.Implicit))
            context.Bodies.CheckDefaultConstructor(declared.Syntax, declared.Body);
        ConstructorChecker.CheckRecursion(declared);
    }

    private void AssignSymbols()
    {
        (int fields, int methods) = (0, 0);
        foreach (MemberSyntax member in declared.Syntax.Members)
        {
            if (member is EnumConstantSyntax constant)
                constant.Symbol = members.Fields[fields++];
            else if (member is VariableDeclarator field)
                field.Symbol = members.Fields[fields++];
            else if (member is MethodSyntax method)
                method.Symbol = members.Methods[methods++];
        }
    }

    private void CheckEnumConstant(EnumConstantSyntax syntax, FieldSymbol constant)
    {
        CheckUnique(syntax, constant);
        using Suppression suppression = context.Annotations.CheckField(syntax.Annotations, constant, null, staticScope);
        context.Bodies.CheckEnumConstant(syntax, constant, staticScope);
        if (syntax.Body is not null)
        {
            // javac reports what is wrong with the class at the constant's name.
            syntax.Body.Position = syntax.Position;
            context.Declarations.CheckAnonymousClass(syntax.Body, staticScope, constant.Type, null);
        }
        else if (hasAbstractMethods && declared.Outline.Is(Modifiers.Sealed))
        {
            context.Report(InheritanceCodes.UnimplementedMethod, syntax, $"{constant.Name} needs a body: {declared} has abstract methods");
        }
    }

    private void CheckField(VariableDeclarator syntax, FieldSymbol field)
    {
        Scope scope = field.IsStatic ? staticScope : declared.Body;
        ModifierRules.CheckField(context.Bag, syntax, declared.Outline);
        if (syntax.Syntax is not null)
            context.WrittenTypes.Check(syntax.Syntax, scope);
        using Suppression suppression = context.Annotations.CheckField(syntax.Modifiers.Annotations, field, syntax.Syntax, scope);
        CheckUnique(syntax, field);
        if (field.IsStatic && ForbidsStatics() && context.Classes.ConstantOf(field) is null)
            CheckStaticIsAllowed(syntax, isStatic: true);
        context.WellFormedness.CheckField(context, syntax, field);
        if (syntax.Initializer is not null)
            context.Bodies.CheckFieldInitializer(syntax, field, syntax.Initializer, scope);
    }

    private void CheckInitializerBlock(InitializerBlock block)
    {
        CheckStaticIsAllowed(block, block.IsStatic);
        context.Bodies.CheckInitializerBlock(block, block.IsStatic ? staticScope : declared.Body);
    }

    private void CheckUnique(MemberSyntax syntax, FieldSymbol field)
    {
        if (members.FieldNamed(field.Name) != field || IsComponent(field.Name))
            context.Report(DeclarationCodes.DuplicateDeclaration, syntax, $"field {field.Name} is already declared in {declared}");
    }

    private bool IsComponent(Name name)
    {
        foreach (RecordComponent component in members.RecordComponents)
        {
            if (component.Name == name)
                return true;
        }
        return false;
    }

    private bool ForbidsStatics() =>
        !context.Options.Has(Feature.StaticsInInnerClasses)
        && declared.Outline.Nesting != Nesting.TopLevel
        && !declared.Outline.Is(Modifiers.Static);

    private void CheckStaticIsAllowed(MemberSyntax member, bool isStatic)
    {
        if (isStatic && ForbidsStatics())
            context.Report(DeclarationCodes.StaticInInnerClass, member, context.Options.Lacking(Feature.StaticsInInnerClasses));
    }
}
