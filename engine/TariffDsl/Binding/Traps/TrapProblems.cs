using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The wording of the traps in formulas. Each says what will happen, and what to write instead.</summary>
internal static class TrapProblems
{
    public static Diagnostic MixedTimes(BoundBinary comparison, BoundExpression finer, BoundExpression coarser)
    {
        var grain = coarser.Type.Grain;
        var nested = finer.Type.Grain.NestsIn(grain) ? Text(finer) : $"first_day({Text(finer)})";
        var remedy = $"write {With(comparison, finer, $"{grain.Noun()}({nested})")}";
        if (finer.Type.Grain == Grain.Day)
        {
            var onFirstDay = With(comparison, coarser, $"first_day({Text(coarser)})");
            remedy += $"; for the {grain.Noun()}'s first day alone, write {onFirstDay}";
        }

        var message =
            $"this compares {finer.Type} with {coarser.Type} by where they start, so only the first "
            + $"{finer.Type.Grain.Noun()} of {Text(coarser)} counts as equal to it, and the rest as later";
        return Warning("TD0230", comparison, message, remedy);
    }

    public static Diagnostic OffTheCalendar(
        BoundBinary comparison,
        BoundExpression subject,
        CalendarRange range,
        string row
    )
    {
        var outcome = comparison.Operator == Operator.NotEqual ? "always holds" : "can never hold";
        var finding = comparison.IsListItem ? "this value of the list never occurs" : $"this condition {outcome}";
        var message = $"{finding}{For(row)}: {Text(subject)} runs from {range.InWords}";
        return Warning(
            "TD0231",
            comparison,
            message,
            $"compare it with a whole number from {range.Lowest} to {range.Highest}"
        );
    }

    public static Diagnostic NeverBoth(BoundBinary condition, string row) =>
        Warning(
            "TD0231",
            condition,
            $"this condition can never hold{For(row)}: no value meets all of its parts at once",
            "for either of two values, or a window that runs past midnight or the year's end, "
                + "write 'or' for 'and'; otherwise check the limits"
        );

    public static Diagnostic AlwaysEither(BoundBinary condition, string row) =>
        Warning(
            "TD0231",
            condition,
            $"this condition always holds{For(row)}: every value meets one of its parts",
            condition.List is not null
                ? "leave out the values for which it should not hold"
                : "for a window between two limits, or for neither of two values, "
                    + "write 'and' for 'or'; otherwise check the limits"
        );

    public static Diagnostic NeverReached(BoundExpression condition, string row) =>
        Warning(
            "TD0231",
            condition,
            $"this condition can never hold here{For(row)}: an earlier 'if' sends all of its cases another way",
            "test the narrowest band first, as in: if x > 500 then ... else if x > 100 then ..."
        );

    public static Diagnostic ComparedWithItself(BoundBinary comparison) =>
        Warning(
            "TD0231",
            comparison,
            $"this compares {Text(comparison.Left)} with itself, so it {OutcomeWithEqualSides(comparison)}",
            "a loop's index hides the formula's own of that name: give the loop another, "
                + "as in 'for other in ...', and use it on one side"
        );

    public static Diagnostic EmptyRange(TimeLoop loop) =>
        Warning(
            "TD0232",
            loop.From,
            $"the range {Text(loop.From)} .. {Text(loop.To)} ends before it starts, so it has no terms",
            loop.From is BoundCall { Function: Builtin.Month or Builtin.Date }
                ? "put the earlier end first; a season that runs past the year's end starts in Y-1"
                : $"put the earlier end first: {Text(loop.To)} .. {Text(loop.From)}"
        );

    public static Diagnostic OuterTime(BoundExpression letter, Variable source, Variable index)
    {
        var noun = letter.Type.Grain.Noun();
        var own = source.Name == index.Name ? Text(letter) : source.Name;
        return Warning(
            "TD0233",
            letter,
            $"{Text(letter)} is the formula's own {noun} in every term, "
                + $"though the loop takes {index.Name} outside that {noun}",
            $"write {noun}({index.Name}) for each {index.Type.Grain.Noun()}'s {noun}, "
                + $"or {noun}({own}) to keep the formula's own"
        );
    }

    public static Diagnostic IgnoredLoop(BoundExpression term, BoundExpression standIn, Variable index) =>
        Warning(
            "TD0234",
            term,
            $"the loop's term does not use {index.Name}, so it takes the same {Text(term)} every time",
            $"write {With(term, standIn, index.Name)}; to repeat one value, multiply it by count(1 for ...)"
        );

    public static Diagnostic RepeatedByLoop(BoundReference term, Variable index) =>
        Warning(
            "TD0234",
            term,
            $"the loop's term does not use {index.Name}, "
                + $"so it adds all of {Text(term)} once for each {index.Type.Dimension!.Name}",
            $"take {index.Name} out of the loop; to repeat one value, multiply it by count(1 for ...)"
        );

    public static Diagnostic CrossedBounds(
        BoundCall call,
        BoundExpression value,
        BoundExpression floor,
        BoundExpression cap
    ) =>
        Warning(
            "TD0235",
            call,
            $"the floor {Text(floor)} is above the cap {Text(cap)}, so {Text(value)} never counts",
            $"write clamp({Text(value)}, {Text(cap)}, {Text(floor)}); max sets a floor, and min a cap"
        );

    public static Diagnostic MisnamedStep(BoundBinary shift, Grain named)
    {
        var own = shift.Type.Grain;
        var sign = shift.Operator.Text();
        var advice = StepsIn(named, own) is { } steps
            ? $"{steps} to the {named.Noun()}, as in {Text(shift.Left)}{sign}{steps}"
            : $"or step from {BoundType.Time(named)}, as in {named.Noun()}({DayIn(shift.Left, named)}){sign}1";
        var remedy = $"count in {own.Noun()}s, {advice}";
        return Warning(
            "TD0236",
            shift,
            $"this steps by {own.Noun()}s, not {named.Noun()}s: a time steps by its own kind, whatever the unit",
            remedy
        );
    }

    public static Diagnostic RepeatedTotal(BoundReference total, Symbol billed)
    {
        var own = billed.Grain!.Value;
        var longer = total.Time.Type.Grain;
        var letter = billed.TimeIndex!;
        var share = own switch
        {
            Grain.Interval => $"* hours({letter}) / hours({longer.Letter()})",
            Grain.Hour => $"/ hours({longer.Letter()})",
            _ => $"* days({letter}) / days({longer.Letter()})",
        };
        var remedy =
            total.AddsUpOverTime && total.Symbol.Grain!.Value.NestsIn(own)
                ? $"write {With(total, total.Time, letter)}, or share it out: {Text(total)} {share}"
                : $"share it out: {Text(total)} {share}; "
                    + $"if it is an amount for each {own.Noun()}, declare it 'kind: level'";
        return Warning(
            "TD0237",
            total,
            $"{Text(total)} is the whole {longer.Noun()}'s, "
                + $"and {billed.Signature} bills all of it again every {own.Noun()}",
            remedy
        );
    }

    public static Diagnostic IntervalTakenForHour(BoundBinary product, IntervalSize intervals) =>
        Warning(
            "TD0242",
            product,
            $"this takes the energy of {intervals.Minutes} minutes for that of an hour, so the power comes out too low",
            $"divide the energy by {intervals.Minutes} minutes, or by hours({intervals.Index})"
        );

    public static Diagnostic UnsharedTotal(BoundReference total, Dimension party) =>
        Warning(
            "TD0238",
            total,
            $"{Text(total)} adds up every {party.Name}, and each of them is billed for all of it",
            $"use the {party.Name}'s own amount, or share it equally: {Text(total)} / count(1 for {party.Index})"
        );

    public static Diagnostic DoubledPercent(BoundBinary quotient, BoundExpression percentage) =>
        Warning(
            "TD0239",
            quotient,
            $"{Text(percentage)} is written with %, which divides by 100 already, "
                + "so this is a hundredth of that percentage",
            $"write {Text(quotient.Left)}; to turn cents into the currency, give the 100 its unit"
        );

    public static Diagnostic RepeatedSum(BoundAggregate sum, Symbol billed)
    {
        var own = billed.Grain!.Value;
        return Warning(
            "TD0237",
            sum,
            $"this adds up more than the {own.Noun()} that is billed, "
                + $"so {billed.Signature} bills the same amounts again in other {own.Noun()}s",
            $"add up only the {own.Noun()}'s own, or take off what has been billed already"
        );
    }

    public static Diagnostic SubtractedYear(BoundBinary written, decimal year) =>
        Warning(
            "TD0240",
            written,
            $"this is a subtraction, which gives the year {Numbers.Exact(year)}",
            $"write a year as {Text(written.Left)}, or a month as month({Text(written.Left)}, 1)"
        );

    public static Diagnostic RoundedAway(BoundCall round) =>
        Warning(
            "TD0241",
            round,
            $"{Text(round.Arguments[0])} is so small that this rounds it to zero",
            "keep more places, or round the amount after multiplying"
        );

    private static string OutcomeWithEqualSides(BoundBinary comparison) =>
        Logic.Holds(0, comparison.Operator, 0) ? "always holds" : "can never hold";

    private static int? StepsIn(Grain named, Grain own) =>
        (named, own) switch
        {
            (Grain.Year, Grain.Quarter) => 4,
            (Grain.Year, Grain.Month) => 12,
            (Grain.Quarter, Grain.Month) => 3,
            (Grain.Week, Grain.Day) => 7,
            _ => null,
        };

    private static string DayIn(BoundExpression time, Grain named) =>
        time.Type.Grain.NestsIn(named) ? Text(time) : $"first_day({Text(time)})";

    private static string For(string row) => row.Length == 0 ? "" : $" for {row}";

    private static string Text(BoundExpression expression) => FormulaPrinter.Print(expression);

    private static string With(BoundExpression whole, BoundExpression part, string replacement) =>
        FormulaPrinter.Print(whole, node => node == part ? replacement : null);

    private static Diagnostic Warning(string code, BoundExpression at, string message, string remedy) =>
        new(Severity.Warning, code, message, at.Place.Span.Location, remedy);
}
