using System.Text.RegularExpressions;

namespace Tame.JavacComparison;

/// <summary>Removes the differences between how javac and Tame print one type.</summary>
internal static partial class TypeSpelling
{
    /// <summary>A captured variable counts as its wildcard, a local class as its simple name, and all anonymous classes as one.</summary>
    public static string Normalize(string type) => Decoration().Replace(Anonymous().Replace(type, "anonymous"), "").Replace('$', '.');

    [GeneratedRegex(@"<anonymous (?:[^<>]|(?<open><)|(?<-open>>))*>|[\w.$]+\$\d+\b(?!\$)")]
    private static partial Regex Anonymous();

    [GeneratedRegex(
        @"capture(#\d+)? of |@[\w.]+(\(.*?\))? |[\w.$]+\$\d+|java\.lang\.Object ?&| extends java\.lang\.Object(?=[,>]|$)|[ ()]")]
    private static partial Regex Decoration();
}
