using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using TariffDsl.Server;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

public sealed class GuardTests : IDisposable
{
    private readonly ServedPack _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public async Task Every_described_route_needs_the_token()
    {
        var paths = (await _served.Get("/openapi.json")).Succeeded().Json["paths"]!.AsObject();
        paths.Select(path => path.Key).ShouldContain("/api/run");

        foreach (var (path, methods) in paths.Where(path => !path.Key.StartsWith("/frames/", StringComparison.Ordinal)))
        {
            foreach (var (method, _) in methods!.AsObject())
            {
                var request = _served.Request(method.ToUpperInvariant(), Regex.Replace(path, "[{}]", ""));
                request.Headers.Authorization = null;
                (await _served.Send(request)).Refusal(401, "TD1002");
            }
        }
    }

    [Fact]
    public async Task Only_the_whole_token_will_do_and_only_the_page_takes_it_from_the_address()
    {
        var token = _served.Server.Token;
        var request = _served.Request("GET", "/api/uploads");
        request.Headers.Authorization = new("Bearer", token[..^1]);

        (await _served.Send(request)).Refusal(401, "TD1002");
        (await _served.GetWithoutToken($"/api/uploads?token={token}")).Refusal(401, "TD1002");
        (await _served.GetWithoutToken($"/?token={token}"))
            .Succeeded()
            .Headers["Content-Type"]
            .ShouldStartWith("text/html");

        var bare = await _served.GetWithoutToken("/");
        bare.Status.ShouldBe(HttpStatusCode.Unauthorized);
        bare.Text.ShouldContain("tariff serve");
    }

    [Theory]
    [InlineData("Host", "other.invalid")]
    [InlineData("Host", "other.invalid:PORT")]
    [InlineData("Host", "127.0.0.1")]
    [InlineData("Origin", "http://other.invalid:PORT")]
    [InlineData("Origin", "http://127.0.0.1")]
    [InlineData("Origin", "null")]
    public async Task Another_site_is_refused_even_with_the_token(string header, string value) =>
        (await SendWith(header, value)).Refusal(403, "TD1003");

    [Theory]
    [InlineData("Host", "localhost:PORT")]
    [InlineData("Origin", "http://127.0.0.1:PORT")]
    public async Task The_server_s_own_names_are_taken(string header, string value) =>
        (await SendWith(header, value)).Succeeded();

    [Theory]
    [InlineData("run", "data", "OUTSIDE")]
    [InlineData("run", "data", "../outside")]
    [InlineData("run", "data", "uploads/../..")]
    [InlineData("run", "data", "")]
    [InlineData("run", "cycles", "../outside/use.csv")]
    [InlineData("run", "corrections", "OUTSIDE/use.csv")]
    [InlineData("run", "data", "../data-beside")]
    [InlineData("compare", "tariffs", "OUTSIDE")]
    public async Task A_path_that_leads_out_is_refused(string route, string key, string path)
    {
        var outside = WriteOutside();
        _served.Temp.Copy(outside, "data-beside");

        (await Naming(route, key, path.Replace("OUTSIDE", outside))).Refusal(400, "TD1009");
    }

    [Fact]
    public async Task So_is_a_link_that_leads_out_and_a_folder_that_holds_one()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        var holder = Directory.CreateDirectory(_served.Temp.PathOf("pack/tests")).FullName;
        Directory.CreateSymbolicLink(Path.Join(holder, "out"), WriteOutside());
        Directory.CreateSymbolicLink(Path.Join(_served.Pack, "in"), "../data");

        foreach (var path in new[] { "tests", "tests/out", "tests/out/use.csv" })
        {
            (await Naming("run", "data", path)).Refusal(400, "TD1009");
        }

        (await Naming("run", "data", "in/use.csv")).Succeeded();
    }

    [Theory]
    [InlineData("../outside")]
    [InlineData("../outside@2030-01-01")]
    [InlineData("git:HEAD")]
    public async Task So_is_a_side_of_a_diff_outside(string side)
    {
        WriteOutside();

        var answer = await _served.Post("/api/diff", JsonSerializer.Serialize(new { old = side, @new = "." }));

        answer.Refusal(400, "TD1009");
    }

    [Fact]
    public async Task A_script_in_a_name_stays_text_and_a_report_is_sandboxed()
    {
        await _served.Upload("data/more.csv", ServedPack.Header + "<script>alert(1)</script>,2030-01,5\n");

        var json = (await _served.Post("/api/run", ServedPack.January)).Succeeded();
        var framed = (await _served.Post("/api/run", """{"period": "2030-01", "frame": true}""")).Succeeded();
        var page = (await _served.GetWithoutToken((string)framed.Json["url"]!)).Succeeded();

        ((string?)json.Json["lines"]![0]!["customer"]).ShouldBe("<script>alert(1)</script>");
        json.Text.ShouldNotContain("<script>");
        page.Text.ShouldContain("alert(1)");
        page.Text.ShouldNotContain("<script>alert");
        page.Text.ShouldNotContain(_served.Server.Token);
        page.Headers["Content-Security-Policy"]
            .ShouldMatch("^default-src 'none'.*script-src 'sha256-.*; sandbox allow-scripts");
    }

    [Fact]
    public async Task A_frame_s_address_lapses()
    {
        using var served = new ServedPack(new ServerLimits { FrameLife = TimeSpan.Zero });

        var framed = (await served.Post("/api/run", """{"period": "2030-01", "frame": true}""")).Succeeded();

        (await served.GetWithoutToken((string)framed.Json["url"]!)).Status.ShouldBe(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/api/uploads")]
    [InlineData("/no/such/route")]
    public async Task Every_answer_has_the_protective_headers(string path)
    {
        var headers = (await _served.Get(path)).Headers;

        headers["Content-Security-Policy"].ShouldStartWith("default-src 'none'");
        headers["Content-Security-Policy"].ShouldNotContain("unsafe");
        headers["X-Content-Type-Options"].ShouldBe("nosniff");
        headers["Referrer-Policy"].ShouldBe("no-referrer");
        headers["Cache-Control"].ShouldBe("no-store");
    }

    [Fact]
    public async Task A_pack_s_functions_never_run()
    {
        var example = Repository.PathOf("examples/csharp-function");
        Directory.Delete(_served.Pack, recursive: true);
        _served.Temp.Copy(example, "pack");

        var answer = await _served.Post("/api/run", """{"period": "2025-03", "data": "data"}""");

        answer.Status.ShouldBe(HttpStatusCode.UnprocessableEntity);
        answer.Text.ShouldContain("--allow-scripts");
    }

    private string WriteOutside()
    {
        _served.Temp.Copy(_served.Data, "outside");
        return _served.Temp.Copy(_served.Pack, "outside");
    }

    private Task<Answer> Naming(string route, string key, string path) =>
        _served.Post(
            $"/api/{route}",
            JsonSerializer.Serialize(new Dictionary<string, string> { ["period"] = "2030-01", [key] = path })
        );

    private Task<Answer> SendWith(string header, string value)
    {
        var request = _served.Request("GET", "/api/uploads");
        request.Headers.Add(header, value.Replace("PORT", $"{_served.Server.Address.Port}"));
        return _served.Send(request);
    }
}
