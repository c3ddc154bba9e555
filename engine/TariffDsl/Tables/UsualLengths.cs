using System.Runtime.InteropServices;
using TariffDsl.Binding;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Tells how long one name's rows usually last where they give only one stamp each. It looks at all of a series' rows,
/// from whatever files, so neither their order nor the way that they are split can change the answer.
/// </summary>
internal sealed class UsualLengths(Symbol symbol, IReadOnlyList<DataSeries> all, HourClock clock, TableBuilder builder)
{
    /// <summary>Stamps on a finer grid than this are more often uneven than regular.</summary>
    private const int FinestRegularGrid = 5 * SecondsPerMinute;

    /// <summary>Fewer rows than this show no rhythm of their own, and take that of the name's other series.</summary>
    private const int FewestTelling = 3;

    /// <summary>So many evenly spaced rows, with none between any of their kind, are no accident of gaps.</summary>
    public const int ConvincingRun = 6;

    private readonly int? _interval = builder.Pack.Calendar.Intervals?.Minutes * SecondsPerMinute;
    private readonly List<StampedCells> _forms = [.. all.SelectMany(series => series.ShortRows!.Forms)];
    private int? _shortestGap;
    private bool _hasWarned;

    private int ShortestGapOfName => _shortestGap ??= _forms.Min(ShortestGapIn);

    /// <summary>Null if the rows are refused, which is reported.</summary>
    public int? Find(DataSeries series, RowForm form, List<StampedCell> cells)
    {
        if (form.Is(RowTraits.Uneven))
        {
            return SecondsPerHour;
        }

        var rhythm = new Rhythm(CollectionsMarshal.AsSpan(cells), clock);
        var isOffHour = form.Is(RowTraits.InHourColumn) && rhythm.Grid < SecondsPerHour;
        if (isOffHour && rhythm.ShortestGap == SecondsPerHour && ShortestGapOfName == SecondsPerHour)
        {
            var stray = cells.Find(cell => clock.SecondsPastHour(cell.Second) != 0);
            builder.Report(ShortRowProblems.NotOnTheHour(series, stray.Second, builder.Origins.Locate(stray.Origin)));
            return null;
        }

        if (rhythm.LongestRunAt(rhythm.Stride) >= ConvincingRun && rhythm.Stride >= rhythm.Grid)
        {
            return form.Is(RowTraits.Averaged) ? rhythm.CommonGap ?? rhythm.Stride : rhythm.Stride;
        }

        var length = Assumed(form, rhythm);
        WarnIfDoubtful(series, form, rhythm, length, cells[0].Origin);
        return length;
    }

    private int ShortestGapIn(StampedCells cells) =>
        new Rhythm(CollectionsMarshal.AsSpan(cells.InOrder()), clock).ShortestGap;

    private int Assumed(RowForm form, Rhythm rhythm)
    {
        if (_interval is { } interval && !form.Is(RowTraits.InHourColumn) && rhythm.Grid % interval == 0)
        {
            return interval;
        }

        var mayBeUneven = rhythm.Grid < FinestRegularGrid || (form.Is(RowTraits.Averaged) && !symbol.IsSparse);
        if (mayBeUneven && (rhythm.Count > 1 || rhythm.Grid < FinestRegularGrid))
        {
            return rhythm.CommonGap ?? SecondsPerHour;
        }

        var isLikeOthers = rhythm.Count < FewestTelling && ShortestGapOfName % SecondsPerMinute == 0;
        return isLikeOthers ? Rhythm.CommonDivisor(rhythm.Grid, ShortestGapOfName) : rhythm.Grid;
    }

    // Where gaps are not zero they stop the run, and a plain total is the same however long its rows are.
    private void WarnIfDoubtful(DataSeries series, RowForm form, Rhythm rhythm, int length, RowId first)
    {
        var lengthMatters = symbol.Grain == Time.Grain.Interval || !symbol.IsFlow || form.Is(RowTraits.Power);
        var looksLonger = rhythm.LongestRunAt(rhythm.Stride) > 0 || rhythm.Count >= ConvincingRun;
        var fitsLonger = rhythm.Stride > length && (rhythm.Grid > length || rhythm.Stride == SecondsPerHour);
        if (symbol.IsSparse && lengthMatters && fitsLonger && looksLonger && !_hasWarned)
        {
            _hasWarned = true;
            builder.Report(
                ShortRowProblems.DoubtfulLength(series, length, rhythm.Stride, builder.Origins.Locate(first))
            );
        }
    }
}
