using NodaTime;
using TariffDsl.Binding;
using TariffDsl.Data.Sharing;
using TariffDsl.Evaluation;

namespace TariffDsl.Import.Comparing;

/// <summary>Takes a comparison from paths to a ranking. Each core reads and settles one tariff at a time.</summary>
internal sealed class ComparisonRunner
{
    // Packs that are read ahead for their inputs stay in memory until their turn.
    private const int MostReadAhead = 256;

    private readonly TariffComparisonOptions _options;
    private readonly TariffFilter _filter;
    private readonly List<Candidate> _candidates;
    private readonly LoadedTariff?[] _readAhead;
    private readonly TariffBiller _biller;
    private int _done;

    private ComparisonRunner(IReadOnlyList<string> data, List<Candidate> candidates, TariffComparisonOptions options)
    {
        _options = options;
        _filter = new TariffFilter(options);
        _candidates = candidates;
        _readAhead = DeepStack.RunMany([.. candidates.Take(MostReadAhead)], Load);
        Data = new SharedData(data, options.CyclesPath, ExpectedInputs(), options.Cancellation);
        _biller = new TariffBiller(Data, options);
    }

    private SharedData Data { get; }

    public static TariffComparison Run(
        IReadOnlyList<string> data,
        IReadOnlyList<string> tariffs,
        TariffComparisonOptions options
    )
    {
        RequireSound(options);
        var found = new CandidateFinder(tariffs, options);
        if (found.Candidates.Count == 0)
        {
            throw new TariffException([.. found.Notices, ComparingProblems.NoTariffs()]);
        }

        return new ComparisonRunner(data, found.Candidates, options).Run(found.Notices);
    }

    private static void RequireSound(TariffComparisonOptions options)
    {
        Calculation.ParsePeriod(options.Period);
        if (options is { CyclesPath: not null, Billing: BillingCycle.Weekly })
        {
            throw CycleProblems.WithWeeks();
        }

        if (options.TimeZone is { } zone && DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) is null)
        {
            throw ComparingProblems.UnknownZone(zone, DateTimeZoneProviders.Tzdb.Ids);
        }
    }

    private TariffComparison Run(List<Diagnostic> foundNotices)
    {
        // A few tariffs may have much data each, and then every core helps with each in turn.
        int[] places = [.. Enumerable.Range(0, _candidates.Count)];
        var areMany = places.Length >= 2 * Environment.ProcessorCount;
        var outcomes = areMany ? DeepStack.RunMany(places, Settle) : Array.ConvertAll(places, Settle);
        var kept = outcomes.OfType<ComparedTariff>().ToList();
        if (kept.Count == 0)
        {
            throw ComparingProblems.AllLeftOut(outcomes.Length);
        }

        var ranking = new Ranking(kept);
        List<Diagnostic> notices =
        [
            .. foundNotices,
            .. Data.Notices(),
            .. Data.NamesNotTaken().Select(ComparingProblems.NotTaken),
            .. ranking.Notices(_options),
        ];
        return new TariffComparison(_options, ranking.Tariffs)
        {
            PartyName = _biller.PartyName,
            LeftOut = outcomes.Length - kept.Count,
            Notices = notices,
            DataReads = Data.Reads,
        };
    }

    // The tariffs that are not read ahead are likeliest to be records, or packs that were made from them.
    private List<Symbol> ExpectedInputs()
    {
        var packs = _readAhead.OfType<LoadedTariff>().Where(_filter.Admits).Select(tariff => tariff.Pack);
        if (_candidates.Count > _readAhead.Length)
        {
            packs = packs.Append(RecordCandidate.PackWithEveryInput());
        }

        return [.. packs.OfType<BoundPack>().SelectMany(DataForms.InputsOf).DistinctBy(Signature)];

        static string Signature(Symbol input) => $"{input.Name} {DataForms.Of(input)}";
    }

    /// <summary>Null if it is left out.</summary>
    private ComparedTariff? Settle(int place)
    {
        var tariff = place < _readAhead.Length ? Interlocked.Exchange(ref _readAhead[place], null) : null;
        tariff ??= Load(_candidates[place]);
        var outcome = _filter.Admits(tariff) ? Bill(tariff) : null;
        _options.Progress?.Report((double)Interlocked.Increment(ref _done) / _candidates.Count);
        return outcome;
    }

    private LoadedTariff Load(Candidate candidate)
    {
        _options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return candidate.Load(_filter);
        }
        catch (Exception failure) when (ComparingProblems.IsOfOneTariff(failure))
        {
            var heading = new ComparedTariff(candidate.FallbackId, candidate.Source);
            return LoadedTariff.Unreadable(heading, ComparingProblems.ReasonsFor(failure));
        }
    }

    private ComparedTariff Bill(LoadedTariff tariff)
    {
        try
        {
            return tariff.Pack is { } pack ? _biller.Bill(tariff.Heading, pack) : tariff.Heading;
        }
        catch (Exception failure) when (ComparingProblems.IsOfOneTariff(failure))
        {
            return tariff.Heading with { Problems = ComparingProblems.ReasonsFor(failure) };
        }
    }
}
