using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>A row of a table, as it stands in one version.</summary>
/// <param name="Row">What it states.</param>
/// <param name="Value">The table's value at its times: 1 for a holiday, else an index into the pack's texts.</param>
/// <param name="Version">The version that stated it, which a later version of the table may inherit it from.</param>
internal sealed record StatedRow(TimeRow Row, int Value, VersionDeclaration Version);

/// <summary>One version of a table of holidays, seasons or bands.</summary>
internal abstract class TimeTable(TableContents contents)
    : Definition(contents.Symbol, contents.Section, contents.Version, contents.Head, contents.Wording)
{
    public TableContents Contents => contents;

    public TimeTableKind Kind => contents.Kind;

    /// <summary>Every row in force, inherited ones too.</summary>
    public IReadOnlyList<StatedRow> Rows => contents.Rows;

    public override string Meaning =>
        field ??= string.Join("; ", Rows.Select(stated => stated.Row.Text).Order(StringComparer.Ordinal));

    public static TimeTable Of(TableContents contents)
    {
        if (contents.Kind == TimeTableKind.Holidays)
        {
            return new HolidayTable(contents) { IsOutput = contents.IsOutput };
        }

        return contents.Kind == TimeTableKind.Seasons
            ? new SeasonTable(contents) { IsOutput = contents.IsOutput }
            : new BandTable(contents) { IsOutput = contents.IsOutput };
    }

    /// <summary>What sort of table a name is; null if it is no table.</summary>
    public static TimeTableKind? KindOf(Symbol symbol) =>
        symbol.Definitions is [TimeTable first, ..] ? first.Kind : null;

    public static bool Defines(Symbol symbol) => KindOf(symbol) is not null;

    /// <summary>The table of bands or seasons that an expression reads, if that is all it does.</summary>
    public static Symbol? NamesReadBy(BoundExpression expression) =>
        expression is BoundReference { Type.Kind: TypeKind.Text } read && Defines(read.Symbol) ? read.Symbol : null;

    /// <summary>The names of a table's rows, in any of its versions.</summary>
    public static List<string> NamesIn(Symbol symbol) => [.. RowsIn(symbol).Select(row => row.Name).Distinct()];

    public static IEnumerable<TimeRow> RowsIn(Symbol symbol) =>
        symbol.Definitions.OfType<TimeTable>().SelectMany(table => table.Rows).Select(stated => stated.Row);

    /// <summary>The headings and then the rows, without the columns that no row fills.</summary>
    public List<string[]> Grid()
    {
        var filled = Enumerable
            .Range(0, Kind.Columns.Count)
            .Where(column => Rows.Any(stated => stated.Row.Cells[column] != ""))
            .ToList();
        var lines = Rows.Select(stated => stated.Row.Cells).Prepend(Kind.Columns);
        return [.. lines.Select(cells => filled.Select(column => cells[column]).ToArray())];
    }
}

internal sealed record TableContents(
    Symbol Symbol,
    Section Section,
    VersionDeclaration Version,
    Head Head,
    Wording Wording,
    TimeTableKind Kind,
    IReadOnlyList<StatedRow> Rows,
    bool IsOutput
);

/// <summary>A table that goes by the day alone.</summary>
internal abstract class DayTable(TableContents contents) : TimeTable(contents)
{
    /// <summary>Null for a day that is no holiday.</summary>
    public abstract StatedRow? RowOn(Day day);

    public int ValueOn(Day day) => RowOn(day)?.Value ?? 0;
}
