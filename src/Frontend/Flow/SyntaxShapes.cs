using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>Questions about the form of members and blocks, which several analyses ask.</summary>
internal static class SyntaxShapes
{
    /// <summary>A field, an initializer block or an enum constant that runs when the class, or else an instance, is initialized.</summary>
    public static bool IsInitializer(this MemberSyntax member, ClassSyntax owner, bool isStatic) => member switch
    {
        VariableDeclarator field => isStatic == (owner.Kind >= ClassKind.Interface || field.Modifiers.Flags.Has(Modifiers.Static)),
        InitializerBlock block => isStatic == block.IsStatic,
        _ => isStatic && member is EnumConstantSyntax,
    };

    /// <summary>The index of the statement that is a constructor's <c>this(...)</c> or <c>super(...)</c>, or -1.</summary>
    public static int IndexOfConstructorCall(this MethodSyntax constructor) =>
        Array.FindIndex(constructor.Body?.Statements ?? [], static each => each is ExpressionStatement { Expression: ConstructorCall });

    /// <summary>Whether a constructor calls <c>this(...)</c>, and so does not run the instance initializers itself.</summary>
    public static bool Delegates(this MethodSyntax constructor) =>
        constructor.IndexOfConstructorCall() is >= 0 and int call
        && constructor.Body?.Statements[call] is ExpressionStatement { Expression: ConstructorCall { IsSuper: false } };

    public static bool HasLabel(this SwitchBlock block, Predicate<Node> test)
    {
        foreach (SwitchCase @case in block.Cases)
        {
            if (Array.Exists(@case.Labels, test))
                return true;
        }
        return false;
    }

    /// <summary>The closing brace of a block, where javac reports what should have happened before it.</summary>
    public static Identifier ClosingBrace(this Node block) => new(KnownNames.Empty, block.End - 1, block.End);
}
