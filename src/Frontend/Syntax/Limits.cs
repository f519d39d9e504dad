namespace Tame.Frontend.Syntax;

/// <summary>
/// What one source file may hold. Each limit is far above real code, and keeps every later walk of the tree within its stack.
/// </summary>
internal static class Limits
{
    /// <summary>The size of a file, in bytes of UTF-8.</summary>
    public const int FileBytes = 64 << 20;

    /// <summary>Expressions, statements, types, patterns and classes inside one another.</summary>
    public const int Nesting = 2_000;

    /// <summary>Operators, selections, calls and else-ifs in a row, along any one path through the tree.</summary>
    public const int ChainLength = 100_000;

    /// <summary>The parts of a dotted type or package name, or the dimensions of an array type.</summary>
    public const int TypeParts = 1_000;

    /// <summary>The <see cref="JavaType.Size"/> of an expression's type, which each link of a chain can double.</summary>
    public const int TypeSize = 50_000;

    /// <summary>Syntax errors in a file, after which it is most likely not Java at all.</summary>
    public const int SyntaxErrors = 100;
}
