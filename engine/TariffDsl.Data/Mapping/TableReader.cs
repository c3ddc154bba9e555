using NodaTime;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Whom a row is about, and when.</summary>
internal readonly record struct RowPlace(RowKey Key, RowTime Time);

/// <summary>The general reader: takes one table's rows of cells, in file order, whatever form the file has.</summary>
internal sealed class TableReader
{
    private readonly RawTable _table;
    private readonly SourceSettings _settings;
    private readonly LoadContext _context;
    private readonly DateText _dates;
    private readonly KeyReader _keys;
    private readonly TimeReader _times;
    private readonly int _columnsRead;
    private readonly Dictionary<NumberedDay, ClockChangeDay> _clockChanges = [];
    private readonly List<OpenMidnight> _midnights = [];
    private readonly List<WaitingStamp> _repeatedStamps = [];
    private readonly ShortRowFlags _flags = new();
    private int _waitingRows;
    private RowId? _firstOrigin;

    public TableReader(RawTable table, TableLayout layout, SourceSettings settings, LoadContext context)
    {
        _table = table;
        _settings = settings;
        _context = context;
        _dates = new DateText(settings.Dates);
        Layout = layout;

        var sample = layout.SampleOf(table);
        var numbers = new NumberReader(
            table,
            (layout.MayHaveTextValues(table) ? sample : []).Select(row =>
                layout.Values.Select(value => value.Field.In(row))
            ),
            settings.Decimal,
            context.Pack.Currency
        );
        _keys = new KeyReader(table, layout, _dates, context);
        _times = new TimeReader(table, layout, sample, _dates, settings.Midnight, context);
        _columnsRead = LastColumnRead(layout) + 1;
        Values = new ValueReader(table, layout, settings, numbers, context);
        Writer = new SeriesWriter(layout, settings.Minutes, context.Builder);
    }

    public TableLayout Layout { get; }

    public ValueReader Values { get; }

    public SeriesWriter Writer { get; }

    /// <summary>
    /// Reads any row of the table. Returns its key and time if every row with the same cells there will have them too.
    /// </summary>
    public RowPlace? Read(Row row, RowId origin)
    {
        if (row.Number <= Layout.Header.Number || Headers.IsFiller(row, Layout.Header))
        {
            return null;
        }

        _firstOrigin ??= origin;
        var misfit = Headers.Misfit(_table, Layout.Header, row, _columnsRead);
        if (Layout.HourColumns is not { } hours)
        {
            return ReadOneTime(row, origin, misfit);
        }

        foreach (var hourRow in hours.Spread(row))
        {
            ReadOneTime(hourRow, origin, misfit);
        }

        return null;
    }

    /// <summary>Whether a row's time cells would give the same time in any table with the same time columns.</summary>
    public bool HasUniversalTime(Row row) => _times.Read(row) is { IsPlaced: true, DependsOnTable: false };

    public void Refuse(WaitingRow row, Refusal refusal) => Refuse(row.Row, refusal);

    public void Refuse(Row row, Refusal refusal) => _context.Report(refusal.At(_table.At(row), _times.HourHeader));

    /// <summary>The clock change flag of the last short row before a change; null if there is none.</summary>
    public string? FlagBefore(ZonedDateTime change) => _flags.Before(change);

    public void NoteZeroInSkippedHour(Row row, LocalDate date) =>
        _context.ReportOnce($"skipped {Day.Of(date)}", () => TimeProblems.ZeroInSkippedHour(_table.At(row), date));

    /// <summary>Deals with what only the whole table can decide.</summary>
    public void Finish()
    {
        if (!_times.EndTable())
        {
            _context.Report(TimeProblems.MidnightMisjudged(_table.Name));
        }

        foreach (var (row, origin) in _midnights)
        {
            ReadOneTime(row, origin, misfit: null);
        }

        var orders = new RowOrderFinder(_firstOrigin.GetValueOrDefault());
        foreach (var day in _clockChanges.Values)
        {
            new ClockChangePlacer(day, _table, this, _context).Place(_settings.HourNumbers, orders);
        }

        // The order of the other stamps is read from where they have been added.
        Writer.Finish();
        if (_repeatedStamps.Count > 0)
        {
            new RepeatedStampPlacer(_table, this, _firstOrigin.GetValueOrDefault(), _context).Place(_repeatedStamps);
            Writer.Finish();
        }

        NoteAssumedHours();
        NoteAssumedDateOrder();
    }

    private static int LastColumnRead(TableLayout layout)
    {
        if (layout.HourColumns is { } hours)
        {
            return hours.Series.Max(columns => columns.Max());
        }

        Field[] fields = [.. layout.KeyFields, .. layout.TimeFields, .. layout.Values.Select(value => value.Field)];
        return fields.Max(field => field.Column);
    }

    private void NoteAssumedHours()
    {
        var givesOnlyStarts = Layout.HourField is not null && Layout[TimeRole.HourEnding] is null;
        var hasAssumedHours = givesOnlyStarts && !Layout.HasShortRows && !_times.HasSeenEnds;
        if (hasAssumedHours && _firstOrigin is { } first)
        {
            _context.Builder.AssumedHours.Add(first, _context.Builder.Origins.Last, Writer.HasShortRows);
        }
    }

    // Where slashed dates are usually day first, a table that never shows its order deserves a word.
    private void NoteAssumedDateOrder()
    {
        var zone = _context.Pack.Calendar.Zone.Id;
        var isAmericanZone =
            zone.StartsWith("America/", StringComparison.Ordinal) || zone.StartsWith("US/", StringComparison.Ordinal);
        var isAmerican = isAmericanZone && _table.Separator != ';';
        if (!isAmerican && _dates is { FirstAssumed: { } date, IsMonthFirstProved: false })
        {
            _context.Report(DataProblems.AssumedMonthFirst(_table.Name, date));
        }
    }

    private RowPlace? ReadOneTime(Row row, RowId origin, Diagnostic? misfit)
    {
        var reading = _times.Read(row);
        if (reading.IsSpare && misfit is null && ContentOf(row) != RowContent.Values)
        {
            if (reading.SkippedOn is { } date && ContentOf(row) == RowContent.Zero)
            {
                NoteZeroInSkippedHour(row, date);
            }

            return null;
        }

        var isSound = misfit is null && reading.Refusal is null;
        var known = isSound ? _keys.Known(row) : null;
        var key = known ?? CheckedKey(row, origin, reading, misfit);
        if (key is null || TimeOrWait(row, origin, key, reading) is not { } time)
        {
            return null;
        }

        if (time.IsShort && Layout.ClockChangeFlag is { } flag)
        {
            _flags.Add(time.Short, flag.In(row).Text);
        }

        Writer.Write(key, time, Values.Read(row, origin), origin);
        return reading.IsSpare ? null : new RowPlace(key, time);
    }

    /// <summary>Takes a row that is faulty, or the first with its key. Null if it is passed over or refused.</summary>
    private RowKey? CheckedKey(Row row, RowId origin, TimeReading reading, Diagnostic? misfit)
    {
        if (IsTotal(row, reading) || (misfit is null && IsUnfilled(row)))
        {
            return null;
        }

        var problem = misfit ?? reading.Refusal?.At(_table.At(row), reading.Column);
        if (problem is not null)
        {
            _context.Report(problem);
            return null;
        }

        return _keys.Read(row, origin);
    }

    /// <summary>Null if the row is kept until the table ends.</summary>
    private RowTime? TimeOrWait(Row row, RowId origin, RowKey key, TimeReading reading)
    {
        if (reading.IsPlaced)
        {
            return reading.Time;
        }

        if (reading.Unplaced is { } hour)
        {
            var day = ClockChangeOn(hour.Day);

            if (day.GoesByClock && hour.ByClock is { } time && Layout.ClockChangeFlag is null)
            {
                return time;
            }

            day.Add(new WaitingRow(row, origin, key, hour, ContentOf(row)));
        }
        else if (reading.Repeated is { } stamp)
        {
            _repeatedStamps.Add(new WaitingStamp(row, origin, key, stamp));
        }
        else
        {
            _midnights.Add(new OpenMidnight(row, origin));
        }

        if (++_waitingRows > DataLimits.WaitingRows)
        {
            throw new TariffException(DataProblems.TooManyUnlabelled(_table.At(row)));
        }

        return null;
    }

    private ClockChangeDay ClockChangeOn(NumberedDay numbered)
    {
        if (!_clockChanges.TryGetValue(numbered, out var day))
        {
            _clockChanges[numbered] = day = new ClockChangeDay(numbered);
        }

        return day;
    }

    private RowContent ContentOf(Row row)
    {
        var content = RowContent.Blank;
        foreach (var value in Layout.Values)
        {
            var cell = value.Field.In(row);
            if (cell.IsBlank || NumberText.IsNullWord(cell.Text))
            {
                continue;
            }

            if (cell.Text.AsSpan().ContainsAnyExcept("0.,"))
            {
                return RowContent.Values;
            }

            content = RowContent.Zero;
        }

        return content;
    }

    /// <summary>Whether the row adds up others. Such a row is refused, unless it is to be skipped.</summary>
    private bool IsTotal(Row row, TimeReading reading)
    {
        var label = _settings.TotalRows == TotalRows.Keep ? null : _keys.TotalLabel(row);
        if (reading.Refusal is not null || Layout.Members.Exists(member => member.Field.In(row).IsBlank))
        {
            label ??= row
                .Cells.Select(cell => cell.Text)
                .FirstOrDefault(text => TotalWords.IsTotal(text) || TotalWords.SubtotalOf(text) is not null);
        }

        if (label is not null && _settings.TotalRows != TotalRows.Skip)
        {
            _context.Report(DataProblems.TotalRow(_table.At(row), label));
        }

        return label is not null;
    }

    /// <summary>
    /// Whether the row is one of a form's that nobody filled in: it has no value, and not all of its indexes.
    /// </summary>
    private bool IsUnfilled(Row row) =>
        Layout.Values.TrueForAll(value => value.Field.In(row).IsBlank)
        && Layout.Attributes.TrueForAll(attribute => attribute.Field.IsConstant || attribute.Field.In(row).IsBlank)
        && Layout.Members.Select(member => member.Field).Concat(Layout.TimeFields).Any(field => field.In(row).IsBlank);

    private sealed record OpenMidnight(Row Row, RowId Origin);
}
