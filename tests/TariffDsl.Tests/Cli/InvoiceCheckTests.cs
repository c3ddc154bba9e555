using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public sealed class InvoiceCheckTests : IDisposable
{
    private readonly SmallPack _pack = new();

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void Differing_missing_and_unexpected_lines_come_largest_first()
    {
        var result = Reconcile("Ash,1.1,,110.01\nAsh,1.10,,3086419.73\nAsh,9,,5\nElm,1.1,,360", "--format", "csv");

        result.Status.ShouldBe(1);
        result
            .Lines.Skip(1)
            .Select(line => string.Join(',', line.Split(',')[..7]))
            .ShouldBe([
                "Elm,1.10,,missing,,9259259.18,-9259259.18",
                "Ash,9,,unexpected,5.00,,5.00",
                "Ash,1.1,,differs,110.01,110.00,0.01",
            ]);
    }

    [Fact]
    public void The_explain_command_of_a_difference_runs_as_shown()
    {
        var command = Reconcile("Elm,1.1,,1\nElm,1.10,,9259259.18")
            .Lines.Single(line => line.Contains("tariff explain"))
            .Trim()
            .Split(' ');

        Tool.Run(command[1..]).Succeeded().Out.ShouldMatch(@"(?s)= 360\.00 INR.*= 60 \* 6\n.*use\.csv:4");
    }

    [Fact]
    public void One_partys_invoice_within_the_tolerance_agrees()
    {
        var result = Reconcile("Ash,1.1,,110.01\nAsh,1.10,,3086419.73", "--tolerance", "0.01").Succeeded();

        result.Out.ShouldContain("agrees with the rules on all 2 lines");
        result.Error.ShouldContain("1 other account");
    }

    [Theory]
    [InlineData("month", "Jun-30", "monthly", 0)]
    [InlineData("Period", "2030-06", "weekly", 0)]
    [InlineData("month", "2030-05", "monthly", 1)]
    [InlineData("month", "soon", "monthly", 2)]
    public void An_invoices_month_must_be_the_one_settled(string column, string month, string billing, int status)
    {
        var invoice = _pack.Folder.Write("invoice.csv", $"{column},account,section,amount\n{month},Ash,1.1,110");

        _pack.InJune("reconcile", invoice, _pack.Data, "--only", "1.1", "--billing", billing).Status.ShouldBe(status);
    }

    [Fact]
    public void A_difference_of_less_than_a_cent_is_shown_whole() =>
        Reconcile("Ash,1.1,,110.004", "--only", "1.1").Out.ShouldMatch(@"differs +110\.004 +110\.00 +0\.004");

    [Fact]
    public void The_tools_own_statement_is_an_invoice_that_agrees()
    {
        var invoice = _pack.Folder.PathOf("own.csv");
        _pack.InJune("run", _pack.Data, "--billing", "weekly", "--out", invoice).Succeeded();

        _pack.InJune("reconcile", invoice, _pack.Data, "--billing", "weekly").Succeeded().Out.ShouldContain("agrees");
    }

    [Fact]
    public void An_extract_holds_the_partys_rows_and_the_markets_totals_and_nothing_else()
    {
        var folder = _pack.Folder.PathOf("ash");
        _pack.InJune("extract", _pack.Data, "--where", "account=Ash", "--out", folder).Succeeded();

        Directory
            .GetFiles(folder, "*.csv")
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)
            .ShouldBe([
                "month,Levy\n2030-06,12345678.91\n",
                "month,TotalUse\n2030-06,80\n",
                "account,hour,Use\nAsh,2030-06-15T23:00+05:30,10\nAsh,2030-06-16T00:00+05:30,10\n",
            ]);
        _pack
            .InJune("extract", _pack.Data, "--where", "account=Ash", "--out", folder)
            .Refusal()
            .ShouldContain("not an empty folder");
    }

    [Fact]
    public void An_extract_names_a_party_that_pays_only_a_fixed_charge()
    {
        var folder = _pack.Folder.PathOf("elm");
        _pack.Edit("Use[c,P] * Rate", "days(P) * Rate * 1 kWh/day");

        _pack.InJune("extract", _pack.Data, "--only", "1.1", "--where", "account=Elm", "--out", folder).Succeeded();

        _pack
            .InJune("run", folder, "--only", "1.1", "--format", "csv")
            .Succeeded()
            .Lines.Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => $"{cells[2]} {cells[6]}")
            .ShouldBe(["Elm 75.00", "Elm 90.00"]);
    }

    [Fact]
    public void An_extract_that_would_need_other_parties_rows_is_refused()
    {
        _pack.Edit("/ TotalUse[M]", "/ sum(Use[c,M] for c)");

        _pack
            .InJune("extract", _pack.Data, "--where", "account=Ash", "--out", _pack.Folder.PathOf("ash"))
            .Refusal()
            .ShouldContain("other parties' Use");
        Directory.Exists(_pack.Folder.PathOf("ash")).ShouldBeFalse();
    }

    private ToolResult Reconcile(string lines, params string[] arguments) =>
        _pack.InJune([
            "reconcile",
            _pack.Folder.Write("invoice.csv", "account,section,item,amount\n" + lines),
            _pack.Data,
            .. arguments,
        ]);
}
