using System.Text.RegularExpressions;

namespace TariffDsl.Data.Mapping;

/// <summary>What the words of a time column's header say.</summary>
/// <param name="Side">Whether they speak of an hour's beginning or its end; null if of neither, or of both.</param>
/// <param name="Zone">The clock that they name, if any.</param>
internal sealed partial record TimeHeader(TimeRole? Side, string? Zone)
{
    /// <summary>Not every abbreviation: only those that are no ordinary word.</summary>
    private const string Zones =
        @"(?:UTC|GMT)(?: ?[-+\u2212]\d[\d:]*)?|[CEW]ET/[CEW]EST"
        + "|(?:[ECMPAHN]|AK|AE|NZ)[SD]T|[ECMP]P?T|[CEW]ES?T|BST|IST|JST";

    public static TimeHeader Read(string header)
    {
        var words = WordBreak().Replace(header, " ");
        var side = (Beginning().IsMatch(words), Ending().IsMatch(words)) switch
        {
            (true, false) => TimeRole.HourBeginning,
            (false, true) => TimeRole.HourEnding,
            _ => default(TimeRole?),
        };
        var zones = ZoneWord().Matches(words);
        return new TimeHeader(side, zones.Count == 1 ? zones[0].Value : null);
    }

    /// <summary><c>Hour Ending EST</c> without its zone.</summary>
    public static string WithoutZone(string header) => ZoneWord().Replace(WordBreak().Replace(header, " "), "").Trim();

    /// <summary>
    /// Whether a remark in brackets asks for nothing but the pack's own clock, or says only which end is meant.
    /// </summary>
    public static bool NamesNoZone(string remark) =>
        OwnClock().IsMatch(remark) || Read(remark) is { Side: not null, Zone: null };

    [GeneratedRegex(@"_|(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\b(?:(?:hour|hr|interval)?(?:beginning|begin|starting|start)|HB)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Beginning();

    [GeneratedRegex(@"\b(?:(?:hour|hr|interval)?(?:ending|ended|end)|HE)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex($@"\b(?:{Zones})\b", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneWord();

    [GeneratedRegex(@"^(?:local|prevailing)(?: time)?$", RegexOptions.IgnoreCase)]
    private static partial Regex OwnClock();
}
