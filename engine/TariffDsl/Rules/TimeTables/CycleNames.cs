using System.Text.RegularExpressions;

namespace TariffDsl.Rules;

/// <summary>The English names of the months or of the days of the week, in full or cut short.</summary>
internal sealed partial class CycleNames(string names)
{
    private const int ShortLength = 3;

    private readonly string[] _names = names.Split(' ');

    public static CycleNames Months { get; } =
        new("January February March April May June July August September October November December");

    public static CycleNames Weekdays { get; } = new("Monday Tuesday Wednesday Thursday Friday Saturday Sunday");

    public int Count => _names.Length;

    public IReadOnlyList<string> All => _names;

    /// <summary>The two ends of a range such as <c>Mon-Fri</c> or <c>June 1 to May 31</c>, or one thing alone.</summary>
    public static string[] EndsOf(string range) => RangeMark().Split(range.Trim());

    /// <summary>The place of a name, from 0; null if it is none.</summary>
    public int? Find(string word)
    {
        var place = Array.FindIndex(_names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return place >= 0 && word.Length >= ShortLength ? place : null;
    }

    /// <summary>One name, or a range with both ends; null if it is neither.</summary>
    public Stretch? ReadRange(string text)
    {
        var ends = EndsOf(text);
        if (ends.Length > 2 || Find(ends[0]) is not { } first || Find(ends[^1]) is not { } last)
        {
            return null;
        }

        return new Stretch(first, last + 1);
    }

    public string Describe(Stretch stretch) =>
        stretch.First == stretch.Last ? Short(stretch.First) : $"{Short(stretch.First)}-{Short(stretch.Last)}";

    private string Short(int place) => _names[place][..ShortLength];

    [GeneratedRegex(@"\s*[-–]\s*|\s+(?:to|through)\s+", RegexOptions.IgnoreCase)]
    private static partial Regex RangeMark();
}
