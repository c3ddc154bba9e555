using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>The wording of problems with rows shorter than an hour (TD070x).</summary>
internal static class ShortRowProblems
{
    public const string AverageRemedy =
        "to average its rows by their lengths, put 'finer_rows: average' on its column in sources.yaml";

    public const string TooCoarseRemedy =
        "give a row for each interval; if these rows are shorter than they look, put their 'minutes' in sources.yaml";

    public static Diagnostic NotOnTheHour(DataSeries series, long stamp, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0379",
            $"{ShortTime.Label(stamp, series.Calendar)} is not on the hour, "
                + $"and no rows of {series.Symbol.Name} are less than an hour apart",
            at,
            "correct the time or its zone; if rows are shorter than an hour, put their 'minutes' in sources.yaml"
        );

    public static Diagnostic Straddles(DataSeries series, ShortRow row, SourceLocation at)
    {
        var step = series.Calendar.Describe(series.Symbol.Grain == Grain.Interval ? Grain.Interval : Grain.Hour);
        return new Diagnostic(
            Severity.Error,
            "TD0700",
            $"{Subject(series)} is given for {row.Describe(series.Calendar)}, "
                + $"which reach from one {step} into the next and cannot be split",
            at,
            $"give rows that each lie within one {step}; if these are shorter, put their 'minutes' in sources.yaml"
        );
    }

    public static Diagnostic LevelVaries(DataSeries series, SecondRange step, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0701",
            $"{Subject(series)} is {(series.Symbol.IsFlow ? "a power" : "a level")}, so its rows do not add up, but "
                + $"they differ in the {ShortRow.DescribeLength(step.Length)} "
                + $"from {ShortTime.Label(step.Start, series.Calendar)}",
            at,
            AverageRemedy
        );

    public static Diagnostic DoubtfulLength(DataSeries series, int taken, int apart, SourceLocation at) =>
        new(
            Severity.Warning,
            "TD0702",
            $"the rows of {Subject(series)} are {ShortRow.DescribeLength(apart)} apart or more, "
                + $"but each is taken to last {ShortRow.DescribeLength(taken)}, with zero in between",
            at,
            $"put 'minutes: {taken / SecondsPerMinute}' in sources.yaml if that is so, "
                + $"or 'minutes: {apart / SecondsPerMinute}' if they last longer"
        );

    public static Diagnostic TooLarge(DataSeries series, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0703",
            $"the rows of {Subject(series)} from here on come to more than a number can hold",
            at,
            "check their values and their unit"
        );

    private static string Subject(DataSeries series) =>
        series.Members.Count == 0
            ? series.Symbol.Name
            : $"{series.Symbol.Name} for {string.Join(", ", series.Members)}";
}
