using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>What the NYISO pack makes of doubtful data, all of it made up.</summary>
/// <remarks>In the data, a bar starts a table, a space starts a row, and an underscore is a space.</remarks>
public class NyisoInputTests
{
    private const string Freeport = "customer,point,month,TSCLoad C,Freeport,2025-03,10000|";
    private const string NoCredits = "owner,month,ECR,CRR LIPA,2025-01,0,0 ConEd,2025-01,0,0|";
    private const string Export = "customer,circuit,hour,TSCExports C,B3402,2025-03-04T10:00,100|";
    private const string Massena = "customer,point,hour,NYPALoad C,Massena,2025-05-01T10:00,100";
    private const string Sale = "sale,seller,sold_as,valid_from,valid_to,SaleRevenue S,LIPA,Auction,";

    private const string Project =
        "project,sponsor P,NYPA|project,zone,ZoneAllocation P,J,1|subzone,zone J1,J|"
        + "customer,subzone,hour,Load C,J1,2025-03-04T10:00,100|";

    private static readonly string Rules = Repository.PathOf("rules/nyiso");

    [Theory]
    [InlineData(NoCredits + "customer,point,month,TSCLoad C,Alcoa,2025-03,1|point,paid_to Alcoa,ConEd", "TSCExports")]
    [InlineData(Freeport + NoCredits + "point,paid_to Freeport,ConEd", "not the owner that Table 3 names")]
    [InlineData(Export + NoCredits + "circuit,paid_to B3402,LIPA", "not the owner that Table 2 names")]
    [InlineData(Freeport + "owner,month,ECR,CRR LIPA,2025-01,41230055,0", "the rate is negative")]
    [InlineData(Export + "owner,month,ECR,CRR ConEd,2025-01,0,215040080", "the rate is negative")]
    [InlineData(NoCredits + "customer,point,month,TSCLoad,CurtailedLoad C,Freeport,2025-03,9,-1", "CurtailedLoad")]
    [InlineData(Freeport + NoCredits + "quarter,RefundInterestRate 2024-Q1,8.5", "RefundInterestRate")]
    [InlineData(
        NoCredits + "customer,point,month,TSCLoad C,Fairprot,2025-03,1|point,paid_to Fairprot,ConEd",
        "Fairport"
    )]
    public void Impossible_data_is_refused(string tables, string message) =>
        Run("2025-03", tables).Refusal().ShouldContain(message);

    [Theory]
    [InlineData(Freeport + NoCredits + "owner,month,WRExternal LIPA,2024-12,5 LIPA,2025-02,5", "WRExternal is given")]
    [InlineData(Freeport + NoCredits + "owner,month,SR2 LIPA,2024-11,5 LIPA,2024-12,5", "SR2 is given")]
    [InlineData(Freeport + NoCredits + "owner,month,WRGrandfathered LIPA,2025-01,5 LIPA,2025-03,5", "nearby months")]
    [InlineData(Freeport + "owner,month,ECR,CRR LIPA,2025-01,-41230055,0", "dollars, not cents")]
    [InlineData(Freeport + NoCredits + Sale + "2024-11-01,2025-05-01,600", "the first of a month")]
    [InlineData(Freeport + NoCredits + Sale + "2024-11-01,2052-04-30,600", "more than ten years")]
    [InlineData(Project + "project,year,AnnualRR P,2025,15.54", "not thousands or millions")]
    [InlineData(Project + "project,month,AnnualRR P,2025-02,1200000 P,2025-03,100000", "tenfold")]
    [InlineData(Project + "project,AnnualRR P,876000|project,month,TCCAuctionRevenue P,2024-11,9 P,2024-12,9", "once")]
    [InlineData(
        "customer,point,hour,NYPALoad C,Massena,2025-03-04T10:00,1|customer,point,NYPAMonthlyOption C,Reynolds,1",
        "name the point alike"
    )]
    [InlineData(
        "customer,point,hour,NYPALoad C,Massena,2025-03-04T10:00,1|customer,point,NYPAMonthlyOption D,Massena,1",
        "name the customer alike"
    )]
    [InlineData(Freeport + "owner,month,WholesaleTSC LIPA,2025-03,1011.72", "WholesaleTSC")]
    [InlineData(Project + "project,AnnualRR P,876000|project,month,OutageCharges P,2025-03,-9", "OutageCharges")]
    public void Odd_data_is_settled_with_a_warning(string tables, string message) =>
        Run("2025-03", tables).Succeeded().Error.ShouldMatch($"warning TD.*{message}");

    [Theory]
    [InlineData(Freeport + NoCredits + "point,paid_to Freeport,LIPA")]
    [InlineData(Freeport + NoCredits + "owner,month,WRExternal LIPA,2024-12,5 LIPA,2025-01,0 LIPA,2025-02,5")]
    [InlineData(Freeport + "owner,month,ECR,CRR LIPA,2025-01,-90000,-500")]
    [InlineData(Freeport + "owner,month,WholesaleTSC LIPA,2025-03,10.1172")]
    public void Sound_data_raises_no_warning(string tables) =>
        Run("2025-03", tables).Succeeded().Error.ShouldNotContain("warning");

    [Fact]
    public void A_week_that_may_have_reached_its_cap_last_month_needs_those_days()
    {
        Run("2025-05", Massena).Refusal().ShouldContain("back to that Saturday");
        Run("2025-05", Massena + " C,Massena,2025-04-30T10:00,100")
            .Succeeded()
            .Error.ShouldContain("middle of this week");

        var fromSaturday = Run("2025-05", Massena + " C,Massena,2025-04-26T00:00,0").Succeeded();
        fromSaturday.Error.ShouldNotContain("warning");
        fromSaturday.Out.ShouldContain(",375.00,");
    }

    [Fact]
    public void A_week_that_cannot_have_reached_its_cap_needs_no_earlier_days() =>
        Run("2025-04", "customer,point,hour,NYPALoad C,Massena,2025-04-01T10:00,100")
            .Succeeded()
            .Error.ShouldNotContain("warning");

    [Fact]
    public void Schedules_without_the_first_days_of_their_week_get_a_warning() =>
        Run("2025-05", "customer,circuit,hour,TSCExports C,7040,2025-05-01T10:00,100")
            .Succeeded()
            .Error.ShouldContain("back to that Saturday");

    // Table 1's 10.6249 USD/MWh, on 10,000 MWh.
    [Fact]
    public void Names_may_be_spelt_as_the_tariff_spells_them() =>
        Run(
                "2025-03",
                "customer,point,month,TSCLoad C,Rockville_Ctr.,2025-03,10000|"
                    + "owner,month,ECR,CRR Long_Island_Power_Authority,2025-01,0,0"
            )
            .Succeeded()
            .Out.ShouldContain(",LIPA,TSCLoadCharge,106249.00,");

    [Theory]
    [InlineData("energy.csv", ",0.02", ",2", 2, "LIPALossFactor")]
    [InlineData("net-plant.csv", ",150000000,", ",15000000000,", 2, "more than LIPATransmissionPlant")]
    [InlineData("expenses.csv", ",7000000,", ",700000,", 2, "more than LIPAControlRoomCosts")]
    [InlineData("expenses.csv", ",45000000,", ",45000,", 0, "LIPAOMExpense")]
    [InlineData("cost-of-debt.csv", "0.041", "0.41", 0, "LIPACostOfDebt")]
    public void A_slip_in_the_accounts_is_named(string file, string sound, string slip, int status, string message)
    {
        using var scratch = new TempFolder();
        var data = scratch.Copy(Repository.PathOf("examples/lipa-rate-update"), "data");
        var path = Path.Combine(data, file);
        File.WriteAllText(path, File.ReadAllText(path).Replace(sound, slip, StringComparison.Ordinal));

        var result = Tool.Run("eval", "LIPABaseTSC", data, "--rules", Rules, "--period", "2026");

        result.Status.ShouldBe(status, result.Error);
        result.Error.ShouldMatch($"(error|warning) TD.*{message}");
    }

    [Theory]
    [InlineData("tsc-bill", "2025-01", "run")]
    [InlineData("lipa-rate-update", "2026", "eval LIPABaseTSC")]
    public void The_examples_raise_no_warning(string example, string period, string command) =>
        Tool.Run([
                .. command.Split(' '),
                Repository.PathOf($"examples/{example}"),
                "--rules",
                Rules,
                "--period",
                period,
            ])
            .Succeeded()
            .Error.ShouldNotContain("warning");

    private static ToolResult Run(string period, string tables)
    {
        using var data = new TempFolder();
        foreach (var (number, table) in tables.Split('|', StringSplitOptions.RemoveEmptyEntries).Index())
        {
            data.Write($"{number}.csv", table.Replace(' ', '\n').Replace('_', ' '));
        }

        string[] only = tables.StartsWith(Project, StringComparison.Ordinal) ? ["--only", "6.16"] : [];
        return Tool.Run(["run", data.Root, "--rules", Rules, "--period", period, "--format", "csv", .. only]);
    }
}
