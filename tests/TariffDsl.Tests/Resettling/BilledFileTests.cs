using static TariffDsl.Tests.Resettling.RebilledMarket;

namespace TariffDsl.Tests.Resettling;

public sealed class BilledFileTests : IDisposable
{
    private readonly RebilledMarket _market = new();

    public void Dispose() => _market.Dispose();

    [Theory]
    [InlineData("billed.csv")]
    [InlineData("data/../billed.csv")]
    [InlineData("copy.csv")]
    [InlineData("copy.json")]
    public void The_same_file_twice_is_refused(string again)
    {
        var billed = _market.Bill();

        _market.Resettle(billed, "--billed", _market.Bill(again)).Refusal().ShouldContain("TD0916");
    }

    [Fact]
    public void Two_rounds_may_adjust_by_the_same_amount()
    {
        var billed = _market.Bill();
        var first = _market.Folder.PathOf("first.csv");
        var second = _market.Folder.PathOf("second.csv");
        _market.Resettle(billed, [.. _market.Correcting("Ash,2030-06-20,200"), "--out", first]).Succeeded();
        var fixes = _market.Correcting("Ash,2030-06-20,300");
        _market.Resettle(billed, [.. fixes, "--billed", first, "--out", second]).Succeeded();

        _market.Resettle(billed, [.. fixes, "--billed", first, second]).Rows().ShouldBeEmpty();
        _market.Resettle(second, fixes).Succeeded().Error.ShouldContain("second.csv:2: warning TD0925");
        _market.Resettle(billed, "--out", billed).Refusal().ShouldContain("TD0929");
    }

    [Fact]
    public void Six_columns_are_enough_and_interest_is_not_principal()
    {
        var first = _market.Write("first.csv", BilledHeader, $"{June},Ash,1,,12", $"{June},Ash,1,,3");
        var later = _market.Write("later.csv", $"{BilledHeader},interest,paid", $"{June},Ash,1,,4,0.50,yes");

        _market
            .Resettle(first, "--billed", later, "--only", "1", "--where", "customer=Ash")
            .Rows()
            .ShouldBe([$"{June},Ash,1,,19.00,20.00,1.00,1.00,0.00"]);
    }

    [Fact]
    public void A_name_that_was_guarded_against_spreadsheets_is_matched()
    {
        _market.SetLoad("=Ash,2030-06-10,100", "\"-Elm, Inc\",2030-06-10,300");
        var billed = _market.Bill();

        File.ReadAllText(billed).ShouldContain("'=Ash");
        _market.Resettle(billed).Rows().ShouldBeEmpty();
    }

    [Fact]
    public void A_name_in_another_case_is_another_party_and_is_warned_of()
    {
        var billed = _market.Write("billed.csv", BilledHeader, $"{June},ASH,1,,20", $"{June},Elm,1,,60");

        var result = _market.Resettle(billed, "--only", "1");

        result.Rows().Length.ShouldBe(2);
        result.Error.ShouldMatch("billed.csv:2: warning TD0542.*'ASH' looks like 'Ash'");
    }

    [Fact]
    public void A_section_that_was_saved_as_a_number_is_warned_of() =>
        _market
            .Resettle(_market.Write("billed.csv", BilledHeader, $"{June},Ash,1.0,,20"))
            .Succeeded()
            .Error.ShouldMatch("billed.csv:2: warning TD0542.*'1.0' looks like '1'");

    [Theory]
    [InlineData("a.csv", "customer,section,item,amount\nAsh,1,,20", "TD0331")]
    [InlineData("a.csv", $"{BilledHeader}\n2030-06-01,,Ash,1,,20", "a.csv:2: error TD0918")]
    [InlineData("a.csv", $"{BilledHeader}\n2030-06-30,2030-06-01,Ash,1,,20", "a.csv:2: error TD0918")]
    [InlineData("a.csv", $"{BilledHeader}\n{June},Ash,1,,20.004", "a.csv:2: error TD0920")]
    [InlineData("a.csv", "", "a.csv")]
    [InlineData("a.json", "{ \"values\": [] }", "TD0915")]
    [InlineData("a.json", "{ \"lines\": [\n{ \"amount\": 1", "a.json:2: error TD0915")]
    [InlineData("a.json", "{ \"lines\": [\n\n7] }", "a.json:3: error TD0915")]
    [InlineData("a.json", "{ \"currency\": \"CAD\", \"lines\": [] }", "TD0543")]
    public void A_file_that_does_not_say_what_was_billed_is_refused(string name, string text, string message) =>
        _market.Resettle(_market.Folder.Write(name, text)).Refusal().ShouldContain(message);

    [Fact]
    public void A_folder_is_refused() =>
        _market.Resettle(_market.Folder.PathOf("data")).Refusal().ShouldContain("TD0917");
}
