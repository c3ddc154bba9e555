using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Settles one period under both sides of a diff. A side with a day is settled as of that day.</summary>
internal sealed class ImpactSettler
{
    private readonly Func<BoundPack, DataTables> _load;
    private readonly RunOptions _options;

    // Two sides that share a pack share its data too.
    private DataTables? _data;

    private ImpactSettler(Func<BoundPack, DataTables> load, RunOptions options)
    {
        _load = load;
        _options = options;
    }

    /// <param name="diff">The sides.</param>
    /// <param name="load">Reads the data under a side's pack, since the packs may not agree on what it means.</param>
    /// <param name="options">The run.</param>
    public static Impact Settle(PackDiff diff, Func<BoundPack, DataTables> load, RunOptions options)
    {
        var pack = diff.New.Pack;
        RequireSame("currency", diff.Old.Pack.Currency, pack.Currency);
        RequireSame("party", diff.Old.Pack.Party.Name, pack.Party.Name);

        var settler = new ImpactSettler(load, options);
        var before = settler.SettleOn(diff.Old, other: diff.New);
        var after = settler.SettleOn(diff.New, other: diff.Old);
        var rows = RowsOf(before?.Lines ?? [], after?.Lines ?? []);
        var notices = (before?.Notices ?? []).Concat(after?.Notices ?? []).DistinctBy(notice => notice.ToString());
        return new Impact(pack.Party.Name, pack.Currency, options.Period, [.. rows], [.. notices])
        {
            MinorUnit = MinorUnit.FinerOf(diff.Old.Pack, pack),
        };
    }

    /// <summary>Null if the side bills none of the sections that were asked for.</summary>
    private Statement? SettleOn(Side side, Side other)
    {
        // A section that only the other side has bills nothing here. One that neither has is still a mistake.
        var only = _options.Only.Where(section => Bills(side, section) || !Bills(other, section)).ToList();
        var billsNothing = only.Count == 0 && _options.Only.Count > 0;
        DataTables? data = null;
        try
        {
            data = DataUnder(side.Pack);
            return billsNothing ? null : Settler.Settle(data, _options with { Only = only, AsOf = side.Day?.Date });
        }
        catch (TariffException refusal)
        {
            var problems = refusal.Diagnostics.Select(problem => ImpactProblems.On(side, problem));
            throw new TariffException([.. data?.Notices ?? [], .. problems]);
        }
    }

    private DataTables DataUnder(BoundPack pack)
    {
        if (_data?.Pack != pack)
        {
            _data = _load(pack);
        }

        return _data;
    }

    private bool Bills(Side side, string section) =>
        side.Pack.Lines.Exists(line => SettlementPlan.IsUnder(line, section) && line.Life.Overlaps(DaysOf(side)));

    private DayRange DaysOf(Side side) =>
        side.Day is { } day ? DayRange.Of(day) : Calculation.ParsePeriod(_options.Period);

    private static IEnumerable<ImpactRow> RowsOf(IEnumerable<StatementLine> before, IEnumerable<StatementLine> after)
    {
        var oldRows = before.Select(line => RowOf(line) with { Before = line.Amount });
        var newRows = after.Select(line => RowOf(line) with { After = line.Amount });
        return oldRows
            .Concat(newRows)
            .GroupBy(row => (row.Party, row.Section, row.Item))
            .Select(Total)
            .OrderBy(row => row.Party, StringComparer.Ordinal)
            .ThenBy(row => row.Section, Section.Order)
            .ThenBy(row => row.Item, StringComparer.Ordinal);
    }

    // The last row has the newest title.
    private static ImpactRow Total(IEnumerable<ImpactRow> rows) =>
        rows.Last() with
        {
            Before = rows.Sum(row => row.Before),
            After = rows.Sum(row => row.After),
        };

    private static ImpactRow RowOf(StatementLine line) => new(line.Party, line.Section, line.Item, line.Title, 0, 0);

    private static void RequireSame(string key, string old, string @new)
    {
        if (old != @new)
        {
            throw new TariffException(ImpactProblems.NotComparable(key, old, @new));
        }
    }
}
