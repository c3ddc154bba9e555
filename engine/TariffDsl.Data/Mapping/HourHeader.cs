using System.Text.RegularExpressions;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// A header that names an hour of the day: <c>14</c>, <c>HE14</c>, <c>13:00</c>, <c>2*</c> or <c>Load hour 14</c>.
/// </summary>
/// <param name="Name">Whatever comes before the hour.</param>
/// <param name="Side">The end of the hour that it speaks of, if any.</param>
/// <param name="Hour">The hour, as a cell would give it.</param>
internal sealed partial record HourHeader(string Name, TimeRole? Side, string Hour)
{
    public static HourHeader? Read(string header)
    {
        var match = Form().Match(HeaderParts.AtLastBrackets(header).Name);
        var hour = match.Groups["hour"].Value;
        var range = TimeRange.Split(hour) ?? TimeRange.SplitAtHyphen(hour);
        if (!match.Success || ClockText.Parse(range?.Start ?? hour) is null)
        {
            return null;
        }

        return new HourHeader(match.Groups["name"].Value, TimeHeader.Read(match.Groups["word"].Value).Side, hour);
    }

    [GeneratedRegex(
        @"^(?<name>\D*?)[ _-]*"
            + @"(?<word>(?<![a-z])(?:(?:hour|hr)[ _]*(?:ending|beginning|end|start)?|HE|HB|H))?"
            + @"[ _.]*(?<hour>\d.*)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Form();
}
