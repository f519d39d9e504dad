namespace Tame.Frontend.Syntax;

/// <summary>
/// A syntax node. Offsets are in bytes of the file's UTF-8 text. Settable properties hold what checking found out; they are
/// set only in the full tree that one worker owns, never in the shared tree of the declaration pass.
/// </summary>
internal abstract class Node
{
    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>
    /// Where javac puts its caret, which decides a diagnostic's line: the operator of an operation or assignment, the <c>?</c> of
    /// a conditional, the dot of a selection, the opening parenthesis of a call, the name of a method or variable,
    /// the keyword of a class; elsewhere, as for a lambda or method reference, mostly <see cref="Start"/>.
    /// </summary>
    public int Position { get; set; }
}

/// <summary>An identifier and where it stands. A missing one is <see cref="KnownNames.Error"/>.</summary>
internal readonly record struct Identifier(Name Name, int Start, int End);
