namespace TariffDsl.Benchmarks;

/// <summary>What some rows are about: a customer, a subzone, a meter or the whole market.</summary>
/// <param name="Number">What seeds its amounts.</param>
/// <param name="Key">The cells that name it. The whole market has none.</param>
/// <param name="Columns">Its amounts.</param>
internal sealed record Subject(int Number, string? Key, Column[] Columns);
