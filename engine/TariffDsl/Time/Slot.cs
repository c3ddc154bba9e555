namespace TariffDsl.Time;

/// <summary>
/// One step of a <see cref="Grain"/>, for code that serves every grain alike. Whoever holds a slot knows its grain.
/// Neighbouring steps have neighbouring numbers, except billing periods, which <see cref="Timeline"/> steps through.
/// </summary>
internal readonly record struct Slot(int Number) : IComparable<Slot>
{
    public Interval AsInterval => new(Number);

    public Hour AsHour => new(Number);

    public Day AsDay => new(Number);

    public BillingPeriod AsPeriod => BillingPeriod.Numbered(Number);

    public static Slot operator +(Slot slot, int steps) => new(slot.Number + steps);

    public static Slot operator -(Slot slot, int steps) => new(slot.Number - steps);

    public static int operator -(Slot later, Slot earlier) => later.Number - earlier.Number;

    public static Slot operator ++(Slot slot) => slot + 1;

    public static bool operator <(Slot left, Slot right) => left.Number < right.Number;

    public static bool operator <=(Slot left, Slot right) => left.Number <= right.Number;

    public static bool operator >(Slot left, Slot right) => left.Number > right.Number;

    public static bool operator >=(Slot left, Slot right) => left.Number >= right.Number;

    public static Slot Of(Interval interval) => new(interval.Number);

    public static Slot Of(Hour hour) => new(hour.Number);

    public static Slot Of(Day day) => new(day.Number);

    public static Slot Of(BillingPeriod period) => new(period.Number);

    public int CompareTo(Slot other) => Number.CompareTo(other.Number);
}
