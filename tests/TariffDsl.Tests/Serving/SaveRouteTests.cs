using System.Text.Json;
using TariffDsl.Server.Drafting;
using TariffDsl.Server.State;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

public sealed class SaveRouteTests : IDisposable
{
    private const string March = """{"period": "2030-02", "as_of": "2030-03-01"}""";

    private readonly ServedPack _served = new();

    public SaveRouteTests()
    {
        Directory.CreateDirectory(WorkingFolder);
        Desk.Of(_served.Server.Workbench).WorkingFolder = WorkingFolder;
    }

    private string WorkingFolder => _served.Temp.PathOf("work");

    private string RuleText => File.ReadAllText(Path.Combine(_served.Pack, "1-energy.yaml"));

    public void Dispose() => _served.Dispose();

    [Fact]
    public async Task Save_adds_a_version_which_the_next_run_uses()
    {
        var saved = (await Save(await Fingerprint())).Succeeded().Json;

        ((string?)saved["files"]![0]).ShouldBe("1-energy.yaml");
        RuleText.ShouldStartWith(ServedPack.Energy);
        (await _served.Amounts(March)).ShouldBe([25m, 75m]);
    }

    [Fact]
    public async Task A_file_that_changed_since_the_draft_began_is_not_overwritten()
    {
        var began = await Fingerprint();
        var edited = "# A colleague's note\n" + ServedPack.Energy;
        _served.Temp.Write("pack/1-energy.yaml", edited);

        (await Save(began)).Refusal(409, "TD1033");
        RuleText.ShouldBe(edited);

        (await Save(await Fingerprint())).Succeeded();
        RuleText.ShouldStartWith(edited);
    }

    [Fact]
    public async Task Of_two_saves_at_once_one_is_written()
    {
        var began = await Fingerprint();

        var answers = await Task.WhenAll(Save(began, rate: "0.25"), Save(began, rate: "0.26"));

        answers.Select(answer => (int)answer.Status).Order().ShouldBe([200, 409]);
        RuleText.Split("2030-03-01").Length.ShouldBe(2);
    }

    [Fact]
    public async Task A_draft_with_errors_is_not_saved()
    {
        ((int)(await Save(await Fingerprint(), rate: "3 kg m")).Status).ShouldBe(422);

        RuleText.ShouldBe(ServedPack.Energy);
    }

    [Fact]
    public async Task A_built_in_pack_is_saved_only_as_a_copy_which_is_then_served()
    {
        TreatAsBuiltIn();
        (await Save(await Fingerprint())).Refusal(422, "TD1032");

        var pack = (await Save(await Fingerprint(), folder: "ours")).Succeeded().Json["pack"]!;

        ((string?)pack["folder"]).ShouldBe(Path.Combine(WorkingFolder, "ours"));
        ((bool)pack["built_in"]!).ShouldBeFalse();
        RuleText.ShouldBe(ServedPack.Energy);
        (await _served.Amounts(March)).ShouldBe([25m, 75m]);
        (await Save(await Fingerprint(), folder: "another")).Refusal(422, "TD1054");
    }

    [Fact]
    public async Task A_copy_needs_a_plain_name_that_is_free()
    {
        TreatAsBuiltIn();
        Directory.CreateDirectory(Path.Combine(WorkingFolder, "taken"));
        var began = await Fingerprint();

        string[] notPlain = ["", ".", "..", "../out", "a/b", @"a\b", _served.Temp.PathOf("out"), "aux.1", "a.", "a\n"];
        foreach (var name in notPlain)
        {
            (await Save(began, folder: name)).Refusal(422, "TD1050");
            (await Post("/api/pack/copy", new { folder = name })).Refusal(422, "TD1050");
        }

        (await Save(began, folder: "Taken")).Refusal(422, "TD1051");
        Directory.GetFileSystemEntries(WorkingFolder, "*", SearchOption.AllDirectories).ShouldHaveSingleItem();
        Directory.Exists(_served.Temp.PathOf("out")).ShouldBeFalse();
    }

    [Fact]
    public async Task No_copy_is_made_where_its_cases_would_be_billed_as_data()
    {
        TreatAsBuiltIn();
        Desk.Of(_served.Server.Workbench).WorkingFolder = _served.Data;

        (await Save(await Fingerprint(), folder: "ours")).Refusal(422, "TD1056");

        Directory.GetDirectories(_served.Data).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_kept_case_holds_given_and_uploaded_data_and_passes_on_its_own()
    {
        (await _served.Upload("data/use.csv", ServedPack.Header + "Dairy,2030-01,50\n")).Succeeded();
        var about = "Says \"yes\": #1,\nin two lines \U0001F600";

        var kept = await Post(
            "/api/cases",
            new
            {
                name = "january",
                about,
                period = "2030-01",
                set = new { Rate = "0.5" },
            }
        );

        ((int)kept.Succeeded().Json["lines"]!).ShouldBe(3);
        var expected = await File.ReadAllLinesAsync(Path.Combine(_served.Pack, "tests/january/expected.csv"));
        expected.Skip(1).Select(row => row.Split(',')[^2]).ShouldBe(["50.00", "25.00", "150.00"]);
        var moved = _served.Temp.Copy(_served.Pack, "elsewhere/pack");
        Tool.Run("test", "--rules", moved).Succeeded().Out.ShouldContain("1 passed, 0 failed");
    }

    [Fact]
    public async Task A_case_keeps_its_reading_cycles_and_the_mapping_beside_a_lone_file()
    {
        var file = _served.Temp.Write("meter/read.csv", "Who,month,Use\nMill,2030-01,300\n");
        _served.Temp.Write("meter/sources.yaml", "- files: read.csv\n  columns: { Who: customer }\n");
        _served.Temp.Write("meter/private.csv", "not, part, of the run");
        var cycles = _served.Temp.Write("cycles.csv", "customer,start,end\nMill,2030-01-01,2030-01-31\n");
        var wanted = new CaseToKeep("mill", [file], new RunOptions("2030-01")) { CyclesPath = cycles };

        var kept = RulePack.Load(_served.Pack).Keep(_served.Pack, wanted);

        string[] files = ["case.yaml", "cycles/cycles.csv", "data/read.csv", "data/sources.yaml", "expected.csv"];
        kept.Files.ShouldBe(files.Select(name => $"tests/mill/{name}"));
        (await File.ReadAllTextAsync(Path.Combine(_served.Pack, kept.Files[^1]))).ShouldContain(",30.00,");
    }

    [Fact]
    public async Task A_case_that_is_refused_leaves_nothing()
    {
        (await Keep("../out")).Refusal(422, "TD1050");
        ((int)(await Keep("early", period: "2029-01")).Status).ShouldBe(422);
        var corrected = new
        {
            name = "corrected",
            period = "2030-01",
            corrections = "use.csv",
        };
        (await Post("/api/cases", corrected)).Refusal(422, "TD1055");
        _served.Temp.Write("data/large.csv", new string(' ', (int)CaseToKeep.MostDataBytes));
        (await Keep("large")).Refusal(422, "TD1052");

        Directory.GetDirectories(_served.Pack).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_built_in_pack_takes_a_case_once_it_is_copied_and_no_case_is_replaced()
    {
        TreatAsBuiltIn();
        (await Keep("january")).Refusal(422, "TD1032");

        (await Post("/api/pack/copy", new { folder = "ours" })).Succeeded();
        (await Keep("january")).Succeeded();

        (await Keep("january")).Refusal(422, "TD1051");
        File.Exists(Path.Combine(WorkingFolder, "ours/tests/january/case.yaml")).ShouldBeTrue();
        Directory.GetDirectories(_served.Pack).ShouldBeEmpty();
    }

    private void TreatAsBuiltIn() =>
        _served.Server.Workbench.Open(new PackPlace(_served.Pack, "rules/made-up", IsBuiltIn: true));

    private Task<Answer> Post(string path, object body) => _served.Post(path, JsonSerializer.Serialize(body));

    private Task<Answer> Keep(string name, string period = "2030-01") => Post("/api/cases", new { name, period });

    private async Task<string> Fingerprint()
    {
        var section = await Post("/api/amend/section", new { section = "1", effective = "2030-03-01" });
        return (string)section.Succeeded().Json["fingerprint"]!;
    }

    private Task<Answer> Save(string fingerprint, string rate = "0.25", string? folder = null)
    {
        var body = new
        {
            section = "1",
            effective = "2030-03-01",
            source = "Made-up order 3",
            changes = new { Rate = rate },
            fingerprint,
            folder,
        };
        return Post("/api/amend/save", body);
    }
}
