using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using TariffDsl.Server;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Serving;

internal sealed record Answer(HttpStatusCode Status, string Text, IReadOnlyDictionary<string, string> Headers)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    /// <summary>The answer, after failing the test with the server's own message unless it is 200.</summary>
    public Answer Succeeded()
    {
        Status.ShouldBe(HttpStatusCode.OK, Text);
        return this;
    }

    /// <summary>The first error, after failing the test unless it has this status and code.</summary>
    public JsonNode Refusal(int status, string code)
    {
        ((int)Status).ShouldBe(status, Text);
        var error = Json["diagnostics"]!.AsArray().First(one => (string?)one!["severity"] == "error")!;
        ((string?)error["code"]).ShouldBe(code, Text);
        return error;
    }
}

/// <summary>
/// A made-up tariff and its data, served on a free port. Energy costs 0.10 in January and 0.20 from February, and in
/// each of those months the bakery uses 100 and the mill 300.
/// </summary>
internal sealed class ServedPack : IDisposable
{
    public const string January = """{"period": "2030-01"}""";
    public const string Header = "customer,month,Use\n";

    public const string Manifest = """
        format: 1
        name: Made-up power
        time_zone: UTC
        currency: USD
        party: customer
        dimensions:
          customer: { index: c }
        """;

    public const string Energy = """
        section: "1"
        title: Energy
        inputs:
          Use[c,M]: { unit: kWh, missing: zero }
        versions:
          - effective: 2030-01-01
            source: Made-up order 1
            parameters:
              Rate: 0.10 USD/kWh
            formulas:
              Charge[c,M]: Rate * Use[c,M]
            lines:
              - charge: Charge
          - effective: 2030-02-01
            source: Made-up order 2
            parameters:
              Rate: 0.20 USD/kWh
        """;

    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    public ServedPack(ServerLimits? limits = null, bool withData = true)
    {
        Temp.Write("pack/pack.yaml", Manifest);
        Temp.Write("pack/1-energy.yaml", Energy);
        Temp.Write(
            "data/use.csv",
            Header + "Bakery,2030-01,100\nMill,2030-01,300\nBakery,2030-02,100\nMill,2030-02,300\n"
        );
        Server = WorkbenchServer.Start(
            new WorkbenchOptions(Pack) { Data = withData ? [Data] : [], Limits = limits ?? new() }
        );
        _client.BaseAddress = Server.Address;
    }

    public TempFolder Temp { get; } = new();

    public WorkbenchServer Server { get; }

    public string Pack => Temp.PathOf("pack");

    public string Data => Temp.PathOf("data");

    /// <summary>A request with the token, to be changed before it is sent.</summary>
    public HttpRequestMessage Request(string method, string path, string? body = null) =>
        new(new HttpMethod(method), path)
        {
            Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json"),
            Headers = { Authorization = new("Bearer", Server.Token) },
        };

    public async Task<Answer> Send(HttpRequestMessage request, CancellationToken cancellation = default)
    {
        using var response = await _client.SendAsync(request, cancellation);
        var headers = response
            .Headers.Concat(response.Content.Headers)
            .ToDictionary(header => header.Key, header => string.Join(", ", header.Value));
        return new Answer(response.StatusCode, await response.Content.ReadAsStringAsync(cancellation), headers);
    }

    public Task<Answer> Get(string path) => Send(Request("GET", path));

    public Task<Answer> GetWithoutToken(string path) => Send(new HttpRequestMessage(HttpMethod.Get, path));

    public Task<Answer> Post(string path, string body) => Send(Request("POST", path, body));

    public Task<Answer> Delete(string path) => Send(Request("DELETE", path));

    public Task<Answer> Upload(string kindAndName, string text) =>
        Send(Request("PUT", $"/api/uploads/{kindAndName}", text));

    /// <summary>The amounts of a statement's lines.</summary>
    public async Task<List<decimal>> Amounts(string body = January)
    {
        var statement = (await Post("/api/run", body)).Succeeded().Json;
        return [.. statement["lines"]!.AsArray().Select(line => (decimal)line!["amount"]!)];
    }

    public void Dispose()
    {
        _client.Dispose();
        Server.Dispose();
        Temp.Dispose();
    }
}
