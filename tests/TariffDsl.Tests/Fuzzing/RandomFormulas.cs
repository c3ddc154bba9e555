namespace TariffDsl.Tests.Fuzzing;

/// <summary>Formulas from the grammar, for the names of <see cref="RuleSamples.Billing"/>.</summary>
internal sealed class RandomFormulas(Random random)
{
    private static readonly string[] Functions =
    [
        .. "min max clamp abs floor ceiling round pow hours days day week period month quarter year date".Split(' '),
        .. "first_day last_day hour_of_day day_of_week day_of_month month_of_year undefined".Split(' '),
    ];

    private static readonly string[] Aggregates = ["sum", "min", "max", "avg", "count", "product"];
    private static readonly string[] Indexes = ["c", "s", "z", "h", "d", "w", "P", "M", "Q", "Y", "m"];
    private static readonly string[] Names = ["Load", "Cost", "Use", "Rate", "Factor", "Since", "Charge"];
    private static readonly string[] Literals =
    [
        "0",
        "1",
        "2.5%",
        "5 EUR",
        "3 kWh/day",
        "2020-01-01",
        "\"North\"",
        "s.zone",
        "c.joined",
    ];
    private static readonly string[] Numbers =
    [
        "0",
        "1",
        "2",
        "3",
        "12",
        "0.5",
        "2147483648",
        "79228162514264337593543950335",
    ];

    /// <summary>Well-formed, but with no care for meaning, so that few compile.</summary>
    public string Any(int depth)
    {
        return random.Next(depth == 0 ? 2 : 9) switch
        {
            0 => random.Pick(random.Pick(Indexes, Names, Literals)),
            1 => random.Pick("Load[c,s,h]", "Cost[M]", "Cost[Y]", "Rate[z]", "Charge[c,M-1]", "Use[c,P]"),
            2 or 3 => $"({Inner()} {random.Pick("+", "-", "*", "/", "<", "==", "and", "or")} {Inner()})",
            4 => $"{random.Pick(Names)}[{Several()}]",
            5 => $"{random.Pick(Functions)}({Several()})",
            6 => $"if {Inner()} then {random.Pick("", "-", "not ")}{Inner()} else {Inner()}",
            7 => $"{random.Pick(Aggregates)}({Inner()} for {random.Pick(Indexes)} where {Inner()})",
            _ => $"sum({Inner()} for {random.Pick(Indexes)} in {Inner()}{random.Pick("", " .. M")})",
        };

        string Inner() => Any(depth - 1);

        string Several() => string.Join(", ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Inner()));
    }

    /// <summary>A plain number for a customer at a time, so that most compile and can be run.</summary>
    public string Number(string time, int depth)
    {
        return random.Next(depth == 0 ? 3 : 12) switch
        {
            0 => random.Pick("Factor", "Factor", random.Pick(Numbers)),
            1 => random.Pick(
                $"Use[c,{time}]",
                $"Use[c,{time}-1]",
                $"sum(Load[c,s,{time}] / 1 kWh * Rate[s.zone] for s)"
            ),
            2 => random.Pick(
                $"Use[c,{time}]",
                $"days({time}) / days(year(first_day({time})))",
                $"month_of_year({Day(time)})"
            ),
            3 or 4 or 5 => $"({Inner()} {random.Pick("+", "-", "*", "/")} {Inner()})",
            6 => $"{random.Pick("min", "max", "round", "pow")}({Inner()}, {Inner()})",
            7 => random.Pick(
                $"{random.Pick("abs", "floor", "ceiling")}({Inner()})",
                $"clamp({Inner()}, {Inner()}, {Inner()})"
            ),
            8 => $"(if {Inner()} > {Inner()} then {Inner()} else {Inner()})",
            9 => $"(if {Day(time)} < {random.Pick("Since", "c.joined")} then {Inner()} else {Inner()})",
            10 => $"{random.Pick(Aggregates)}({Inner()} * Rate[z] for z where {Inner()} > 1)",
            _ => OverTime(time, depth),
        };

        string Inner() => Number(time, depth - 1);
    }

    private string OverTime(string time, int depth)
    {
        var step = $"t{depth}";
        var range = $"{time}-{random.Pick("0", "1", "2", "Factor")} .. {time}-{random.Next(2)}";
        return $"{random.Pick(Aggregates)}({Number(step, depth - 1)} for {step} in {range})";
    }

    private string Day(string time) =>
        random.Pick(
            $"first_day({time})",
            $"last_day({time} + {random.Pick(Numbers)})",
            $"date(year(first_day({time})), {random.Pick(Numbers)}, Factor)"
        );
}
