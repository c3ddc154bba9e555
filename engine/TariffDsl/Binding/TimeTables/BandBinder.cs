using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Looks up the seasons and holidays that one table of bands names.</summary>
internal sealed class BandBinder(
    BoundPack pack,
    BandTable table,
    IReadOnlySet<string> brokenNames,
    List<Diagnostic> problems
)
{
    private readonly List<Symbol> _sources = [];
    private readonly List<BoundUse> _uses = [];
    private readonly Variable _day = new(0, Grain.Day.Letter(), BoundType.Date);
    private bool _isSound = true;

    private IEnumerable<BandRow> Rows => table.Rows.Select(stated => stated.Row).Cast<BandRow>();

    /// <summary>Returns whether every row was understood, so that the table's coverage is worth checking.</summary>
    public bool Bind()
    {
        var minutes = BandTable.MinutesIn(table.Symbol.Grain!.Value, pack.Calendar);
        BoundBandRow[] rows = [.. Rows.Select(row => Bind(row, minutes))];
        table.Resolve(rows, _sources, _uses, minutes);
        if (Rows.Where(row => row.IsOtherwise).ToList() is [var first, var second, ..])
        {
            Refuse(RowMeaningProblems.SecondOtherwise(second, first));
        }

        return _isSound;
    }

    private BoundBandRow Bind(BandRow row, int minutes)
    {
        var edges = row.Minutes.Stretches.ToArray().SelectMany(stretch => new[] { stretch.First, stretch.End });
        if (edges.FirstOrDefault(edge => edge % minutes != 0) is > 0 and var inside)
        {
            Refuse(RowMeaningProblems.EdgeInsideStep(table, row, inside, pack.Calendar));
        }

        return new BoundBandRow(
            row,
            [.. row.Seasons.Select(BindSeason)],
            [.. row.Holidays.Select(item => BindHolidays(item, mayBeWeekday: true))],
            [.. row.Exceptions.Select(item => BindHolidays(item, mayBeWeekday: false))]
        );
    }

    private DayTest BindHolidays(RowItem item, bool mayBeWeekday)
    {
        if (pack.Find(item.Text) is { } symbol && TimeTable.KindOf(symbol) == TimeTableKind.Holidays)
        {
            return new DayTest(Use(symbol, item), 1);
        }

        var known = TablesOf(TimeTableKind.Holidays).Select(other => other.Name).ToList();
        return Refuse(
            brokenNames.Contains(item.Text) ? null : RowMeaningProblems.UnknownDays(item, known, mayBeWeekday)
        );
    }

    private DayTest BindSeason(RowItem item)
    {
        var tables = TablesOf(TimeTableKind.Seasons);
        var named = tables.Find(symbol =>
            item.Text.EndsWith(BandRow.SeasonOfTable + symbol.Name, StringComparison.Ordinal)
        );
        var season = named is null ? item.Text : item.Text[..^(BandRow.SeasonOfTable.Length + named.Name.Length)];
        var searched = named is null ? tables : [named];
        var holders = searched.FindAll(symbol => VersionsOf(symbol).Any(version => Has(version, season)));
        var own = holders.FindAll(symbol => VersionsOf(symbol).Any(version => version.Section == table.Section));
        switch (own.Count > 0 ? own : holders)
        {
            case []:
                var isExcused = searched.Exists(IsBroken) || (tables.Count == 0 && brokenNames.Count > 0);
                List<string> known = [.. searched.SelectMany(TimeTable.NamesIn).Distinct()];
                return Refuse(isExcused ? null : RowMeaningProblems.UnknownSeason(item, season, known));
            case [var holder]:
                RequireThroughout(holder, season, item);
                var source = Use(holder, named is null ? item : item.Tail(named.Name.Length));
                return new DayTest(source, pack.Texts.IndexOf(season));
            case var several:
                return Refuse(RowMeaningProblems.SeasonOfSeveral(item, several));
        }
    }

    // A row whose season has been repealed would hold nothing, and its hours would pass to 'otherwise' unseen.
    private void RequireThroughout(Symbol seasons, string season, RowItem item)
    {
        if (VersionsOf(seasons).FirstOrDefault(version => !Has(version, season)) is { } lacking && !IsBroken(seasons))
        {
            Refuse(RowMeaningProblems.SeasonNotInForce(item, season, lacking));
        }
    }

    private static bool Has(TimeTable seasons, string season) => seasons.Rows.Any(stated => stated.Row.Name == season);

    private static bool IsBroken(Symbol symbol) => symbol.Type == BoundType.Error;

    private IEnumerable<TimeTable> VersionsOf(Symbol symbol) =>
        symbol.Definitions.OfType<TimeTable>().Where(version => version.Life.Overlaps(table.Life));

    private List<Symbol> TablesOf(TimeTableKind kind) =>
        [.. pack.Symbols.Where(symbol => TimeTable.KindOf(symbol) == kind)];

    /// <summary>Notes that the table reads another, and gives that one's place among its sources.</summary>
    private int Use(Symbol source, RowItem item)
    {
        var place = new Place(item.Source, item.Part);
        _uses.Add(new BoundReference(place, place, source, [], new BoundVariable(place, _day), timeIsWritten: false));
        _isSound &= !IsBroken(source);
        if (!_sources.Contains(source))
        {
            _sources.Add(source);
        }

        return _sources.IndexOf(source);
    }

    /// <summary>The problem is null where another mistake, already reported, is the cause.</summary>
    private DayTest Refuse(Diagnostic? problem)
    {
        _isSound = false;
        if (problem is not null)
        {
            problems.Add(problem);
        }

        return default;
    }
}
