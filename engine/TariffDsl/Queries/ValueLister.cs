using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>A cell with its value, and the billing period and the part of the run in which it was worked out.</summary>
internal sealed record ListedValue(Cell Cell, decimal Value, DayRange Period, Calculation Part);

/// <summary>A name's values in order of members, then time, with what the run has to say about them.</summary>
internal sealed record Listing(List<ListedValue> Values, List<Diagnostic> Notices);

/// <summary>Lists the values of one name over a run's period.</summary>
internal sealed class ValueLister(Calculation calculation, Symbol symbol, MemberFilter filter)
{
    private int _listed;

    private bool HasParty => symbol.Dimensions.Contains(calculation.Pack.Party);

    // What is nobody's, and the same on any cycles, is listed for the period as it was asked for.
    private bool IsByCycles => calculation.Cycles is { } cycles && (HasParty || cycles.Rules.ReadsPeriod(symbol));

    public static Symbol Find(BoundPack pack, string name)
    {
        if (pack.Find(name) is { } found && HasValues(found))
        {
            return found;
        }

        throw RequestProblems.Unknown("name", name, pack.Symbols.Where(HasValues).Select(known => known.Name));

        static bool HasValues(Symbol symbol) => symbol.Kind is SymbolKind.Input or SymbolKind.Value;
    }

    public static ValueTable Evaluate(string name, DataTables data, RunOptions options)
    {
        var symbol = Find(data.Pack, name);
        var calculation = new Calculation(data, options);
        var columns = symbol.Dimensions.Select(dimension => dimension.Name).ToList();
        if (symbol.Grain is { } grain)
        {
            columns.Add(grain.Noun());
        }

        foreach (var index in options.Where.Keys)
        {
            var isTime = symbol.Grain is not null && data.Pack.Times.FromNoun(index) is not null;
            if (!isTime && !columns.Contains(index))
            {
                throw RequestProblems.NotAnIndex(index, symbol.Signature, columns);
            }
        }

        var (values, notices) = new ValueLister(calculation, symbol, new MemberFilter(data, options.Where)).List();
        var rows = values.ConvertAll(listed => new ValueRow(
            listed.Cell.Indexes(listed.Part.Data).ConvertAll(index => index.Value),
            symbol.Type == BoundType.Number ? listed.Value : null,
            ValueText.Of(data.Pack, symbol, listed.Value)
        ));
        return new ValueTable(symbol.Name, symbol.Unit.ToString(), columns, rows, notices);
    }

    public Listing List()
    {
        var parts = IsByCycles ? calculation.Parts : [calculation];
        var overview = IsByCycles ? calculation.Cycles!.Overview() : calculation;
        var behind = DefinitionsBehind(overview.Days);
        var read = DaysRead.ByName(parts, symbol);
        var unusual = new BoundsChecker(calculation, read).Check();

        var listers = parts.Select(part => new PartLister(part, symbol, FilterFor(part), CountOneMore)).ToList();
        var periods = ListPeriods(listers, behind);
        var values = InOrder(periods.SelectMany(period => period.Values));
        var undefined = periods.SelectMany(period => period.Undefined).ToList();
        if (values.Count == 0 && undefined.Count > 0)
        {
            throw new TariffException(undefined[0].Reason);
        }

        List<Diagnostic> notices =
        [
            .. calculation.Data.Notices,
            .. UnreadCorrections.In(calculation.Data, read),
            .. IsByCycles ? CycleNotices.Of(calculation) : [],
            .. unusual,
            .. CheckRunner.Report(periods.SelectMany(period => period.Checks)),
            .. NotesOn(undefined),
            .. Notices.OfValues(overview, behind, []),
            .. new UnreadRows(calculation, read, behind).InOtherYears(),
            .. CycleNotices.OfParts(calculation, listers.SelectMany(lister => lister.Notes())),
        ];
        return new Listing(values, notices);
    }

    private static Diagnostic[] NotesOn(List<UndefinedCell> undefined) =>
        undefined is [var first, ..]
            ? [SettlementProblems.LeftUndefined(undefined.Count, first.Cell.Describe(first.Data))]
            : [];

    private MemberFilter FilterFor(Calculation part) =>
        part.Data == calculation.Data ? filter : new MemberFilter(part.Data, calculation.Options.Where);

    private List<Definition> DefinitionsBehind(DayRange days)
    {
        var uses = symbol.Definitions.SelectMany(definition => definition.Uses);
        var own = symbol.Definitions.Where(definition => calculation.Rules.LifeOf(definition).Overlaps(days));
        return [.. calculation.Rules.Behind(uses, days), .. own];
    }

    private ListedPeriod[] ListPeriods(List<PartLister> listers, List<Definition> behind)
    {
        var jobs = listers.SelectMany(lister => lister.Periods.Select(period => new Job(lister, period))).ToList();
        var done = 0;
        return Calculation.RunEach(jobs, job =>
        {
            var listed = job.Lister.ListPeriod(job.Period, behind);
            calculation.Options.Progress?.Report((double)Interlocked.Increment(ref done) / jobs.Count);
            return listed;
        });
    }

    private List<ListedValue> InOrder(IEnumerable<ListedValue> values)
    {
        if (!IsByCycles)
        {
            return [.. values.OrderBy(listed => listed.Cell.Key)];
        }

        var distinct = HasParty ? values : values.GroupBy(listed => listed.Cell).Select(OnlyValue);
        return [.. distinct.OrderBy(KeyInWholeRun).ThenBy(listed => listed.Cell.Slot)];
    }

    // Each group lists what is nobody's, on its own cycles.
    private ListedValue OnlyValue(IEnumerable<ListedValue> ofOneCell) =>
        ofOneCell.DistinctBy(listed => listed.Value).ToList() is [var only]
            ? only
            : throw CycleProblems.ListsManyPeriods(symbol, calculation.Pack.Party);

    private Key KeyInWholeRun(ListedValue listed) =>
        calculation.Data.KeyOf(symbol, listed.Part.Data.NamesOf(symbol, listed.Cell.Key))!;

    private void CountOneMore()
    {
        if (Interlocked.Increment(ref _listed) > Limits.ListedValues)
        {
            var most = Numbers.Count(Limits.ListedValues, "value");
            throw new CellException(RunProblems.TooLarge($"more than {most} to list"));
        }
    }

    private sealed record Job(PartLister Lister, BillingPeriod Period);
}
