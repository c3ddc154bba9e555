namespace TariffDsl.Reports.Excel.Workable;

/// <summary>
/// How far a spreadsheet's binary arithmetic, good for about 16 digits, can stray from the engine's decimals.
/// </summary>
internal sealed class BinaryNoise
{
    private const int SoundDigits = 13;
    private const double RelativeNoise = 5e-15;

    private readonly Dictionary<WorkLine, double> _sizes = [];

    /// <summary>The decimal places that can be trusted in a value of this size.</summary>
    public static int SoundPlaces(decimal size)
    {
        var wholeDigits = size == 0 ? 0 : (int)Math.Floor(Math.Log10((double)size)) + 1;
        return SoundDigits - wholeDigits;
    }

    /// <summary>The noise in a line. A small difference of large amounts has the noise of the large ones.</summary>
    public double In(WorkLine line) => RelativeNoise * LargestBehind(line);

    // A chain of lines can be thousands long, which is too deep for recursion.
    private double LargestBehind(WorkLine result)
    {
        var waiting = new Stack<WorkLine>([result]);
        while (waiting.TryPeek(out var line))
        {
            var parts = _sizes.ContainsKey(line) ? [] : PartsOf(line);
            var unsized = parts.FindAll(part => !_sizes.ContainsKey(part));
            if (unsized.Count > 0)
            {
                unsized.ForEach(waiting.Push);
                continue;
            }

            var own = (double)Math.Abs(line.Value ?? 0);
            _sizes.TryAdd(waiting.Pop(), parts.Select(part => _sizes[part]).Append(own).Max());
        }

        return _sizes[result];
    }

    // Only amounts in one unit can cancel each other.
    private static List<WorkLine> PartsOf(WorkLine line)
    {
        var unit = line.Rule.Symbol.Unit.ToString();
        return [.. (line.Formula?.Lines ?? []).Where(part => part.Rule.Symbol.Unit.ToString() == unit)];
    }
}
