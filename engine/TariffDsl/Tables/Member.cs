namespace TariffDsl.Tables;

/// <summary>One member of a dimension, by its place in the order of the members' names.</summary>
internal readonly record struct Member(int Number) : IComparable<Member>
{
    public static bool operator <(Member left, Member right) => left.Number < right.Number;

    public static bool operator <=(Member left, Member right) => left.Number <= right.Number;

    public static bool operator >(Member left, Member right) => left.Number > right.Number;

    public static bool operator >=(Member left, Member right) => left.Number >= right.Number;

    public int CompareTo(Member other) => Number.CompareTo(other.Number);
}
