using TariffDsl.Binding;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Decides which channels are read: usage, and whatever else <c>sheets</c> names in <c>sources.yaml</c>.</summary>
internal static class ChannelPicker
{
    public static List<Channel> Pick(List<Channel> channels, Action<Diagnostic> report)
    {
        var offered = channels.FindAll(channel => !SettingsOf(channel).Skip);
        var picked = offered.FindAll(channel => channel.Measure.IsUsage || IsNamed(channel));
        var served = picked.Select(channel => channel.Point).ToHashSet();
        foreach (var kind in offered.Except(picked).GroupBy(channel => (channel.Feed, channel.Measure.Sheet)))
        {
            var unserved = kind.FirstOrDefault(channel => !served.Contains(channel.Point));
            report(
                unserved is null
                    ? GreenButtonProblems.NotUsage(kind.First().Place, kind.Key.Sheet, kind.Sum(one => one.Count))
                    : GreenButtonProblems.NoUsage(unserved.Place, kind.Key.Sheet)
            );
        }

        return picked;
    }

    public static SourceSettings SettingsOf(Channel channel) =>
        SourceSettings.Of(channel.Feed.File, channel.Measure.Sheet);

    /// <summary>Refuses a file whose gas and electricity, say, would be read as one name.</summary>
    public static bool HasOneUnit(IEnumerable<Channel> file, Action<Diagnostic> report)
    {
        var alike = file.Where(channel => !IsNamed(channel) && channel.Measure.Unit is not null).ToList();
        var units = alike.Select(channel => channel.Measure.Sheet).Distinct().ToList();
        var hasOne = units.TrueForAll(unit =>
            unit == units[0] || TradeMeasures.ExponentBetween(unit, units[0]) is not null
        );
        if (!hasOne)
        {
            report(GreenButtonProblems.SeveralUnits(alike[0].Feed.File.Name, units));
        }

        return hasOne;
    }

    // A pattern such as * is not enough to have a register taken for usage.
    private static bool IsNamed(Channel channel) =>
        channel.Feed.File.Sources.Any(entry =>
            entry.Sheets.Contains(channel.Measure.Sheet, StringComparer.OrdinalIgnoreCase)
        );
}
