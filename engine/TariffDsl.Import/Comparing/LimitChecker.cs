using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Data.Sharing;
using TariffDsl.Rules;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Import.Comparing;

/// <summary>The limits that a load breaks, and a note of any that could not be checked.</summary>
internal sealed record LimitFindings(List<string> Broken, List<Diagnostic> Notes);

/// <summary>
/// Holds each party's load against a tariff's <c>applies_to</c>. The load is the tariff's input of energy by party.
/// Limits apply to its highest hour and its highest month, so a quiet month breaks no minimum. Safe on any thread.
/// </summary>
internal sealed class LimitChecker
{
    private readonly ConcurrentDictionary<LoadKey, LoadPeaks[]> _peaks = new();

    public LimitFindings Check(DataTables tables, DayRange days)
    {
        var findings = new LimitFindings([], []);
        var limits = tables.Pack.Facts.AppliesTo;
        if (limits == ServiceLimits.None)
        {
            return findings;
        }

        var load = LoadOf(tables);
        var parties = load is null ? [] : PeaksOf(tables, load, days);
        var energy = load?.Unit.ToString() ?? "";
        var power = energy.EndsWith('h') ? energy[..^1] : "";
        var hour = new Measure("hour", power, party => party.HighestHour);
        var month = new Measure("month", energy, party => party.HighestMonth);
        var wholeMonth = month with { Of = party => party.HasWholeMonth ? party.HighestMonth : null };
        Check(limits.MinDemand, hour, isLeast: true);
        Check(limits.MaxDemand, hour, isLeast: false);
        Check(limits.MinEnergy, wholeMonth, isLeast: true);
        Check(limits.MaxEnergy, month, isLeast: false);
        return findings;

        void Check(ServiceLimit? limit, Measure measure, bool isLeast)
        {
            if (limit is null)
            {
                return;
            }

            var bound = measure.Unit.Length > 0 ? limit.In(measure.Unit) : null;
            if (bound is null || !parties.Any(party => measure.Of(party) is not null))
            {
                findings.Notes.Add(ComparingProblems.LimitNotChecked(limit, measure.Time));
                return;
            }

            var outside = Array.FindAll(parties, one => isLeast ? measure.Of(one) < bound : measure.Of(one) > bound);
            if (outside is [var first, ..])
            {
                var found = new ServiceLimit(Math.Round(measure.Of(first)!.Value, 3), measure.Unit);
                var whose = parties.Length > 1 ? ComparingProblems.Whose(first.Party, outside.Length - 1) : "";
                findings.Broken.Add(ComparingProblems.BrokenLimit(limit, isLeast, measure.Time, found, whose));
            }
        }
    }

    // Exports and the like may be missing, and the load itself is the input that may not.
    private static Symbol? LoadOf(DataTables tables)
    {
        var pack = tables.Pack;
        var energies = DataForms
            .InputsOf(pack)
            .Where(input => input.IsFlow && input.Dimensions.SequenceEqual([pack.Party]) && tables.Has(input))
            .Where(input => input.Unit.ToString().EndsWith("Wh", StringComparison.Ordinal))
            .ToList();
        return energies.Find(input => !input.IsSparse) ?? energies.FirstOrDefault();
    }

    private LoadPeaks[] PeaksOf(DataTables tables, Symbol load, DayRange days) =>
        _peaks.GetOrAdd(new LoadKey(tables.Origins, load.Name, days), _ =>
            [
                .. tables
                    .Of(load)
                    .Values.OrderBy(series => series.Members[0], StringComparer.Ordinal)
                    .Select(series => LoadPeaks.Of(series, days)),
            ]
        );

    /// <summary>Tables that have the same origins come from one reading of the files.</summary>
    private sealed record LoadKey(Origins Reading, string Name, DayRange Days);

    private sealed record Measure(string Time, string Unit, Func<LoadPeaks, decimal?> Of);
}
