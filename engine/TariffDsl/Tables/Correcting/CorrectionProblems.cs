using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Tables.Correcting;

/// <summary>The wording of what corrections did, and of problems with them (TD090x).</summary>
internal static class CorrectionProblems
{
    public const int MostListed = 20;

    private const int MostReplacedListed = 4;

    public static Diagnostic Listing(CorrectionList list)
    {
        var changes = list.Count - list.Unchanged;
        var message = $"corrections change {Numbers.Count(changes - list.Added, "value")}";
        message += list.Added > 0 ? $", and add {Numbers.Readable(list.Added)}" : "";
        message += list.Unchanged > 0 ? $"; the data already had {Numbers.Count(list.Unchanged, "other")}" : "";
        List<string> lines = [.. list.Changes.Take(MostListed).Select(Line)];
        if (changes > MostListed)
        {
            lines.Add($"and {Numbers.Readable(changes - MostListed)} more; a statement in JSON lists them all");
        }

        return new Diagnostic(Severity.Note, "TD0900", message) { Details = lines };
    }

    public static Diagnostic PartOfFlow(DataSeries series, TimedRow correction, TimedRow old, Origins origins)
    {
        var whole = TimeOf(old, series.Calendar);
        return new Diagnostic(
            Severity.Error,
            "TD0901",
            $"this corrects {CellOf(series, correction)}, but {origins.Locate(old.Origin)} gives only a total for {whole}",
            origins.Locate(correction.Origin),
            $"a total is never shared out: give the new total for {whole}, or rows for all of that time"
        );
    }

    public static Diagnostic HourOrPart(DataSeries series, TimedRow correction, TimedRow old, Origins origins) =>
        new(
            Severity.Error,
            "TD0902",
            $"{CellOf(series, correction)} may be the whole hour, or its first "
                + $"{ShortRow.DescribeLength(old.Time.Length)} as at {origins.Locate(old.Origin)}",
            origins.Locate(correction.Origin),
            "name the column 'interval' to correct one row; or give 'start' and 'end'"
        );

    public static Diagnostic Lookalike(Dimension dimension, string text, string known, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0903",
            $"{dimension.Name} '{text}' differs only in case, spaces or the like from '{known}' in the data",
            at,
            "spell it as the data does"
        );

    public static Diagnostic NearMiss(Dimension dimension, string text, string meant, SourceLocation at) =>
        new(
            Severity.Warning,
            "TD0904",
            $"{dimension.Name} '{text}' is nearly '{meant}' of the data, but is added beside it",
            at,
            $"if it is meant to correct '{meant}', spell it as the data does"
        );

    public static Diagnostic NewMembers(Dimension dimension, List<Spelt> members, Origins origins)
    {
        var names = string.Join(", ", members.Take(MostListed).Select(member => $"'{member.Text}'"));
        var rest = members.Count > MostListed ? $" and {Numbers.Readable(members.Count - MostListed)} more" : "";
        var message = $"corrections add {dimension.Name} {names}{rest}, which the data does not have";
        return new Diagnostic(Severity.Note, "TD0905", message, origins.Locate(members[0].Origin));
    }

    public static Diagnostic Empty(string source) =>
        new(
            Severity.Warning,
            "TD0906",
            "the corrections hold no values, so the data is as it was",
            new SourceLocation(source),
            "a blank cell corrects nothing; write 0 to take a value away"
        );

    public static Diagnostic NothingToCorrect(string path) =>
        new(
            Severity.Error,
            "TD0907",
            "this is named both as the data and as its corrections",
            new SourceLocation(path),
            "keep the rows that changed in a file or folder of their own, and name that"
        );

    public static Diagnostic OutsidePeriod(int count, DataSeries series, TimedRow first, Origins origins) =>
        new(
            Severity.Note,
            "TD0908",
            $"this run does not read the time of {Numbers.Count(count, "correction")}"
                + $"{(count > 1 ? ", such as" : ":")} {CellOf(series, first)}",
            origins.Locate(first.Origin),
            "check the date, or settle that period too"
        );

    /// <summary>What an explanation says of a row that is a correction.</summary>
    public static string Remark(Correction correction) =>
        correction.Replaced.Count == 0 ? "added by a correction" : $"a correction, in place of {Replaced(correction)}";

    public static string Remark(string oldText, SourceLocation at) => $"a correction, in place of {oldText} ({at})";

    public static string TimeOf(TimedRow row, TariffCalendar calendar) => TimeOf(row.Label(calendar));

    /// <summary>What a correction replaced, as in <c>5 (load.csv:2)</c>.</summary>
    private static string Replaced(Correction correction)
    {
        var rows = correction.Replaced;
        if (rows is [var only])
        {
            var time = only.Time == correction.Now.Time ? "" : $" for {TimeOf(only.Time)}";
            return $"{only.Value}{time} ({only.Location})";
        }

        var listed = rows.Take(MostReplacedListed).Select(row => $"{row.Value} ({row.Location})");
        var rest =
            rows.Count > MostReplacedListed ? $" and {Numbers.Count(rows.Count - MostReplacedListed, "more row")}" : "";
        return string.Join(", ", listed) + rest;
    }

    private static string TimeOf(string label) => label is "" ? "all time" : label;

    private static string Line(Correction correction)
    {
        var now = correction.Now;
        var cell = CellOf(correction.Name, correction.Members.Select(member => member.Value), now.Time);
        var before = correction.Replaced.Count == 0 ? "added" : $"was {Replaced(correction)}";
        return $"{cell} is {now.Value} ({now.Location}), {before}";
    }

    private static string CellOf(DataSeries series, TimedRow row) =>
        CellOf(series.Symbol.Name, series.Members, row.Label(series.Calendar));

    private static string CellOf(string name, IEnumerable<string> members, string time)
    {
        var indexes = string.Join(", ", time is "" ? members : members.Append(time));
        return indexes is "" ? name : $"{name}[{indexes}]";
    }
}
