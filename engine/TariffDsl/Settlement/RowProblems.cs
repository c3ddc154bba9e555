using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>The wording of doubts about the rows that a run was given (TD046x).</summary>
internal static class RowProblems
{
    private const int MostNamed = 3;

    public static Diagnostic OutOfBounds(Outlier outlier, Severity severity, DataTables data)
    {
        var row = outlier.Row;
        var isError = severity == Severity.Error;
        var verb = outlier.IsTotal ? "adds up to" : "is";
        var value = $"{CellOf(outlier.Series, row, data)} {verb} {Numbers.Exact(row.Value)}";
        var bound = outlier.IsTooLow ? $"at least {outlier.Range.Min!.Text}" : $"at most {outlier.Range.Max!.Text}";
        var perStep = outlier.Steps > 1 ? $" for each {Time.Grains.Noun(outlier.Series.Symbol.Grain!.Value)}" : "";
        return new Diagnostic(
            severity,
            isError ? "TD0460" : "TD0461",
            $"{value}, but {(isError ? "must be" : "is usually")} {bound}{perStep}",
            data.Origins.Locate(row.Origin),
            RemedyFor(outlier, isError)
        )
        {
            Section = outlier.Definition.Section.Label,
        };
    }

    public static Diagnostic AndMore(Diagnostic last, long count, Symbol symbol) =>
        last with
        {
            Details = [$"and {Numbers.Count(count, "more value")} of {symbol.Name} outside its bounds"],
        };

    public static Diagnostic InOtherYear(IReadOnlyList<UnreadGroup> groups, DataTables data) =>
        new(
            Severity.Note,
            "TD0462",
            $"nothing read these rows, which are a year away from a time that has none: {List(groups, data)}",
            Remedy: "check their year"
        );

    public static Diagnostic ForIdleMembers(IReadOnlyList<UnreadGroup> groups, DataTables data) =>
        new(
            Severity.Note,
            "TD0463",
            $"nothing read these rows, since their members have no rows for them to apply to: {List(groups, data)}",
            Remedy: "check that they name the members as the other data does"
        );

    public static Diagnostic ForNamesake(UnreadGroup group, string namesake, DataTables data) =>
        ForIdleMembers([group], data) with
        {
            Severity = Severity.Warning,
            Location = data.Origins.Locate(group.First.Origin),
            Remedy = $"did you mean '{namesake}'? If not, remove the rows",
        };

    private static string List(IReadOnlyList<UnreadGroup> groups, DataTables data)
    {
        var named = groups
            .Take(MostNamed)
            .Select(group =>
                $"{CellOf(group.Series, group.First, data)} "
                + $"({Numbers.Count(group.Count, "row")}, from {data.Origins.Locate(group.First.Origin)})"
            );
        var rest = groups.Count > MostNamed ? $"; and {Numbers.Count(groups.Count - MostNamed, "more input")}" : "";
        return string.Join("; ", named) + rest;
    }

    private static string CellOf(DataSeries series, DataRow row, DataTables data)
    {
        List<string> indexes = [.. series.Members];
        if (row.Extent != Extent.Always)
        {
            indexes.Add(row.Extent.Label(data.Pack.Calendar));
        }

        return indexes.Count == 0 ? series.Symbol.Name : $"{series.Symbol.Name}[{string.Join(", ", indexes)}]";
    }

    private static string RemedyFor(Outlier outlier, bool isError)
    {
        var value = outlier.Row.Value;
        if (IsRatio(outlier) && Math.Abs(value) <= 100 && outlier.Range.Holds(value / 100))
        {
            var written = Numbers.Exact(value);
            return $"{written} is {Numbers.Exact(value * 100)}%; write {written}% or {Numbers.Exact(value / 100)}";
        }

        var hasWrongSign = value < 0 ? outlier.Range.Min?.Value >= 0 : outlier.Range.Max?.Value <= 0;
        if (hasWrongSign && value != 0)
        {
            return "check its sign";
        }

        return isError ? "correct the value, or name its unit in the header" : "check the value and its unit";
    }

    // A flag or a count has no unit either, but 2 is not a slip for 2% of one.
    private static bool IsRatio(Outlier outlier) =>
        outlier.Series.Symbol.Unit.IsNone
        && (
            outlier.Definition is not InputDefinition input
            || input.UnitText is "ratio" or "%"
            || outlier.Range.Max?.Text.EndsWith('%') == true
        );
}
