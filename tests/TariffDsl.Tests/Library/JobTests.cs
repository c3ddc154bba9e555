using System.Collections.Concurrent;
using System.Text;
using TariffDsl.Reports;
using TariffDsl.Scripting;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Library;

/// <summary>The public calls, on the made-up starter pack: a bakery uses 2,500 kWh of June's 10,000.</summary>
public sealed class JobTests : IDisposable
{
    private static readonly RunOptions June = new("2025-06");
    private static readonly CancellationToken Cancelled = new(canceled: true);

    private readonly TempFolder _folder = new();
    private readonly RulePack _pack;
    private readonly PeriodData _data;

    public JobTests()
    {
        foreach (var file in NewPack.Starter())
        {
            _folder.Write(file.Path, Encoding.UTF8.GetString(file.Content.Span));
        }

        _pack = RulePack.Load(_folder.Root);
        _data = _pack.ReadData(_folder.PathOf("data"));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_check_counts_what_a_sound_pack_holds() =>
        RulePack
            .Check(_folder.Root, new CheckOptions())
            .Contents.ShouldBe(new PackContents("Made-up Power tariff", Sections: 2, Versions: 2, Formulas: 3));

    [Fact]
    public void A_check_returns_errors_under_the_path_that_it_was_told_to_show()
    {
        var energy = File.ReadAllText(_folder.PathOf("1-energy.yaml"));
        _folder.Write("1-energy.yaml", energy.Replace("* EnergyRate", "* EnergyRat", StringComparison.Ordinal));

        var check = RulePack.Check(_folder.Root, new CheckOptions { ShownAs = "mine" });

        check.Contents.ShouldBeNull();
        check.Diagnostics.ShouldHaveSingleItem().Location!.File.ShouldBe("mine/1-energy.yaml");
    }

    [Fact]
    public void Functions_run_only_if_the_caller_allows_them()
    {
        var folder = Path.Combine(Repository.Root, "examples/csharp-function");
        var pack = RulePack.Load(folder);
        var data = pack.ReadData(Path.Combine(folder, "data"));
        var march = new RunOptions("2025-03");

        Should.Throw<TariffException>(() => pack.Settle(data, march));
        pack.Settle(data, march with { Functions = CSharpFunctions.Compiler }).Lines.ShouldNotBeEmpty();
    }

    [Fact]
    public void Reading_and_settling_report_progress_to_the_end()
    {
        var reading = new Fractions();
        var settling = new Fractions();

        var data = _pack.ReadData([_folder.PathOf("data")], new ReadOptions { Progress = reading });
        _pack.Settle(data, June with { Progress = settling });

        reading.Seen.Max().ShouldBe(1);
        settling.Seen.Max().ShouldBe(1);
    }

    [Fact]
    public void Each_long_job_can_be_cancelled()
    {
        var run = June with { Cancellation = Cancelled };
        Action[] jobs =
        [
            () => RulePack.Check(_folder.Root, new CheckOptions { Cancellation = Cancelled }),
            () => _pack.ReadData([_folder.PathOf("data")], new ReadOptions { Cancellation = Cancelled }),
            () => _pack.Extract("Bakery", _data, run),
            () => _pack.Explain("2", _data, run, new ExplainOptions()),
            () => _pack.Export(["NetworkCharge"], _data, run),
        ];

        foreach (var job in jobs)
        {
            Should.Throw<OperationCanceledException>(job);
        }
    }

    [Fact]
    public void A_format_that_does_not_suit_the_result_is_refused_with_nothing_written()
    {
        using var stream = new MemoryStream();
        var statement = _pack.Settle(_data, June);

        Should.Throw<ArgumentOutOfRangeException>(() => Report.Write(statement, ReportFormat.Sarif, stream));

        stream.Length.ShouldBe(0);
    }

    [Fact]
    public void Messages_are_written_with_their_control_characters_disarmed()
    {
        using var stream = new MemoryStream();

        Report.Write([new Diagnostic(Severity.Error, "TD0001", "a\u001bb", Remedy: "c")], ReportFormat.Text, stream);

        Encoding.UTF8.GetString(stream.ToArray()).ShouldBe("error TD0001: a\uFFFDb\n   c\n");
    }

    private sealed class Fractions : IProgress<double>
    {
        public ConcurrentBag<double> Seen { get; } = [];

        public void Report(double value) => Seen.Add(value);
    }
}
