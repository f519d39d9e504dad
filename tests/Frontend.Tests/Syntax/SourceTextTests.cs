using System.Text;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Tests.Syntax;

public sealed class SourceTextTests
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void A_byte_order_mark_decides_the_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes("class Größe {}")];
        Assert.Equal("class Größe {}", SourceText.Decode(bytes, Encoding.Latin1).LineText(1));
    }

    [Fact]
    public void Valid_utf8_is_not_copied()
    {
        byte[] bytes = Encoding.UTF8.GetBytes("class É {} // \uFFFD");
        var text = SourceText.Decode(bytes, null);
        Assert.Same(bytes, text.Bytes.Array);
        Assert.Empty(new Parsed(text).Diagnostics);
    }

    [Theory]
    [InlineData("Cp1252", "80E9", "€é")]
    [InlineData("windows-1251", "C6", "Ж")]
    [InlineData("ISO-8859-1", "E9", "é")]
    [InlineData("ISO8859_15", "A4", "€")]
    [InlineData("Shift_JIS", "955C", "表")]
    [InlineData("MS932", "955C", "表")]
    [InlineData("EUC-JP", "C9BD", "表")]
    [InlineData("GBK", "D6D0", "中")]
    [InlineData("UTF-16", "00E9", "é")]
    [InlineData("utf8", "C3A9", "é")]
    public void Charsets_are_found_by_their_Java_names(string name, string hex, string expected) =>
        Assert.Equal(expected, SourceText.Decode(Convert.FromHexString(hex), JavaCharsets.Find(name)).LineText(1));

    [Theory]
    [InlineData("")]
    [InlineData("Cp0")]
    [InlineData("Cp99999")]
    [InlineData("Klingon")]
    public void An_unknown_charset_is_not_found(string name) => Assert.Null(JavaCharsets.Find(name));

    [Fact]
    public void Undecodable_bytes_warn_in_a_comment_and_are_errors_elsewhere()
    {
        var parsed = new Parsed(
            SourceText.Decode(Encoding.Latin1.GetBytes("// é é\nclass A {\nString s = \"\\u0041é\"; /* é */\nint café;\n}"), null));
        Assert.Equal(["1:undecodable-comment", "3:undecodable-text", "3:undecodable-comment", "4:undecodable-text"], parsed.Diagnostics);
        Assert.All(parsed.Bag.All, diagnostic => Assert.Contains("-encoding", diagnostic.Message));
    }

    [Fact]
    public void Utf16_without_a_mark_is_named_as_the_cause() =>
        Assert.Contains("-encoding UTF-16LE",
            Assert.Single(new Parsed(SourceText.Decode(Encoding.Unicode.GetBytes("class A {}"), null)).Bag.All).Message);

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(3, 2, 1)]
    [InlineData(5, 3, 1)]
    [InlineData(6, 3, 2)]
    [InlineData(8, 3, 3)]
    [InlineData(12, 3, 5)]
    [InlineData(14, 4, 1)]
    public void Columns_count_utf16_units_after_any_line_ending(int offset, int line, int column)
    {
        var text = SourceText.From("a\r\nb\r\té😀c\n");
        Assert.Equal((line, column), text.Locate(offset));
        Assert.Equal(offset, text.OffsetOf(line, column));
    }
}
