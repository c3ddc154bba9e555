using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Mapping;

/// <summary>Finds a row of units right under a header.</summary>
internal static class UnitRow
{
    /// <summary>The header, numbered as its last row, after which the data starts.</summary>
    public static Row WithHeader(RawTable table, Row header, SourceSettings settings, LoadContext context) =>
        Find(table, header, settings, context) is { } units ? header with { Number = units.Number } : header;

    /// <summary>Null unless the row has nothing but units, and one of them where a number would be read.</summary>
    public static Row? Find(RawTable table, Row header, SourceSettings settings, LoadContext context)
    {
        if (table.Sample.FirstOrDefault(row => row.Number > header.Number) is not { } next)
        {
            return null;
        }

        var hasOnlyUnits =
            !Array.Exists(next.Cells, IsPlainNumber)
            && Array.TrueForAll(next.Cells, cell => IsEmpty(cell) || IsUnit(cell));
        var hasUnitOfValue =
            hasOnlyUnits && header.Cells.Where((_, column) => IsUnit(next[column])).Any(cell => IsValue(cell.Text));
        return hasUnitOfValue ? next : null;

        bool IsValue(string text)
        {
            var names = settings.RuleFor(text)?.Targets.Select(target => target.Text);
            var meanings = (names ?? [HeaderParts.AtLastBrackets(text).Name]).SelectMany(context.Names.Find).ToList();
            return meanings.Count > 0
                ? meanings.Exists(meaning => meaning.Symbol is not null)
                : names is null && settings.OtherColumns is { Targets.Count: > 0 };
        }
    }

    /// <summary>The unit that the row gives a column; null if it gives none.</summary>
    public static string? UnitIn(Cell cell) => IsUnit(cell) ? Bare(cell) : null;

    private static string Bare(Cell cell) => cell.Text.Trim('(', ')', '[', ']', ' ');

    private static bool IsEmpty(Cell cell) => Bare(cell).ToUpperInvariant() is "" or "-" or "UNIT" or "UNITS";

    // Nearly every row has one, and it is much quicker to tell than a unit.
    private static bool IsPlainNumber(Cell cell) =>
        cell.Text is [>= '0' and <= '9', ..] && Characters.AreAll(cell.Text, '.', '9');

    private static bool IsUnit(Cell cell) => cell.Kind == CellKind.Text && UnitMention.In(Bare(cell)) is [{ Rest: "" }];
}
