using System.IO.Compression;
using System.Text.Json.Nodes;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Recording;

public sealed class VerifyTests : IDisposable
{
    private readonly RecordedPack _run = new();

    [Fact]
    public void A_record_verifies_after_its_folder_is_moved()
    {
        _run.Record().Succeeded();
        using var elsewhere = new TempFolder();
        elsewhere.Copy(_run.Folder.Root, "moved");
        Directory.Delete(_run.Pack.Data, recursive: true);
        Directory.Delete(_run.Pack.Rules, recursive: true);

        var result = Tool.RunIn(elsewhere.PathOf("moved/data"), "verify", "../run.json").Succeeded();

        result.Lines.ShouldBe(["Verified: all 4 files are as recorded.", "The statement is the same."]);
    }

    [Theory]
    [InlineData("rules/1.yaml", "Rate: 6", "Rate: 7", "differs")]
    [InlineData("rules/1.yaml", "title: Energy", "title: energy", "same")]
    [InlineData("rules/1.yaml", "* Rate", "* Rote", "unsettled")]
    [InlineData("data/use.csv", ",60", ",61", "differs")]
    [InlineData("data/use.csv", "T08:00", "T09:00", "same")]
    [InlineData("data/use.csv", ",60", ",6x", "unsettled")]
    public void One_changed_byte_fails(string file, string from, string to, string statement)
    {
        _run.Record().Succeeded();
        _run.Replace(file, from, to);

        ShouldFail(statement, $"changed {file}");
    }

    [Fact]
    public void Missing_and_added_files_are_named_with_the_reason_for_a_refusal()
    {
        _run.Record().Succeeded();
        File.Delete(_run.Folder.PathOf("data/levy.csv"));
        _run.Folder.Write("data/late/use.csv", "account,hour,Use\nOak,2030-06-21T08:00,1");
        _run.Folder.Write("data/README.md", "Never read, so never recorded.");

        ShouldFail("unsettled", "added data/late/use.csv", "missing data/levy.csv");
        _run.Verify().Out.ShouldMatch(@"(?s)missing +data +data/levy\.csv.*can no longer be settled.*Levy");
    }

    [Fact]
    public void A_new_match_of_a_wildcard_is_noticed()
    {
        _run.Pack.InJune("run", _run.Folder.PathOf("data/*.csv"), "--record", _run.RecordPath).Succeeded();
        _run.Folder.Write("data/more.csv", "account,hour,Use\nOak,2030-06-21T08:00,1");
        _run.Folder.Write("data/other.tsv", "No match");

        ShouldFail("differs", "added data/more.csv");
    }

    [Fact]
    public void Mappings_and_archives_are_recorded()
    {
        _run.Folder.Write("more/use.csv", "who,hour,Use\nOak,2030-06-21T08:00,1");
        ZipFile.CreateFromDirectory(_run.Folder.PathOf("more"), _run.Folder.PathOf("data/more.zip"));
        _run.Folder.Write("data/sources.yaml", "- files: more.zip\n  columns: { who: account }");
        _run.Record().Succeeded();

        File.AppendAllText(_run.Folder.PathOf("data/sources.yaml"), "\n");
        File.Delete(_run.Folder.PathOf("data/more.zip"));

        ShouldFail("differs", "missing data/more.zip", "changed data/sources.yaml");
    }

    [Theory]
    [InlineData("fixes")]
    [InlineData("data/fixes")]
    public void Corrections_are_recorded(string folder)
    {
        _run.Folder.Write($"{folder}/use.csv", "account,hour,Use\nElm,2030-06-20T08:00,70");
        var run = _run.Record("--corrections", _run.Folder.PathOf(folder), "--format", "csv").Succeeded();
        run.Out.ShouldContain("Elm,1.1,,Energy,420.00");
        _run.Verify().Succeeded();

        _run.Replace($"{folder}/use.csv", ",70", ",71");

        ShouldFail("differs", $"changed {folder}/use.csv");
    }

    [Fact]
    public void Reading_cycles_are_recorded()
    {
        var cycles = _run.Folder.Write(
            "cycles.csv",
            "account,start,end\nAsh,2030-06-01,2030-06-25\nElm,2030-06-01,2030-06-28"
        );
        _run.Record("--cycles", cycles, "--only", "1.1").Succeeded();
        _run.Verify().Succeeded();

        _run.Replace("cycles.csv", "06-28", "06-29");

        ShouldFail("differs", "changed cycles.csv");
    }

    [Theory]
    [InlineData("--billing", "weekly", "--only", "1.1")]
    [InlineData("--where", "account=Ash")]
    [InlineData("--as-of", "2030-01-01")]
    [InlineData("--set", "Rate=9")]
    public void Options_are_applied_again(params string[] flags)
    {
        _run.Record(flags).Succeeded();

        _run.Verify().Succeeded();
    }

    [Fact]
    public void An_edited_option_fails_although_no_file_changed()
    {
        _run.Record("--set", "Rate=9").Succeeded();
        _run.Replace("run.json", "\"9\"", "\"8\"");

        ShouldFail("differs");
    }

    [Fact]
    public void Another_version_is_said_and_is_no_failure()
    {
        _run.Record().Succeeded();
        _run.Replace("run.json", "\"version\": \"", "\"version\": \"9");

        _run.Verify().Succeeded().Out.ShouldContain("The record was made by version 9");
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "TD0962")]
    [InlineData("tariff run", "other", "TD0960")]
    [InlineData("\"format\": 1,", "\"format\": 1", "run.json:4:3: error TD0961")]
    [InlineData("\"format\": 1,", "\"format\": 1, \"format\": 1,", "'format' twice")]
    [InlineData("\"2030-06\"", "\"June\"", "'options.period' is not a period")]
    [InlineData("\"2030-06\"", "\"\\ud800\"", "not Unicode")]
    [InlineData("\"only\": []", "\"only\": 1", "'options.only' is not a list")]
    [InlineData("\"only\": [],", "", "'options' has no 'only'")]
    [InlineData("\"only\"", "\"allow_scripts\": true, \"only\"", "unknown key 'allow_scripts'")]
    [InlineData("\"only\"", "\"out\": \"x.csv\", \"only\"", "unknown key 'out'")]
    [InlineData("\"folder\": \"", "\"folder\": \"/", "'rules.folder' is not a path")]
    [InlineData("\"folder\": \"", "\"built_in\": \"../", "'rules.built_in' is not the name")]
    [InlineData("\"sha256\": \"", "\"sha256\": \"0", "sha256' is not a SHA-256")]
    [InlineData("data/levy.csv", "data/use.csv", "'files[3]' repeats")]
    public void A_damaged_record_is_refused_with_its_place(string from, string to, string message)
    {
        _run.Record().Succeeded();
        _run.Replace("run.json", from, to);

        _run.Verify().Refusal().ShouldContain(message);
    }

    [Fact]
    public void The_result_never_replaces_the_record()
    {
        _run.Record().Succeeded();

        _run.Verify("--out", _run.RecordPath).Refusal().ShouldContain("TD0955");
    }

    [Fact]
    public void A_record_never_allows_scripts()
    {
        _run.Pack.Edit("* Rate", "* Twice(Rate)");
        var function = "Twice: { arguments: { rate: INR/kWh }, returns: INR/kWh, csharp: return rate * 2; }";
        _run.Replace("rules/1.yaml", "    formulas:", $"    functions:\n      {function}\n    formulas:");
        _run.Record("--allow-scripts").Succeeded();

        _run.Verify().Refusal().ShouldContain("--allow-scripts");
        _run.Verify("--allow-scripts").Succeeded();
        _run.Replace("rules/1.yaml", "* 2", "* 3");
        ShouldFail("unsettled", "changed rules/1.yaml");
    }

    public void Dispose() => _run.Dispose();

    private void ShouldFail(string statement, params string[] differences)
    {
        var result = _run.Verify("--format", "json");
        result.Status.ShouldBe(1, result.Error + result.Out);
        var json = JsonNode.Parse(result.Out)!;
        ((string)json["statement"]!).ShouldBe(statement);
        json["differences"]!.AsArray().Select(file => $"{file!["change"]} {file["path"]}").ShouldBe(differences);
    }
}
