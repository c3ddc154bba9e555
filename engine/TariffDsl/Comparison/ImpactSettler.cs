using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Settles one period under both sides of a diff. A side with a day is settled as of that day.</summary>
internal static class ImpactSettler
{
    /// <param name="diff">The sides.</param>
    /// <param name="load">Reads the data under a side's pack, since the packs may not agree on what it means.</param>
    /// <param name="options">The run.</param>
    public static Impact Settle(PackDiff diff, Func<BoundPack, DataTables> load, RunOptions options)
    {
        var pack = diff.New.Pack;
        RequireSame("currency", diff.Old.Pack.Currency, pack.Currency);
        RequireSame("party", diff.Old.Pack.Party.Name, pack.Party.Name);

        DataTables? data = null;
        var (before, after) = (SettleOn(diff.Old, diff.New), SettleOn(diff.New, diff.Old));
        var rows = (before?.Lines ?? [])
            .Select(line => RowOf(line) with { Before = line.Amount })
            .Concat((after?.Lines ?? []).Select(line => RowOf(line) with { After = line.Amount }))
            .GroupBy(row => (row.Party, row.Section, row.Item))
            .Select(same =>
                same.Last() with
                {
                    Before = same.Sum(row => row.Before),
                    After = same.Sum(row => row.After),
                }
            )
            .OrderBy(row => row.Party, StringComparer.Ordinal)
            .ThenBy(row => row.Section, Section.Order)
            .ThenBy(row => row.Item, StringComparer.Ordinal);
        var notices = (before?.Notices ?? []).Concat(after?.Notices ?? []).DistinctBy(notice => notice.ToString());
        return new Impact(pack.Party.Name, pack.Currency, options.Period, [.. rows], [.. notices]);

        Statement? SettleOn(Side side, Side other)
        {
            // A section that only the other side has bills nothing here. One that neither has is still a mistake.
            var only = options.Only.Where(section => Bills(side, section) || !Bills(other, section)).ToList();
            DataTables? loaded = null;
            try
            {
                data = loaded = data?.Pack == side.Pack ? data : load(side.Pack);
                return only.Count == 0 && options.Only.Count > 0
                    ? null
                    : Settler.Settle(data, options with { Only = only, AsOf = side.Day?.Date });
            }
            catch (TariffException refusal)
            {
                throw new TariffException([
                    .. loaded?.Notices ?? [],
                    .. refusal.Diagnostics.Select(problem => ImpactProblems.On(side, problem)),
                ]);
            }
        }

        bool Bills(Side side, string section) =>
            side.Pack.Lines.Exists(line =>
                SettlementPlan.IsUnder(line, section)
                && line.Life.Overlaps(
                    side.Day is { } day ? new DayRange(day, day) : Calculation.ParsePeriod(options.Period)
                )
            );
    }

    private static ImpactRow RowOf(StatementLine line) => new(line.Party, line.Section, line.Item, line.Title, 0, 0);

    private static void RequireSame(string key, string old, string @new)
    {
        if (old != @new)
        {
            throw new TariffException(ImpactProblems.NotComparable(key, old, @new));
        }
    }
}
