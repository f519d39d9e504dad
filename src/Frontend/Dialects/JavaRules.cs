using Tame.Frontend.Joins;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Dialects;

/// <summary>The type rules of the JLS.</summary>
internal class JavaRules : TypeRules
{
    public override JavaType Join(TypeContext types, ReadOnlySpan<JavaType> parts) => LeastUpperBound.Of(types, parts);
}
