namespace Tame.Frontend;

/// <summary>A place in a source file, or a declaration in a class file. Equal by value.</summary>
public sealed record CodePlace
{
    internal CodePlace(string name, int line, int column) => (Name, Line, Column) = (name, line, column);

    /// <summary>The source file's path; else the class's binary name, with <c>#</c> and the member if there is one.</summary>
    public string Name { get; internal init; }

    /// <summary>From 1; 0 in a class file.</summary>
    public int Line { get; }

    /// <summary>From 1; 0 in a class file.</summary>
    public int Column { get; }

    /// <summary>The name, and in a source file the line and column after it.</summary>
    public override string ToString() => Line == 0 ? Name : $"{Name}:{Line}:{Column}";
}
