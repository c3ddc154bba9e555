using NodaTime;

namespace TariffDsl;

/// <summary>The same data, billed under many tariffs.</summary>
/// <param name="Options">What was asked for.</param>
/// <param name="Tariffs">
/// Those that were settled, by currency and then from the cheapest; after them the rest, by id.
/// </param>
public sealed record TariffComparison(TariffComparisonOptions Options, IReadOnlyList<ComparedTariff> Tariffs)
{
    /// <summary>What the settled tariffs call those whom they bill; <c>party</c> if they differ.</summary>
    public string PartyName { get; init; } = "party";

    /// <summary>How many tariffs were left out for their utility, sector or dates.</summary>
    public int LeftOut { get; init; }

    /// <summary>What there is to say of the data and of the comparison as a whole, each thing once.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; init; } = [];

    /// <summary>How many times the data's files were read.</summary>
    internal int DataReads { get; init; }
}

/// <summary>One tariff of a comparison: its bills, or the reason that it has none.</summary>
/// <param name="Id">The pack's folder's name, or the record's label. No other in the comparison has it.</param>
/// <param name="Source">The folder or the record that it was read from.</param>
public sealed record ComparedTariff(string Id, SourceLocation Source)
{
    /// <summary>The tariff's name; null if it could not be read.</summary>
    public string? Name { get; init; }

    /// <summary>Who offers it, if that is stated.</summary>
    public string? Utility { get; init; }

    /// <summary>Whom it is for, such as <c>Residential</c>, if that is stated.</summary>
    public string? Sector { get; init; }

    /// <summary>The date of its first version, if that is stated.</summary>
    public LocalDate? Effective { get; init; }

    /// <summary>The last day for which its rules are known to hold, if that is stated.</summary>
    public LocalDate? KnownThrough { get; init; }

    /// <summary>The currency of its amounts; null if it could not be read.</summary>
    public string? Currency { get; init; }

    /// <summary>The sum of its bills; null if it could not be settled.</summary>
    public decimal? Total { get; init; }

    /// <summary>
    /// Its place among the settled tariffs of its currency, from 1 for the cheapest. Equal totals share a place.
    /// </summary>
    public int? Rank { get; init; }

    /// <summary>One for each billing period of each party, even if it comes to nothing; by party, then date.</summary>
    public IReadOnlyList<ComparedBill> Bills { get; init; } = [];

    /// <summary>The total by the month in which each bill ends, in order.</summary>
    public IReadOnlyList<MonthAmount> Months { get; init; } = [];

    /// <summary>The total by kind of charge, in the order of the tariff's sections.</summary>
    public IReadOnlyList<ChargeAmount> Charges { get; init; } = [];

    /// <summary>Each limit on demand or energy that the load breaks, in words.</summary>
    public IReadOnlyList<string> BrokenLimits { get; init; } = [];

    /// <summary>Warnings and notes about this tariff's bills, such as a field that is not billed.</summary>
    public IReadOnlyList<Diagnostic> Notes { get; init; } = [];

    /// <summary>Why it could not be settled, the chief reason first; empty if it was.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    /// <summary>Whether it has bills and a total.</summary>
    public bool IsSettled => Total is not null;
}

/// <summary>What one party owes for one billing period or reading cycle.</summary>
/// <param name="Party">Who pays.</param>
/// <param name="Start">The first day.</param>
/// <param name="End">The last day, which is included.</param>
/// <param name="Amount">The sum of the statement's rounded lines.</param>
public readonly record struct ComparedBill(string Party, LocalDate Start, LocalDate End, decimal Amount);

/// <summary>The sum of the bills that end in one month.</summary>
/// <param name="Month">The month.</param>
/// <param name="Amount">For all parties.</param>
public readonly record struct MonthAmount(YearMonth Month, decimal Amount);

/// <summary>The sum of the statement lines of one kind of charge.</summary>
/// <param name="Kind">The lines' title.</param>
/// <param name="Amount">For all parties, over the whole period.</param>
public readonly record struct ChargeAmount(string Kind, decimal Amount);
