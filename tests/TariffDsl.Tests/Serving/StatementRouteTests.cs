using System.Text.Json;
using TariffDsl.Tests.Data;
using static TariffDsl.Tests.Serving.ServedPack;

namespace TariffDsl.Tests.Serving;

/// <summary>The routes behind the Statement and Compare views.</summary>
public sealed class StatementRouteTests : IDisposable
{
    private const string MillsLine =
        """{"period": "2030-01", "party": "Mill", "section": "1", "start": "2030-01-01"}""";

    private readonly ServedPack _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public async Task A_kept_statement_is_not_given_for_other_options_data_or_rules()
    {
        (await Net(January)).ShouldBe("40.00");
        (await Net("""{"period": "2030-01", "as_of": "2030-02-01"}""")).ShouldBe("80.00");
        (await Net("""{"period": "2030-01", "set": {"Rate": 1}}""")).ShouldBe("400.00");
        (await Net(January)).ShouldBe("40.00");

        await _served.Upload("data/more.csv", Header + "Dairy,2030-01,50\n");
        (await Net(January)).ShouldBe("45.00");

        _served.Temp.Write("pack/1-energy.yaml", Energy.Replace("0.10", "0.300", StringComparison.Ordinal));
        (await Net(January)).ShouldBe("135.00");
    }

    [Fact]
    public async Task A_line_opens_a_level_at_a_time_and_a_path_past_its_parts_is_refused()
    {
        var step = (await _served.Post("/api/statement/step?path=0", MillsLine)).Succeeded().Json;

        ((string?)step["working"]).ShouldBe("0.1 * 300");
        (await _served.Post("/api/statement/step?path=1", MillsLine)).Refusal(404, "TD1004");
    }

    [Fact]
    public async Task Rows_are_quoted_from_the_data_alone()
    {
        await _served.Upload("data/more.csv", Header + "Dairy,2030-01,50\n");
        var outside = _served.Temp.Write("other.csv", Header + "Other,2030-01,1\n");
        string[] places = ["uploads/data/more.csv:2", $"{outside}:2", $"{_served.Data}/../other.csv:2"];

        var answer = await _served.Post("/api/data/rows", JsonSerializer.Serialize(new { places }));

        answer.Succeeded().Json["rows"]!.AsArray().Select(row => (string?)row!["text"]).ShouldBe(["Dairy,2030-01,50"]);
    }

    [Fact]
    public async Task A_zipped_pack_is_compared_with_the_served_one()
    {
        var cheaper = Energy.Replace("0.10", "0.05", StringComparison.Ordinal);
        (await Unzip(("cheap/pack.yaml", Manifest), ("cheap/1.yaml", cheaper))).Succeeded();

        var tariffs = (await _served.Post("/api/compare", January)).Succeeded().Json["tariffs"]!.AsArray();

        tariffs.Select(tariff => (decimal)tariff!["total"]!).ShouldBe([20m, 40m]);
    }

    [Fact]
    public async Task A_zip_with_a_file_that_cannot_be_kept_leaves_no_part_of_its_pack()
    {
        (await Unzip(("pack.yaml", Manifest), ("../1.yaml", Energy))).Refusal(400, "TD1010");

        var uploads = (await _served.Get("/api/uploads")).Json["uploads"]!.AsArray();
        uploads.Select(upload => (string?)upload!["name"]).ShouldBe(["packs.zip"]);
    }

    private async Task<string?> Net(string body) =>
        (string?)(await _served.Post("/api/statement", body)).Succeeded().Json["net"];

    private async Task<Answer> Unzip(params TestFile[] files)
    {
        using var upload = _served.Request("PUT", "/api/uploads/tariffs/packs.zip");
        upload.Content = new ByteArrayContent(Loads.Zip(files));
        (await _served.Send(upload)).Succeeded();
        return await _served.Post("/api/tariffs/unzip", """{"name": "packs.zip"}""");
    }
}
