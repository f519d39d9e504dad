namespace Tame.Frontend;

/// <summary>A piece of a source file. Lines and columns start at 1; columns count UTF-16 units, a tab as one.</summary>
/// <param name="Line">The line of its first character.</param>
/// <param name="Column">The column of its first character.</param>
/// <param name="EndLine">The line on which it ends.</param>
/// <param name="EndColumn">The column after its last character.</param>
public readonly record struct SourceSpan(int Line, int Column, int EndLine, int EndColumn);
