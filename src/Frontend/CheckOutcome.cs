namespace Tame.Frontend;

/// <summary>How a check ended. The values grow with gravity, and where several apply the gravest stands.</summary>
public enum CheckOutcome
{
    /// <summary>There is no error, though there may be warnings.</summary>
    Clean,

    /// <summary>The program has errors. The use of a class whose class file is damaged or missing is one.</summary>
    Errors,

    /// <summary>A source, a jar or a module could not be read. Everything else was checked.</summary>
    UnreadableInput,

    /// <summary>Tame itself failed on a file. Everything else was checked.</summary>
    Fault,
}
