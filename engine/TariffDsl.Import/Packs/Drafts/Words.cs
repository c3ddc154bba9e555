using System.Globalization;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Drafts;

/// <summary>Numbers, dates and months as a pack writes them.</summary>
internal static class Words
{
    public const string Money = "USD";
    public const string Percent = "%";

    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Amount(decimal value, string unit) =>
        unit == Percent
            ? (value * 100).ToString("0.##########################", CultureInfo.InvariantCulture) + Percent
            : $"{Number(value)} {unit}";

    public static string Date(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Unit(Power power) =>
        power switch
        {
            Power.Kilowatts => "kW",
            Power.KilovoltAmperes => "kVA",
            Power.Horsepower => "hp",
            _ => throw new ArgumentOutOfRangeException(nameof(power)),
        };

    public static string Month(int month) => CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[month];

    /// <summary>Each run of months, such as <c>Oct-May</c>.</summary>
    public static List<string> MonthRuns(MonthSet months) =>
        Run.AllIn(months.Bits, MonthSet.InYear)
            .ConvertAll(run =>
                run.First == run.Last ? Month(run.First)[..3] : $"{Month(run.First)[..3]}-{Month(run.Last)[..3]}"
            );

    public static string Months(MonthSet months) => OneOrList(MonthRuns(months));

    /// <summary>The months as a formula lists them, with January as 1.</summary>
    public static string MonthNumbers(MonthSet months) =>
        $"[{string.Join(", ", months.Members.Select(month => month + 1))}]";

    public static string Hours(int hours) =>
        OneOrList(Run.AllIn(hours, Schedule.HoursInDay).ConvertAll(run => $"{run.First:00}:00-{run.Last + 1:00}:00"));

    private static string OneOrList(List<string> items) => items is [var only] ? only : $"[{string.Join(", ", items)}]";

    /// <summary>Neighbouring steps of a cycle. A run may go over the cycle's end.</summary>
    private readonly record struct Run(int First, int Last)
    {
        public static List<Run> AllIn(int bits, int steps)
        {
            var runs = new List<Run>();
            for (var first = 0; first < steps; first++)
            {
                if (Has(first) && !Has(first + steps - 1))
                {
                    var last = first;
                    while (Has(last + 1))
                    {
                        last++;
                    }

                    runs.Add(new Run(first, last % steps));
                }
            }

            return runs.Count > 0 ? runs : [new Run(0, steps - 1)];

            bool Has(int step) => (bits & (1 << (step % steps))) != 0;
        }
    }
}
