using Tame.Frontend;

namespace Tame.Cli;

/// <summary>Where several apply, the highest is returned.</summary>
internal static class ExitCode
{
    /// <summary>Clean, or yes.</summary>
    public const int Success = 0;

    /// <summary>Errors, no or undecided.</summary>
    public const int Negative = 1;

    /// <summary>Misuse or unreadable input.</summary>
    public const int Misuse = 2;

    public const int Fault = 3;

    /// <summary>What shells report for Ctrl-C.</summary>
    public const int Interrupted = 130;

    public static int Of(CheckOutcome outcome) => outcome switch
    {
        CheckOutcome.Clean => Success,
        CheckOutcome.Errors => Negative,
        CheckOutcome.UnreadableInput => Misuse,
        _ => Fault,
    };
}
