namespace TariffDsl.Auditing.Interest;

/// <summary>The interest on each amount, in the order asked for, and any warnings about the rates.</summary>
internal sealed record AccruedInterest(IReadOnlyList<decimal> Amounts, IReadOnlyList<Diagnostic> Notices);
