using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

/// <summary>Colours, fixes and layout as they cross the wire, for unsaved text with Windows' line ends.</summary>
public sealed class ProtocolTests(RunningServer server) : IClassFixture<RunningServer>, IDisposable
{
    private static readonly string Misspelt = """
        section: "1"
        title: Made-up fee
        inputs:
          Load[c,h]: { unit: kWh }
        versions:
          - effective: 2020-01-01
            formulas:
              Fee[c,P]: Laod[c,P] * 2 EUR/kWh
            lines:
              - charge: Fee

        """.ReplaceLineEndings("\r\n");

    private readonly TempFolder _folder = new();

    private DocumentUri File
    {
        get
        {
            _folder.Write("pack.yaml", Packs.Manifest);
            return DocumentUri.FromFileSystemPath(_folder.PathOf("fee.yaml"));
        }
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Colours_follow_the_announced_legend()
    {
        await server.Client.OpenAsync(File, Misspelt);

        var tokens = await server.Client.AskAsync<JToken>(
            TextDocumentNames.SemanticTokensFull,
            new SemanticTokensParams { TextDocument = File }
        );

        var types = server.Capabilities["semanticTokensProvider"]!["legend"]!["tokenTypes"]!.ToObject<string[]>()!;
        EditedPack
            .Decode(Misspelt, tokens["data"]!.ToObject<int[]>()!, types)
            .ShouldBe(
                "Load:variable! c:typeParameter h:typeParameter kWh:type Fee:property! c:typeParameter P:typeParameter "
                    + "c:typeParameter P:typeParameter *:operator 2:number EUR/kWh:type Fee:property"
            );
    }

    [Fact]
    public async Task A_fix_makes_its_diagnostic_go()
    {
        var problem = (await server.Client.OpenAsync(File, Misspelt)).Single();
        var request = new CodeActionParams
        {
            TextDocument = File,
            Range = problem.Range,
            Context = new CodeActionContext { Diagnostics = new[] { problem } },
        };

        var fix = (await server.Client.AskAsync<CodeAction[]>(TextDocumentNames.CodeAction, request)).Single();

        server.Capabilities["codeActionProvider"].ShouldNotBeNull();
        fix.Title.ShouldBe("Change to 'Load'");
        var mended = EditedPack.Apply(Misspelt, fix.Edit!.Changes![File].Single());
        (await server.Client.TypeAsync(File, mended)).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(" * 2", "*2")]
    [InlineData("section: ", "section:   ")]
    [InlineData("charge: Fee\r\n", "charge:   Fee")]
    [InlineData("charge: Fee\r\n", "charge: Fee\r\n\r\n\r\n")]
    public async Task Formatting_gives_the_layout_of_fmt(string tidy, string untidy)
    {
        var laidOut = RuleFormatter.Format(Misspelt, "fee.yaml").Text;
        var text = laidOut.Replace(tidy, untidy, StringComparison.Ordinal);

        var edit = (await FormatAsync(text)).Single();

        server.Capabilities["documentFormattingProvider"].ShouldNotBeNull();
        EditedPack.Apply(text, edit).ShouldBe(laidOut);
        edit.NewText.ShouldNotContain("title");
        (await FormatAsync(laidOut)).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_file_that_is_not_yaml_is_left_as_it_is() =>
        (await FormatAsync(Misspelt + "about:   \"never closed")).ShouldBeEmpty();

    [Theory]
    [InlineData(TextDocumentNames.SemanticTokensFull, """{"data":[]}""")]
    [InlineData(TextDocumentNames.CodeAction, "[]")]
    [InlineData(TextDocumentNames.DocumentFormatting, null)]
    public async Task Yaml_outside_any_pack_gets_an_empty_answer(string method, string? expected)
    {
        var stranger = DocumentUri.FromFileSystemPath(_folder.Write("other.yaml", "formulas:   { A: 1 }"));
        var request = new CodeActionParams
        {
            TextDocument = stranger,
            Range = new(0, 0, 0, 0),
            Context = new(),
        };

        var answer = await server.Client.AskAsync<JToken?>(method, request);

        (answer?.ToString(Newtonsoft.Json.Formatting.None)).ShouldBe(expected);
    }

    private async Task<TextEdit[]> FormatAsync(string text)
    {
        await server.Client.OpenAsync(File, text);
        var request = new DocumentFormattingParams { TextDocument = File, Options = [] };
        return await server.Client.AskAsync<TextEdit[]>(TextDocumentNames.DocumentFormatting, request);
    }
}
