using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.LanguageServer;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Editing;

/// <summary>Made-up sections as the language server holds them, without a process in between.</summary>
internal static class EditedPack
{
    public static Cursor AtStartOfLast(params string[] sections)
    {
        var source = new PackSource(Path.GetTempPath(), Packs.Source(sections).Files);
        return new Cursor(new PackSnapshot(source, null), source.Files[^1], 0);
    }

    /// <summary>Applies an edit by its lines and UTF-16 columns, as an editor does.</summary>
    public static string Apply(string text, TextEdit edit)
    {
        var lines = text.Split('\n');
        return text[..OffsetOf(edit.Range.Start)] + edit.NewText + text[OffsetOf(edit.Range.End)..];

        int OffsetOf(Position at) =>
            Math.Min(text.Length, lines.Take(at.Line).Sum(line => line.Length + 1) + at.Character);
    }

    /// <summary>Each token as <c>text:type</c>, read from the text as an editor would.</summary>
    public static string Decode(string text, IEnumerable<int> data, IReadOnlyList<string> types)
    {
        var lines = text.Split('\n');
        var tokens = new List<string>();
        var line = 0;
        var column = 0;
        foreach (var token in data.Chunk(5))
        {
            line += token[0];
            column = token[0] == 0 ? column + token[1] : token[1];
            tokens.Add($"{lines[line].Substring(column, token[2])}:{types[token[3]]}{(token[4] == 1 ? "!" : "")}");
        }

        return string.Join(' ', tokens);
    }
}
