using Tame.Frontend.Inference;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>The class member whose code is being checked. A lambda shares that of the code around it.</summary>
/// <param name="Owner">The class that declares it.</param>
/// <param name="IsStatic">Whether it is static.</param>
internal sealed record MemberCode(ClassSymbol Owner, bool IsStatic)
{
    /// <summary>In an initializer, the ordinal of the first field that is not initialized before it (JLS 8.3.3); else null.</summary>
    public int? FirstLaterField { get; init; }

    /// <summary>A constructor, or an initializer of any kind.</summary>
    public bool IsInitialization { get; init; }

    public MethodSyntax? Constructor { get; init; }
}

/// <summary>What a jump can reach from a place: the body of one method, constructor, initializer or lambda.</summary>
internal sealed class BodyFrame(MemberCode member)
{
    public MemberCode Member => member;

    /// <summary>The declared result, <c>void</c> for a constructor; null where <c>return</c> is not allowed, and in a lambda.</summary>
    public JavaType? ReturnType { get; init; }

    /// <summary>In a lambda, collects the result expressions, which wait for its target.</summary>
    public List<Argument>? Results { get; init; }

    /// <summary>
    /// Before a constructor's <c>this(...)</c> or <c>super(...)</c>, that call: the only one that may stand in this body.
    /// </summary>
    public ConstructorCall? AwaitedCall { get; set; }

    /// <summary>
    /// The enclosing loops, switches and labeled statements, innermost last; a switch expression with its results so far.
    /// </summary>
    public List<(Node Node, List<Argument>? Results)> Targets { get; } = [];
}
