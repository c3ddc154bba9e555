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
        var paragraphs =
            cursor.Symbol is { } symbol ? Describe(symbol)
            : cursor.Dimension is { } dimension ? Describe(dimension)
            : Grains.FromLetter(cursor.Name ?? "") is { } grain ? [$"`{grain.Letter()}`: the {grain.Noun()}"]
            : null;
        return paragraphs is null
            ? null
            : new Hover
            {
                Range = Places.RangeOf(cursor.WordSpan),
                Contents = new MarkedStringsOrMarkupContent(
                    new MarkupContent
                    {
                        Kind = MarkupKind.Markdown,
                        Value = string.Join("\n\n", paragraphs.OfType<string>()),
                    }
                ),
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
            _ => ("formula", ""),
        };
        string[] parts =
        [
            kind,
            symbol.Grain is null || symbol.Kind == Binding.SymbolKind.Check ? ""
            : symbol.IsFlow ? "flow"
            : "level",
            unit == "" ? symbol.Unit.ToString() : unit,
        ];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    private static string?[] Describe(Symbol symbol)
    {
        var latest = symbol.Definitions[^1];
        return
        [
            $"`{symbol.Signature}`: {Summary(symbol)}",
            Plain(latest.Wording.About),
            Plain(latest.Wording.Reading is { } reading ? $"Reading: {reading}" : null),
            latest.Bounds.IsNone ? null : Plain($"Values in data: {latest.Bounds}."),
            latest is InputDefinition input
                ? input.MissingIsZero
                    ? "A missing row is zero."
                    : "Data must give it."
                : string.Join('\n', symbol.Definitions.Select(Version)),
            Plain($"Section {latest.Section.Label}{(latest.Wording.Cites is { } cites ? $"; cites {cites}" : "")}"),
        ];
    }

    private static string?[] Describe(Dimension dimension) =>
        [
            $"`{dimension.Index}`: the {dimension.Name}",
            Plain(dimension.About),
            dimension.FixedMembers is { } members ? Plain($"Members: {Shortened(members)}") : null,
            dimension.Spellings.Aliases.Count > 0
                ? Plain(
                    $"Aliases: {Shortened([.. dimension.Spellings.Aliases.Select(one => $"{one.Alias.Text} for {one.Name.Text}")])}"
                )
                : null,
            dimension.Attributes.Count > 0
                ? Plain($"Attributes: {string.Join(", ", dimension.Attributes.Select(attribute => attribute.Name))}")
                : null,
        ];

    private static string Version(Definition definition)
    {
        var value = definition switch
        {
            ParameterDefinition table => Shortened([
                .. table.Cells.Values.Select(cell => $"{string.Join(',', cell.Members)} {cell.Source.Text}".Trim()),
            ]),
            FunctionDefinition function =>
                $"{function.Symbol.Name}({string.Join(", ", function.Arguments.Select(argument => argument.Name))})",
            _ => ((ExpressionDefinition)definition).Text?.Source.Text ?? "?",
        };
        var source = definition.Version!.Source is { } order ? $" ({Plain(order)})" : "";
        return $"- {definition.Life.Describe()}: `{string.Join(' ', value.Split([' ', '\n', '`'], StringSplitOptions.RemoveEmptyEntries))}`{source}";
    }

    private static string Shortened(IReadOnlyList<string> items) =>
        string.Join("; ", items.Take(MostCells))
        + (items.Count > MostCells ? $"; {Numbers.Count(items.Count - MostCells, "other")}" : "");

    // A pack's wording is text, never markup: it must not bring links or images into a reviewer's editor.
    private static string? Plain(string? text) =>
        text is null
            ? null
            : string.Concat(text.Select(letter => @"\`*_[]<>".Contains(letter) ? $@"\{letter}" : $"{letter}"));
}
