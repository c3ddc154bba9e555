using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>A section's colours, as the protocol's semantic tokens.</summary>
internal static class Colours
{
    /// <summary>One type for each <see cref="Colour"/>. All are the protocol's own, which every theme knows.</summary>
    public static SemanticTokensLegend Legend { get; } =
        new()
        {
            TokenTypes = new(
                SemanticTokenType.Variable,
                SemanticTokenType.Parameter,
                SemanticTokenType.Property,
                SemanticTokenType.Function,
                SemanticTokenType.TypeParameter,
                SemanticTokenType.Number,
                SemanticTokenType.Type,
                SemanticTokenType.Keyword,
                SemanticTokenType.String,
                SemanticTokenType.Operator
            ),
            TokenModifiers = new(SemanticTokenModifier.Declaration),
        };

    public static SemanticTokens Of(Cursor cursor)
    {
        var data = new List<int>();
        var previous = new Position(0, 0);
        foreach (var coloured in SectionColourer.Read(cursor.File, cursor.Pack.Known))
        {
            foreach (var part in LinesOf(coloured.Span))
            {
                // Each token is placed from the one before it.
                var start = Places.RangeOf(part).Start;
                var linesDown = start.Line - previous.Line;
                var column = linesDown == 0 ? start.Character - previous.Character : start.Character;
                data.AddRange(linesDown, column, part.Length, (int)coloured.Colour, coloured.IsDefinition ? 1 : 0);
                previous = start;
            }
        }

        return new SemanticTokens { Data = [.. data] };
    }

    // A text may be folded, and few editors take a token that goes past the end of its line.
    private static IEnumerable<SourceSpan> LinesOf(SourceSpan span)
    {
        var start = span.Start;
        foreach (var line in span.Text.Split('\n'))
        {
            if (line.Trim() is { Length: > 0 } words)
            {
                yield return new SourceSpan(span.File, start + line.Length - line.TrimStart().Length, words.Length);
            }

            start += line.Length + 1;
        }
    }
}
