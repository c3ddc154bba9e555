namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Inputs keep the order in which the rules declare them; formulas follow what they read.</summary>
internal static class RowOrder
{
    private const int FirstRow = 2;

    /// <summary>Gives each line its row, and returns the lines of each sheet.</summary>
    public static List<List<WorkLine>> Arrange(IReadOnlyList<WorkLine> lines) =>
        [.. lines.GroupBy(line => line.Sheet).OrderBy(sheet => sheet.Key).Select(Arrange)];

    private static List<WorkLine> Arrange(IGrouping<WorkSheet, WorkLine> sheet)
    {
        var blocks = sheet.Index().GroupBy(line => (line.Item.Rule.Symbol, line.Item.Block));
        var ordered =
            sheet.Key == WorkSheet.Calculation
                ? blocks.OrderBy(block => block.Last().Index)
                : blocks.OrderBy(block => block.Key.Symbol.Ordinal);
        var lines = ordered.SelectMany(block => ByMemberAndTime(block.Select(line => line.Item))).ToList();
        foreach (var (index, line) in lines.Index())
        {
            line.Row = FirstRow + index;
        }

        return lines;
    }

    private static IEnumerable<WorkLine> ByMemberAndTime(IEnumerable<WorkLine> lines) =>
        lines.OrderBy(line => line.Key).ThenBy(line => line.Time.FirstHour).ThenBy(line => line.Time.Interval?.Number);
}
