using System.Text.RegularExpressions;

namespace TariffDsl.Data.Values;

/// <summary>Both ends of a time, as written.</summary>
internal sealed partial record TimeRange(string Start, string End)
{
    /// <summary>Splits a cell at a mark that can only stand between two times; null if it has none.</summary>
    public static TimeRange? Split(string text) => Of(text, Mark().Match(text));

    /// <summary>Splits <c>13:00-14:00</c>, whose end could as well be an offset from UTC.</summary>
    public static TimeRange? SplitAtHyphen(string text) => Of(text, Hyphen().Match(text));

    private static TimeRange? Of(string text, Match match) =>
        match.Groups["mark"] is { Success: true } mark
            ? new TimeRange(text[..mark.Index].Trim(), text[(mark.Index + mark.Length)..].Trim())
            : null;

    // A slash or a bare hyphen is a mark only after a time of day, and before a date or a time with AM or PM.
    [GeneratedRegex(
        @"(?<mark>\.\.| to | - |\u2013|\u2014)|:\d\d(?:Z| ?[A-Z]{2,4})?"
            + @"(?<mark>/(?=\d)|-(?=\d+[-/.]\d+[-/.]\d|\d\d?:\d\d ?[AP]M))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Mark();

    // Both ends are written alike. A stamp with a T, or with seconds that its end lacks, has an offset.
    [GeneratedRegex(
        @"(?:^| )(?:\d\d?:\d\d(?<mark>-)\d\d?:\d\d|\d\d?:\d\d:\d\d(?<mark>-)\d\d?:\d\d:\d\d)(?: [A-Za-z(].*|\*)?$"
            + @"|^(?:\d\d?(?<mark>-)\d\d?|\d{4}(?<mark>-)\d{4})\*?$"
    )]
    private static partial Regex Hyphen();
}
