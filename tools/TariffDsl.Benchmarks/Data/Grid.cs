namespace TariffDsl.Benchmarks;

/// <summary>Every subject at every step of time.</summary>
internal readonly record struct Grid(int Subjects, int Steps)
{
    private const int ShuffleSeed = 2025;

    private int Size => checked(Subjects * Steps);

    public IEnumerable<Place> InOrder(RowOrder order) =>
        order switch
        {
            RowOrder.ByParty => Enumerable.Range(0, Size).Select(NthBySubject),
            RowOrder.ByTime => Enumerable.Range(0, Size).Select(NthByTime),
            RowOrder.Shuffled => ShuffledNumbers().Select(NthBySubject),
            _ => throw new ArgumentOutOfRangeException(nameof(order)),
        };

    private Place NthBySubject(int number) => new(Subject: number / Steps, Step: number % Steps);

    private Place NthByTime(int number) => new(Subject: number % Subjects, Step: number / Subjects);

    private int[] ShuffledNumbers()
    {
        var numbers = Enumerable.Range(0, Size).ToArray();
        new Random(ShuffleSeed).Shuffle(numbers);
        return numbers;
    }

    internal readonly record struct Place(int Subject, int Step);
}
