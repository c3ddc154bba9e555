namespace TariffDsl.Tables;

/// <summary>One row of one data file, among all that a load has read. <see cref="Origins"/> says where it is.</summary>
internal readonly record struct RowId(int Number) : IComparable<RowId>
{
    public static RowId operator +(RowId row, int rows) => new(row.Number + rows);

    public static int operator -(RowId later, RowId earlier) => later.Number - earlier.Number;

    public static bool operator <(RowId left, RowId right) => left.Number < right.Number;

    public static bool operator <=(RowId left, RowId right) => left.Number <= right.Number;

    public static bool operator >(RowId left, RowId right) => left.Number > right.Number;

    public static bool operator >=(RowId left, RowId right) => left.Number >= right.Number;

    public int CompareTo(RowId other) => Number.CompareTo(other.Number);
}
