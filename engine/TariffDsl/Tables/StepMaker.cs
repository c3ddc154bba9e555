using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Gives a series one interval or hour from the short rows that overlap it. Each method returns false if they are
/// refused, which is reported.
/// </summary>
internal sealed class StepMaker(DataSeries series, TableBuilder builder)
{
    private readonly bool _addsUp = AddsUp(series.Symbol);
    private readonly bool _gapsAreZero = GapsAreZero(series.Symbol);
    private readonly CellStore _store = series.Store;

    /// <summary>Four readings of 100 kW are not 400 kW, even for a name that adds up over its own steps.</summary>
    public static bool AddsUp(Symbol symbol) => symbol is { IsFlow: true, Unit.IsPower: false };

    public static bool GapsAreZero(Symbol symbol) => symbol is { Kind: SymbolKind.Input, IsSparse: true };

    public bool AddHour(SecondRange time, ReadOnlySpan<ShortRow> rows) =>
        Combine(time, rows) is { } packed
        && IsNew(series.AddHour(HourClock.HourOf(time), packed, rows[0].Origin), rows[0]);

    public bool AddInterval(SecondRange time, ReadOnlySpan<ShortRow> rows) =>
        Combine(time, rows) is { } packed
        && IsNew(series.AddInterval(new Interval((int)(time.Start / time.Length)), packed, rows[0].Origin), rows[0]);

    /// <summary>The first second of a time that no row covers; null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long? FirstGap(SecondRange time, ReadOnlySpan<ShortRow> rows)
    {
        var covered = time.Start;
        foreach (var row in rows)
        {
            if (row.Start > covered)
            {
                return covered;
            }

            covered = row.End;
        }

        return covered < time.End ? covered : null;
    }

    private bool IsNew(RowId? earlier, ShortRow row)
    {
        if (earlier is { } origin)
        {
            var remedy = "that row covers the whole of the time: give each time once, at one grain";
            builder.ReportRepeat(series, ShortTime.Label(row.Start, series.Calendar), row.Origin, origin, remedy);
        }

        return earlier is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long? Combine(SecondRange time, ReadOnlySpan<ShortRow> rows)
    {
        var gap = FirstGap(time, rows);
        if (gap is { } second && !_gapsAreZero)
        {
            series.ShortRows!.NoteGap(time, second);
        }

        try
        {
            return _addsUp ? _store.Pack(Sum(rows)) : Level(time, rows, hasZeros: gap is not null && _gapsAreZero);
        }
        catch (OverflowException)
        {
            builder.Report(ShortRowProblems.TooLarge(series, builder.Origins.Locate(rows[0].Origin)));
            return null;
        }
    }

    // Power is divided once, as a twelfth of an hour is no decimal.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private decimal Sum(ReadOnlySpan<ShortRow> rows)
    {
        var total = 0m;
        var powerSeconds = 0m;
        foreach (var row in rows)
        {
            if (row.Is(RowTraits.Power))
            {
                powerSeconds += _store.Unpack(row.Packed) * row.Length;
            }
            else
            {
                total += _store.Unpack(row.Packed);
            }
        }

        return powerSeconds == 0 ? total : total + (powerSeconds / SecondsPerHour);
    }

    private long? Level(SecondRange time, ReadOnlySpan<ShortRow> rows, bool hasZeros)
    {
        var first = hasZeros ? 0 : _store.Unpack(rows[0].Packed);
        var varies = false;
        ShortRow? unasked = null;
        foreach (var row in rows)
        {
            varies |= _store.Unpack(row.Packed) != first;
            unasked ??= row.Is(RowTraits.Averaged) ? null : row;
        }

        if (varies && unasked is { } refused)
        {
            builder.Report(ShortRowProblems.LevelVaries(series, time, builder.Origins.Locate(refused.Origin)));
            return null;
        }

        return varies ? _store.Pack(Average(time, rows)) : rows[0].Packed;
    }

    private decimal Average(SecondRange time, ReadOnlySpan<ShortRow> rows)
    {
        var total = 0m;
        var seconds = 0L;
        foreach (var row in rows)
        {
            total += _store.Unpack(row.Packed) * row.SecondsIn(time);
            seconds += row.SecondsIn(time);
        }

        return total / (_gapsAreZero ? time.Length : seconds);
    }
}
