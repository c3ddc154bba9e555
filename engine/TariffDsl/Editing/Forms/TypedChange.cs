using System.Text.RegularExpressions;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Editing;

/// <summary>A change with its name taken apart, as in <c>Rule[Inside].Key</c>.</summary>
/// <param name="Place">Its place among the amendment's changes.</param>
/// <param name="Typed">The change as it was given.</param>
/// <param name="Rule">The name of a parameter, formula or table.</param>
/// <param name="Inside">What stands in the brackets, if there are any.</param>
/// <param name="Key">The column that it names, if any.</param>
internal sealed partial record TypedChange(int Place, ProposedChange Typed, string Rule, string? Inside, string? Key)
{
    private const int MostPercent = 1000;

    public string Name => Typed.Name.Trim();

    public string Text => Typed.Text.Trim();

    public static TypedChange Read(int place, ProposedChange change)
    {
        var parts = NameParts().Match(change.Name.Trim());
        return parts.Success
            ? new TypedChange(place, change, parts.Groups["rule"].Value, Part("inside"), Part("key"))
            : throw AmendProblems.NotAName(change.Name);

        string? Part(string name) => parts.Groups[name] is { Success: true } part ? part.Value.Trim() : null;
    }

    /// <summary>A text without the quotes around it, if it has any.</summary>
    public static string Unquoted(string text) => text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text;

    /// <summary>Whether the brackets are left out, or hold the rule's own indexes.</summary>
    public bool NamesAllOf(Symbol symbol) =>
        Inside is null || Inside.Split(',', StringSplitOptions.TrimEntries).SequenceEqual(symbol.Indexes);

    /// <summary>The text just as it was typed.</summary>
    public NewText AsText() =>
        Text.Length == 0
            ? throw AmendProblems.NoText(Name)
            : new NewText(Text)
            {
                Change = Place,
                Typed = new TypedPart(Typed.Text.Length - Typed.Text.TrimStart().Length, Text.Length),
            };

    /// <summary>The text on one line. Each character keeps its column.</summary>
    public NewText AsLine() => AsText() with { Text = Text.Replace('\r', ' ').Replace('\n', ' ').Replace('\t', ' ') };

    /// <summary>The text on one line, with the unit of the amount that it replaces if it is a bare number.</summary>
    public NewText AsAmountLike(string before)
    {
        var line = AsLine();
        if (StatedValue.Parse(Text) is not { UnitText: null, Type.Kind: TypeKind.Number } typed)
        {
            return line;
        }

        var old = StatedValue.Parse(before);
        if (old is { UnitText: "%", Number: > -1 and < 1 } && Math.Abs(typed.Number) is >= 1 and <= MostPercent)
        {
            throw AmendProblems.LacksPercentSign(Name, before, Text, Numbers.Exact(typed.Number * 100));
        }

        return old?.UnitText is null or "%" ? line : line with { Text = $"{line.Text} {old.UnitText}" };
    }

    [GeneratedRegex(@"^(?<rule>[^\s\[\].]+)\s*(\[(?<inside>.*)\])?((\s*\.\s*|\s+)(?<key>\w+))?$")]
    private static partial Regex NameParts();
}
