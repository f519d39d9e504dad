using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Class instance creation expressions (JLS 15.9), and enum constants, which are their like (8.9.1).</summary>
internal sealed class CreationChecker(BodyChecker body) : BodyPart(body)
{
    public Argument Prepare(NewObject creation, Scope scope)
    {
        JavaType named = ClassOf(creation, scope);
        Call call = Body.Invocations.Prepare(creation, scope);
        bool isDiamond = creation.Syntax is NamedTypeSyntax { Arguments: [] };
        bool isAnonymous = creation.Body is not null;
        if (Instantiable(creation, named, isAnonymous) is not { } type || (isDiamond && !AllowsDiamond(creation, type))
            || !AllowsArguments(creation, type))
        {
            InvocationChecker.Abandon(call);
        }
        else
        {
            if (creation.Outer is null)
                Body.Instances.CheckEnclosingInstance(creation, Classes.Outline(type.Class), scope);
            if (Resolve(call, type, scope, isDiamond, isBySubclass: isAnonymous, creation.Position, NameOf(creation)) is { } application)
            {
                return InvocationChecker.AsArgument(creation.Body is { } members
                    ? new AnonymousClass(Body, creation, members, scope, application)
                    : new CallArgument(Body, creation, application));
            }
        }
        if (creation.Body is { } unresolved)
            Body.Context.Declarations.CheckAnonymousClass(unresolved, scope, isDiamond ? ErrorType.Instance : named, creation.Syntax);
        return new StandaloneArgument(creation, ErrorType.Instance);
    }

    public void CheckEnumConstant(EnumConstantSyntax constant, ClassType type, Scope scope)
    {
        var call = new Call(constant, Body.Expressions.PrepareArguments(constant.Arguments, scope));
        if (Resolve(call, type, scope, isDiamond: false, isBySubclass: false, constant.Position, constant.Name) is not { } application)
            return;
        if (!Body.Invocations.Finish(application, constant).IsErroneous)
            constant.Thrown = application.Thrown(Body.Bounds);
    }

    /// <summary>Chooses a constructor. Null after an error, when the arguments have been abandoned.</summary>
    public Application? Resolve(in Call call, ClassType type, Scope scope, bool isDiamond, bool isBySubclass, int position, Identifier name)
    {
        MethodGroup group = Body.Methods.Constructors(type, scope, isDiamond, isBySubclass);
        if (Classes.Outline(type.Class).IsMissing)
        {
            InvocationChecker.Abandon(call);
            return null;
        }
        Application? application = Body.Invocations.Resolve(group, call, scope, position, name);
        if (application is not null && !isDiamond)
            Body.Invocations.WarnIfRaw(call.Syntax, type, application.Method);
        return application;
    }

    /// <summary>JLS 15.9.1, 15.13: the class that <c>new</c> or <c>::new</c> names, or null after an error.</summary>
    public ClassType? Instantiable(Node at, JavaType named, bool isAnonymous)
    {
        ClassOutline? outline = named is ClassType type ? Classes.Outline(type.Class) : null;
        string? fault = outline switch
        {
            null => "it is not a class",
            { Kind: ClassKind.Enum } => "it is an enum",
            _ when !isAnonymous && (outline.IsInterface || outline.Is(Modifiers.Abstract)) =>
                outline.IsInterface ? "it is an interface" : "it is abstract",
            _ => Array.Exists(((ClassType)named).Arguments, argument => argument is WildcardType) ? "a wildcard is not a type" : null,
        };
        if (fault is not null && !named.IsErroneous)
            Bag.Report(CallCodes.CannotInstantiate, at, $"{named} cannot be instantiated: {fault}");
        return fault is null ? named as ClassType : null;
    }

    private static Identifier NameOf(NewObject creation) =>
        creation.Syntax is NamedTypeSyntax named
            ? named.Name
            : new Identifier(KnownNames.Constructor, creation.Syntax.Start, creation.Syntax.End);

    private JavaType ClassOf(NewObject creation, Scope scope)
    {
        if (creation.Outer is not { } outer)
            return WithImplicitOuter(Body.Context.WrittenTypes.Check(creation.Syntax, scope), creation.Syntax, scope);
        JavaType site = Body.Fields.SiteOf(Body.Expressions.Check(outer, scope), creation.Position, NameOf(creation));
        if (Types.ClassBounds(site) is not [var owner, ..] || creation.Syntax is not NamedTypeSyntax name)
            return ErrorType.Instance;
        if (Body.Context.WrittenTypes.CheckMemberOf(owner, name, scope) is not ClassType member)
            return ErrorType.Instance;
        if (Classes.Outline(member.Class).Is(Modifiers.Private) && outer.Type is { } given && Body.Fields.LacksPrivateMembers(given))
            return Refuse(ExpressionCodes.InaccessibleMember, name, FieldChecker.DescribeUninherited(member, given));
        if (Classes.Outline(member.Class) is not { HasEnclosingInstance: true, Enclosing: { } enclosing })
            return Refuse(ExpressionCodes.NoEnclosingInstance, outer, $"{member} is static, so its creation takes no enclosing instance");
        return name.Arguments is [] ? Types.Store.Parameterized(member.Class, [], Types.AsSuper(owner, enclosing)) : member;
    }

    /// <summary>A diamond resolves to the raw type, but an inner class keeps the type arguments of the instance that encloses it.</summary>
    private JavaType WithImplicitOuter(JavaType type, TypeSyntax syntax, Scope scope)
    {
        if (syntax is not NamedTypeSyntax { Arguments: [] } || type is not ClassType inner
            || Classes.Outline(inner.Class) is not { HasEnclosingInstance: true, Enclosing: { } enclosing })
            return type;
        for (ClassScope? body = scope.Class; body is not null; body = body.Outer)
        {
            if (Types.AsSuper(Classes.ThisType(body.Symbol), enclosing) is { } outer)
                return Types.Store.Parameterized(inner.Class, [], outer);
        }
        return type;
    }

    private bool AllowsArguments(NewObject creation, ClassType type)
    {
        if (!Types.IsInterface(type) || (creation.Arguments is [] && creation.TypeArguments is null or []))
            return true;
        Node first = creation.Arguments.FirstOrDefault() ?? creation;
        Bag.Report(CallCodes.Inapplicable, first, $"the interface {type} has no constructor to take arguments");
        return false;
    }

    private bool AllowsDiamond(NewObject creation, ClassType type)
    {
        string? fault = Classes.Outline(type.Class).TypeParameters.Length == 0 ? $"{type} is not generic"
            : creation.TypeArguments is [_, ..] ? "the constructor has explicit type arguments"
            : creation.Body is not null && !Options.Has(Feature.AnonymousDiamond) ? "an anonymous class needs release 9 for that"
            : null;
        if (fault is not null)
            Bag.Report(CallCodes.InvalidDiamond, creation.Syntax, $"<> cannot be used here: {fault}");
        return fault is null;
    }

    /// <summary>With a diamond, the class's body can be checked only once its supertype has been inferred.</summary>
    private sealed class AnonymousClass(BodyChecker body, NewObject creation, ClassSyntax members, Scope scope, Application application)
        : CallArgument(body, creation, application)
    {
        public override void Abandon()
        {
            base.Abandon();
            if (members.Symbol is null)
                Body.Context.Declarations.CheckAnonymousClass(members, scope, ErrorType.Instance, creation.Syntax);
        }

        protected override JavaType TypeOf(JavaType result)
        {
            // JLS 15.9.3: the class file has to be able to name the supertype.
            bool isInferred = creation.Syntax is NamedTypeSyntax { Arguments: [] };
            if (isInferred)
                Body.Invocations.CheckAccessible(creation, result, scope);
            if (isInferred && IsNotDenotable(result))
            {
                Body.Context.Bag.Report(
                    CallCodes.InvalidDiamond, creation.Syntax,
                    $"an anonymous class cannot extend the inferred type {result}, which cannot be written");
                result = ErrorType.Instance;
            }
            return Body.Context.Declarations.CheckAnonymousClass(members, scope, result, creation.Syntax);
        }

        private static bool IsNotDenotable(JavaType type) =>
            type.Mentions(TypeTraits.None, 0, static (part, _) => part is CapturedVariable or CompoundType);
    }
}
