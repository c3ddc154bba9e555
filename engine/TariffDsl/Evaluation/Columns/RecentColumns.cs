using TariffDsl.Compilation;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>Remembers columns that are likely to be wanted again soon, within a fixed amount of memory.</summary>
internal sealed class RecentColumns
{
    private const int MostLanes = 256 * 1024;
    private const int LanesPerEntry = 32;

    private readonly Dictionary<ColumnName, AnyColumn?> _known = [];
    private int _lanes;

    /// <summary>Null if it cannot be made.</summary>
    public AnyColumn? Recall(ColumnName name, Func<AnyColumn?> make)
    {
        if (_known.TryGetValue(name, out var column) || !ColumnAttempt.HasRoom)
        {
            return column;
        }

        using var scratch = Scratch.Open();
        column = ColumnAttempt.Run(make)?.Kept();
        _lanes += LanesPerEntry + (column?.Words ?? 0);
        if (_lanes > MostLanes)
        {
            _known.Clear();
            _lanes = 0;
        }

        return _known[name] = column;
    }
}
