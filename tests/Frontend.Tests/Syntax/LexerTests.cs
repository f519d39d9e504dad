using Tame.Frontend.Syntax;

namespace Tame.Frontend.Tests.Syntax;

public sealed class LexerTests
{
    [Theory]
    [InlineData("0", 0)]
    [InlineData("0_17", 15)]
    [InlineData("0b1_01", 5)]
    [InlineData("0xFFFFFFFF", -1)]
    [InlineData("0x8000000000000000L", long.MinValue)]
    [InlineData("1L", 1L)]
    [InlineData("1f", 1f)]
    [InlineData(".5e1", 5.0)]
    [InlineData("1.00000017881393421514957253748434595763683319091796875001f", 1.0000001f)]
    [InlineData("0x1.8p1", 3.0)]
    [InlineData("0x1.fffffeP+127f", float.MaxValue)]
    [InlineData("0x0.0000000000001P-1022", double.Epsilon)]
    [InlineData("0x1.000001p0f", 1f)]
    [InlineData("0x1.00000100000000000000001p0f", 1.0000001f)]
    [InlineData(@"'\177'", 127)]
    [InlineData(@"'\u005c\u005c'", (int)'\\')]
    [InlineData(@"""\\u0041\477é""", @"\u0041'7é")]
    [InlineData(@"""\uD83D\uDE00""", "😀")]
    [InlineData("\"\"\" \r\n    a  \r\n\r\n      b\\s\r\n    c\\\r\n    \\\"\"\"\"", "a\n\n  b \nc\"")]
    [InlineData("\"\"\"\n   a\n \"\"\"", "  a\n")]
    public void Literals_have_their_values(string source, object value) => Assert.Equal(value, ((Literal)Parsed.Expression(source)).Value);

    [Fact]
    public void An_unpaired_surrogate_is_kept() => Assert.Equal("a\uD800한", ((Literal)Parsed.Expression(@"""a\uD800한""")).Value);

    [Theory]
    [InlineData(@"\u0061b\uuu0063", "abc")]
    [InlineData("a\u00ADb", "ab")]
    [InlineData(@"\uD835\uDCB3€", "𝒳€")]
    public void A_name_is_what_remains_after_escapes_and_ignorable_characters(string source, string name)
    {
        var expression = (NameExpression)Parsed.Expression(source);
        Assert.Equal(name, expression.Name.Text);
        Assert.Equal(System.Text.Encoding.UTF8.GetByteCount(source), expression.End - expression.Start);
    }

    [Theory]
    [InlineData(@"class A { // \u000a int a }", "1:syntax")]
    [InlineData(@"class A {} // C:\users", "1:illegal-escape")]
    [InlineData("class A {\n/* open\n}", "2:unclosed")]
    [InlineData("class A {\nvoid f() { g(\"open);\n}\n}", "2:unclosed")]
    [InlineData("class A {\nString s = \"\"\"\n}", "2:unclosed")]
    [InlineData("class A {\nint\u00A0a;\n}", "2:illegal-character")]
    public void A_lexical_mistake_is_one_error(string source, string expected) => Assert.Equal([expected], new Parsed(source).Diagnostics);

    [Theory]
    [InlineData("")]
    [InlineData("// only a comment")]
    [InlineData("class A {}\u001A")]
    [InlineData(@"cl\u0061ss A \u007b /* *\u002f }")]
    public void Odd_files_are_clean(string source) => Assert.Empty(new Parsed(source).Diagnostics);
}
