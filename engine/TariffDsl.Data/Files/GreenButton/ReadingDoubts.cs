namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Points out the readings that a bill should not rest on unawares.</summary>
internal static class ReadingDoubts
{
    public static void OfChannels(List<Channel> channels, Action<Diagnostic> report)
    {
        foreach (var file in channels.GroupBy(channel => channel.Feed))
        {
            var marks = file.SelectMany(MarksIn).ToList();
            foreach (var alike in marks.GroupBy(mark => mark.Word))
            {
                report(GreenButtonProblems.Quality(file.Key.At(alike.First().Line), alike.Key, alike.Count()));
            }

            var readings = file.SelectMany(channel => channel.Readings);
            if (readings.Where(reading => reading.Value == Reading.NoValue).ToList() is [var first, ..] empty)
            {
                report(GreenButtonProblems.NoValue(file.Key.At(first.Line), empty.Count));
            }
        }
    }

    /// <summary>Whether a strand can be read, having said what is in doubt about it.</summary>
    public static bool Admit(Strand strand, Action<Diagnostic> report)
    {
        var rule = strand.Settings.RuleFor(strand.Column);
        var lacksUnit = strand.Unit is null && rule?.Unit is null;
        if (strand.Column == ReadingTable.Cost)
        {
            return AdmitCost(strand, lacksUnit, report);
        }

        if (lacksUnit)
        {
            report(GreenButtonProblems.NoUnit(strand.Channel.Place, strand.Column));
            return false;
        }

        var isUnsigned = strand.Column == ReadingTable.Received && rule is not { Times: < 0 };
        if (isUnsigned && strand.All.Where(amount => amount.Value < 0).Take(1).ToList() is [var negative])
        {
            report(GreenButtonProblems.NegativeReceived(strand.At(negative)));
        }

        return true;
    }

    private static bool AdmitCost(Strand strand, bool lacksCurrency, Action<Diagnostic> report)
    {
        if (strand.Channel.Measure.Flow == Flow.Received)
        {
            if (strand.All.Any(amount => amount.Value != 0))
            {
                report(GreenButtonProblems.CostOfReceived(strand.Channel.Place));
            }

            return false;
        }

        if (lacksCurrency)
        {
            report(GreenButtonProblems.NoCurrency(strand.Channel.Feed.File.Name));
        }

        return true;
    }

    private static IEnumerable<QualityMark> MarksIn(Channel channel) =>
        channel.Blocks.SelectMany(block => block.Marks.Concat(MarksByDefault(block, channel.Measure)));

    private static IEnumerable<QualityMark> MarksByDefault(IntervalBlock block, Measure measure) =>
        EspiCodes.Doubt(measure.DefaultQuality) is { } word
            ? Enumerable.Repeat(new QualityMark(block.Line, word), block.Readings.Count - block.RatedCount)
            : [];
}
