using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Some rows of one input that nothing read: how many, and the first in the data with its series.</summary>
internal sealed record UnreadGroup(DataSeries Series, DataRow First, int Count);

/// <summary>
/// Notes rows that nothing read and that look misplaced. Only inputs whose missing rows are zero are looked at, since
/// any other is asked for where it is missing.
/// </summary>
internal sealed class UnreadRows(Calculation calculation, DaysRead read, List<Definition> behind)
{
    private DataTables Data => calculation.Data;

    private List<Symbol> Inputs =>
        field ??= [
            .. behind
                .OfType<InputDefinition>()
                .Where(input => input.MissingIsZero && Data.Has(input.Symbol))
                .Select(input => input.Symbol)
                .OrderBy(symbol => symbol.Ordinal),
        ];

    public IEnumerable<Diagnostic> InOtherYears()
    {
        var groups = Inputs.Select(input => GroupOf(RowsInOtherYears(input))).OfType<UnreadGroup>().ToList();
        return groups.Count == 0 ? [] : [RowProblems.InOtherYear(groups, Data)];
    }

    /// <summary>Options, flags and rates for members that never have what those apply to.</summary>
    public IEnumerable<Diagnostic> ForIdleMembers(IEnumerable<LineRule> lines)
    {
        var usedByLines = lines.SelectMany(line => line.Uses).Select(use => use.Symbol).ToHashSet();
        var notices = new List<Diagnostic>();
        var groups = new List<UnreadGroup>();
        foreach (var input in Inputs.Where(input => !input.IsFlow && !usedByLines.Contains(input)))
        {
            var idle = IdleSeries.Of(calculation, input, behind);
            var rows = idle.SelectMany(series => read.Of(input).SelectMany(days => ValuesOf(series, days)));
            if (GroupOf(rows) is not { } group)
            {
                continue;
            }

            if (NamesakeIn(group.Series) is { } namesake)
            {
                notices.Add(RowProblems.ForNamesake(group, namesake, Data));
            }
            else
            {
                groups.Add(group);
            }
        }

        return groups.Count == 0 ? notices : [.. notices, RowProblems.ForIdleMembers(groups, Data)];
    }

    private static UnreadGroup? GroupOf(IEnumerable<UnreadGroup> parts)
    {
        var all = parts.ToList();
        var first = all.MinBy(part => part.First.Origin);
        var count = all.Sum(part => part.Count);
        return first is null ? null : first with { Count = count };
    }

    private IEnumerable<UnreadGroup> ValuesOf(DataSeries series, DayRange days) =>
        series.Rows(Data.ExtentOf(days)).Where(row => row.Value != 0).Select(row => new UnreadGroup(series, row, 1));

    private IEnumerable<UnreadGroup> RowsInOtherYears(Symbol input)
    {
        var daysRead = read.Of(input);
        var all = Data.Of(input).Values;
        foreach (var days in daysRead.Where(days => TimeWindows.HasStart(days) && TimeWindows.HasEnd(days)))
        {
            var during = Data.ExtentOf(days);
            var present = all.Where(series => series.HasRows(during)).ToList();
            DayRange[] otherYears = [Shift(days, years: -1), Shift(days, years: 1)];
            foreach (var other in otherYears.Where(other => present.Count < all.Count()))
            {
                // Where other members have both years, the data is meant to hold both.
                var then = Data.ExtentOf(other);
                if (daysRead.Exists(other.Overlaps) || present.Exists(series => series.HasRows(then)))
                {
                    continue;
                }

                var misplaced = all.Where(series => series.HasValues(then));
                foreach (var row in misplaced.SelectMany(series => ValuesOf(series, other)))
                {
                    yield return row;
                }
            }
        }
    }

    private static DayRange Shift(DayRange days, int years) =>
        new(Day.Of(days.First.Date.PlusYears(years)), Day.Of((days.Last + 1).Date.PlusYears(years)) - 1);

    // A member that only this input names, and that is a slip from another or another with more words.
    private string? NamesakeIn(DataSeries series)
    {
        var key = Data.KeyOf(series.Symbol, series.Members)!;
        foreach (var (position, dimension) in series.Symbol.Dimensions.Index())
        {
            var name = series.Members[position];
            if (dimension.NamesInRules().Contains(name) || HasOtherRows(series.Symbol, dimension, key[position]))
            {
                continue;
            }

            var members = Data.MembersOf(dimension);
            var namesake = new Slips(members).Near(name).FirstOrDefault()
                ?? members.FirstOrDefault(other => AddsWords(name, other) || AddsWords(other, name));
            if (namesake is not null)
            {
                return namesake;
            }
        }

        return null;
    }

    private bool HasOtherRows(Symbol input, Dimension dimension, Member member) =>
        Data
            .Pack.Symbols.Where(symbol => symbol != input && symbol.IsFlow && symbol.Dimensions.Contains(dimension))
            .Any(symbol => Data.Of(symbol).Keys.Any(key => key[symbol.PositionOf(dimension)] == member));

    // "Mill 2" and "Mill B" are not "Mill".
    private static bool AddsWords(string longer, string shorter) =>
        longer.StartsWith(shorter + " ", StringComparison.OrdinalIgnoreCase)
        && longer[shorter.Length..].Count(char.IsLetter) > 2
        && !longer[shorter.Length..].Any(char.IsDigit);
}
