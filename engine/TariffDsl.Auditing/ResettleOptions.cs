using NodaTime;

namespace TariffDsl;

/// <summary>What a period that is settled again is held against.</summary>
/// <param name="Billed">Files of earlier statements and earlier resettlements, whose amounts add up.</param>
public sealed record ResettleOptions(IReadOnlyList<string> Billed)
{
    /// <summary>The data before it was corrected; null if it was not, so that every change is the rules'.</summary>
    public PeriodData? Uncorrected { get; init; }

    /// <summary>How adjustments bear interest; null if they bear none.</summary>
    public InterestTerms? Interest { get; init; }
}

/// <summary>Interest runs from the day after a period was paid, through the day on which its adjustment is due.</summary>
/// <param name="Rates">A file with the columns <c>quarter</c> and <c>rate</c>.</param>
/// <param name="Due">The last day that bears interest.</param>
public sealed record InterestTerms(string Rates, LocalDate Due)
{
    /// <summary>When the periods were paid for which no billed file has a <c>paid</c> date.</summary>
    public LocalDate? Paid { get; init; }

    /// <summary>The folder of a pack that states the method, in place of the built-in one.</summary>
    public string? Rules { get; init; }
}
