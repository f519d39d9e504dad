using CsCheck;

namespace Tame.Frontend.Tests.ClassFiles;

/// <summary>Seeded damage to bytes.</summary>
internal static class Damage
{
    private static ReadOnlySpan<byte> Telling => "\0\u0001<>;:.[()^*+-LTV$/"u8;

    /// <summary>Runs a property on the same random numbers every time.</summary>
    public static void Sample(int count, Action<PCG> property)
    {
        var random = new PCG(1, 2024);
        for (int i = 0; i < count; i++)
            property(random);
    }

    /// <summary>A copy that is cut short, or has a few bytes changed, often to ones that mean something in a signature.</summary>
    public static byte[] Apply(byte[] bytes, PCG random)
    {
        if (random.Next(10) == 0)
            return bytes[..(int)random.Next((uint)bytes.Length)];
        byte[] damaged = [.. bytes];
        for (uint count = random.Next(3) + 1; count > 0; count--)
            damaged[random.Next((uint)bytes.Length)] = random.Next(2) == 0
                ? (byte)random.Next(256)
                : Telling[(int)random.Next((uint)Telling.Length)];
        return damaged;
    }
}
