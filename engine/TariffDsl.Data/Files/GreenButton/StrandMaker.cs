using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Sorts the channels of one usage point, file and unit into the columns that they give.</summary>
internal sealed class StrandMaker(List<Channel> channels, SourceSettings settings, Action<Diagnostic> report)
{
    private const decimal CostUnit = 0.00001m;

    private readonly List<Channel> _delivered = channels.FindAll(channel => channel.Measure.Flow == Flow.Delivered);
    private readonly List<Channel> _received = channels.FindAll(channel => channel.Measure.Flow == Flow.Received);

    public List<Strand> Make()
    {
        List<Strand> strands =
        [
            .. _delivered.Select(channel => StrandOf(channel, ReadingTable.Delivered, Values(channel))),
            .. _received.Select(channel => StrandOf(channel, ReadingTable.Received, Values(channel))),
            .. channels.Where(channel => channel.Measure.Flow == Flow.Net).SelectMany(FromNet),
            .. channels.Select(channel => StrandOf(channel, ReadingTable.Cost, Costs(channel))),
        ];
        return strands.FindAll(strand => strand.All.Any());
    }

    private static IEnumerable<Amount> Values(Channel channel)
    {
        var scale = (decimal)Math.Pow(10, channel.Measure.PowerOfTen);
        var valued = channel.Readings.Where(reading => reading.Value != Reading.NoValue);
        return valued.Select(reading => Amount.Of(reading, reading.Value * scale));
    }

    private static IEnumerable<Amount> Costs(Channel channel)
    {
        var priced = channel.Readings.Where(reading => reading.Cost != Reading.NoCost);
        return priced.Select(reading => Amount.Of(reading, reading.Cost * CostUnit));
    }

    private Strand StrandOf(Channel channel, string column, IEnumerable<Amount> amounts) =>
        new(channel, column, settings, amounts);

    /// <summary>Net is delivered less received, so it is only needed for what the file does not give outright.</summary>
    private List<Strand> FromNet(Channel net)
    {
        if (_delivered.Count > 0 && _received.Count > 0)
        {
            report(GreenButtonProblems.Net(net.Place, "are not read, since the file gives both directions too"));
            return [];
        }

        if (_received.Count > 0)
        {
            report(GreenButtonProblems.Net(net.Place, "are added to 'received' to give 'delivered'"));
            return [StrandOf(net, ReadingTable.Delivered, Combine(net, _received, (own, other) => own + other))];
        }

        if (_delivered.Count > 0)
        {
            report(GreenButtonProblems.Net(net.Place, "are taken from 'delivered' to give 'received'"));
            return [StrandOf(net, ReadingTable.Received, Combine(net, _delivered, (own, other) => other - own))];
        }

        report(GreenButtonProblems.Net(net.Place, "are 'delivered' where above zero, and 'received' where below"));
        var above = Values(net).Select(amount => amount with { Value = Math.Max(amount.Value, 0) });
        var below = Values(net).Select(amount => amount with { Value = Math.Max(-amount.Value, 0) });
        return [StrandOf(net, ReadingTable.Delivered, above), StrandOf(net, ReadingTable.Received, below)];
    }

    private List<Amount> Combine(Channel net, List<Channel> others, Func<decimal, decimal, decimal> combine)
    {
        var byTime = others.SelectMany(Values).ToLookup(amount => (amount.Start, amount.End), amount => amount.Value);
        var combined = new List<Amount>();
        var unpaired = new List<Amount>();
        foreach (var amount in Values(net))
        {
            if (byTime[(amount.Start, amount.End)].ToList() is [var other])
            {
                combined.Add(amount with { Value = combine(amount.Value, other) });
            }
            else
            {
                unpaired.Add(amount);
            }
        }

        if (unpaired.Count > 0)
        {
            report(GreenButtonProblems.NetUnpaired(net.Feed.At(unpaired[0].Line), unpaired.Count));
        }

        return combined;
    }
}
