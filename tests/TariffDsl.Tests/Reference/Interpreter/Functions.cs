namespace TariffDsl.Tests.Reference;

/// <summary>The language's operators, functions and aggregates, on values that are already worked out.</summary>
internal static class Functions
{
    public static Fraction Operate(Fraction left, string sign, Fraction right) =>
        sign switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => left / right,
            "==" => Fraction.Of(left == right),
            "!=" => Fraction.Of(left != right),
            "<" => Fraction.Of(left < right),
            "<=" => Fraction.Of(left <= right),
            ">" => Fraction.Of(left > right),
            ">=" => Fraction.Of(left >= right),
            _ => throw new NotSupportedException(sign),
        };

    /// <summary>A function of its arguments, or an aggregate of its terms.</summary>
    public static Fraction Apply(string function, List<Fraction> values) =>
        function switch
        {
            "sum" => Fraction.Sum(values),
            "product" => values.Aggregate(Fraction.One, (product, value) => product * value),
            "count" => values.Count(value => !value.IsZero),
            "min" or "max" or "avg" when values.Count == 0 => throw new RefusalException($"{function} of no terms"),
            "min" => values.Min()!,
            "max" => values.Max()!,
            "avg" => Fraction.Sum(values) / values.Count,
            "clamp" when values[1] > values[2] => throw new RefusalException("clamp between crossed bounds"),
            "clamp" => values.Order().ElementAt(1),
            "sqrt" => values[0].SquareRoot(),
            "mod" => values[0] - (values[1] * (values[0] / values[1]).Floor()),
            "abs" => values[0].Abs(),
            "floor" => values[0].Floor(),
            "ceiling" => -(-values[0]).Floor(),
            "round" => values[0].Round((int)values[1].ToDecimal(0)),
            _ => throw new NotSupportedException(function),
        };

    public static Fraction NthGreatest(int rank, IEnumerable<Fraction> terms) =>
        terms.OrderDescending().ElementAtOrDefault(rank - 1) ?? throw new RefusalException($"fewer than {rank} terms");

    public static Fraction OfTime(string function, Slot time, Almanac almanac) =>
        function switch
        {
            "hours" => (Fraction)almanac.Clock.MinutesOf(time) / 60,
            "minute_of_hour" => time.Clock!.Value.Minute,
            "days" => time.DayCount,
            "hour_of_day" => time.Clock!.Value.Hour,
            "day_of_week" => (int)time.First.DayOfWeek,
            "day_of_month" => time.First.Day,
            "month_of_year" => time.First.Month,
            _ => throw new NotSupportedException(function),
        };
}
