using TariffDsl.Diagnostics;
using TariffDsl.Syntax;

namespace TariffDsl.Rules;

/// <summary>One of the values in a cell, which may list several with commas between them.</summary>
internal sealed record RowItem(YamlScalar Source, TextSpan Part)
{
    public string Text => Source.Text[Part.Start..Part.End];

    public SourceSpan Span => Source.SpanOf(Part);

    public static IEnumerable<RowItem> In(YamlScalar cell)
    {
        var start = 0;
        foreach (var piece in cell.Text.Split(','))
        {
            var first = start + piece.Length - piece.TrimStart().Length;
            yield return new RowItem(cell, new TextSpan(first, first + piece.Trim().Length));
            start += piece.Length + 1;
        }
    }

    /// <summary>The last characters of the value.</summary>
    public RowItem Tail(int length) => this with { Part = new TextSpan(Part.End - length, Part.End) };
}
