using System.Runtime.CompilerServices;
using NodaTime;
using NodaTime.TimeZones;
using TariffDsl.Data.Mapping;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Data.Bulk;

/// <summary>
/// Reads the starts that programs write, such as <c>2030-01-31T13:00-05:00</c>, from bytes. It gives what the general
/// reader would, and leaves to that reader whatever is doubtful, wrong, or repeated or skipped by a clock change.
/// </summary>
internal sealed class IsoStamps(DateTimeZone home)
{
    private const int MinutesEnd = 16;
    private const int MostOffsetHours = 14;

    /// <summary>Stands for what is not digits. It fails every check of a range.</summary>
    private const int Malformed = 100_000;

    // A time for which the home zone keeps one offset. All seconds are as in ShortTime.
    private long _seasonStart;
    private long _seasonEnd;
    private int _seasonOffset;

    /// <summary>Null if the text is left to the general reader.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="isShort">Whether its table is known to have rows shorter than an hour.</param>
    public RowTime? Read(ReadOnlySpan<byte> text, bool isShort)
    {
        if (ClockSecondOf(text) is not { } onClock)
        {
            return null;
        }

        var suffix = WithoutZeroSeconds(text[MinutesEnd..]);
        var offset = suffix.IsEmpty ? OnlyOffsetOn(onClock) : OffsetOf(suffix);
        if (offset is null)
        {
            return null;
        }

        // After a space, 13:00-14:00 could as well be an hour's start and end.
        var second = onClock - offset.Value;
        var couldBeRange = text[10] == ' ' && text[MinutesEnd..] is [(byte)'-', ..];
        if (couldBeRange && offset != OffsetAt(second))
        {
            return null;
        }

        if (isShort)
        {
            return RowTime.OfShort(new ShortTime(second, Length: 0, IsEnd: false));
        }

        var isOnTheHour = (second + OffsetAt(second)) % SecondsPerHour == 0;
        return isOnTheHour ? RowTime.OfHour(new Hour((int)(second / SecondsPerHour))) : null;
    }

    /// <summary>The date and time that start a text, as if they were in UTC.</summary>
    private static long? ClockSecondOf(ReadOnlySpan<byte> text)
    {
        var hasMarks = text.Length >= MinutesEnd && text[4] == '-' && text[7] == '-' && text[13] == ':';
        if (!hasMarks || text[10] is not ((byte)'T' or (byte)' '))
        {
            return null;
        }

        var year = (Pair(text, 0) * 100) + Pair(text, 2);
        var month = Pair(text, 5);
        var day = Pair(text, 8);
        var hour = Pair(text, 11);
        var minute = Pair(text, 14);
        var isMonth = year is >= Limits.FirstYear and <= Limits.LastYear && month is >= 1 and <= 12;
        var isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        if (!isDate || hour >= HoursPerDay || minute >= MinutesPerHour)
        {
            return null;
        }

        var midnight = (long)new DateOnly(year, month, day).DayNumber * SecondsPerDay;
        return midnight + (hour * SecondsPerHour) + (minute * SecondsPerMinute);
    }

    private static ReadOnlySpan<byte> WithoutZeroSeconds(ReadOnlySpan<byte> rest)
    {
        if (rest is not [(byte)':', (byte)'0', (byte)'0', .. var after])
        {
            return rest;
        }

        return after is [(byte)'.', (byte)'0', .. var fraction] ? fraction.TrimStart((byte)'0') : after;
    }

    /// <summary>The seconds of <c>Z</c>, <c>-05</c>, <c>-0500</c> or <c>-05:00</c>.</summary>
    private static int? OffsetOf(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'Z'])
        {
            return 0;
        }

        var minutes = text switch
        {
            { Length: 3 } => 0,
            { Length: 5 } => Pair(text, 3),
            [_, _, _, (byte)':', _, _] => Pair(text, 4),
            _ => Malformed,
        };
        if (minutes >= MinutesPerHour || Pair(text, 1) > MostOffsetHours || text[0] is not ((byte)'+' or (byte)'-'))
        {
            return null;
        }

        var size = (Pair(text, 1) * SecondsPerHour) + (minutes * SecondsPerMinute);
        return text[0] == '-' ? -size : size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pair(ReadOnlySpan<byte> text, int at)
    {
        var tens = (uint)(text[at] - '0');
        var ones = (uint)(text[at + 1] - '0');
        return tens < 10 && ones < 10 ? (int)((tens * 10) + ones) : Malformed;
    }

    /// <summary>The home zone's offset when its clock shows a time; null unless it shows that time once.</summary>
    private int? OnlyOffsetOn(long onClock)
    {
        const int Margin = 2 * SecondsPerDay;
        var offset = OffsetAt(onClock);
        var isFarFromChange = onClock >= _seasonStart + Margin && onClock < _seasonEnd - Margin;
        if (isFarFromChange)
        {
            return offset;
        }

        var local = ShortTime.InstantOf(onClock).InUtc().LocalDateTime;
        return home.MapLocal(local) is { Count: 1 } only ? only.EarlyInterval.WallOffset.Seconds : null;
    }

    private int OffsetAt(long second)
    {
        if (second < _seasonStart || second >= _seasonEnd)
        {
            Enter(home.GetZoneInterval(ShortTime.InstantOf(second)));
        }

        return _seasonOffset;
    }

    private void Enter(ZoneInterval season)
    {
        _seasonStart = season.HasStart ? ShortTime.SecondOf(season.Start) : 0;
        _seasonEnd = season.HasEnd ? ShortTime.SecondOf(season.End) : long.MaxValue;
        _seasonOffset = season.WallOffset.Seconds;
    }
}
