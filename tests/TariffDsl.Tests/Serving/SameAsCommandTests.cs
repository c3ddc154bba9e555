using System.Text.Json;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

public sealed class SameAsCommandTests : IDisposable
{
    private readonly ServedPack _served = new();

    public void Dispose() => _served.Dispose();

    [Theory]
    [InlineData("""{"period": "2030-01"}""", "run DATA --period 2030-01")]
    [InlineData("""{"period": "2030-01", "format": "csv"}""", "run DATA --period 2030-01 --format csv")]
    [InlineData(
        """{"period": "2030-01", "asOf": "2030-02-01", "only": 1}""",
        "run DATA --period 2030-01 --as-of 2030-02-01 --only 1"
    )]
    [InlineData(
        """{"period": "2030-01", "set": {"Rate": 0.35}, "where": "customer=Mill", "as-of": null}""",
        "run DATA --period 2030-01 --set Rate=0.35 --where customer=Mill"
    )]
    [InlineData("""{"name": "Charge", "period": "2030-02"}""", "eval Charge DATA --period 2030-02")]
    [InlineData("""{"section": "1", "period": "2030-02", "depth": 1}""", "explain 1 DATA --period 2030-02 --depth 1")]
    [InlineData("""{"old": "2030-01-01", "new": "2030-02-01"}""", "diff 2030-01-01 2030-02-01")]
    [InlineData(
        """{"old": "2030-01-01", "new": "2030-02-01", "period": "2030-01"}""",
        "diff 2030-01-01 2030-02-01 --data DATA --period 2030-01"
    )]
    [InlineData("{}", "check")]
    public async Task A_route_gives_the_bytes_of_its_command(string body, string command)
    {
        var words = command.Split(' ').Select(word => word == "DATA" ? _served.Data : word).ToList();
        string[] format = words.Contains("--format") ? [] : ["--format", "json"];

        var answer = await _served.Post($"/api/{words[0]}", body);

        answer.Succeeded().Text.ShouldBe(Tool.Run([.. words, "--rules", _served.Pack, .. format]).Succeeded().Out);
    }

    [Fact]
    public async Task So_does_compare()
    {
        var command = Tool.Run(
            "compare",
            _served.Data,
            "--period",
            "2030-01",
            "--tariffs",
            _served.Pack,
            "--format",
            "json"
        );

        (await _served.Post("/api/compare", ServedPack.January)).Succeeded().Text.ShouldBe(command.Succeeded().Out);
    }

    [Fact]
    public async Task Twenty_requests_at_once_each_get_their_own_figures()
    {
        var rates = Enumerable.Range(1, 20).ToList();

        var answers = await Task.WhenAll(
            rates.Select(rate =>
                _served.Amounts(JsonSerializer.Serialize(new { period = "2030-01", set = $"Rate={rate}" }))
            )
        );

        rates.ForEach(rate => answers[rate - 1].ShouldBe([100m * rate, 300m * rate]));
    }

    [Fact]
    public async Task A_change_to_the_rules_or_the_data_on_disk_is_seen()
    {
        (await _served.Amounts()).ShouldBe([10m, 30m]);

        _served.Temp.Write("pack/1-energy.yaml", ServedPack.Energy.Replace("0.10", "0.125"));
        (await _served.Amounts()).ShouldBe([12.50m, 37.50m]);

        _served.Temp.Write("data/use.csv", ServedPack.Header + "Bakery,2030-01,8\n");
        (await _served.Amounts()).ShouldBe([1m]);
    }

    [Fact]
    public async Task Data_is_read_once_while_its_files_keep_their_size_and_time()
    {
        await _served.Amounts();
        var file = _served.Temp.PathOf("data/use.csv");
        var written = File.GetLastWriteTimeUtc(file);
        File.WriteAllText(file, new string('"', (int)new FileInfo(file).Length));
        File.SetLastWriteTimeUtc(file, written);

        (await _served.Amounts()).ShouldBe([10m, 30m]);
        (
            await _served.Post("/api/diff", """{"old": ".@2030-01-01", "new": "2030-02-01", "period": "2030-01"}""")
        ).Succeeded();
    }

    [Fact]
    public async Task A_pack_with_errors_is_served_until_it_is_mended()
    {
        _served.Temp.Write("pack/1-energy.yaml", ServedPack.Energy.Replace("Rate * ", "Rat * "));

        var problem = (await _served.Post("/api/check", "")).Succeeded().Json["diagnostics"]![0]!;
        ((string?)problem["message"]).ShouldNotBeNull().ShouldContain("'Rat'");
        (await _served.Post("/api/run", ServedPack.January)).Refusal(422, (string)problem["code"]!);
        (await _served.Post("/api/compare", ServedPack.January)).Refusal(422, (string)problem["code"]!);

        _served.Temp.Write("pack/1-energy.yaml", ServedPack.Energy);
        (await _served.Amounts()).ShouldBe([10m, 30m]);
    }

    [Fact]
    public async Task An_explanation_that_is_cut_short_says_so()
    {
        var rows = Enumerable.Range(0, 58).Select(number => $"Shop {number},2030-01,1\n");
        await _served.Upload("data/shops.csv", ServedPack.Header + string.Concat(rows));

        var answer = await _served.Post("/api/explain", """{"name": "1", "period": "2030-01", "depth": 0}""");

        answer.Succeeded().Headers["X-Remark"].ShouldContain("the first 50 of 60");
    }

    [Theory]
    [InlineData("run", "{", "TD1005")]
    [InlineData("run", "[]", "TD1005")]
    [InlineData("run", """{"period": "\ud800"}""", "TD1005")]
    [InlineData("run", "{}", "TD1008")]
    [InlineData("run", """{"peroid": "2030-01"}""", "TD1006")]
    [InlineData("run", """{"period": "2030-01", "period": "2030-02"}""", "TD1006")]
    [InlineData("run", """{"period": "2030-01", "allow_scripts": true}""", "TD1006")]
    [InlineData("run", """{"period": "2030-01", "rules": "."}""", "TD1006")]
    [InlineData("run", """{"period": ["2030-01"]}""", "TD1007")]
    [InlineData("run", """{"period": "2030-01", "billing": "daily"}""", "TD1007")]
    [InlineData("run", """{"period": "2030-01", "as_of": "2030-02-30"}""", "TD1007")]
    [InlineData("run", """{"period": "2030-01", "set": "Rate"}""", "TD1007")]
    [InlineData("run", """{"period": "2030-01", "format": "pdf"}""", "TD1007")]
    [InlineData("explain", """{"name": "1", "period": "2030-01", "terms": 0}""", "TD1007")]
    [InlineData("diff", """{"old": "2030-01-01", "new": "2030-02-01", "only": "1"}""", "TD1008")]
    public async Task A_bad_request_gets_400_and_a_remedy(string route, string body, string code) =>
        ((string?)(await _served.Post($"/api/{route}", body)).Refusal(400, code)["remedy"]).ShouldNotBeNullOrEmpty();

    [Fact]
    public async Task Options_that_the_library_refuses_get_422_and_the_command_s_message()
    {
        var command = Tool.Run("run", _served.Data, "--rules", _served.Pack, "--period", "2030-13").Refusal();

        var answer = await _served.Post("/api/run", """{"period": "2030-13"}""");

        var code = command.Split(' ', ':')[1];
        command.ShouldContain((string)answer.Refusal(422, code)["message"]!);
    }
}
