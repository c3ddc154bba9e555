using TariffDsl.Server;

namespace TariffDsl.Tests.Serving;

public class UploadTests
{
    private const string Row = ServedPack.Header + "Forge,2030-01,70\n";

    [Fact]
    public async Task An_upload_is_data_until_it_is_replaced_or_removed()
    {
        using var served = new ServedPack(withData: false);
        (await served.Post("/api/run", ServedPack.January)).Refusal(422, "TD1008");

        var listed = (await served.Upload("data/May%20%23%C3%A9.csv", Row)).Succeeded().Json["uploads"]!;
        ((string?)listed[0]!["path"]).ShouldBe("uploads/data/May #é.csv");
        (await served.Amounts()).ShouldBe([7m]);

        await served.Upload("data/May%20%23%C3%A9.csv", Row.Replace("70", "800"));
        (await served.Amounts()).ShouldBe([80m]);

        (await served.Delete("/api/uploads/data/May%20%23%C3%A9.csv")).Succeeded().Json["uploads"]!
            .AsArray()
            .ShouldBeEmpty();
        (await served.Post("/api/run", ServedPack.January)).Refusal(422, "TD1008");
    }

    [Fact]
    public async Task A_problem_in_an_upload_is_shown_at_its_row()
    {
        using var served = new ServedPack();
        await served.Upload("data/forge.csv", Row + "Kiln,2030-01,lots\n");

        var problem = (await served.Post("/api/run", ServedPack.January)).Refusal(422, "TD0360");

        ((string?)problem["file"]).ShouldBe("uploads/data/forge.csv");
        ((int?)problem["line"]).ShouldBe(3);
    }

    [Fact]
    public async Task An_upload_can_correct_the_given_data()
    {
        using var served = new ServedPack();
        await served.Upload("data/fix.csv", ServedPack.Header + "Mill,2030-01,50\n");

        (await served.Amounts("""{"period": "2030-01", "corrections": "fix.csv"}""")).ShouldBe([10m, 5m]);
    }

    [Fact]
    public async Task An_uploaded_pack_is_compared_and_diffed()
    {
        using var served = new ServedPack();
        await served.Upload("tariffs/cheap/pack.yaml", ServedPack.Manifest);
        await served.Upload("tariffs/cheap%2F1-energy.yaml", ServedPack.Energy.Replace("0.10", "0.05"));

        var ranking = (await served.Post("/api/compare", ServedPack.January)).Succeeded().Json["tariffs"]!.AsArray();
        var diff = (await served.Post("/api/diff", """{"old": ".", "new": "cheap"}""")).Succeeded();

        ranking.Select(tariff => (decimal)tariff!["total"]!).ShouldBe([20m, 40m]);
        diff.Text.ShouldContain("0.05");
        (await served.Delete("/api/uploads/tariffs/cheap")).Succeeded().Json["uploads"]!.AsArray().ShouldBeEmpty();
    }

    [Theory]
    [InlineData("..%2F..%2Fout.csv")]
    [InlineData("..%5Cout.csv")]
    [InlineData("%2Fout.csv")]
    [InlineData("C:out.csv")]
    [InlineData("%3Cscript%3E.csv")]
    [InlineData("line%0Abreak.csv")]
    [InlineData(".hidden.csv")]
    [InlineData("NUL.csv")]
    [InlineData("FIRST.csv")]
    [InlineData("first.csv/inner.csv")]
    public async Task A_name_that_is_not_safe_everywhere_is_refused(string name)
    {
        using var served = new ServedPack();
        await served.Upload("data/first.csv", Row);

        (await served.Upload($"data/{name}", Row)).Refusal(400, "TD1010");

        FilesOf(served).ShouldBe(["first.csv"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_file_past_the_limit_is_refused_and_leaves_what_was_there(bool isChunked)
    {
        using var served = new ServedPack(new ServerLimits { UploadBytes = Row.Length }, withData: false);
        (await served.Upload("data/forge.csv", Row)).Succeeded();
        var request = served.Request("PUT", "/api/uploads/data/forge.csv", Row.Replace("70", "700"));
        request.Headers.TransferEncodingChunked = isChunked;

        (await served.Send(request)).Refusal(413, "TD1011");

        FilesOf(served).ShouldBe(["forge.csv"]);
        (await served.Amounts()).ShouldBe([7m]);
    }

    [Fact]
    public async Task The_number_of_uploads_their_total_and_a_body_have_limits_too()
    {
        using var served = new ServedPack(
            new ServerLimits
            {
                Uploads = 2,
                AllUploadsBytes = 10,
                BodyBytes = 10,
            }
        );
        (await served.Upload("data/a.csv", "123456")).Succeeded();

        (await served.Upload("data/b.csv", "12345")).Refusal(413, "TD1011");
        (await served.Upload("data/b.csv", "1")).Succeeded();
        (await served.Upload("data/c.csv", "1")).Refusal(413, "TD1011");
        (await served.Upload("data/b.csv", "1234")).Succeeded();
        (await served.Post("/api/run", ServedPack.January)).Refusal(413, "TD1011");
    }

    [Fact]
    public async Task Stopping_removes_the_uploads()
    {
        var served = new ServedPack();
        await served.Upload("data/forge.csv", Row);
        FilesOf(served).ShouldBe(["forge.csv"]);

        served.Dispose();

        Directory.Exists(served.Server.Workbench.TempFolder).ShouldBeFalse();
    }

    private static IEnumerable<string?> FilesOf(ServedPack served) =>
        Directory
            .GetFiles(served.Server.Workbench.TempFolder, "*", SearchOption.AllDirectories)
            .Select(Path.GetFileName);
}
