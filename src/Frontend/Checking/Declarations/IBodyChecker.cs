using Tame.Frontend.Binding;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the statements and expressions that declarations hold. Each scope is already static where the code is.</summary>
internal interface IBodyChecker
{
    /// <summary>
    /// The body of a method, or of a constructor with its implicit <c>super()</c>. The scope has the type parameters and the parameters;
    /// a constructor's <see cref="PrologueScope"/> is still to be added.
    /// </summary>
    void CheckMethodBody(MethodSyntax syntax, MethodSymbol method, Block body, Scope scope);

    /// <summary>The <c>super()</c> of a default constructor (JLS 8.8.9). Not called for an enum, a record or an anonymous class.</summary>
    void CheckDefaultConstructor(ClassSyntax syntax, ClassScope scope);

    void CheckFieldInitializer(VariableDeclarator syntax, FieldSymbol field, Expression initializer, Scope scope);

    void CheckInitializerBlock(InitializerBlock syntax, Scope scope);

    /// <summary>The arguments of an enum constant, against the enum's constructors. The caller checks the constant's class body.</summary>
    void CheckEnumConstant(EnumConstantSyntax syntax, FieldSymbol constant, Scope scope);

    /// <summary>
    /// An annotation's element value, in an assignment context. It is never an annotation or an array initializer.
    /// The caller checks that it is a constant, a class literal or an enum constant.
    /// javac holds an annotation on a field, <paramref name="annotated"/>, to its initializer's rule about forward references.
    /// </summary>
    void CheckElementValue(Expression value, JavaType target, Scope scope, FieldSymbol? annotated);
}
