using System.Text;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tests.Data;

public sealed class UnicodeTextTests
{
    [Theory]
    [InlineData("S\u030Ckoda", "\u0160koda")]
    [InlineData("Vie\u0302\u0323t", "Vi\u1EC7t")]
    [InlineData("\u0438\u0306", "\u0439")]
    [InlineData("\u30AB\u3099", "\u30AC")]
    [InlineData("\u1112\u1161\u11AB", "\uD55C")]
    [InlineData("\u212B", "\u00C5")]
    [InlineData("\u0958", "\u0915\u093C")]
    public void Text_is_composed_in_any_script(string text, string composed) =>
        UnicodeForms.Compose(text).ShouldBe(composed);

    [Theory]
    [InlineData("S\u030Ckoda", "\u0160koda")]
    [InlineData("\u1112\u1161\u11AB", "\uD55C")]
    [InlineData("Al\u00ADder", "Alder")]
    [InlineData("Al\u200Dder", "Alder")]
    [InlineData("O\u2019Neil", "O'Neil")]
    public void One_name_is_not_two_customers(string one, string other) =>
        Loads.Csv($"customer\n{one}\n{other}").Refusal.ShouldStartWith("a.csv:3: error");

    [Fact]
    public void An_accent_makes_another_name() => Loads.Csv("customer\n\u0160koda\nSkoda").Messages.ShouldBeEmpty();

    [Fact]
    public void Windows_1252_is_noted_at_the_end_of_a_long_file()
    {
        var padding = string.Concat(Enumerable.Repeat($"#{new string('x', 1000)}\n", 3000));
        var text = $"customer,hour,Load\n{padding}Caf\u00E9,2012-11-01 00:00,1";

        Loads.Files(("a.csv", Encoding.Latin1.GetBytes(text))).Messages.ShouldHaveSingleItem().ShouldContain("TD0315");
    }

    [Theory]
    [InlineData("America/New_York", "7", "2139")]
    [InlineData("Europe/Dublin", "7", "2139")]
    [InlineData("Europe/Rome", "0.5", "2139")]
    [InlineData("Europe/Rome", "0,5", "2.139")]
    public void A_quoted_comma_is_read_as_its_table_or_country_shows(string zone, string other, string value) =>
        Quoted(zone, other).Clean[0].ShouldEndWith($"= {value}");

    [Fact]
    public void A_quoted_comma_that_nothing_decides_is_refused() =>
        Quoted("Europe/Rome", "7").Refusal.ShouldSay("a.csv:2: error TD0363", "2139 or 2.139");

    private static Loaded Quoted(string zone, string other) =>
        Loads.Files(Loads.Bind(zone), cores: 1, ("a.csv", $"month,Cost\n2012-11,\"2,139\"\n2012-12,\"{other}\""));
}
