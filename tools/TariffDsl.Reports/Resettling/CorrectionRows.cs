using TariffDsl.Diagnostics;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Resettling;

/// <summary>What the corrections behind a resettlement replaced: a row for each old value, or for one that was added.</summary>
internal sealed class CorrectionRows(Statement statement)
{
    private static readonly string[] Columns = ["name", "of", "time", "was", "now", "was_at", "now_at"];

    private readonly List<GridCell[]> _rows =
    [
        .. statement.Calculation.Data.Corrections.SelectMany(list => list.All).SelectMany(RowsOf),
    ];

    public bool IsEmpty => _rows.Count == 0;

    public Grid All() => new(Columns, _rows);

    /// <summary>Some rows for people to read.</summary>
    public Grid First(int most) => new([.. Columns.Select(column => column.Replace('_', ' '))], _rows.Take(most));

    /// <summary>A sentence on the rows past the first few; null if there are none.</summary>
    public string? Beyond(int most) =>
        _rows.Count > most
            ? $"And {Numbers.Readable(_rows.Count - most)} more. The JSON and the workbook list them all."
            : null;

    private static IEnumerable<GridCell[]> RowsOf(Correction correction) =>
        correction.Replaced.DefaultIfEmpty().Select(old => RowOf(correction, old));

    private static GridCell[] RowOf(Correction correction, RowValue? old)
    {
        var now = correction.Now;
        return
        [
            correction.Name,
            string.Join(", ", correction.Members.Select(member => member.Value)),
            now.Time,
            old is null ? "" : Describe(old, now),
            now.Value,
            old?.Location.ToString() ?? "added",
            now.Location.ToString(),
        ];
    }

    private static string Describe(RowValue old, RowValue now)
    {
        var time = old.Time is "" ? "all time" : old.Time;
        return old.Time == now.Time ? old.Value : $"{old.Value} for {time}";
    }
}
