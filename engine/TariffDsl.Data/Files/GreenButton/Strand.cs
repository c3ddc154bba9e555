using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>One value of one reading, in its unit with no power of ten.</summary>
internal readonly record struct Amount(int Line, int Seconds, long Start, decimal Value)
{
    public long End => Start + Seconds;

    public static Amount Of(Reading reading, decimal value) => new(reading.Line, reading.Seconds, reading.Start, value);
}

/// <summary>What one channel gives to one column. Its amounts are worked out each time, to hold each reading once.</summary>
internal sealed class Strand(Channel channel, string column, SourceSettings settings, IEnumerable<Amount> amounts)
{
    public Channel Channel => channel;

    public string Column => column;

    public SourceSettings Settings => settings;

    public string? Unit => column == ReadingTable.Cost ? channel.Currency : channel.Measure.Unit;

    /// <summary>The places, among all its amounts, of those that are not handed on.</summary>
    public HashSet<int> LeftOut { get; } = [];

    public IEnumerable<Amount> All => amounts;

    public IEnumerable<Amount> Kept => amounts.Where((_, place) => !LeftOut.Contains(place));

    public SourceLocation At(Amount amount) => channel.Feed.At(amount.Line);
}
