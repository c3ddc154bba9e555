namespace TariffDsl.Data.Files.GreenButton;

/// <summary>The readings of one kind that one file has for one usage point.</summary>
internal sealed class Channel(Feed feed, PointKey point, Measure measure, List<IntervalBlock> blocks)
{
    public Feed Feed => feed;

    public PointKey Point => point;

    public Measure Measure => measure;

    public List<IntervalBlock> Blocks => blocks;

    public IEnumerable<Reading> Readings => blocks.SelectMany(block => block.Readings);

    public int Count => blocks.Sum(block => block.Readings.Count);

    /// <summary>Its first reading.</summary>
    public SourceLocation Place => feed.At(blocks[0].Readings[0].Line);

    /// <summary>The currency of its costs; null if the file states none.</summary>
    public string? Currency
    {
        get
        {
            var ofSummaries = feed.SummaryCurrencies.Count == 1 ? feed.SummaryCurrencies.Single() : 0;
            var number = measure.Currency == 0 ? ofSummaries : measure.Currency;
            return number == 0 ? null : EspiCodes.Currency(number);
        }
    }
}
