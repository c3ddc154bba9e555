using System.Globalization;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// One column of readings as a table, whose header is row 0 and whose rows are numbered by their lines in the XML. A
/// table to a column lets each value keep its own line and its own unit, with no blank cells between.
/// </summary>
internal sealed class ReadingTable(Strand strand, string point) : RawTable(strand.Channel.Feed.File.Name)
{
    public const string Delivered = "delivered";
    public const string Received = "received";
    public const string Cost = "cost";

    private const int SampleRows = 200;

    private static readonly string[] Indexes = ["usage_point", "start", "end"];

    private readonly Cell _point = Cell.OfStored(point);

    public static IReadOnlyList<string> ValueColumns { get; } = [Delivered, Received, Cost];

    public override bool HasInstants => true;

    public override IEnumerable<Row> Sample => ReadRows().Take(SampleRows);

    public static Row HeaderWith(IEnumerable<string> values) => new(0, [.. Indexes.Concat(values).Select(Cell.Of)]);

    public static string Stamp(long seconds) =>
        DateTimeOffset.FromUnixTimeSeconds(seconds).ToString("s", CultureInfo.InvariantCulture) + "Z";

    public override string? UnitOf(int column) => column == Indexes.Length ? strand.Unit : null;

    public override IEnumerable<Row> ReadRows() => strand.Kept.Select(RowOf).Prepend(HeaderWith([strand.Column]));

    private Row RowOf(Amount amount)
    {
        var start = new Cell(Stamp(amount.Start), CellKind.Text);
        var end = new Cell(Stamp(amount.End), CellKind.Text);
        return new Row(amount.Line, [_point, start, end, new Cell(Numbers.Exact(amount.Value), CellKind.Number)]);
    }
}
