using System.Globalization;
using System.Text;

namespace Tame.Frontend.Syntax;

/// <summary>Finds encodings by the names that javac's <c>-encoding</c> takes.</summary>
internal static class JavaCharsets
{
    private static readonly string[] CodePagePrefixes = ["WINDOWS", "CP", "MS", "IBM"];

    /// <summary>Null for an unknown name.</summary>
    public static Encoding? Find(string javaName)
    {
        string key = string.Concat(javaName.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        key = key is ['X', _, ..] ? key[1..] : key;
        return key switch
        {
            "UTF8" or "CP65001" => Encoding.UTF8,
            "UTF16" or "UTF16BE" or "UNICODE" or "UNICODEBIG" or "UNICODEBIGUNMARKED" => Encoding.BigEndianUnicode,
            "UTF16LE" or "UTF16LEBOM" or "UNICODELITTLE" or "UNICODELITTLEUNMARKED" => Encoding.Unicode,
            "UTF32" or "UTF32BE" => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            "UTF32LE" => Encoding.UTF32,
            "USASCII" or "ASCII" or "ISO646US" or "646" or "ANSIX341968" => Encoding.ASCII,
            "ISO88591" or "88591" or "LATIN1" or "L1" or "CP819" or "IBM819" => Encoding.Latin1,
            _ => CodePageOf(key) is > 0 and <= ushort.MaxValue and int page
                ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(javaName),
        };
    }

    private static int? CodePageOf(string key) => key switch
    {
        "SHIFTJIS" or "SJIS" or "WINDOWS31J" or "MSKANJI" => 932,
        "EUCJP" => 51932,
        "ISO2022JP" => 50220,
        "GBK" or "GB2312" or "EUCCN" or "MSWIN936" => 936,
        "GB18030" => 54936,
        "BIG5" => 950,
        "EUCKR" or "KSC5601" => 51949,
        "KOI8R" or "KOI8" => 20866,
        "KOI8U" => 21866,
        "TIS620" or "ISO885911" => 874,
        "MACROMAN" => 10000,
        "MACCYRILLIC" => 10007,
        "MACCENTRALEUROPE" => 10029,
        "LATIN2" => 28592,
        "LATIN9" => 28605,
        _ => 28590 + (NumberAfter("ISO8859", key) ?? NumberAfter("8859", key))
            ?? CodePagePrefixes.Select(prefix => NumberAfter(prefix, key)).FirstOrDefault(page => page is not null),
    };

    private static int? NumberAfter(string prefix, string key) =>
        key.StartsWith(prefix, StringComparison.Ordinal)
        && ushort.TryParse(key.AsSpan(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) ? number : null;
}
