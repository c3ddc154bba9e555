using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using StreamJsonRpc;
using TariffDsl.Tests.Support;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace TariffDsl.Tests.Editing;

/// <summary>One <c>tariff lsp</c> process, which serves each test's own pack.</summary>
public sealed class RunningServer : IAsyncLifetime, IDisposable
{
    internal LspClient Client { get; } = new(Tool.StartInfo(Path.GetTempPath(), "lsp", "--stdio"));

    internal JToken Capabilities { get; private set; } = null!;

    public async Task InitializeAsync() => Capabilities = await Client.InitializeAsync();

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => Client.Dispose();
}

public sealed class LanguageServerTests : IClassFixture<RunningServer>, IDisposable
{
    private const string Energy = """
        section: "1"
        title: Made-up Rate charge
        inputs:
          Load[c,s,h]: { unit: kWh, missing: zero, about: Energy delivered }
        versions:
          - effective: 2020-01-01
            source: Order 1
            parameters:
              Rate[z]: { about: "The [price]", values: { North: 0.25 EUR/kWh, South: 0.20 EUR/kWh } }
            formulas:
              Charge[c,P]: >
                sum(Load[c,s,P]
                    * Rate[s.zone] for s)
            lines:
              - { charge: Charge, recovers: "sum(Charge[c,P] for c)" }
          - effective: 2021-01-01
            repeal: ["Rate[South]"]
            parameters:
              Rate[z]: { North: 0.30 }

        """;

    private const string Tax = """
        section: "2"
        title: Made-up tax
        versions:
          - effective: 2020-01-01
            formulas:
              Tax[c,P]: Charge[c,P] * 19% + 1 kWh * Rate["North"]
            lines:
              - charge: Tax

        """;

    private readonly RunningServer _server;
    private readonly TempFolder _folder = new();
    private readonly DocumentUri _energy;
    private readonly DocumentUri _tax;

    public LanguageServerTests(RunningServer server)
    {
        _server = server;
        _folder.Write("my tärif/pack.yaml", Packs.Manifest);
        _energy = DocumentUri.FromFileSystemPath(
            _folder.Write("my tärif/part/energy.yaml", Energy.ReplaceLineEndings("\r\n"))
        );
        _tax = DocumentUri.FromFileSystemPath(_folder.Write("my tärif/tax.yaml", Tax));
    }

    private LspClient Client => _server.Client;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_feature_is_announced() =>
        _server
            .Capabilities.Children<JProperty>()
            .Where(capability => capability.Value.ToString() != "False")
            .Select(capability => capability.Name)
            .ToHashSet()
            .IsSupersetOf([
                "textDocumentSync",
                "completionProvider",
                "hoverProvider",
                "definitionProvider",
                "referencesProvider",
                "renameProvider",
                "documentSymbolProvider",
            ])
            .ShouldBeTrue(_server.Capabilities.ToString());

    [Fact]
    public async Task Diagnostics_follow_unsaved_text_across_files_and_go_when_it_is_dropped()
    {
        (await Client.OpenAsync(_energy, Energy)).ShouldBeEmpty();

        var problem = (await Client.TypeAsync(_energy, Energy.Replace("* Rate", "* Rtae"))).ShouldHaveSingleItem();
        (problem.Code!.Value.String, problem.Range, problem.Message).ShouldBe(
            ("TD0203", new Range(12, 14, 12, 18), "unknown name 'Rtae'\ndid you mean 'Rate'?")
        );

        (await Client.TypeAsync(_energy, Energy.Replace("Charge", "Amount"))).ShouldBeEmpty();
        (await Client.DiagnosticsAsync(_tax)).ShouldHaveSingleItem().Message.ShouldStartWith("unknown name 'Charge'");

        await Client.TellAsync(TextDocumentNames.DidClose, new DidCloseTextDocumentParams { TextDocument = _energy });
        (await Client.DiagnosticsAsync(_tax)).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_change_on_disk_is_noticed()
    {
        await Client.OpenAsync(_tax, Tax);
        File.Delete(_energy.GetFileSystemPath());

        await Client.TellAsync(
            WorkspaceNames.DidChangeWatchedFiles,
            new DidChangeWatchedFilesParams
            {
                Changes = new[]
                {
                    new FileEvent { Uri = _energy, Type = FileChangeType.Deleted },
                },
            }
        );

        (await Client.DiagnosticsAsync(_tax)).Count().ShouldBe(2);
    }

    [Fact]
    public async Task A_function_that_does_not_compile_is_marked()
    {
        var text =
            Tax.Replace("19%", "Half(1)")
            + "    functions:\n      Half: { arguments: { x: ratio }, returns: ratio, csharp: y / 2 }\n";

        (await Client.OpenAsync(_tax, text)).ShouldHaveSingleItem().Range.ShouldBe(new Range(9, 63, 9, 64));
    }

    [Theory]
    [InlineData("      New[c,P]: 2 * «»", "Load[c,s,h] Rate[z] Charge[c,P] Tax[c,P] sum if", null)]
    [InlineData("      New[c,P]: >\n        1 +\n        Ch«»[c,P]", "Charge", null)]
    [InlineData("      New[c,P]: Load[c,«»", null, "s")]
    [InlineData("      New[c,P]: Load[c,s,«»", null, "h d w P M Q Y")]
    [InlineData("      New[c,P]: { formula: 'Rate[«»", null, "z \"North\" \"South\"")]
    [InlineData("      New[c,P]: if c.«»", null, "class joined")]
    [InlineData("      New[P]: sum(1 for c, «»", "s h", null)]
    [InlineData("      New[«»", "c z P", null)]
    [InlineData("      T«»", null, "Tax[c,P]")]
    [InlineData("      New: 0.«»", null, "")]
    [InlineData("    about: The «»", null, "")]
    [InlineData("    lines:\n      - credit: «»", null, "Load Charge Tax")]
    public async Task Completion_fits_the_place_even_in_text_that_does_not_parse(
        string typed,
        string? some,
        string? all
    )
    {
        await Client.OpenAsync(_tax, Tax);
        var marked = Marked.Parse(Tax[..Tax.IndexOf("    lines", StringComparison.Ordinal)] + typed + "\n");
        await Client.TypeAsync(_tax, marked.Text);

        var list = await Client.AskAsync<CompletionList>(
            TextDocumentNames.Completion,
            At(_tax, marked.Text, marked.Spans[0].Start.Value)
        );

        var offered = list.Select(item => item.InsertText ?? item.Label).ToList();
        (some is null ? offered : offered.Intersect(some.Split(' '))).ShouldBe(
            (some ?? all)!.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            ignoreOrder: true
        );
    }

    [Fact]
    public async Task Hover_gives_the_description_the_unit_and_each_version_even_while_its_file_is_broken()
    {
        await Client.OpenAsync(_energy, Energy);
        await Client.TypeAsync(_energy, Energy + "\t{");

        var hover = await Client.AskAsync<Hover>(TextDocumentNames.Hover, At(_tax, Tax, "Rate"));

        hover.Contents.MarkupContent!.Value.ShouldBe(
            """
            `Rate[z]`: parameter, EUR/kWh

            The \[price\]

            - from 2020-01-01 to 2020-12-31: `North 0.25 EUR/kWh; South 0.20 EUR/kWh` (Order 1)
            - from 2021-01-01 on: `North 0.30`

            Section 1 (Made-up Rate charge)
            """
        );
    }

    [Fact]
    public async Task Words_of_a_title_and_files_outside_a_pack_have_no_hover()
    {
        var outside = DocumentUri.FromFileSystemPath(_folder.Write("other.yaml", Tax));

        (await Client.AskAsync<Hover?>(TextDocumentNames.Hover, At(_energy, Energy, "Rate charge"))).ShouldBeNull();
        (await Client.AskAsync<Hover?>(TextDocumentNames.Hover, At(outside, Tax, "Rate"))).ShouldBeNull();
    }

    [Theory]
    [InlineData("Rate", "energy.yaml:8:6 energy.yaml:18:6")]
    [InlineData("c,P] * 19", "pack.yaml:6:2")]
    public async Task Definition_leads_to_every_version(string text, string places) =>
        Show(
                (
                    await Client.AskAsync<LocationOrLocationLinks>(TextDocumentNames.Definition, At(_tax, Tax, text))
                ).Select(place => place.Location!)
            )
            .ShouldBe(places);

    [Fact]
    public async Task References_cover_lines_recovers_and_formulas_with_mistakes()
    {
        await Client.OpenAsync(_tax, Tax.Replace("Charge[c,P]", "Charge[c]"));
        var at = At(_energy, Energy, "Charge[c,P]:");

        var places = await Client.AskAsync<Location[]>(
            TextDocumentNames.References,
            new ReferenceParams
            {
                TextDocument = at.TextDocument,
                Position = at.Position,
                Context = new ReferenceContext(),
            }
        );

        Show(places).ShouldBe("energy.yaml:14:18 energy.yaml:14:41 tax.yaml:5:16");
    }

    [Theory]
    [InlineData("Rate", "Rate[", "Price[")]
    [InlineData("Charge", "Charge", "Price")]
    public async Task Rename_changes_heads_uses_lines_and_repeals_and_no_wording(
        string name,
        string before,
        string after
    )
    {
        var range = await Client.AskAsync<Range>(TextDocumentNames.PrepareRename, At(_tax, Tax, name));
        var edit = await RenameAsync(name, "Price");

        (range.End.Character - range.Start.Character).ShouldBe(name.Length);
        Apply(Energy, edit.Changes![_energy]).ShouldBe(Energy.Replace(before, after));
        Apply(Tax, edit.Changes[_tax]).ShouldBe(Tax.Replace(before, after));
    }

    [Theory]
    [InlineData("Energy rate", "letters, digits")]
    [InlineData("then", "keyword")]
    [InlineData("Tax", "already defined at tax.yaml:6:7")]
    [InlineData("z", "already an index")]
    [InlineData("month", "already the name of a column")]
    public async Task Rename_refuses_a_bad_or_taken_name(string newName, string reason) =>
        (await Should.ThrowAsync<RemoteRpcException>(RenameAsync("Rate", newName))).Message.ShouldContain(reason);

    [Fact]
    public async Task Rename_refuses_while_a_syntax_error_could_hide_a_use()
    {
        await Client.OpenAsync(_energy, Energy.Replace("for s)", "for s"));

        (await Should.ThrowAsync<RemoteRpcException>(RenameAsync("Rate", "Price"))).Message.ShouldContain(
            "part/energy.yaml"
        );
    }

    [Fact]
    public async Task The_outline_nests_names_and_lines_in_their_versions()
    {
        var outline = await Client.AskAsync<DocumentSymbol[]>(
            TextDocumentNames.DocumentSymbol,
            new DocumentSymbolParams { TextDocument = _energy }
        );

        Tree(outline.ShouldHaveSingleItem())
            .ShouldBe(
                "Section 1 0-18 (Load[c,s,h] 3-3, "
                    + "Version 2020-01-01 5-14 (Rate[z] 8-8, Charge[c,P] 10-12, Line 1 14-14), "
                    + "Version 2021-01-01 15-18 (Rate[z] 18-18))"
            );

        static string Tree(DocumentSymbol node)
        {
            var label = $"{node.Name} {node.Range.Start.Line}-{node.Range.End.Line}";
            return node.Children!.Any() ? $"{label} ({string.Join(", ", node.Children!.Select(Tree))})" : label;
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_server_ends_when_told_to_or_when_its_editor_goes(bool isTold)
    {
        using var client = new LspClient(Tool.StartInfo(_folder.Root, "lsp"));
        await client.InitializeAsync();

        if (isTold)
        {
            await client.AskAsync<JToken>(GeneralNames.Shutdown, new ShutdownParams());
            await client.TellAsync(GeneralNames.Exit, new ExitParams());
        }
        else
        {
            client.Server.StandardInput.Close();
        }

        await client.Server.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        (client.Server.ExitCode, await client.Server.StandardError.ReadToEndAsync()).ShouldBe((0, ""));
    }

    private static TextDocumentPositionParams At(DocumentUri file, string text, string word) =>
        At(file, text, text.IndexOf(word, StringComparison.Ordinal) + 1);

    private static TextDocumentPositionParams At(DocumentUri file, string text, int offset) =>
        new()
        {
            TextDocument = file,
            Position = new Position(text.AsSpan(0, offset).Count('\n'), offset - text[..offset].LastIndexOf('\n') - 1),
        };

    private static string Show(IEnumerable<Location> places) =>
        string.Join(
            ' ',
            places.Select(place =>
                $"{Path.GetFileName(place.Uri.Path)}:{place.Range.Start.Line}:{place.Range.Start.Character}"
            )
        );

    private static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        var lines = text.Split('\n');
        foreach (
            var (start, end, newText) in edits
                .Select(edit => (edit.Range.Start, edit.Range.End, edit.NewText))
                .OrderByDescending(edit => edit.Start)
        )
        {
            lines[start.Line] = lines[start.Line][..start.Character] + newText + lines[end.Line][end.Character..];
        }

        return string.Join('\n', lines);
    }

    private Task<WorkspaceEdit> RenameAsync(string name, string newName) =>
        Client.AskAsync<WorkspaceEdit>(
            TextDocumentNames.Rename,
            new RenameParams
            {
                TextDocument = _tax,
                Position = At(_tax, Tax, name).Position,
                NewName = newName,
            }
        );
}
