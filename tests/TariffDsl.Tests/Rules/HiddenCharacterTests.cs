using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Tests.Rules;

public sealed class HiddenCharacterTests
{
    [Theory]
    [InlineData('\u2028')]
    [InlineData('\u2029')]
    [InlineData('\u0085')]
    [InlineData('\f')]
    [InlineData('\v')]
    public void A_separator_ends_no_comment_and_is_text_in_quotes(char separator)
    {
        var map = Read($"a: 1 # draft{separator}b: 2\nc: \"x{separator}y\"\n");

        map.Entries.Select(entry => entry.Key.Text).ShouldBe(["a", "c"]);
        map["c"].ShouldBeOfType<YamlScalar>().Text.ShouldBe($"x{separator}y");
        map["c"]!.Span.Location.Line.ShouldBe(2);
        map["c"]!.Span.Location.Column.ShouldBe(4);
    }

    [Theory]
    [InlineData("a: 1\u2028\nb: 2\n")]
    [InlineData("a: 1 # note\rb: 2\r")]
    [InlineData("a: 1 # note\r\r\nb: 2\r\r\n")]
    [InlineData("a: \"\u202B\u05D0\u202C\" # note\nb: 2\n")]
    public void What_hides_nothing_is_read(string text) => Read(text).Entries.Count.ShouldBe(2);

    [Theory]
    [InlineData("a: 1\u2028b: 2\n", "f.yaml:1:5: error TD0115")]
    [InlineData("a: |\n  // note\u2028  return 9;\n", "f.yaml:2:10: error TD0115")]
    [InlineData("a: \"// note\u2028return 9;\"\n", "f.yaml:1:12: error TD0115")]
    [InlineData("a: 1\n# draft\rb: 2\n", "f.yaml:2:8: error TD0116")]
    [InlineData("a: \"\u202E21\"\n", "f.yaml:1:5: error TD0117")]
    public void What_a_reviewer_could_misread_is_refused(string text, string start)
    {
        var problems = new List<Diagnostic>();

        YamlReader.Read(new SourceFile("f.yaml", text), problems).ShouldBeNull();
        problems.ShouldHaveSingleItem().ToString().ShouldStartWith(start);
    }

    private static YamlMap Read(string text) =>
        YamlReader.Read(new SourceFile("f.yaml", text), []).ShouldBeOfType<YamlMap>();
}
