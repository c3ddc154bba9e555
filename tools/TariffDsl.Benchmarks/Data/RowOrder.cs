namespace TariffDsl.Benchmarks;

/// <summary>The order of the rows in a file that has one for every party at every time.</summary>
internal enum RowOrder
{
    ByParty,
    ByTime,
    Shuffled,
}
