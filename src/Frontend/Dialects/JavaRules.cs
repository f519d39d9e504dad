using Tame.Frontend.Inference;
using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of the JLS.</summary>
internal class JavaRules : InferenceRules
{
    public override JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts) => LeastUpperBound.Of(types, parts);

    public override JavaType CommonSupertype(TypeContext types, JavaType[] parts) => LeastUpperBound.Of(types, parts);
}

/// <summary>The rules of the <c>java</c> dialect, which follows javac where that departs from the JLS.</summary>
internal sealed class JavacRules : JavaRules
{
    public override bool CapturesInsideArguments => false;

    public override bool ActsAsBound => false;

    public override bool KeepsInheritedInterfaces => false;

    public override bool WidensCaptures => true;
}
