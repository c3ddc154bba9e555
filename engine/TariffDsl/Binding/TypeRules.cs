using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The types that operators and built-in functions take and give. A null result is a misfit.</summary>
internal static class TypeRules
{
    public static BoundType? ResultOf(BoundType left, Operator op, BoundType right)
    {
        if (op.IsComparison())
        {
            return CanCompare(left, op, right) ? BoundType.Condition : null;
        }

        var isLogical = op is Operator.And or Operator.Or;
        return (left.Kind, op, right.Kind) switch
        {
            (TypeKind.Condition, _, TypeKind.Condition) when isLogical => BoundType.Condition,
            (TypeKind.Number, _, TypeKind.Number) when !isLogical => BoundType.Number,
            (TypeKind.Time, Operator.Add or Operator.Subtract, TypeKind.Number) => left,
            (TypeKind.Time, Operator.Subtract, TypeKind.Time) when left == right && left.Grain != Grain.Period =>
                BoundType.Number,
            _ => null,
        };
    }

    public static BoundType? ResultOf(Builtin function, BoundType[] types)
    {
        var numbers = types.All(type => type == BoundType.Number);
        var startsWithYear =
            types[0] == BoundType.Time(Grain.Year) && types.Skip(1).All(type => type == BoundType.Number);
        var time = types is [{ Kind: TypeKind.Time } only] ? only.Grain : (Grain?)null;
        return function switch
        {
            Builtin.Min or Builtin.Max when CanBeRanked(types) => types[0],
            Builtin.Clamp when numbers && types.Length == 3 => BoundType.Number,
            Builtin.Abs or Builtin.Floor or Builtin.Ceiling when numbers && types.Length == 1 => BoundType.Number,
            Builtin.Round when numbers && types.Length <= 2 => BoundType.Number,
            Builtin.Sqrt when numbers && types.Length == 1 => BoundType.Number,
            Builtin.Pow or Builtin.Mod when numbers && types.Length == 2 => BoundType.Number,
            Builtin.Hours when time is not null => BoundType.Number,
            Builtin.Days when time > Grain.Hour => BoundType.Number,
            Builtin.FirstDay or Builtin.LastDay when time is not null => BoundType.Date,
            Builtin.MinuteOfHour when time == Grain.Interval => BoundType.Number,
            Builtin.HourOfDay when time <= Grain.Hour => BoundType.Number,
            Builtin.DayOfWeek or Builtin.DayOfMonth when time <= Grain.Day => BoundType.Number,
            Builtin.MonthOfYear when time?.NestsIn(Grain.Month) == true => BoundType.Number,
            Builtin.Year when numbers && types.Length == 1 => BoundType.Time(Grain.Year),
            Builtin.Month when startsWithYear && types.Length == 2 => BoundType.Time(Grain.Month),
            Builtin.Date when startsWithYear && types.Length == 3 => BoundType.Date,
            Builtin.Undefined when types is [{ Kind: TypeKind.Text }] => BoundType.Number,
            _ => null,
        };
    }

    /// <summary>
    /// A function's arguments as an editor would write them.
    /// Null stands for one such as <c>week(d)</c>.
    /// </summary>
    public static string ArgumentsOf(Builtin? function) =>
        function switch
        {
            Builtin.Min or Builtin.Max => "a, b",
            Builtin.Clamp => "value, lowest, highest",
            Builtin.Abs or Builtin.Floor or Builtin.Ceiling or Builtin.Sqrt => "value",
            Builtin.Mod => "value, divisor",
            Builtin.Round => "value, places",
            Builtin.Pow => "value, whole power",
            Builtin.MinuteOfHour => "an interval",
            Builtin.HourOfDay => "h",
            Builtin.DayOfWeek or Builtin.DayOfMonth or null => "d",
            Builtin.Month => "Y, month number",
            Builtin.Date => "Y, month number, day number",
            Builtin.Undefined => "\"the reason\"",
            _ => "M",
        };

    private static bool CanCompare(BoundType left, Operator op, BoundType right)
    {
        var isEquality = op is Operator.Equal or Operator.NotEqual;
        return (left.Kind, right.Kind) switch
        {
            (TypeKind.Number, TypeKind.Number) or (TypeKind.Time, TypeKind.Time) => true,
            (TypeKind.Member, TypeKind.Member) => isEquality && left == right,
            (TypeKind.Text or TypeKind.Member, TypeKind.Text or TypeKind.Member) => isEquality,
            _ => false,
        };
    }

    private static bool CanBeRanked(BoundType[] types) =>
        types is [{ Kind: TypeKind.Number or TypeKind.Time }, _, ..] && types.All(type => type == types[0]);
}
