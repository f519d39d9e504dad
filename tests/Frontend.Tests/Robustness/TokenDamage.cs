using System.Text.RegularExpressions;

namespace Tame.Frontend.Tests.Robustness;

/// <summary>Damages a program token by token, mostly in ways that keep it parsing, so that the damage reaches the checker.</summary>
internal static class TokenDamage
{
    private const string Lexeme = """"
        //.*|/\*[\s\S]*?\*/|"""[\s\S]*?"""|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|[\w$]+|->|::|\.\.\.|[=!<]=|&&|\|\||\+\+|--|[-+*/&|^]=|\S
        """";

    // A token is replaced by another of its group.
    private static readonly string[][] Groups =
    [
        .. new[]
        {
            "int long double float char byte short boolean void var Object String int[]",
            "public private protected static final abstract default sealed native",
            "class interface enum record @interface", "extends super implements permits", "this super null true false 0 1L 'c' \"\"",
            "return throw yield assert break continue", "if while switch synchronized", "+ - * / % & | ^ && || == != <= << = += instanceof",
            ". ::",
        }.Select(group => group.Split(' ')),
    ];

    private static readonly HashSet<string> Fixed = [.. "package import new case else for do try catch finally throws".Split(' ')];

    // # is the name that is replaced, and ~ is another of its kind.
    private static readonly string[] TypeForms =
        ["~", "~", "~", "~", "#[]", "#<~>", "#<?>", "#<>", "#.~", "? extends #", "? super #", "~<#>", "~<? super #>", "int", "Absent"];

    private static readonly string[] ValueForms =
    [
        "~", "~", "~", "~", "~", "~", "#.~", "#()", "~(#)", "#[0]", "#::~", "null", "this", "absent", "(x -> #)", "(() -> #)",
        "(true ? # : ~)", "switch (0) { default -> #; }", "new Object() { Object o = #; }", "(# = ~)", "java.util.List.of(#, ~)",
    ];

    public static string Apply(string source, Random random)
    {
        List<string> tokens = [.. Regex.Matches(source, Lexeme).Select(match => match.Value).Where(token => !IsComment(token))];
        for (int edits = random.Next(1, 4); edits > 0 && tokens.Count > 1; edits--)
            Edit(tokens, random);
        // The halves of a shift operator must stay together.
        return Regex.Replace(string.Join(' ', tokens), "(?<=<) (?=<)|(?<=>) (?=[>=])|(?<=non) (?=-)|(?<=non -) |(?<=\\d) \\. ?", Unspaced)
            .Replace("; ", ";\n");
    }

    private static void Edit(List<string> tokens, Random random)
    {
        int at = random.Next(tokens.Count - 1);
        switch (random.Next(20))
        {
            case 0:
                tokens.RemoveAt(at);
                break;
            case 1:
                (tokens[at], tokens[at + 1]) = (tokens[at + 1], tokens[at]);
                break;
            case 2 or 3:
                (int start, int length) = Bracketed(tokens, at);
                tokens.RemoveRange(start, length);
                break;
            case 4 or 5:
                List<string> copy = Statement(tokens, at);
                tokens.InsertRange(tokens.IndexOf(";", random.Next(tokens.Count)) + 1, copy);
                break;
            case 6 or 7 or 8:
                at = tokens.FindIndex(at, token => GroupOf(token) is not null);
                if (at >= 0)
                    tokens[at] = Pick(GroupOf(tokens[at]), random);
                break;
            default:
                at = tokens.FindIndex(at, IsName);
                if (at >= 0)
                    tokens[at] = Replacement(tokens, at, random);
                break;
        }
    }

    private static string Replacement(List<string> tokens, int at, Random random)
    {
        string name = tokens[at], before = at > 0 ? tokens[at - 1] : "";
        bool isType = char.IsUpper(name[0]);
        string other = Pick([.. tokens.Where(token => IsName(token) && char.IsUpper(token[0]) == isType)], random);
        // Most forms are syntax only where an operand or a type argument begins.
        bool beginsOperand = isType ? before is "<" or "," : before is "(" or "=" or "return" or "->" or "?" or ":";
        return beginsOperand ? Pick(isType ? TypeForms : ValueForms, random).Replace("#", name).Replace("~", other) : other;
    }

    /// <summary>The next type arguments with their brackets, or what the next parentheses or braces hold.</summary>
    private static (int Start, int Length) Bracketed(List<string> tokens, int from)
    {
        int open = tokens.FindIndex(from, token => token is "(" or "{" or "<");
        for (int i = open, depth = 0; open >= 0 && i < tokens.Count; i++)
        {
            depth += tokens[i] == tokens[open] ? 1 : (tokens[open], tokens[i]) is ("(", ")") or ("{", "}") or ("<", ">") ? -1 : 0;
            if (depth == 0)
                return tokens[open] == "<" ? (open, i - open + 1) : (open + 1, i - open - 1);
        }
        return (0, 0);
    }

    private static List<string> Statement(List<string> tokens, int from)
    {
        int end = tokens.IndexOf(";", from);
        return end < 1 ? [] : tokens[(tokens.FindLastIndex(end - 1, token => token is ";" or "{" or "}") + 1)..(end + 1)];
    }

    private static string Unspaced(Match match) => match.Value.Trim();

    private static bool IsComment(string token) => token is ['/', '/' or '*', ..];

    private static bool IsName(string token) =>
        char.IsLetter(token[0]) && !Fixed.Contains(token) && (char.IsUpper(token[0]) || GroupOf(token) is null);

    private static string[]? GroupOf(string token) => Array.Find(Groups, group => group.Contains(token));

    private static string Pick(string[] choices, Random random) => choices[random.Next(choices.Length)];
}
