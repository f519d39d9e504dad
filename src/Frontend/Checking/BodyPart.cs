using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>One of the checkers that together make up a <see cref="BodyChecker"/>, with short ways to what they all use.</summary>
internal abstract class BodyPart(BodyChecker body)
{
    protected BodyChecker Body { get; } = body;

    protected TypeContext Types { get; } = body.Context.Types;

    protected ClassLookup Classes { get; } = body.Context.Types.Classes;

    protected DiagnosticBag Bag { get; } = body.Context.Bag;

    protected Accessibility Access => Body.Context.Access;

    protected LanguageOptions Options => Body.Context.Options;

    protected ErrorType Refuse(DiagnosticCode code, Node at, string message)
    {
        Bag.Report(code, at, message);
        return ErrorType.Instance;
    }

    protected ErrorType Refuse(DiagnosticCode code, int position, Identifier name, string message)
    {
        Bag.Report(code, position, name, message);
        return ErrorType.Instance;
    }

    /// <summary>The type of an expression, unless it has grown so large that walks over it would never end.</summary>
    protected JavaType WithinLimit(Expression expression, JavaType type) => type.Size <= Limits.TypeSize
        ? type
        : Refuse(SyntaxCodes.LimitExceeded, expression, $"the type of this expression has more than {Limits.TypeSize} parts");

    /// <summary>Whether <c>@SuppressWarnings("unchecked")</c> is not in force.</summary>
    protected bool WarnsOfUnchecked => Bag.UncheckedSuppressions == 0;
}
