namespace TariffDsl.Tests.Data;

public sealed class NumberTests
{
    [Theory]
    [InlineData(',', "12345678.91", "12345678.91")]
    [InlineData(',', "$1,234.50", "1234.5")]
    [InlineData(',', "(1,234.50)", "-1234.5")]
    [InlineData(',', "$ (1,234.50)", "-1234.5")]
    [InlineData(',', "-$1,234", "-1234")]
    [InlineData(',', "1234.50-", "-1234.5")]
    [InlineData(',', "\u22125", "-5")]
    [InlineData(',', "+.5", "0.5")]
    [InlineData(',', " $-   ", "0")]
    [InlineData(',', "1.2E+3", "1200")]
    [InlineData(',', "-1.5e-07", "-0.00000015")]
    [InlineData(',', "1.1102230246251565e-16", "0.0000000000000001110223024625")]
    [InlineData(',', "12,34,567.8", "1234567.8")]
    [InlineData(',', "1234,5", "1234.5")]
    [InlineData(',', "0.1234567890123456789012345678", "0.1234567890123456789012345678")]
    [InlineData(';', "1.234,50", "1234.5")]
    [InlineData(';', "1\u00A0234,50", "1234.5")]
    [InlineData(';', "1'234.50", "1234.5")]
    [InlineData(';', "1,234", "1.234")]
    [InlineData(';', "0.125", "0.125")]
    [InlineData('\t', "1.234", "1.234")]
    public void Numbers_are_read_as_people_write_them(char separator, string text, string value) =>
        Loads.Csv($"month{separator}Cost\n2012-11{separator}\"{text}\"").Clean.ShouldBe([$"Cost[] 2012-11 = {value}"]);

    [Theory]
    [InlineData(',', "12 kg", "TD0360")]
    [InlineData(',', "1,23,4", "TD0360")]
    [InlineData(',', "1.2.3", "TD0360")]
    [InlineData(',', "-(5)", "TD0360")]
    [InlineData(',', "(5", "TD0360")]
    [InlineData(',', "2012-11", "TD0360")]
    [InlineData(',', "#DIV/0!", "TD0360")]
    [InlineData(',', "1e30", "TD0361")]
    [InlineData(',', "0.12345678901234567890123456789", "TD0361")]
    [InlineData(';', "1.234", "TD0363")]
    [InlineData('\t', "1,234", "TD0363")]
    [InlineData(',', "62%", "TD0364")]
    [InlineData(',', "€5", "TD0365")]
    [InlineData(',', "null", "TD0366")]
    [InlineData(',', "NaN", "TD0366")]
    public void What_is_not_one_clear_number_is_refused(char separator, string text, string code) =>
        Loads
            .Csv($"month{separator}Cost\n2012-11{separator}\"{text}\"")
            .Refusal.ShouldSay($"a.csv:2: error {code}", "'Cost'", text);

    [Fact]
    public void A_table_has_one_decimal_mark()
    {
        Loads
            .Csv("month;Cost\n2012-10;1.234\n2012-11;2,5")
            .Clean.ShouldBe(["Cost[] 2012-10 = 1234", "Cost[] 2012-11 = 2.5"]);
        Loads
            .Csv("month;Cost\n2012-10;1.234\n2012-11;2.5")
            .Clean.ShouldBe(["Cost[] 2012-10 = 1.234", "Cost[] 2012-11 = 2.5"]);
        Loads.Csv("month;Cost\n2012-10;1.234", "decimal: point").Clean.ShouldBe(["Cost[] 2012-10 = 1.234"]);
        Loads.Csv("month;Cost\n2012-10;1,5\n2012-11;2.5").Refusal.ShouldSay("a.csv:3: error TD0362");
    }

    [Theory]
    [InlineData("zone,Share\nNorth,62%", "Share[North] all time = 0.62")]
    [InlineData("zone,Share (%)\nNorth,62", "Share[North] all time = 0.62")]
    [InlineData("zone,Share (%)\nNorth,62%", "Share[North] all time = 0.62")]
    [InlineData("year,Price [$/kWh]\n2012,0.0871", "Price[] 2012 = 87.1")]
    [InlineData("year,Price (cents/kWh)\n2012,8.71", "Price[] 2012 = 87.1")]
    public void Percentages_and_metric_units_are_converted(string text, string cell) =>
        Loads.Csv(text).Clean.ShouldBe([cell]);

    [Fact]
    public void Blanks_and_nulls_mean_what_sources_say()
    {
        Loads.Csv("month,Cost,Price\n2012-11,,5").Clean.ShouldBe(["Price[] 2012-11 = 5"]);
        Loads.Csv("month,Cost\n2012-11,", "blank: zero").Clean.ShouldBe(["Cost[] 2012-11 = 0"]);
        Loads.Csv("month,Cost\n2012-11,", "blank: error").Refusal.ShouldSay("a.csv:2: error TD0367");
        Loads.Csv("month,Cost\n2012-11,null", "null: zero").Clean.ShouldBe(["Cost[] 2012-11 = 0"]);
        Loads.Csv("month,Cost\n2012-11,N/A", "null: missing").Clean.ShouldBeEmpty();
        Loads
            .Csv("customer,day,Load\nA,2012-11-01,\nA,2012-11-02,")
            .Messages.ShouldHaveSingleItem()
            .ShouldSay("a.csv:2: warning TD0351", "count as zero");
    }
}
