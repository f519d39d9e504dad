namespace Tame.Frontend;

/// <summary>
/// A type does not parse, names an unknown or ambiguous class, is ill-formed or is out of place. The message is meant for the user.
/// </summary>
public sealed class InvalidTypeException : Exception
{
    internal InvalidTypeException(string message)
        : base(message)
    {
    }
}
