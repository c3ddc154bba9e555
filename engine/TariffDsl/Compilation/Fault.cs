namespace TariffDsl.Compilation;

/// <summary>The ways in which compiled code itself can fail.</summary>
internal enum Fault
{
    ZeroDivisor,
    Undefined,
    NoTerms,
    TooFewTerms,
    NoSuchRank,
    NegativeRoot,
    CrossedBounds,
    NotWhole,
    NoSuchTime,
}
