namespace TariffDsl;

/// <summary>The figures that were asked about, each with how it came about.</summary>
/// <param name="Figures">One for each statement line or value; never empty.</param>
/// <param name="Notices">Warnings and notes about the run behind them.</param>
public sealed record ExplainedFigures(IReadOnlyList<Explanation> Figures, IReadOnlyList<Diagnostic> Notices);
