using TariffDsl.Evaluation;

namespace TariffDsl.Import.Comparing;

/// <summary>Gives tariffs ids of their own, and puts them in an order that depends on nothing but what they are.</summary>
internal sealed class Ranking
{
    private const string NoRulesInForce = "TD0420";

    private readonly List<ComparedTariff> _renamed = [];

    public Ranking(List<ComparedTariff> found)
    {
        var tariffs = WithOwnIds(found).OrderBy(tariff => tariff.Id, StringComparer.Ordinal).ToList();
        var currencies = tariffs
            .Where(tariff => tariff.IsSettled)
            .GroupBy(tariff => tariff.Currency)
            .OrderBy(currency => currency.Key, StringComparer.Ordinal);
        Tariffs = [.. currencies.SelectMany(Ranked), .. tariffs.Where(tariff => !tariff.IsSettled)];
    }

    public List<ComparedTariff> Tariffs { get; }

    public IEnumerable<Diagnostic> Notices(TariffComparisonOptions options)
    {
        if (_renamed.Count > 0)
        {
            yield return ComparingProblems.SameIds(_renamed);
        }

        var currencies = Tariffs.Where(tariff => tariff.IsSettled).Select(tariff => tariff.Currency!).Distinct();
        if (currencies.ToList() is [_, _, ..] several)
        {
            yield return ComparingProblems.SeveralCurrencies(several);
        }

        var firstDay = options.AsOf ?? Calculation.ParsePeriod(options.Period).First.Date;
        var late = Tariffs.FindAll(tariff => tariff.Effective > firstDay && HasNoRules(tariff));
        if (late.Count > 0)
        {
            yield return ComparingProblems.StartLater(late.Count, late.Max(tariff => tariff.Effective!.Value), options);
        }
    }

    private static bool HasNoRules(ComparedTariff tariff) => tariff.Problems is [{ Code: NoRulesInForce }, ..];

    private static IEnumerable<ComparedTariff> Ranked(IEnumerable<ComparedTariff> ofOneCurrency)
    {
        ComparedTariff? previous = null;
        foreach (var (place, tariff) in ofOneCurrency.OrderBy(tariff => tariff.Total).Index())
        {
            var rank = previous is not null && previous.Total == tariff.Total ? previous.Rank : place + 1;
            yield return previous = tariff with { Rank = rank };
        }
    }

    private IEnumerable<ComparedTariff> WithOwnIds(List<ComparedTariff> tariffs)
    {
        var stated = tariffs.Select(tariff => tariff.Id).ToHashSet();
        var uses = new Dictionary<string, int>();
        foreach (var tariff in tariffs)
        {
            if (uses.TryAdd(tariff.Id, 1))
            {
                yield return tariff;
                continue;
            }

            string id;
            do
            {
                id = $"{tariff.Id}~{++uses[tariff.Id]}";
            } while (stated.Contains(id));

            _renamed.Add(tariff with { Id = id });
            yield return _renamed[^1];
        }
    }
}
