namespace TariffDsl.Tests.Data;

public sealed class HeaderUnitTests
{
    [Theory]
    [InlineData("Load_kWh", "0.02")]
    [InlineData("kWh Load", "0.02")]
    [InlineData("Load in kWh", "0.02")]
    [InlineData("LoadkWh", "0.02")]
    [InlineData("[KWH] Load", "0.02")]
    [InlineData("Load (kW-hr)", "0.02")]
    [InlineData("Load (MWHRS)", "20")]
    [InlineData("Load, kilowatt hours", "0.02")]
    [InlineData("Load ('000 kWh)", "20")]
    [InlineData("Price ($/MWHr)", "20")]
    [InlineData("Price (c/kWh)", "200")]
    [InlineData("Price mills/kWh", "20")]
    [InlineData("Price per kWh", "20000")]
    [InlineData("Cost ($000)", "20000")]
    [InlineData("Cost $000s", "20000")]
    [InlineData("Cost (thousands of dollars)", "20000")]
    public void A_unit_beside_a_name_is_used(string header, string value) =>
        Load(header).Clean.ShouldHaveSingleItem().ShouldEndWith($"= {value}");

    [Theory]
    [InlineData("Usage (kWh) net", "Load", "0.02")]
    [InlineData("Usage [kWh] (net)", "Load", "0.02")]
    [InlineData("meter_1_kwh", "Load", "0.02")]
    [InlineData("Usage kWh", "{ as: Load, times: 0.001 }", "0.02")]
    [InlineData("Spot (USD/kWh) incl. 19% VAT", "Price", "20000")]
    [InlineData("Spot (cents) per kWh", "Price", "200")]
    [InlineData("Spot USD", "Price", "20")]
    [InlineData("Paper Mills", "Price", "20")]
    [InlineData("kWh charge", "Cost", "20")]
    [InlineData("Percentile use over 500 kW in VA", "Load", "20")]
    [InlineData("Metered MW", "Load", "20")]
    public void A_mapped_headers_unit_is_used_and_other_words_are_not(string header, string target, string value) =>
        Load(header, target).Clean.ShouldHaveSingleItem().ShouldEndWith($"= {value}");

    [Theory]
    [InlineData("Load_kW", null, "TD0330")]
    [InlineData("Cost ($M)", null, "TD0330")]
    [InlineData("Total $M net", "Cost", "TD0330")]
    [InlineData("Peak (kW) net", "Load", "TD0330")]
    [InlineData("Spot EUR/MWh net", "Price", "TD0330")]
    [InlineData("Use kWh (x1000)", "Load", "TD0330")]
    [InlineData("kWh or MWh", "Load", "TD0332")]
    public void A_clash_is_named(string header, string? target, string code) =>
        Load(header, target).Refusal.ShouldSay($"a.csv:1: error {code}");

    [Fact]
    public void A_unit_in_sources_overrules_the_header_with_a_note()
    {
        var loaded = Load("Usage kWh", "{ as: Load, unit: MWh }");

        loaded.Cells.ShouldHaveSingleItem().ShouldEndWith("= 20");
        loaded.Messages.ShouldHaveSingleItem().ShouldContain("note TD0333");
    }

    [Fact]
    public void A_column_with_the_name_itself_wins()
    {
        var loaded = Loads.Csv("customer,hour,Load_kWh,Load\nA,2012-11-01 00:00,1,2");

        loaded.Cells.ShouldHaveSingleItem().ShouldEndWith("= 2");
        loaded.Messages.ShouldHaveSingleItem().ShouldContain("TD0321");
    }

    [Fact]
    public void A_row_of_units_is_used() =>
        Loads
            .Csv("customer,hour,Load\n,,kWh\nA,2012-11-01 00:00,20")
            .Clean.ShouldHaveSingleItem()
            .ShouldEndWith("= 0.02");

    [Fact]
    public void A_members_header_may_end_in_a_unit()
    {
        var cells = Loads
            .Csv("hour,Ash kWh,GWh Steel\n2012-11-01 00:00,20,20", "other_columns: { as: Load, header_is: customer }")
            .Clean;

        cells.ShouldContain(cell => cell.StartsWith("Load[Ash]") && cell.EndsWith("= 0.02"));
        cells.ShouldContain(cell => cell.StartsWith("Load[GWh Steel]") && cell.EndsWith("= 20"));
    }

    private static Loaded Load(string header, string? target = null)
    {
        var isHourly = (target ?? header).Contains("Load", StringComparison.Ordinal);
        var text = isHourly ? $"customer,hour,\"{header}\"\nA,2012-11-01 00:00,20" : $"month,\"{header}\"\n2012-11,20";
        return Loads.Csv(text, target is null ? null : $"columns: {{ \"{header}\": {target} }}");
    }
}
