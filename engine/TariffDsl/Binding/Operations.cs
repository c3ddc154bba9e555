using TariffDsl.Syntax;

namespace TariffDsl.Binding;

internal enum Operator
{
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
}

internal enum Aggregation
{
    Sum,
    Min,
    Max,
    Avg,
    Count,
    Product,
    NthGreatest,
}

internal enum Builtin
{
    Min,
    Max,
    Clamp,
    Abs,
    Round,
    Floor,
    Ceiling,
    Sqrt,
    Mod,
    Pow,
    Hours,
    Days,
    FirstDay,
    LastDay,
    MinuteOfHour,
    HourOfDay,
    DayOfWeek,
    DayOfMonth,
    MonthOfYear,
    Year,
    Month,
    Date,
    Undefined,
    Given,
}

/// <summary>How operators, aggregations and built-in functions are written.</summary>
internal static class Operations
{
    private static readonly string[] Operators = ["or", "and", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/"];
    private static readonly string[] Aggregations =
    [
        "sum",
        "min",
        "max",
        "avg",
        "count",
        "product",
        FormulaGrammar.RankedAggregate,
    ];

    private static readonly string[] Builtins =
    [
        "min",
        "max",
        "clamp",
        "abs",
        "round",
        "floor",
        "ceiling",
        "sqrt",
        "mod",
        "pow",
        "hours",
        "days",
        "first_day",
        "last_day",
        "minute_of_hour",
        "hour_of_day",
        "day_of_week",
        "day_of_month",
        "month_of_year",
        "year",
        "month",
        "date",
        "undefined",
        "given",
    ];

    public static IReadOnlyList<string> AggregationNames => Aggregations;

    /// <summary>
    /// Every name that can stand before a round bracket in any formula.
    /// <c>given</c> is only for checks.
    /// </summary>
    public static IReadOnlyList<string> FunctionNames { get; } =
    [.. Aggregations.Union(Builtins).Except([Builtin.Given.Text()]), "hour", "day", "week", "period", "quarter"];

    /// <summary>
    /// The names that a pack's own function may not have. It may have that of any other built-in function, which it
    /// then hides, so that a function that the language gains breaks no pack.
    /// </summary>
    public static IReadOnlyList<string> ReservedNames { get; } =
    [.. FunctionNames.Except(["sqrt", "mod", FormulaGrammar.RankedAggregate, "minute_of_hour", "billed"])];

    public static string Text(this Operator op) => Operators[(int)op];

    public static string Text(this Aggregation kind) => Aggregations[(int)kind];

    public static string Text(this Builtin function) => Builtins[(int)function];

    public static Operator OperatorNamed(string text) => (Operator)Array.IndexOf(Operators, text);

    public static Aggregation? AggregationNamed(string name) => (Aggregation?)PositionOf(name, Aggregations);

    public static Builtin? BuiltinNamed(string name) => (Builtin?)PositionOf(name, Builtins);

    public static bool IsComparison(this Operator op) => op is >= Operator.Equal and <= Operator.GreaterOrEqual;

    private static int? PositionOf(string name, string[] names)
    {
        var position = Array.IndexOf(names, name);
        return position < 0 ? null : position;
    }
}
