using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>One rule file: a section of the tariff and its versions.</summary>
internal sealed class Section(SectionDeclaration declaration)
{
    /// <summary>Orders section numbers as a reader does: 6.1.2 before 6.1.10.</summary>
    public static IComparer<string> Order { get; } = Comparer<string>.Create(CompareIds);

    public string Id => declaration.Id.Text;

    public SourceSpan Span => declaration.Id.Span;

    public SectionDeclaration Declaration => declaration;

    public IReadOnlyList<VersionDeclaration> Versions => declaration.Versions;

    /// <summary>The number and the latest title, for messages.</summary>
    public string Label => TitleOn(Day.Latest) is { Length: > 0 } title ? $"{Id} ({title})" : Id;

    /// <summary>
    /// Whether a section number is the given one or lies under it: 6.1.2 is under 6.1, and 6.16 is not.
    /// </summary>
    public static bool IsWithin(string id, string parent) =>
        id == parent || id.StartsWith(parent + ".", StringComparison.Ordinal);

    public VersionDeclaration? VersionOn(Day day) =>
        Versions.LastOrDefault(version => version.Effective <= day) is { Ends: false } current ? current : null;

    public string TitleOn(Day day) =>
        Versions.LastOrDefault(version => version.Effective <= day && version.Title is not null)?.Title
        ?? declaration.Title;

    /// <summary>A section without versions only declares inputs, and is always in force.</summary>
    public bool IsInForce(Day day) => Versions.Count == 0 || VersionOn(day) is not null;

    public override string ToString() => Id;

    private static int CompareIds(string left, string right)
    {
        var leftParts = left.Split('.');
        var rightParts = right.Split('.');
        for (var i = 0; i < Math.Min(leftParts.Length, rightParts.Length); i++)
        {
            var order = CompareParts(leftParts[i], rightParts[i]);
            if (order != 0)
            {
                return order;
            }
        }

        var extraParts = leftParts.Length - rightParts.Length;
        return extraParts != 0 ? extraParts : string.CompareOrdinal(left, right);
    }

    // Numbers of one width compare as text does, however long they are.
    private static int CompareNumbers(string left, string right)
    {
        var one = left.TrimStart('0');
        var other = right.TrimStart('0');
        return one.Length == other.Length ? string.CompareOrdinal(one, other) : one.Length - other.Length;
    }

    private static int CompareParts(string left, string right)
    {
        var areNumbers = Characters.AreAll(left, '0', '9') && Characters.AreAll(right, '0', '9');
        return areNumbers ? CompareNumbers(left, right) : string.CompareOrdinal(left, right);
    }
}
