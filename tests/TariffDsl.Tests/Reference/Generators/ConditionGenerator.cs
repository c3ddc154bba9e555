using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up conditions on the calendar and on members, for a formula of one step.</summary>
internal sealed class ConditionGenerator(Dice dice, Profile profile, Step ownStep)
{
    public Binary Compare(Expression left, Expression right) =>
        new(left, dice.Pick("<", "<=", ">", ">=", "==", "!="), right);

    public Expression InZone() => IsOneOf(new MemberOf("z"), [dice.Pick(Zone.Members)]);

    public Expression InClass(string variable) =>
        IsOneOf(new AttributeOf(variable, "class"), [dice.Pick("Home", "Works")]);

    /// <summary>A test of a time, which may go by a table or a named condition.</summary>
    public Expression OnTime(TimeIndex time)
    {
        if (time.Step > Step.Day || !profile.MayReadTables(ownStep))
        {
            return OnCalendar(time);
        }

        var named = time.Step < Step.Day && dice.Chance(70) ? Evening : Busy;
        return dice.OneOf(() => OnCalendar(time), () => OnTables(time), () => named.At(time));
    }

    public Expression OnTables(TimeIndex time)
    {
        if (time.Step <= profile.BandStep && dice.Chance(60))
        {
            return IsOneOf(new RowOf(Band.At(time)), dice.Some(2, Bands.Members));
        }

        return dice.OneOf(
            () => Holiday.At(time),
            () => new Not(Holiday.At(time)),
            () => IsOneOf(new RowOf(Season.At(time)), [dice.Pick(Seasons)])
        );
    }

    public Expression OnCalendar(TimeIndex time) =>
        time.Step switch
        {
            Step.Interval when dice.Chance(40) => Test("minute_of_hour", time, 0, 20, 30, 45),
            Step.Interval when dice.Chance(30) => OnCalendar(new Holding(Step.Hour, time)),
            < Step.Day when dice.Chance(70) => Test("hour_of_day", time, 1, 2, 3, 12, 22),
            < Step.Day => OnCalendar(new Holding(Step.Day, time)),
            Step.Day when dice.Chance(20) => OnDates(time),
            Step.Day when dice.Chance(60) => Test("day_of_week", time, 2, 3, 4, 5, 6, 7),
            Step.Day => Test("day_of_month", time, 2, 5, 10, 27, 30),
            _ => Test("month_of_year", profile.IsCycle(time.Step) ? new LastDay(time) : time, 3, 4, 10, 11),
        };

    private Expression Test(string function, TimeIndex time, params int[] values)
    {
        var value = new TimeCall(function, time);
        return dice.Chance(30)
            ? new Among(value, [.. dice.Some(3, values).Select(number => new Number(number))], dice.Chance(40))
            : Compare(value, dice.Pick(values));
    }

    private Among OnDates(TimeIndex day) =>
        new(
            new DateOf(day),
            [.. dice.Some(3, [.. profile.Run.Extent.Days]).Select(date => new DateLiteral(date))],
            dice.Chance(40)
        );

    private Expression IsOneOf(Label label, List<string> names) =>
        names.Count == 1 && dice.Chance(60)
            ? new Binary(label, "==", new Quoted(names[0]))
            : new Among(label, [.. names.Select(name => new Quoted(name))], dice.Chance(30));
}
