using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// The Green Button files of one load. Their readings are handed on after the last of them, since a usage point's name
/// depends on the others' titles, and one file may give by the day what another gives by the hour.
/// </summary>
internal sealed class GreenButtonFiles(ITableConsumer consumer, CancellationToken cancellation)
{
    private readonly List<Channel> _channels = [];
    private long _readings;

    /// <summary>Takes a file that starts as XML does.</summary>
    public void Add(DataFile file, WatchedStream stream, XmlStart start)
    {
        var settings = SourceSettings.Of(file, sheet: null);
        settings.MarkFound(ReadingTable.HeaderWith(ReadingTable.ValueColumns));
        if (FeedParser.Parse(file, stream, start, settings.Encoding) is not { } feed)
        {
            consumer.Report(DataProblems.FileNotRead(file.Name));
            return;
        }

        var channels = new FeedLinker(feed, consumer.Report).Link();
        if (channels.Count == 0)
        {
            consumer.Report(GreenButtonProblems.NoReadings(file.Name));
        }

        _readings += channels.Sum(channel => channel.Count);
        if (_readings > DataLimits.GreenButtonReadings)
        {
            var what = $"more than {Diagnostics.Numbers.Count(DataLimits.GreenButtonReadings, "Green Button reading")}";
            throw new TariffException(DataProblems.PastLimit(new SourceLocation(file.Name), what));
        }

        _channels.AddRange(channels);
    }

    public void HandOn()
    {
        if (_channels.Count == 0)
        {
            return;
        }

        var picked = ChannelPicker.Pick(_channels, consumer.Report);
        var mapped = picked.GroupBy(channel => (channel.Feed, channel.Measure.Sheet)).Where(IsMapped);
        var files = mapped.SelectMany(sheet => sheet).GroupBy(channel => channel.Feed);
        var sound = files.Where(file => ChannelPicker.HasOneUnit(file, consumer.Report));
        var channels = sound.SelectMany(file => file).Where(HasTimes).ToList();
        var names = PointNames.Of(channels, consumer.Report);
        ReadingDoubts.OfChannels(channels, consumer.Report);

        var strands = channels
            .GroupBy(channel => (channel.Feed, channel.Point, channel.Measure.Sheet))
            .SelectMany(group => StrandsOf([.. group]))
            .ToList();
        var read = strands.Where(IsRead).Where(strand => ReadingDoubts.Admit(strand, consumer.Report)).ToList();
        foreach (var rivals in read.GroupBy(Destination.Of))
        {
            cancellation.ThrowIfCancellationRequested();
            new Overlaps(consumer.Report).Resolve(rivals);
        }

        // A column that is neither read nor ignored is handed on too, to be warned of as in any other table.
        var tables = read.Concat(strands.Where(IsUnmatched));
        foreach (var strand in tables.TakeWhile(_ => !consumer.HasEnoughErrors))
        {
            cancellation.ThrowIfCancellationRequested();
            consumer.Read(new ReadingTable(strand, names[strand.Channel.Point]), strand.Settings);
        }
    }

    private bool IsMapped(IEnumerable<Channel> sheet)
    {
        var first = sheet.First();
        var settings = ChannelPicker.SettingsOf(first);
        settings.MarkFound(ReadingTable.HeaderWith(ReadingTable.ValueColumns));
        var hasCosts = sheet.SelectMany(channel => channel.Readings).Any(reading => reading.Cost != Reading.NoCost);
        var columns = ReadingTable.ValueColumns.Where(column => column != ReadingTable.Cost || hasCosts);
        var isMapped = columns.Any(column => UseOf(column, settings) == ColumnUse.Read);
        if (!isMapped)
        {
            consumer.Report(GreenButtonProblems.NotMapped(first.Feed.File.Name, first.Measure.Sheet));
        }

        return isMapped;
    }

    private bool HasTimes(Channel channel)
    {
        try
        {
            ReadingTimes.Complete(channel, consumer.Report);
            return true;
        }
        catch (TariffException refusal)
        {
            consumer.Report(refusal.Diagnostics[0]);
            return false;
        }
    }

    private List<Strand> StrandsOf(List<Channel> channels) =>
        new StrandMaker(channels, ChannelPicker.SettingsOf(channels[0]), consumer.Report).Make();

    private bool IsRead(Strand strand)
    {
        var use = UseOf(strand.Column, strand.Settings);
        if (use == ColumnUse.Namesake)
        {
            consumer.Report(GreenButtonProblems.CostIgnored(strand.Channel.Feed.File.Name));
        }

        return use == ColumnUse.Read;
    }

    private bool IsUnmatched(Strand strand) => UseOf(strand.Column, strand.Settings) == ColumnUse.Unmatched;

    private ColumnUse UseOf(string column, SourceSettings settings)
    {
        if (settings.RuleFor(column) is { } rule)
        {
            return rule.Targets.Count > 0 ? ColumnUse.Read : ColumnUse.Ignored;
        }

        var ignoresOthers = settings.OtherColumns is { Targets: [] };
        if (consumer.Vocabulary(settings)(column) == HeaderWord.Value)
        {
            return ignoresOthers && column == ReadingTable.Cost ? ColumnUse.Namesake : ColumnUse.Read;
        }

        if (settings.OtherColumns is null)
        {
            return ColumnUse.Unmatched;
        }

        return ignoresOthers ? ColumnUse.Ignored : ColumnUse.Read;
    }

    private enum ColumnUse
    {
        Read,
        Ignored,
        Unmatched,

        /// <summary>Not read: a pack's own Cost is seldom the utility's, and nobody chose this column's name.</summary>
        Namesake,
    }

    /// <summary>What strands share if they fill the same cells. Two files may be mapped to different names.</summary>
    private sealed record Destination(PointKey Point, string Sheet, string Column, string Mapping)
    {
        public static Destination Of(Strand strand)
        {
            var rule = strand.Settings.RuleFor(strand.Column);
            var constants = strand.Settings.Constants.Concat(rule?.For ?? []).Select(constant => constant.Value);
            var targets = rule?.Targets.Select(target => target.Text) ?? [];
            var mapping = string.Join('\n', targets.Concat(constants));
            return new Destination(strand.Channel.Point, strand.Channel.Measure.Sheet, strand.Column, mapping);
        }
    }
}
