using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Data may give a named condition in place of its formula, but only as 1 or 0.</summary>
internal static class SuppliedConditions
{
    /// <summary>An error for the first row of each condition that is neither, among the days that are read.</summary>
    public static IEnumerable<Diagnostic> Misfits(DataTables data, Func<Symbol, IEnumerable<DayRange>> daysRead)
    {
        foreach (var condition in data.Pack.Symbols.Where(symbol => symbol.Type == BoundType.Condition))
        {
            var rows = data.Of(condition)
                .Values.SelectMany(series => daysRead(condition).SelectMany(days => series.Rows(data.ExtentOf(days))));
            foreach (var row in rows.Where(row => row.Value is not (0 or 1)).OrderBy(row => row.Origin).Take(1))
            {
                yield return RunProblems.NeitherYesNorNo(condition, row.Value, data.Origins.Locate(row.Origin));
            }
        }
    }
}
