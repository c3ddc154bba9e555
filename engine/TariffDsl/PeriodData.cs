using TariffDsl.Tables;

namespace TariffDsl;

/// <summary>
/// Period data, checked against one <see cref="RulePack"/>. It never changes, so threads and runs can share it.
/// </summary>
public sealed class PeriodData
{
    internal PeriodData(DataTables tables) => Tables = tables;

    /// <summary>Warnings and notes from reading it, such as a column that matched no name.</summary>
    public IReadOnlyList<Diagnostic> Notices => Tables.Notices;

    /// <summary>Every value that corrections gave, by name, members and time, with what it replaced.</summary>
    public IReadOnlyList<Correction> Corrections => field ??= [.. Tables.Corrections.SelectMany(list => list.All)];

    internal DataTables Tables { get; }
}
