using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Excel;
using TariffDsl.Time;

namespace TariffDsl.Reports.Resettling;

/// <summary>The totals and sentences that every report of a resettlement shares.</summary>
internal sealed class ResettlementFacts(Resettlement result)
{
    public Resettlement Result => result;

    public IReadOnlyList<Adjustment> Lines => result.Adjustments;

    public string Tariff => result.Statement.Calculation.Pack.Name;

    public string Period => PeriodText.Format(result.Statement.Calculation.Days);

    public string PartyName => result.Statement.PartyName;

    public string Currency => result.Statement.Currency;

    public MinorUnit Unit => result.Statement.MinorUnit;

    public bool BearsInterest => result.Options.Interest is not null;

    public CorrectionRows Corrections => field ??= new CorrectionRows(result.Statement);

    public AdjustmentTotal Total => field ??= AdjustmentTotal.Of("Total", Lines);

    public List<AdjustmentTotal> Parties =>
        field ??= [
            .. Lines
                .GroupBy(line => line.Party)
                .OrderBy(party => party.Key, StringComparer.Ordinal)
                .Select(party => AdjustmentTotal.Of(party.Key, [.. party])),
        ];

    public List<AdjustmentTotal> Sections =>
        field ??= [
            .. Lines
                .GroupBy(line => line.Section)
                .OrderBy(section => section.Key, Section.Order)
                .Select(section => AdjustmentTotal.OfSection(section.Key, [.. section])),
        ];

    /// <summary>What those who owe are to pay, with interest.</summary>
    public decimal ToCollect => Parties.Sum(party => Math.Max(party.Due, 0));

    /// <summary>What those who are owed are to get, with interest, as a positive amount.</summary>
    public decimal ToRefund => Parties.Sum(party => Math.Max(-party.Due, 0));

    public string Signs => $"Amounts are in {Currency}. The {PartyName} pays a positive amount.";

    public static DayRange DaysOf(Adjustment line) => new(Day.Of(line.Start), Day.Of(line.End));

    public static string StandingOf(AdjustmentTotal party) =>
        party.Due switch
        {
            > 0 => "owes",
            < 0 => "is owed",
            _ => "is even",
        };

    /// <summary>How many lines changed, and who owes and who is owed.</summary>
    public string Summary()
    {
        var compared = Numbers.Count(result.Compared, "line");
        if (Lines.Count == 0)
        {
            return $"Nothing is left to bill: {compared} compared, and none changed.";
        }

        var owing = Numbers.Count(Parties.Count(party => party.Due > 0), PartyName);
        var owed = Numbers.Count(Parties.Count(party => party.Due < 0), PartyName);
        return $"{Numbers.Readable(Lines.Count)} of {compared} changed. "
            + $"Collect {Unit.Grouped(ToCollect)} {Currency} from {owing}, and refund {Unit.Grouped(ToRefund)} to {owed}.";
    }

    /// <summary>What was compared with what, and on which terms, in sentences.</summary>
    public IEnumerable<string> Terms()
    {
        foreach (var sentence in TableWorkbooks.Describe(result.Statement.Calculation))
        {
            yield return sentence;
        }

        yield return $"Held against {string.Join(", ", result.Options.Billed)}.";
        if (result.Options.Interest is { } terms)
        {
            var method = terms.Rules is { } rules ? $", by the rules in {rules}" : "";
            yield return $"Interest runs from the day after {PaidDays()} through {Day.Of(terms.Due)}, "
                + $"at the rates in {terms.Rates}{method}.";
        }

        if (Total.FromRules is null)
        {
            yield return "The causes are left blank where the uncorrected data cannot be settled.";
        }
    }

    private string PaidDays() =>
        Lines.Select(line => line.Paid).Distinct().ToList() is [{ } only] ? Day.Of(only).ToString() : "each payment";
}
