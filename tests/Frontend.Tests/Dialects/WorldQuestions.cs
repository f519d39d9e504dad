using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

internal static class WorldQuestions
{
    public static IEnumerable<(JavaType, JavaType)> Pairs(this World world) => world.All.SelectMany(a => world.All.Select(b => (a, b)));

    /// <summary>The type variables that the world's types may mention.</summary>
    public static TypeVariable[] Variables(this World world) =>
        world.Types.Classes.Outline(world.Types.Store.Class("Probe")).TypeParameters;
}
