using System.Text.Json;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using TariffDsl.Reports;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

public sealed class DraftRouteTests : IDisposable
{
    private readonly ServedPack _served = new();

    public void Dispose() => _served.Dispose();

    [Theory]
    [InlineData("2030-01-15", "0.10 USD/kWh")]
    [InlineData("2030-03-01", "0.20 USD/kWh")]
    public async Task A_section_lists_what_is_in_force_on_the_date(string effective, string rate)
    {
        var section = await Post("section", new { section = "1", effective });

        var rules = section["rules"]!.AsArray();
        rules.Select(rule => Text(rule!["value"]!["text"])).ShouldBe([rate, "Rate * Use[c,M]"]);
        section["versions"]!.AsArray().Select(Text).ShouldBe(["2030-01-01", "2030-02-01"]);
    }

    [Fact]
    public async Task A_sound_draft_gives_its_redline_and_the_lines_to_be_saved_and_writes_nothing()
    {
        var review = await Post("draft", Draft("2030-03-01", "0.25"));

        ((bool)review["sound"]!).ShouldBeTrue();
        var part = review["changes"]!.AsArray().Single()!["parts"]![0]!;
        Text(part["before"]).ShouldBe("0.20 USD/kWh");
        Text(part["after"]).ShouldBe("0.25 USD/kWh");
        var file = review["files"]!.AsArray().Single()!;
        Text(file["path"]).ShouldBe("1-energy.yaml");
        file["added"]!.AsArray().Select(Text).ShouldContain("  - effective: 2030-03-01");
        file["removed"]!.AsArray().ShouldBeEmpty();
        (await File.ReadAllTextAsync(Path.Combine(_served.Pack, "1-energy.yaml"))).ShouldBe(ServedPack.Energy);
    }

    [Fact]
    public async Task An_error_names_the_value_that_caused_it_and_its_place_in_the_text()
    {
        var draft = Draft("2030-03-01", "0.25");
        draft["changes"] = JsonNode.Parse(
            """[{"name": "Rate", "text": 0.25}, {"name": "Charge", "text": "Rate * Usee[c,M]"}]"""
        );

        var review = await Post("draft", draft);

        ((bool)review["sound"]!).ShouldBeFalse();
        var problem = review["problems"]!.AsArray().Single(one => Text(one!["severity"]) == "error")!;
        Text(problem["name"]).ShouldBe("Charge");
        ((int)problem["text_column"]!).ShouldBe(8);
        ((int)problem["text_length"]!).ShouldBe(4);
    }

    // The mill uses 300 and the bakery 100, in January at 0.10 and in February at 0.20.
    [Theory]
    [InlineData("2030-03-01", "2030-01", "2030-03-01", "Mill 60.00 15.00, Bakery 20.00 5.00")]
    [InlineData("2030-03-01", "2030-02", "2030-03-01", "Mill 60.00 15.00, Bakery 20.00 5.00")]
    [InlineData("2030-03-01", "2030-Q1", null, "")]
    public async Task A_draft_that_starts_after_the_period_is_tried_as_of_its_date(
        string effective,
        string period,
        string? asOf,
        string parties
    )
    {
        var impact = await Post("impact", Draft(effective, "0.25", period));

        Text(impact["as_of"]).ShouldBe(asOf);
        Totals(impact).ShouldBe(parties);
    }

    [Fact]
    public async Task A_draft_within_the_period_changes_only_the_months_that_it_reaches()
    {
        var impact = await Post("impact", Discount(period: "2030-Q1"));

        // Only February's 60.00 and 20.00 are halved.
        Totals(impact).ShouldBe("Bakery 30.00 -10.00, Mill 90.00 -30.00");
    }

    [Fact]
    public async Task The_impact_is_what_diff_gives_once_the_draft_is_saved()
    {
        var before = _served.Temp.Copy(_served.Pack, "before");
        var request = Discount(period: "2030-Q1");
        request["format"] = "csv";
        var impact = (await _served.Post("/api/amend/impact", request.ToJsonString())).Succeeded();

        var saving = Discount();
        saving["fingerprint"] = Text((await Post("draft", saving))["fingerprint"]);
        await Post("save", saving);

        var diff = Tool.Run(
            "diff",
            before,
            _served.Pack,
            "--data",
            _served.Data,
            "--period",
            "2030-Q1",
            "--format",
            "csv"
        );
        impact.Text.ShouldBe(diff.Succeeded().Out);
    }

    [Fact]
    public void The_workbook_has_the_changed_lines_and_each_partys_total()
    {
        var amendment = new ProposedAmendment("1", new(2030, 3, 1), "Made-up order 3", [new("Rate", "0.25")]);
        var draft = EditablePack.Open(_served.Pack, new EditOptions()).Draft(amendment);
        var impact = DraftImpact.Of(draft, pack => pack.ReadData(_served.Data), new("2030-02"), new CompareOptions());

        using var stream = new MemoryStream();
        Report.Write(impact, ReportFormat.Xlsx, stream);

        using var book = new XLWorkbook(stream);
        book.Worksheet("Impact").Cell("F2").GetValue<decimal>().ShouldBe(5m);
        book.Worksheet("Totals").Cell("A2").GetText().ShouldBe("Mill");
        book.Worksheet("Totals").Cell("C2").GetValue<decimal>().ShouldBe(75m);
    }

    [Fact]
    public async Task The_redline_keeps_markup_in_a_source_as_text()
    {
        var draft = Draft("2030-03-01", "0.25");
        draft["source"] = "<script>alert(1)</script>";
        draft["format"] = "html";

        var redline = (await _served.Post("/api/amend/redline", draft.ToJsonString())).Succeeded();

        redline.Text.ShouldContain("&lt;script&gt;alert(1)");
        redline.Text.ShouldNotContain("<script>alert");
    }

    [Fact]
    public async Task Cases_that_start_or_stop_failing_change_and_those_that_failed_alike_do_not()
    {
        WriteCase("january", "2030-01", "30.00", "10.00");
        WriteCase("february", "2030-02", "60.00", "20.00");
        WriteCase("mistaken", "2030-01", "1.00", "2.00");
        WriteCase("ordered", "2030-02", "30.00", "10.00");

        var cases = (await Post("cases", Discount()))["cases"]!.AsArray();

        cases
            .Select(one => $"{one!["name"]} {one["changes"]} {one["passed_before"]} {one["passed_after"]}")
            .ShouldBe([
                "february true true false",
                "january false true true",
                "mistaken false false false",
                "ordered true false true",
            ]);
    }

    [Fact]
    public async Task A_pack_without_golden_cases_has_none_that_change() =>
        (await Post("cases", Discount()))["cases"]!.AsArray().ShouldBeEmpty();

    [Theory]
    [InlineData("[1]")]
    [InlineData("""[{"name": "Rate"}]""")]
    [InlineData("""{"Rate": {}}""")]
    public async Task Changes_of_another_shape_are_refused(string changes)
    {
        var draft = Discount();
        draft["changes"] = JsonNode.Parse(changes);

        (await _served.Post("/api/amend/draft", draft.ToJsonString())).Refusal(400, "TD1007");
    }

    [Fact]
    public async Task Every_route_of_a_draft_is_described()
    {
        var paths = (await _served.Get("/openapi.json")).Succeeded().Json["paths"]!.AsObject();

        string[] names = ["sections", "section", "draft", "redline", "impact", "cases", "save"];
        names.Select(name => $"/api/amend/{name}").ShouldAllBe(path => paths.ContainsKey(path));
    }

    private static string? Text(JsonNode? node) => (string?)node;

    private static string Totals(JsonNode impact) =>
        string.Join(
            ", ",
            impact["parties"]!.AsArray().Select(one => $"{one!["name"]} {one["before"]} {one["change"]}")
        );

    private static JsonObject Draft(string effective, string rate, string? period = null)
    {
        var draft = new JsonObject
        {
            ["section"] = "1",
            ["effective"] = effective,
            ["source"] = "Made-up order 3",
            ["changes"] = new JsonObject { ["Rate"] = rate },
        };
        if (period is not null)
        {
            draft["period"] = period;
        }

        return draft;
    }

    /// <summary>Halves the charge from February.</summary>
    private static JsonObject Discount(string? period = null)
    {
        var draft = Draft("2030-02-01", rate: "", period);
        draft["changes"] = new JsonObject { ["Charge"] = "Rate * Use[c,M] / 2" };
        return draft;
    }

    private void WriteCase(string name, string period, string mill, string bakery)
    {
        _served.Temp.Copy(_served.Data, $"pack/tests/{name}/data");
        _served.Temp.Write($"pack/tests/{name}/case.yaml", $"period: {period}");
        _served.Temp.Write($"pack/tests/{name}/expected.csv", $"customer,amount\nMill,{mill}\nBakery,{bakery}\n");
    }

    private async Task<JsonNode> Post(string route, object body) =>
        (await _served.Post($"/api/amend/{route}", JsonSerializer.Serialize(body))).Succeeded().Json;
}
