using System.Numerics;

namespace TariffDsl.Import.Urdb;

/// <summary>Some months of the year. January is month 0.</summary>
internal readonly record struct MonthSet(int Bits)
{
    public const int InYear = 12;

    public static MonthSet All => new((1 << InYear) - 1);

    public int Count => BitOperations.PopCount((uint)Bits);

    public IEnumerable<int> Members => Enumerable.Range(0, InYear).Where(Has);

    public static MonthSet Where(Func<int, bool> holds) =>
        Enumerable.Range(0, InYear).Where(holds).Aggregate(default(MonthSet), (months, month) => months.With(month));

    public bool Has(int month) => (Bits & (1 << month)) != 0;

    public MonthSet With(int month) => new(Bits | (1 << month));

    public bool Overlaps(MonthSet other) => (Bits & other.Bits) != 0;
}
