using NodaTime;

namespace TariffDsl;

/// <summary>What is still to be billed for a period that has been settled again.</summary>
public sealed class Resettlement
{
    internal Resettlement(Statement statement, ResettleOptions options)
    {
        Statement = statement;
        Options = options;
    }

    /// <summary>What today's rules bill on the corrected data. It has the party's name and the currency.</summary>
    public Statement Statement { get; }

    /// <summary>What the statement was held against, and the terms of interest.</summary>
    public ResettleOptions Options { get; }

    /// <summary>The lines that changed, in order of billing period, party, section and item.</summary>
    public IReadOnlyList<Adjustment> Adjustments { get; internal init; } = [];

    /// <summary>How many lines were compared, changed or not.</summary>
    public int Compared { get; internal init; }

    /// <summary>The warnings and notes of the statement, of the billed files and of matching them.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; internal init; } = [];
}

/// <summary>One line that is to be billed again. Money has the currency's places, and a party pays what is positive.</summary>
/// <param name="Start">The first day.</param>
/// <param name="End">The last day, which is included.</param>
/// <param name="Party">Who pays or is paid.</param>
/// <param name="Section">The tariff section.</param>
/// <param name="Item">What tells apart the lines of one section, or empty.</param>
/// <param name="Billed">All that has been billed so far, without interest; zero for a line that has appeared.</param>
/// <param name="Now">What a fresh run bills; zero for a line that has vanished.</param>
public sealed record Adjustment(
    LocalDate Start,
    LocalDate End,
    string Party,
    string Section,
    string Item,
    decimal Billed,
    decimal Now
)
{
    /// <summary>The line's title; empty if the rules no longer bill it.</summary>
    public string Title { get; init; } = "";

    /// <summary>What is still to be billed, without interest.</summary>
    public decimal Amount => Now - Billed;

    /// <summary>
    /// Today's rules on the uncorrected data, less what was billed; null if that data cannot be settled.
    /// </summary>
    public decimal? FromRules { get; init; }

    /// <summary>The rest of the amount; null if the uncorrected data cannot be settled.</summary>
    public decimal? FromData => Amount - FromRules;

    /// <summary>The day after which interest runs; null if none was asked for.</summary>
    public LocalDate? Paid { get; init; }

    /// <summary>The interest on the amount, with its sign; zero if none was asked for.</summary>
    public decimal Interest { get; init; }
}
