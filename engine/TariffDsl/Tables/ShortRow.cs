using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>What a table says of its short rows, apart from their times and values.</summary>
[Flags]
internal enum RowTraits : short
{
    None = 0,

    /// <summary>Stamps mark the rows' ends.</summary>
    ByEnds = 1,

    /// <summary>The column is named for hours, so nothing suggests that a row is one of the pack's intervals.</summary>
    InHourColumn = 2,

    /// <summary>Each row reaches the stamp beside it, up to an hour away.</summary>
    Uneven = 4,

    Averaged = 8,

    /// <summary>The values are mean power, and the name is energy.</summary>
    Power = 16,
}

/// <summary>What some of a series' short rows share.</summary>
/// <param name="Length">In seconds; 0 if only their stamps can tell.</param>
/// <param name="Traits">What their table says of them.</param>
internal readonly record struct RowForm(short Length, RowTraits Traits)
{
    public bool Is(RowTraits trait) => (Traits & trait) != 0;
}

/// <summary>A row's value, from <see cref="Packed"/>, at its stamp.</summary>
internal readonly record struct StampedCell(long Second, long Packed, RowId Origin);

/// <summary>A row of an hour or less, with both its ends known. Times are as in <see cref="ShortTime"/>.</summary>
internal readonly record struct ShortRow(long Start, long Packed, RowId Origin, short Length, RowTraits Traits)
{
    public long End => Start + Length;

    public bool Is(RowTraits trait) => (Traits & trait) != 0;

    public static string DescribeLength(long seconds)
    {
        var minutes = Numbers.Count((int)(seconds / NodaConstants.SecondsPerMinute), "minute");
        var rest = (int)(seconds % NodaConstants.SecondsPerMinute);
        if (rest == 0)
        {
            return minutes;
        }

        return rest == seconds ? Numbers.Count(rest, "second") : $"{minutes} {Numbers.Count(rest, "second")}";
    }

    public long SecondsIn(SecondRange time) => Math.Min(End, time.End) - Math.Max(Start, time.Start);

    /// <summary>Its value in the unit of its name.</summary>
    public decimal ValueIn(CellStore store) =>
        Is(RowTraits.Power) ? store.Unpack(Packed) * Length / NodaConstants.SecondsPerHour : store.Unpack(Packed);

    public string Describe(TariffCalendar calendar) =>
        $"the {DescribeLength(Length)} from {ShortTime.Label(Start, calendar)}";
}
