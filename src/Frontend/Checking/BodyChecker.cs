using Tame.Frontend.Binding;
using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the code of one file. It holds the checkers of each construct, which call each other through it.</summary>
internal sealed class BodyChecker : IBodyChecker
{
    public BodyChecker(CheckContext context)
    {
        Context = context;
        Bounds = new BoundSet(context.Types);
        Overloads = new OverloadResolution(Bounds);
        (Expressions, Targets, Variables, Fields, Instances) = (new(this), new(this), new(this), new(this), new(this));
        (Operators, Conditions, Casts, Arrays, Choices) = (new(this), new(this), new(this), new(this), new(this));
        (Methods, Invocations, Calls, Creations, ConstructorCalls) = (new(this), new(this), new(this), new(this), new(this));
        (MethodReferences, Statements, Locals, Jumps, Tries) = (new(this), new(this), new(this), new(this), new(this));
        (Switches, Patterns) = (new(this), new(this));
    }

    public CheckContext Context { get; }

    public BoundSet Bounds { get; }

    public OverloadResolution Overloads { get; }

    /// <summary>The body that is being checked.</summary>
    public BodyFrame Frame { get; private set; } = new(new MemberCode(KnownClasses.Object, IsStatic: true));

    public ExpressionChecker Expressions { get; }

    public TargetChecker Targets { get; }

    public VariableChecker Variables { get; }

    public FieldChecker Fields { get; }

    public InstanceChecker Instances { get; }

    public OperatorChecker Operators { get; }

    public ConditionChecker Conditions { get; }

    public CastChecker Casts { get; }

    public ArrayChecker Arrays { get; }

    public ChoiceChecker Choices { get; }

    public MethodLookup Methods { get; }

    public InvocationChecker Invocations { get; }

    public CallChecker Calls { get; }

    public CreationChecker Creations { get; }

    public ConstructorCallChecker ConstructorCalls { get; }

    public MethodReferenceChecker MethodReferences { get; }

    public StatementChecker Statements { get; }

    public LocalVariableChecker Locals { get; }

    public JumpChecker Jumps { get; }

    public TryChecker Tries { get; }

    public SwitchChecker Switches { get; }

    public PatternChecker Patterns { get; }

    public void CheckMethodBody(MethodSyntax syntax, MethodSymbol method, Block body, Scope scope)
    {
        var code = new MemberCode(method.Owner, method.IsStatic)
        {
            IsInitialization = method.IsConstructor,
            Constructor = method.IsConstructor ? syntax : null,
        };
        using FrameExit exit = Enter(new BodyFrame(code) { ReturnType = method.Type.Return }, syntax);
        if (method.IsConstructor)
            ConstructorCalls.CheckConstructorBody(syntax, body, scope);
        else
            Statements.Check(body, scope);
    }

    public void CheckDefaultConstructor(ClassSyntax syntax, ClassScope scope)
    {
        using FrameExit exit = Enter(new BodyFrame(new MemberCode(scope.Symbol, IsStatic: false)), syntax);
        syntax.ImplicitSuperThrown = ConstructorCalls.CheckImplicitSuper(syntax.Position, syntax.Name, scope);
    }

    public void CheckFieldInitializer(VariableDeclarator syntax, FieldSymbol field, Expression initializer, Scope scope)
    {
        using FrameExit exit = EnterInitializer(field.Owner, field.IsStatic, field.Ordinal, initializer);
        Expressions.CheckAssignable(initializer, scope, field.Type);
    }

    public void CheckInitializerBlock(InitializerBlock syntax, Scope scope)
    {
        ClassSymbol owner = scope.Class?.Symbol ?? KnownClasses.Object;
        int earlierFields = Context.SyntaxOf[owner].Members.TakeWhile(member => member != syntax)
            .Count(member => member is VariableDeclarator or EnumConstantSyntax);
        using FrameExit exit = EnterInitializer(owner, syntax.IsStatic, earlierFields, syntax);
        Statements.Check(syntax.Body, scope);
    }

    public void CheckEnumConstant(EnumConstantSyntax syntax, FieldSymbol constant, Scope scope)
    {
        using FrameExit exit = EnterInitializer(constant.Owner, isStatic: true, constant.Ordinal, syntax);
        Creations.CheckEnumConstant(syntax, constant.Owner.RawType, scope);
    }

    public void CheckElementValue(Expression value, JavaType target, Scope scope, FieldSymbol? annotated)
    {
        using FrameExit exit = annotated is null
            ? Enter(new BodyFrame(new MemberCode(scope.Class?.Symbol ?? KnownClasses.Object, IsStatic: true)), value)
            : EnterInitializer(annotated.Owner, annotated.IsStatic, annotated.Ordinal, value);
        Expressions.CheckAssignable(value, scope, target);
    }

    /// <summary>Makes <paramref name="frame"/> the current one until the result is disposed of.</summary>
    public FrameExit Enter(BodyFrame frame, Node code)
    {
        var exit = new FrameExit(this, Frame, code);
        Frame = frame;
        return exit;
    }

    private FrameExit EnterInitializer(ClassSymbol owner, bool isStatic, int firstLaterField, Node code) =>
        Enter(new BodyFrame(new MemberCode(owner, isStatic) { IsInitialization = true, FirstLaterField = firstLaterField }), code);

    internal readonly struct FrameExit(BodyChecker body, BodyFrame outer, Node code) : IDisposable
    {
        public void Dispose()
        {
            body.Targets.ReportUndecided(code);
            body.Frame = outer;
        }
    }
}
