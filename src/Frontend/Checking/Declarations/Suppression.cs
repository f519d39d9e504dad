using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Checking;

/// <summary>The extent of a declaration, which suppresses unchecked warnings if it is annotated to (JLS 9.6.4.5).</summary>
internal readonly struct Suppression : IDisposable
{
    private readonly DiagnosticBag? bag;

    public Suppression(DiagnosticBag bag)
    {
        this.bag = bag;
        bag.UncheckedSuppressions++;
    }

    public void Dispose()
    {
        if (bag is not null)
            bag.UncheckedSuppressions--;
    }
}
