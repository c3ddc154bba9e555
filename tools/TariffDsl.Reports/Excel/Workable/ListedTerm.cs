namespace TariffDsl.Reports.Excel.Workable;

/// <summary>A term of a long sum, which gets a line of its own.</summary>
internal sealed record ListedTerm(string Indexes, Term Formula, decimal? Value);
