using System.Runtime.InteropServices;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables.Correcting;

/// <summary>
/// Gives each of one series' corrections both its ends. They are too few for their spacing to say how long they last,
/// so a row with one stamp lasts as long as the data's row at that stamp.
/// </summary>
/// <param name="given">The corrections, as they were read.</param>
/// <param name="old">The data's rows for the same name and members.</param>
/// <param name="lengths">For rows that the data says nothing of.</param>
/// <param name="times">The clock.</param>
/// <param name="builder">Takes the problems.</param>
internal sealed class CorrectionTimer(
    DataSeries given,
    RowLine old,
    Lazy<UsualLengths> lengths,
    RowTimes times,
    TableBuilder builder
)
{
    private readonly RowLine _oldShortRows = new(old.Rows.Where(row => row.IsShort));

    public RowLine Rows()
    {
        var shortRows = new List<ShortRow>();
        foreach (var cells in given.ShortRows?.Forms ?? [])
        {
            shortRows.AddRange(RowsOf(cells.Form, cells.InOrder()));
        }

        ShortRows.IncludeLastMoments(CollectionsMarshal.AsSpan(shortRows));
        var steps = times.StepsOf(given).Select(AsMeant);
        return new RowLine(steps.Concat(shortRows.Select(row => TimedRow.Of(row, given.Store))));
    }

    // Where the data has quarter hours in a column of hours, 08:00 in such a column may be the first quarter.
    private TimedRow AsMeant(TimedRow row)
    {
        if (row.Days is not null || !builder.AssumedHours.Holds(row.Origin))
        {
            return row;
        }

        var near = _oldShortRows.Touching(row.Time);
        if (near is not [var first, ..] || !first.Is(RowTraits.InHourColumn) || first.Time.Length == row.Time.Length)
        {
            return row;
        }

        if (!builder.AssumedHours.IsAmongShortRows(row.Origin))
        {
            builder.Report(CorrectionProblems.HourOrPart(given, row, first, builder.Origins));
            return row;
        }

        var end = first.Time.Start == row.Time.Start ? first.Time.End : EndOfNewRow(row.Time.Start, first);
        return row with { Time = row.Time with { End = end }, Traits = RowTraits.InHourColumn };
    }

    private static long EndOfNewRow(long start, TimedRow next) => Math.Min(start + next.Time.Length, next.Time.Start);

    private List<ShortRow> RowsOf(RowForm form, List<StampedCell> cells)
    {
        var rows = new List<ShortRow>();
        var unmatched = new List<StampedCell>();
        for (var i = 0; i < cells.Count; i++)
        {
            if (form.Length == 0 && MatchOf(form, cells, i) is { } time)
            {
                rows.Add(new ShortRow(time.Start, cells[i].Packed, cells[i].Origin, (short)time.Length, form.Traits));
            }
            else
            {
                unmatched.Add(cells[i]);
            }
        }

        if (unmatched.Count > 0 && UsualLength(form, unmatched) is { } usual)
        {
            var others = new List<ShortRow>();
            new RowLengths(form, usual, times.Clock).AddRows(CollectionsMarshal.AsSpan(unmatched), others);
            rows.AddRange(form.Length == 0 ? others.Select(StopAtOldRow) : others);
        }

        return rows;
    }

    /// <summary>The time of the data's short row with a cell's stamp, unless another stamp divides that row.</summary>
    private SecondRange? MatchOf(RowForm form, List<StampedCell> cells, int i)
    {
        var byEnds = form.Is(RowTraits.ByEnds);
        var stamp = cells[i].Second;
        if (_oldShortRows.Near(byEnds ? stamp - 1 : stamp)?.Time is not { } time)
        {
            return null;
        }

        var beside = byEnds ? i - 1 : i + 1;
        var isDivided = beside >= 0 && beside < cells.Count && Math.Abs(cells[beside].Second - stamp) < time.Length;
        return stamp == (byEnds ? time.End : time.Start) && !isDivided ? time : null;
    }

    /// <summary>Null if the rows are refused, which is reported.</summary>
    private int? UsualLength(RowForm form, List<StampedCell> cells)
    {
        if (form.Length > 0)
        {
            return form.Length;
        }

        if (form.Is(RowTraits.Uneven) || _oldShortRows.Near(cells[0].Second) is not { } near)
        {
            return lengths.Value.Find(given, form, cells);
        }

        var grid = new Rhythm(CollectionsMarshal.AsSpan(cells), times.Clock).Grid;
        var length = (int)near.Time.Length;
        return grid % SecondsPerMinute == 0 ? Rhythm.CommonDivisor(grid, length) : length;
    }

    // A length that was only inferred must not push out a row that has a stamp of its own.
    private ShortRow StopAtOldRow(ShortRow row)
    {
        var time = new SecondRange(row.Start, row.End);
        foreach (var other in _oldShortRows.Touching(time))
        {
            if (row.Is(RowTraits.ByEnds) && other.Time.End < row.End)
            {
                time = time with { Start = other.Time.End };
            }
            else if (!row.Is(RowTraits.ByEnds) && other.Time.Start > row.Start)
            {
                time = time with { End = Math.Min(time.End, other.Time.Start) };
            }
        }

        return row with
        {
            Start = time.Start,
            Length = (short)time.Length,
        };
    }
}
