using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Recording;

public sealed class RecordTests : IDisposable
{
    private readonly RecordedPack _run = new();

    [Fact]
    public void A_record_holds_hashes_but_no_data_and_no_absolute_path()
    {
        var csv = _run.Record("--format", "csv").Succeeded().Out;

        var record = JsonNode.Parse(_run.Json)!;
        var files = record["files"]!
            .AsArray()
            .ToDictionary(file => (string)file!["path"]!, file => (string)file!["sha256"]!);
        files.Keys.ShouldBe(["rules/1.yaml", "rules/pack.yaml", "data/levy.csv", "data/use.csv"]);
        files["data/use.csv"].ShouldBe(HashOf(File.ReadAllBytes(_run.Folder.PathOf("data/use.csv"))));
        ((string)record["statement"]!["sha256"]!).ShouldBe(HashOf(Encoding.UTF8.GetBytes(csv)));
        _run.Json.ShouldNotContain(Path.GetFileName(_run.Folder.Root));
        _run.Json.ShouldNotContain("Elm");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("txt")]
    [InlineData("json")]
    [InlineData("html")]
    [InlineData("xlsx")]
    public void A_record_and_a_statement_among_the_data_change_nothing(string ending)
    {
        var plain = _run.Pack.InJune("run", _run.Pack.Data).Succeeded();
        var record = _run.Folder.PathOf("data/run.json");
        string[] command = ["run", _run.Pack.Data, "--record", record];
        _run.Pack.InJune(command).Succeeded();
        var first = File.ReadAllBytes(record);

        _run.Pack.InJune([.. command, "--out", _run.Folder.PathOf($"data/june.{ending}")]).Succeeded();
        _run.Pack.InJune([.. command, "--out", _run.Folder.PathOf($"data/june.{ending}")]).Succeeded();

        File.ReadAllBytes(record).ShouldBe(first);
        Tool.Run("verify", record).Succeeded();
        _run.Pack.InJune("run", _run.Pack.Data).ShouldBe(plain);
    }

    [Fact]
    public void A_statement_is_data_once_its_amounts_are_mapped()
    {
        _run.Folder.Write(
            "data/levy.csv",
            "start,end,account,section,item,name,amount,version\n2030-06-01,2030-06-30,Oak,9,,Fee,80.00,2030-01-01\n"
        );
        _run.Folder.Write(
            "data/sources.yaml",
            "- files: levy.csv\n  columns: { amount: Levy }\n  ignore: [account, section, item, name, version]"
        );

        _run.Record("--format", "csv").Succeeded().Out.ShouldContain("Elm,1.10,,LevyShare,60.00");
        _run.Json.ShouldContain("data/levy.csv");
    }

    [Theory]
    [InlineData("--record", "data/use.csv")]
    [InlineData("--record", "rules/pack.yaml")]
    [InlineData("--record", "rules/new.yaml")]
    [InlineData("--record", "data/sources.yaml")]
    [InlineData("--out", "data/use.csv")]
    public void Nothing_is_written_over_an_input(string flag, string file)
    {
        var before = Contents();
        string[] record = flag == "--record" ? [] : ["--record", _run.RecordPath];

        _run.Pack.InJune(["run", _run.Pack.Data, flag, _run.Folder.PathOf(file), .. record])
            .Refusal()
            .ShouldContain("TD0955");

        Contents().ShouldBe(before);
    }

    [Theory]
    [InlineData("data")]
    [InlineData("absent/run.json")]
    [InlineData("june.csv")]
    public void A_record_needs_a_place_of_its_own(string path) =>
        _run
            .Pack.InJune(
                "run",
                _run.Pack.Data,
                "--record",
                _run.Folder.PathOf(path),
                "--out",
                _run.Folder.PathOf("june.csv")
            )
            .Refusal()
            .ShouldContain("TD0956");

    [Fact]
    public void A_run_that_fails_leaves_no_record()
    {
        _run.Record("--only", "9").Refusal();
        _run.Record("--out", _run.Folder.PathOf("absent/june.csv")).Refusal();

        File.Exists(_run.RecordPath).ShouldBeFalse();
    }

    [Fact]
    public void A_file_that_changes_during_the_run_is_refused()
    {
        var meddler = new Meddler(() => _run.Folder.Write("data/levy.csv", "month,Levy\n2030-06,1"));
        var run = new RunToRecord(_run.Pack.Rules, [_run.Pack.Data], new RunOptions("2030-06") { Progress = meddler });

        var refusal = Should.Throw<TariffException>(() => RunRecords.Record(run, _run.RecordPath));

        refusal.Message.ShouldContain("levy.csv: error TD0957");
    }

    [Fact]
    public void The_library_saves_and_verifies_a_built_in_pack_by_its_name()
    {
        var run = new RunToRecord(_run.Pack.Rules, [_run.Pack.Data], new("2030-06")) { RulesAreBuiltIn = true };
        RunRecords.Record(run, _run.RecordPath).Save();
        using var tool = new TempFolder();
        tool.Copy(_run.Pack.Rules, "rules");
        Directory.Delete(_run.Pack.Rules, recursive: true);
        var options = new VerifyOptions { BuiltInPacks = tool.Root };

        _run.Json.ShouldContain("\"built_in\": \"rules\"");
        RunRecords.Verify(_run.RecordPath, options).IsVerified.ShouldBeTrue();
        File.AppendAllText(tool.PathOf("rules/1.yaml"), "\n");
        RunRecords
            .Verify(_run.RecordPath, options)
            .Differences.ShouldBe([new FileDifference("rules/1.yaml", FileRole.Rules, FileChange.Changed)]);
    }

    public void Dispose() => _run.Dispose();

    private static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private List<string> Contents() =>
        [.. Directory.GetFiles(_run.Folder.Root, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];

    private sealed class Meddler(Action meddle) : IProgress<double>
    {
        public void Report(double value) => meddle();
    }
}
