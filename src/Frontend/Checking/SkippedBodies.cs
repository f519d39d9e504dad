using Tame.Frontend.Binding;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks no code. It stands in for the body checker until that is connected in <c>Compilation</c>, and then goes.</summary>
internal sealed class SkippedBodies : IBodyChecker
{
    public void CheckMethodBody(MethodSyntax syntax, MethodSymbol method, Block body, Scope scope) { }

    public void CheckDefaultConstructor(ClassSyntax syntax, ClassScope scope) { }

    public void CheckFieldInitializer(VariableDeclarator syntax, FieldSymbol field, Expression initializer, Scope scope) { }

    public void CheckInitializerBlock(InitializerBlock syntax, Scope scope) { }

    public void CheckEnumConstant(EnumConstantSyntax syntax, FieldSymbol constant, Scope scope) { }

    public void CheckElementValue(Expression value, JavaType target, Scope scope) { }
}
