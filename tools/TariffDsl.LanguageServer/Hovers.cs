using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.LanguageServer;

/// <summary>What a name means: its description, its unit, and its value in each version.</summary>
internal static class Hovers
{
    private const int MostCells = 12;

    public static Hover? At(Cursor cursor)
    {
        if (ParagraphsAt(cursor) is not { } paragraphs)
        {
            return null;
        }

        var text = string.Join("\n\n", paragraphs.OfType<string>());
        return new Hover
        {
            Range = Places.RangeOf(cursor.WordSpan),
            Contents = new MarkedStringsOrMarkupContent(new MarkupContent { Kind = MarkupKind.Markdown, Value = text }),
        };
    }

    /// <summary>What kind of name it is, and its unit: <c>input, flow, MWh</c>.</summary>
    public static string Summary(Symbol symbol)
    {
        var (kind, unit) = symbol.Definitions[^1] switch
        {
            InputDefinition input => ("input", input.UnitText),
            ParameterDefinition parameter => ("parameter", parameter.UnitText),
            FunctionDefinition => ("function in C#", ""),
            CheckDefinition => ("check", ""),
            TimeTable table => ($"table of {table.Kind.Key}", ""),
            _ when symbol.Type == BoundType.Condition => ("condition (yes or no)", ""),
            _ => ("formula", ""),
        };
        string[] parts = [kind, FlowOrLevel(symbol), unit == "" ? symbol.Unit.ToString() : unit];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    private static string FlowOrLevel(Symbol symbol) =>
        symbol switch
        {
            { Grain: null } or { Kind: Binding.SymbolKind.Check } => "",
            { Type.Kind: TypeKind.Condition or TypeKind.Text } => "",
            { IsFlow: true } => "flow",
            _ => "level",
        };

    private static string?[]? ParagraphsAt(Cursor cursor)
    {
        if (cursor.Symbol is { } symbol)
        {
            return Describe(symbol);
        }

        if (cursor.Dimension is { } dimension)
        {
            return Describe(dimension);
        }

        var times = cursor.Pack.Analysis.Pack?.Times;
        return times?.FromLetter(cursor.Name ?? "") is { } grain ? [$"`{cursor.Name}`: the {grain.Noun()}"] : null;
    }

    private static string?[] Describe(Symbol symbol)
    {
        var latest = symbol.Definitions[^1];
        var citation = latest.Wording.Cites is { } cites ? $"; cites {cites}" : "";
        return
        [
            $"`{symbol.Signature}`: {Summary(symbol)}",
            Plain(latest.Wording.About),
            Plain(latest.Wording.Reading is { } reading ? $"Reading: {reading}" : null),
            latest.Bounds.IsNone ? null : Plain($"Values in data: {latest.Bounds}."),
            OriginOf(symbol),
            Plain($"Section {latest.Section.Label}{citation}"),
        ];
    }

    private static string OriginOf(Symbol symbol) =>
        symbol.Definitions[^1] switch
        {
            InputDefinition { MissingIsZero: true } => "A missing row is zero.",
            InputDefinition => "Data must give it.",
            TimeTable => string.Join("\n\n", symbol.Definitions.OfType<TimeTable>().Select(Version)),
            _ => string.Join('\n', symbol.Definitions.Select(Version)),
        };

    private static string?[] Describe(Dimension dimension)
    {
        var aliases = dimension.Spellings.Aliases.Select(one => $"{one.Alias.Text} for {one.Name.Text}").ToList();
        var attributes = dimension.Attributes.ConvertAll(attribute => attribute.Name);
        return
        [
            $"`{dimension.Index}`: the {dimension.Name}",
            Plain(dimension.About),
            dimension.FixedMembers is { } members ? Plain($"Members: {Shortened(members)}") : null,
            aliases.Count > 0 ? Plain($"Aliases: {Shortened(aliases)}") : null,
            attributes.Count > 0 ? Plain($"Attributes: {string.Join(", ", attributes)}") : null,
        ];
    }

    private static string Version(TimeTable table)
    {
        var grid = table.Grid();
        var source = table.Version!.Source is { } order ? $" ({Plain(order)})" : "";
        string[] rule = [.. grid[0].Select(_ => "---")];
        var lines = grid.Skip(1).Prepend(rule).Prepend(grid[0]).Select(TableLine);
        return $"{table.Life.Describe()}{source}:\n\n{string.Join('\n', lines)}";
    }

    private static string TableLine(string[] cells) => $"| {string.Join(" | ", cells.Select(TableCell))} |";

    private static string TableCell(string text) =>
        Plain(text)!.ReplaceLineEndings(" ").Replace("|", @"\|", StringComparison.Ordinal);

    private static string Version(Definition definition)
    {
        var words = TextOf(definition).Split([' ', '\n', '`'], StringSplitOptions.RemoveEmptyEntries);
        var source = definition.Version!.Source is { } order ? $" ({Plain(order)})" : "";
        return $"- {definition.Life.Describe()}: `{string.Join(' ', words)}`{source}";
    }

    private static string TextOf(Definition definition)
    {
        switch (definition)
        {
            case ParameterDefinition table:
                var cells = table.Cells.Values.Select(cell => $"{string.Join(',', cell.Members)} {cell.Source.Text}");
                return Shortened([.. cells.Select(cell => cell.Trim())]);
            case FunctionDefinition function:
                var arguments = function.Arguments.Select(argument => argument.Name);
                return $"{function.Symbol.Name}({string.Join(", ", arguments)})";
            default:
                return ((ExpressionDefinition)definition).Text?.Source.Text ?? "?";
        }
    }

    private static string Shortened(IReadOnlyList<string> items) =>
        string.Join("; ", items.Take(MostCells))
        + (items.Count > MostCells ? $"; {Numbers.Count(items.Count - MostCells, "other")}" : "");

    // A pack's wording is text, never markup: it must not bring links or images into a reviewer's editor.
    private static string? Plain(string? text) => text is null ? null : string.Concat(text.Select(Escaped));

    private static string Escaped(char letter) => @"\`*_[]<>".Contains(letter) ? $@"\{letter}" : $"{letter}";
}
