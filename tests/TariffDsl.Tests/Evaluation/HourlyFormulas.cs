namespace TariffDsl.Tests.Evaluation;

/// <summary>Makes up formulas of plain numbers for a customer <c>c</c>, for an hour <c>h</c>.</summary>
internal sealed class HourlyFormulas(Random random)
{
    public string Aggregate(int depth)
    {
        var range = Pick("P", "M", "P-1 .. P", "first_day(P)");
        var loop = $"for h in {range}" + Pick("", $" where {Condition(depth)}");
        var kind = Pick("sum", "sum", "min", "max", "avg", "count");
        return Pick($"{kind}({Number(depth)} {loop})", $"nth_greatest(3, {Number(depth)} {loop})");
    }

    /// <summary>An aggregate over the hours of a day <c>d</c>.</summary>
    public string OfDay(int depth)
    {
        var term = Number(depth) + Pick("", " * Rate", " - Level[c,d]", " + max(Meter[c,d] / 8, Back[c,h])");
        var aggregate = $"{Kind()}({term} for h in d{Pick("", $" where {Condition(depth)}")})";
        return Pick(aggregate, aggregate, $"if Level[c,d] > 10 then {aggregate} else 0");
    }

    public string Number(int depth)
    {
        if (depth == 0)
        {
            return Leaf();
        }

        Func<string>[] choices =
        [
            () => $"({Inner()} {Pick("+", "-", "*", "*")} {Inner()})",
            () => $"({Inner()} {Pick("+", "-", "*", "*")} {Leaf()})",
            () => $"({Inner()} / {Pick("4", "0.05", "1000", "Rate", "3")})",
            () => $"({Inner()} / {Pick("0.963", "7", "(1 / 3)", Leaf(), $"(abs({Inner()}) + 1)")})",
            () => Pick($"sqrt(abs({Inner()}))", $"sqrt(pow({Leaf()}, 2))", $"sqrt({Leaf()})", $"({Leaf()} / 3 * 3)"),
            () => $"(if {Condition(depth - 1)} then {Inner()} else {Inner()})",
            () => $"{Pick("min", "max")}({Inner()}, {Inner()})",
            () => $"{Pick("abs", "floor", "ceiling", "round", "-")}({Inner()})",
            () => $"round({Inner()}, {random.Next(3)})",
            () => $"clamp({Inner()}, -2.5, {Pick("40", Leaf())})",
            () => Pick($"pow({Leaf()}, 2)", $"mod({Inner()}, {Pick("7", "-0.3", Leaf())})"),
            () => $"{Kind()}(Use[c,z,h] * {Leaf()} for z{Pick("", " where z == \"North\"")})",
            () => $"{Pick("sum", "count")}(Use[c,z,h] for z where Use[c,z,h] > {Leaf()})",
            () => $"{Kind()}(Meter[c,j] - Back[c,j] for j in h-{random.Next(12)} .. h+{random.Next(2)})",
        ];
        return choices[random.Next(choices.Length)]();

        string Inner() => Number(depth - 1);
    }

    private string Kind() => Pick("sum", "min", "max", "avg", "count");

    private string Condition(int depth)
    {
        if (depth == 0)
        {
            return Pick(
                $"hour_of_day(h) >= 8",
                $"day_of_week(h) in [6, 7]",
                $"Band[h] == \"Peak\"",
                $"Band[h] != \"Peak\"",
                $"Meter[c,h] > 20",
                "c == \"A\""
            );
        }

        return random.Next(3) switch
        {
            0 => $"({Condition(depth - 1)} {Pick("and", "or", "and not")} {Condition(depth - 1)})",
            1 => $"{Number(depth - 1)} {Pick("<", "<=", ">", ">=", "==", "!=")} {Leaf()}",
            _ => Condition(0),
        };
    }

    private string Leaf() =>
        Pick(
            $"Meter[c,h]",
            $"Meter[c,h]",
            $"Meter[c,h-1]",
            $"Back[c,h]",
            $"Back[c,h+2]",
            $"Net[c,h]",
            $"Net[c,h-24]",
            $"Level[c,h]",
            $"Meter[c,day(h)]",
            $"(if Band[h] == \"Peak\" then PeakOnly[h] else 0)",
            $"Back[c,h] * PeakOnly[h]",
            $"Rate[h]",
            Pick("0", "1", "12.125", "1000000", $"PeakOnly[h]")
        );

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
