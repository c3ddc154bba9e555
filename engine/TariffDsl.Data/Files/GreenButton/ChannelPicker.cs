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

        foreach (var file in picked.Where(channel => !IsNamed(channel)).GroupBy(channel => channel.Feed))
        {
            if (file.Select(channel => channel.Measure.Sheet).Distinct().ToList() is { Count: > 1 } sheets)
            {
                report(GreenButtonProblems.SeveralUnits(file.Key.File.Name, sheets));
            }
        }

        return picked;
    }

    public static SourceSettings SettingsOf(Channel channel) =>
        SourceSettings.Of(channel.Feed.File, channel.Measure.Sheet);

    // A pattern such as * is not enough to have a register taken for usage.
    private static bool IsNamed(Channel channel) =>
        channel.Feed.File.Sources.Any(entry =>
            entry.Sheets.Contains(channel.Measure.Sheet, StringComparer.OrdinalIgnoreCase)
        );
}
