using System.Collections.Concurrent;
using NodaTime;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Golden;

/// <summary>
/// The library's calls on the made-up starter pack. In June the bakery uses 2,500 kWh and the mill 7,500, at 0.12 each,
/// and they share 800 of network costs.
/// </summary>
public sealed class AuditCallTests : IDisposable
{
    private const string Expected = "pack/tests/june/expected.csv";

    private static readonly RunOptions June = new("2025-06");

    private readonly TempFolder _folder = new();
    private readonly RulePack _pack;

    public AuditCallTests()
    {
        foreach (var file in NewPack.Starter())
        {
            _folder.Write($"pack/{file.Path}", System.Text.Encoding.UTF8.GetString(file.Content.Span));
        }

        _pack = RulePack.Load(_folder.PathOf("pack"));
    }

    private GoldenOptions Cases => GoldenOptions.ForPack(_folder.PathOf("pack"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Golden_cases_tell_their_progress_and_coverage()
    {
        var progress = new Fractions();
        var results = _pack.Test(Cases with { Coverage = true, Progress = progress });

        results.Cases.ShouldHaveSingleItem().Passed.ShouldBeTrue();
        results.Coverage!.Total.ShouldBeGreaterThan(0);
        progress.Told.ShouldBe([1.0]);
    }

    [Fact]
    public void Golden_cases_can_be_cancelled() =>
        Should.Throw<OperationCanceledException>(() => _pack.Test(Cases with { Cancellation = new(canceled: true) }));

    [Theory]
    [InlineData(
        "\uFEFFcustomer,amount\r\n\"Bakery\",300\r\n\r\n Bakery , 200.0\r\nMill,\"900\"\r\n,\r\nMill,600",
        true
    )]
    [InlineData("customer,amount\nBakery,300,extra\nBakery,200\nMill,900\nMill,600\n", false)]
    [InlineData("customer,amount\nBakery,300\nBakery,200\nMill,900\nMill,600\n\"unclosed,1\n", false)]
    public void An_expected_file_may_be_spelt_freely_but_nothing_in_it_is_lost(string text, bool passes)
    {
        _folder.Write(Expected, text);

        _pack.Test(Cases).Cases[0].Passed.ShouldBe(passes);
    }

    [Fact]
    public void An_update_keeps_the_columns_of_the_file()
    {
        _folder.Write(Expected, "amount,customer\n1,Bakery\n");

        _pack.Test(Cases with { Update = true }).Cases[0].WasUpdated.ShouldBeTrue();
        File.ReadAllText(_folder.PathOf(Expected))
            .ShouldBe("amount,customer\n300.00,Bakery\n200.00,Bakery\n900.00,Mill\n600.00,Mill\n");
    }

    [Fact]
    public void A_discrepancy_says_how_to_explain_it()
    {
        _folder.Write("invoice.csv", "customer,section,amount\nBakery,1,301.50\nBakery,2,200.01\n");
        var data = ReadData(_pack);

        var result = _pack.Reconcile(_folder.PathOf("invoice.csv"), data, June, tolerance: 0.01m);

        var line = result.Discrepancies.ShouldHaveSingleItem();
        line.Difference.ShouldBe(1.50m);
        _pack.Explain(line.Explain!.NameOrSection, data, line.Explain.Options)[0].Value.ShouldBe(300m);
        result.Notices.ShouldContain(notice => notice.Code == "TD0507");
    }

    [Fact]
    public void A_comparison_gives_its_impact()
    {
        var rules = File.ReadAllText(_folder.PathOf("pack/1-energy.yaml"));
        _folder.Write("pack/1-energy.yaml", rules.Replace("0.12 USD", "0.13 USD", StringComparison.Ordinal));
        var edited = new ComparedRules(RulePack.Load(_folder.PathOf("pack")), "new");

        var comparison = RuleComparison.Between(new ComparedRules(_pack, "old"), edited, new CompareOptions());

        comparison.Changes.ShouldHaveSingleItem().Name.ShouldBe("EnergyRate");
        comparison.WithImpact(ReadData, June).Impact!.Lines.Select(line => line.Change).ShouldBe([25m, 0m, 75m, 0m]);
    }

    [Fact]
    public void History_lists_the_versions_of_a_section()
    {
        var version = _pack.History("1").ShouldHaveSingleItem();

        version.Effective.ShouldBe(new LocalDate(2025, 1, 1));
        version.Until.ShouldBeNull();
        version.Source.ShouldBe("Made-up order 24-100");
    }

    private PeriodData ReadData(RulePack pack) => pack.ReadData(_folder.PathOf("pack/data"));

    private sealed class Fractions : IProgress<double>
    {
        public ConcurrentQueue<double> Told { get; } = new();

        public void Report(double value) => Told.Enqueue(value);
    }
}
