using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Tame.Frontend;

namespace Tame.Cli.Output;

/// <summary>The values are ANSI codes.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Yellow = 33,
}

/// <summary>Results go to standard output; notices and progress to standard error. Colour and progress are for terminals only.</summary>
internal sealed class Terminal : IProgress<CheckProgress>, IDisposable
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    private readonly StreamWriter output;
    private readonly StreamWriter errors;
    private readonly bool hasColour;
    private long lastProgress = Stopwatch.GetTimestamp();
    private bool showsProgress;

    public Terminal(Stream standardOutput, Stream standardError)
    {
        output = new(standardOutput, new UTF8Encoding(false), 1 << 16);
        errors = new(standardError, new UTF8Encoding(false)) { AutoFlush = true };
        bool isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        hasColour = isCapable && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        Progress = isCapable && !Console.IsErrorRedirected ? this : null;
    }

    public IProgress<CheckProgress>? Progress { get; }

    /// <summary>Standard output, for formats that escape their own text.</summary>
    public Stream Raw
    {
        get
        {
            Flush();
            return output.BaseStream;
        }
    }

    public Terminal Write(string text, Style style = Style.Plain)
    {
        EraseProgress();
        output.Write(hasColour && style != Style.Plain ? $"\e[{(int)style}m{Printable.Of(text)}\e[0m" : Printable.Of(text));
        return this;
    }

    public void WriteLine(string text = "", Style style = Style.Plain)
    {
        Write(text, style);
        output.WriteLine();
    }

    /// <summary>One JSON object on one line, with the properties that <paramref name="write"/> gives it.</summary>
    public void WriteJson(Action<Utf8JsonWriter> write) => Raw.Write(JsonLines.Line(write).Span);

    /// <summary>A line on standard error.</summary>
    public void Status(string text)
    {
        Flush();
        errors.WriteLine(Printable.Of(text));
    }

    public void Notice(string text) => Status($"tame: {text}");

    public void Notices(IEnumerable<string> notices)
    {
        foreach (string notice in notices)
            Notice(notice);
    }

    public void Error(string text) => Notice($"error: {text}");

    public void Flush()
    {
        EraseProgress();
        output.Flush();
    }

    public void Dispose() => Flush();

    void IProgress<CheckProgress>.Report(CheckProgress value)
    {
        if (Stopwatch.GetElapsedTime(lastProgress) < ProgressInterval)
            return;
        (lastProgress, showsProgress) = (Stopwatch.GetTimestamp(), true);
        errors.Write($"\rChecking {value.Done} of {value.Total} files\e[K");
    }

    private void EraseProgress()
    {
        if (showsProgress)
            errors.Write("\r\e[K");
        showsProgress = false;
    }
}
