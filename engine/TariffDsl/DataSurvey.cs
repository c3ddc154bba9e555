using NodaTime;

namespace TariffDsl;

/// <summary>What some period data holds, before anything is worked out from it.</summary>
/// <param name="PartyName">What the pack calls those whom it bills.</param>
/// <param name="PartyCount">How many of them the rules or the data name.</param>
/// <param name="Names">The inputs and formulas that it gives values for.</param>
/// <param name="Notices">Warnings and notes from reading it.</param>
public sealed record DataSurvey(
    string PartyName,
    int PartyCount,
    IReadOnlyList<string> Names,
    IReadOnlyList<Diagnostic> Notices
)
{
    /// <summary>The first day of its finest rows; null if no row has a time.</summary>
    public LocalDate? First { get; init; }

    /// <summary>The last day of its finest rows; null if no row has a time.</summary>
    public LocalDate? Last { get; init; }

    /// <summary>
    /// The period that it is most likely meant for: the whole months of its finest rows, or the latest of them if they
    /// are more than twelve. Rows that are longer than a day suggest the latest of them. It may yet lack data.
    /// </summary>
    public string? SuggestedPeriod { get; init; }
}
