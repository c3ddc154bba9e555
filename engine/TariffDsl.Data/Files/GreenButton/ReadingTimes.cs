namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Gives a channel's readings the times that they leave to their block and their type.</summary>
internal static class ReadingTimes
{
    private const int Minute = 60;
    private const int Day = 24 * 3600;

    public static void Complete(Channel channel, Action<Diagnostic> report)
    {
        foreach (var block in channel.Blocks.Where(block => !block.Readings.TrueForAll(reading => reading.IsTimed)))
        {
            Complete(block, channel);
        }

        if (channel.Readings.All(reading => reading.Seconds % Minute == Minute - 1))
        {
            report(GreenButtonProblems.SecondShort(channel.Place));
            channel.Blocks.ForEach(AddLastSecond);
        }
    }

    private static void Complete(IntervalBlock block, Channel channel)
    {
        var readings = block.Readings;
        var usual = UsualLength(block, channel.Measure);
        var followsOn = readings.Exists(reading => reading.Start == Reading.NoStart);
        var next = block.Interval.Start;
        for (var i = 0; i < readings.Count; i++)
        {
            var reading = readings[i];
            var start = reading.Start == Reading.NoStart ? next : reading.Start;
            var seconds = reading.Seconds == Reading.NoLength ? usual : reading.Seconds;
            if (start is null || seconds is null || !NumberRange.Start.Holds(start.Value))
            {
                throw new TariffException(GreenButtonProblems.NoTime(channel.Feed.At(reading.Line)));
            }

            readings[i] = reading with { Start = start.Value, Seconds = seconds.Value };
            next = readings[i].End;
        }

        // One reading left out would move all those after it.
        if (followsOn && block.Interval is { Start: { } first, Seconds: { } whole } && next != first + whole)
        {
            throw new TariffException(GreenButtonProblems.BlockNotFilled(channel.Feed.At(block.Line), readings.Count));
        }
    }

    // The stated length of a day or a month is only a usual one, so a block's own is better for its only reading.
    private static int? UsualLength(IntervalBlock block, Measure measure)
    {
        int? stated = measure.IntervalLength == 0 ? null : measure.IntervalLength;
        var isWholeBlock = block.Readings.Count == 1 && stated is null or >= Day;
        return isWholeBlock ? block.Interval.Seconds ?? stated : stated;
    }

    private static void AddLastSecond(IntervalBlock block)
    {
        for (var i = 0; i < block.Readings.Count; i++)
        {
            block.Readings[i] = block.Readings[i] with { Seconds = block.Readings[i].Seconds + 1 };
        }
    }
}
