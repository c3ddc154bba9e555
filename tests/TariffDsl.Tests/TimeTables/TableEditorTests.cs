using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Tests.Editing;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.TimeTables;

public sealed class TableEditorTests : IClassFixture<RunningServer>, IDisposable
{
    private static readonly string Section = TablePacks.Section(TablePacks.TimeOfUse);

    private readonly TempFolder _folder = new();
    private readonly LspClient _client;
    private readonly DocumentUri _file;

    public TableEditorTests(RunningServer server)
    {
        _client = server.Client;
        _folder.Write("pack.yaml", TablePacks.Manifest());
        _file = DocumentUri.FromFileSystemPath(_folder.Write("1.yaml", Section));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_hover_in_a_row_shows_the_table_that_it_names()
    {
        await _client.OpenAsync(_file, Section);

        var hover = await _client.AskAsync<Hover>(TextDocumentNames.Hover, After("except: Holi"));

        hover.Contents.MarkupContent!.Value.ShouldContain("| Spring Fair | last Monday of May |");
    }

    [Theory]
    [InlineData("season: ", "Summer Winter")]
    [InlineData("except: ", "Holiday")]
    [InlineData("Band[h] == \"", "Peak Night Shoulder")]
    public async Task Completion_offers_tables_and_their_rows(string before, string offered)
    {
        await _client.OpenAsync(_file, Section);

        var list = await _client.AskAsync<CompletionList>(TextDocumentNames.Completion, After(before));

        list.Select(item => item.Label).ShouldBe(offered.Split(' '), ignoreOrder: true);
    }

    private TextDocumentPositionParams After(string text)
    {
        var lines = Section[..(Section.IndexOf(text, StringComparison.Ordinal) + text.Length)].Split('\n');
        return new() { TextDocument = _file, Position = new Position(lines.Length - 1, lines[^1].Length) };
    }
}
