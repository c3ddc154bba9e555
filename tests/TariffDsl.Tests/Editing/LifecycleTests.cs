using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TariffDsl.LanguageServer;
using TariffDsl.Scripting;

namespace TariffDsl.Tests.Editing;

/// <summary>The order of messages, with the codes and statuses of the Language Server Protocol 3.17.</summary>
public sealed partial class LifecycleTests
{
    private const string Initialize = """ "id":"start","method":"initialize","params":{"capabilities":{}} """;
    private const string Initialized = """ "method":"initialized","params":{} """;
    private const string Outline =
        """ "id":7,"method":"textDocument/documentSymbol","params":{"textDocument":{"uri":"untitled:a.yaml"}} """;
    private const string Shutdown = """ "id":"stop","method":"shutdown" """;
    private const string Exit = """ "method":"exit" """;

    [Fact]
    public async Task A_request_before_initialize_gets_ServerNotInitialized()
    {
        var session = await ServeAsync(Outline, Initialize);

        session.ErrorOf("7").ShouldBe(-32002);
        session.ErrorOf("start").ShouldBeNull();
    }

    [Fact]
    public async Task A_request_after_shutdown_gets_InvalidRequest()
    {
        var session = await ServeAsync(Initialize, Initialized, Shutdown, Outline, Exit);

        session.ErrorOf("stop").ShouldBeNull();
        session.ErrorOf("7").ShouldBe(-32600);
        session.Status.ShouldBe(0);
    }

    [Fact]
    public async Task Exit_without_shutdown_is_status_1()
    {
        (await ServeAsync(Initialize, Initialized, Exit)).Status.ShouldBe(1);
        (await ServeAsync(Exit)).Status.ShouldBe(1);
    }

    private static async Task<Session> ServeAsync(params string[] messages)
    {
        var bodies = messages.Select(message => $$"""{"jsonrpc":"2.0",{{message}}}""");
        var framed = string.Concat(bodies.Select(body => $"Content-Length: {body.Length}\r\n\r\n{body}"));
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(framed));
        using var output = new MemoryStream();

        var status = await EditorService.ServeAsync(input, output, CSharpFunctions.Compiler);

        var answers = Header().Split(Encoding.UTF8.GetString(output.ToArray())).Skip(1);
        return new Session(status, [.. answers.Select(answer => JsonNode.Parse(answer)!)]);
    }

    [GeneratedRegex(@"Content-Length: \d+\r\n\r\n")]
    private static partial Regex Header();

    private sealed record Session(int Status, List<JsonNode> Answers)
    {
        public int? ErrorOf(string id) =>
            (int?)Answers.Single(answer => answer["id"]?.ToString() == id)["error"]?["code"];
    }
}
