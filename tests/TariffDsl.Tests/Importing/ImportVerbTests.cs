using System.Text.Json;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Importing;

/// <summary>What <c>tariff import</c> does with folders. The records are made up, and have only a monthly fee.</summary>
public sealed class ImportVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("packs");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_bad_record_is_named_and_the_rest_are_written()
    {
        var result = Import([Record("a"), """{"label": "bad", "fixedchargefirstmeter": "lots"}""", "{", Record("b")]);

        result.Succeeded().Lines[^1].ShouldBe("2 records imported, 2 refused");
        result.Error.ShouldMatch(@"records.jsonl:2: error TD\d+: record bad: fixedchargefirstmeter");
        Written().ShouldBe(["a", "b"]);
        Tool.Run("check", "--rules", $"{Out}/a").Succeeded();
    }

    [Fact]
    public void An_imported_pack_is_laid_out()
    {
        Import([
                """{"label": "a", "fixedchargefirstmeter": 5, "energyratestructure": [[{"rate": 0.1}]], "mincharge": 9}""",
            ])
            .Succeeded();

        Tool.Run("fmt", "--check", "--rules", $"{Out}/a").Succeeded();
    }

    [Theory]
    [InlineData("..")]
    [InlineData("../outside")]
    [InlineData("a/b")]
    [InlineData(@"..\outside")]
    [InlineData("C:a")]
    [InlineData(".git")]
    [InlineData("a.")]
    [InlineData("nul")]
    [InlineData("COM1.x")]
    [InlineData("a", 101)]
    public void A_label_that_cannot_name_a_folder_is_refused(string label, int times = 1)
    {
        var result = Import([Record(string.Concat(Enumerable.Repeat(label, times)))]);

        result.Status.ShouldBe(2);
        result.Lines.ShouldBe(["0 records imported, 1 refused"]);
        Directory.GetFileSystemEntries(_folder.Root).Select(Path.GetFileName).ShouldBe(["records.jsonl"]);
    }

    [Fact]
    public void A_repeat_counts_once_and_a_clash_is_named()
    {
        var respaced = Record("a").Replace(",", " , ", StringComparison.Ordinal);

        var result = Import([Record("a"), respaced, Record("a", fee: 99), Record("A")]).Succeeded();

        result.Lines[^1].ShouldBe("1 record imported, 2 refused");
        result.Error.ShouldContain("records.jsonl:3: error TD0809");
        result.Error.ShouldContain("differs only in capitals");
        Fees("a").ShouldBe([10, 10]);
    }

    [Fact]
    public void Edits_are_replaced_only_by_force_and_other_files_are_kept()
    {
        Import([Record("a")]).Succeeded();
        var kept = _folder.Write("packs/a/tests/june/case.yaml", "period: 2021-06");
        Import([Record("a")]).Succeeded().Out.ShouldContain("1 unchanged");
        var added = _folder.Write("packs/a/9-mine.yaml", "section: 9");

        var refused = Import([Record("a")]);

        refused.Status.ShouldBe(2);
        refused.Error.ShouldContain("--force");
        File.Exists(added).ShouldBeTrue();

        Import([Record("a", fee: 12)], "--force").Succeeded().Out.ShouldContain("1 replaced");

        Fees("a").ShouldBe([12, 12]);
        File.ReadAllText(kept).ShouldBe("period: 2021-06");
        Written().ShouldBe(["a"]);
    }

    [Fact]
    public void Not_even_force_replaces_what_is_no_pack_of_that_name()
    {
        var work = _folder.Write("packs/work/settings.yaml", "mine");
        var file = _folder.Write("packs/file", "mine");
        var other = _folder.Write("packs/CAPITALS/pack.yaml", "mine");

        var result = Import([Record("work"), Record("file"), Record("capitals")], "--force");

        result.Error.Split("TD0812").Length.ShouldBe(4);
        new[] { work, file, other }.Select(File.ReadAllText).ShouldAllBe(text => text == "mine");
    }

    [Fact]
    public void A_link_is_not_followed()
    {
        // Windows lets only administrators make links.
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        var outside = _folder.Write("outside/pack.yaml", "mine");
        Directory.CreateDirectory(Out);
        Directory.CreateSymbolicLink($"{Out}/a", _folder.PathOf("outside"));
        Directory.CreateSymbolicLink($"{Out}/b", _folder.PathOf("nowhere"));

        Import([Record("a"), Record("b")], "--force").Error.Split("it is a link").Length.ShouldBe(3);

        File.ReadAllText(outside).ShouldBe("mine");
        Path.Exists(_folder.PathOf("nowhere")).ShouldBeFalse();
    }

    [Theory]
    [InlineData("records.json", "America/Denvr", "did you mean 'America/Denver'")]
    [InlineData("missing.json", "UTC", "TD0800")]
    public void A_bad_zone_or_source_is_refused_before_anything_is_written(string source, string zone, string message)
    {
        var sound = _folder.Write("records.json", Record("a"));

        Tool.Run("import", "urdb", sound, _folder.PathOf(source), "--out", Out, "--time-zone", zone)
            .Refusal()
            .ShouldContain(message);
        Path.Exists(Out).ShouldBeFalse();
    }

    [Fact]
    public void A_chain_is_offered_and_joined_under_its_newest_label()
    {
        string[] chain = [Record("new", 12, 2021, "old"), Record("old", 10, 2020, "not-given")];
        Import(chain).Succeeded().Error.ShouldContain("--join");
        Directory.Delete(Out, recursive: true);

        Import(chain, "--join").Succeeded().Lines[^1].ShouldBe("2 records imported, 0 refused");

        Written().ShouldBe(["new"]);
        Fees("new").ShouldBe([10, 12]);
        Tool.Run("history", "--rules", $"{Out}/new").Succeeded().Out.ShouldMatch("(?s)2020-01-01.*2021-01-01");
        Tool.Run("diff", $"{Out}/new@2020-06-01", $"{Out}/new@2021-06-01").Succeeded().Out.ShouldContain("12 USD");
    }

    [Theory]
    [InlineData("c", 2022, "b", "in a circle")]
    [InlineData(null, 2022, "a", "more than one supersedes a")]
    [InlineData(null, 2021, "b", "c starts no later than b")]
    [InlineData(null, null, "b", "c has no start date")]
    public void Records_that_make_no_chain_stay_apart(string? beforeA, int? yearOfC, string beforeC, string reason)
    {
        string[] records = [Record("a", 1, 2020, beforeA), Record("b", 2, 2021, "a"), Record("c", 3, yearOfC, beforeC)];

        Import(records, "--join").Succeeded().Error.ShouldContain(reason);

        Written().ShouldBe(["a", "b", "c"]);
    }

    [Fact]
    public void A_cancelled_import_leaves_only_whole_packs()
    {
        using var stop = new CancellationTokenSource();
        var records = Enumerable.Range(0, 500).Select(number => Record($"r{number}"));
        var options = new ImportOptions([_folder.Write("records.jsonl", string.Join('\n', records))], Out, "UTC")
        {
            Progress = new Canceller(stop),
            Cancellation = stop.Token,
        };

        Should.Throw<OperationCanceledException>(() => TariffImport.FromUrdb(options));

        Written().Count.ShouldBeInRange(1, 499);
        Written().ShouldAllBe(label => RulePack.Check($"{Out}/{label}", new CheckOptions()).ErrorCount == 0);
    }

    private static string Record(string label, int fee = 10, int? year = 2020, string? supersedes = null)
    {
        var fields = new Dictionary<string, object?>
        {
            ["label"] = label,
            ["name"] = "Made-up fee",
            ["fixedchargefirstmeter"] = fee,
            ["fixedchargeunits"] = "$/month",
            ["startdate"] = year is { } known
                ? new DateTimeOffset(known, 1, 1, 8, 0, 0, default).ToUnixTimeSeconds()
                : null,
            ["supersedes"] = supersedes,
        };
        return JsonSerializer.Serialize(fields.Where(field => field.Value is not null).ToDictionary());
    }

    private ToolResult Import(string[] records, params string[] flags)
    {
        var source = _folder.Write("records.jsonl", string.Join('\n', records));
        return Tool.Run(["import", "urdb", source, "--out", Out, "--time-zone", "UTC", .. flags]);
    }

    private List<string> Written() =>
        [.. new DirectoryInfo(Out).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)];

    /// <summary>The bills for December 2020 and January 2021.</summary>
    private IEnumerable<decimal> Fees(string label)
    {
        var pack = RulePack.Load($"{Out}/{label}");
        var data = pack.NewData();
        for (var hour = new DateTime(2020, 12, 1); hour < new DateTime(2021, 2, 1); hour = hour.AddHours(1))
        {
            data.Add("Use", FormattableString.Invariant($"{hour:yyyy-MM-ddTHH:mm}Z"), 1m, "Home");
        }

        return pack.Settle(data.Build(), new RunOptions("2020-12..2021-01")).Lines.Select(line => line.Amount);
    }

    private sealed class Canceller(CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value) => stop.Cancel();
    }
}
