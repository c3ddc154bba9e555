using NodaTime;
using TariffDsl.Evaluation;

namespace TariffDsl.Reports.Ranking;

/// <summary>
/// What the page's script knows of the tariffs, kept small for thousands of them. A tariff is an array, which
/// <c>tariffs.js</c> reads in the same order. A text that tariffs may share is a number in <see cref="Texts"/>. An
/// amount is a string of its currency's least units, since a JavaScript number could lose a digit.
/// </summary>
internal sealed class RankingData
{
    private readonly OrderedDictionary<string, int> _texts = new() { [""] = 0 };
    private readonly Dictionary<string, MinorUnit> _units;
    private readonly List<YearMonth> _months;

    public RankingData(TariffComparison comparison)
    {
        var settled = comparison.Settled();
        _units = settled.GroupBy(CurrencyOf).ToDictionary(tariffs => tariffs.Key, RankingFacts.UnitOf);
        _months = [.. settled.SelectMany(tariff => tariff.Months).Select(month => month.Month).Distinct().Order()];
        Ranked = settled.ConvertAll(RankedRow);
        Unsettled = comparison.Unsettled().ConvertAll(UnsettledRow);
    }

    public IReadOnlyList<object?[]> Ranked { get; }

    public IReadOnlyList<object?[]> Unsettled { get; }

    public IEnumerable<string> Texts => _texts.Keys;

    public IEnumerable<string> Months => _months.Select(RankingFacts.Text);

    /// <summary>Each currency's decimal places.</summary>
    public IEnumerable<object[]> Places => _units.Select(unit => new object[] { unit.Key, unit.Value.Places });

    private static string CurrencyOf(ComparedTariff tariff) => tariff.Currency ?? "";

    private static string Digits(decimal amount, MinorUnit unit) =>
        unit.Plain(amount).Replace(".", "", StringComparison.Ordinal);

    private static IEnumerable<string> LinesOf(Diagnostic problem)
    {
        string?[] lines = [RankingFacts.Reason(problem), .. problem.Details, problem.Remedy];
        return lines.OfType<string>();
    }

    private object?[] Identity(ComparedTariff tariff) =>
        [
            tariff.Id,
            tariff.Name ?? tariff.Id,
            NumberOf(tariff.Utility),
            NumberOf(tariff.Sector),
            NumberOf(RankingFacts.Text(tariff.Effective)),
            NumberOf(RankingFacts.Text(tariff.KnownThrough)),
        ];

    private object?[] UnsettledRow(ComparedTariff tariff) =>
        [Identity(tariff), tariff.Problems.Select(problem => NumbersOf(LinesOf(problem))).ToList()];

    private object?[] RankedRow(ComparedTariff tariff)
    {
        var unit = _units[CurrencyOf(tariff)];
        return
        [
            Identity(tariff),
            tariff.Rank,
            NumberOf(tariff.Currency),
            Digits(tariff.Total.GetValueOrDefault(), unit),
            MonthDigits(tariff, unit),
            NumbersOf(tariff.Charges.Select(charge => charge.Kind)),
            string.Join(' ', tariff.Charges.Select(charge => Digits(charge.Amount, unit))),
            NumbersOf(tariff.BrokenLimits),
            NumbersOf(tariff.Notes.Select(RankingFacts.Remark)),
        ];
    }

    // A month in which none of the tariff's bills ends is left empty, which is not the same as a bill of nothing.
    private string MonthDigits(ComparedTariff tariff, MinorUnit unit)
    {
        var amounts = tariff.Months.ToDictionary(month => month.Month, month => Digits(month.Amount, unit));
        return string.Join(' ', _months.Select(month => amounts.GetValueOrDefault(month, "")));
    }

    private List<int> NumbersOf(IEnumerable<string> texts) => [.. texts.Select(NumberOf)];

    private int NumberOf(string? text)
    {
        _texts.TryAdd(text ?? "", _texts.Count);
        return _texts[text ?? ""];
    }
}
