using System.Runtime.CompilerServices;
using Tame.Frontend.Diagnostics;

namespace Tame.Frontend.Syntax;

/// <summary>
/// Keeps the tree within <see cref="Limits"/>. Nesting is what the parser recurses on. A chain is parsed in a loop, but each link
/// deepens the tree too. Past a limit the file ends at once, so every parser unwinds as it does at any other end of file.
/// </summary>
internal sealed class DepthGuard(TokenCursor tokens, SyntaxErrors errors)
{
    private int nesting;

    /// <summary>The most links on any path through what has been parsed since the innermost open chain began.</summary>
    private int links;

    /// <summary>Opens a nested construct, and a chain in it. Pass the result to <see cref="Leave"/>.</summary>
    public int Enter()
    {
        // A type in a query may be parsed on a host's thread, whose stack is small.
        if (++nesting > 64 && (nesting > Limits.Nesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            GiveUp("levels of nesting", nesting - 1);
        return OpenChain();
    }

    public void Leave(int outerLinks)
    {
        nesting--;
        CloseChain(outerLinks);
    }

    public int OpenChain()
    {
        int outerLinks = links;
        links = 0;
        return outerLinks;
    }

    public void CloseChain(int outerLinks) => links = Math.Max(links, outerLinks);

    public void Link()
    {
        if (++links > Limits.ChainLength)
            GiveUp("operators, calls or else-ifs in a chain", Limits.ChainLength);
    }

    public void CheckTypeParts(int parts)
    {
        if (parts > Limits.TypeParts)
            GiveUp("parts or dimensions in a type", Limits.TypeParts);
    }

    private void GiveUp(string what, int limit)
    {
        errors.GiveUp(SyntaxCodes.LimitExceeded, tokens.Start, tokens.End, $"more than {limit} {what}; the rest of the file was not read");
        tokens.Abandon();
    }
}
