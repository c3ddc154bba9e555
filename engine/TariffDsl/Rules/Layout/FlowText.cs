namespace TariffDsl.Rules.Layout;

/// <summary>Writes values on one line.</summary>
internal static class FlowText
{
    public static bool HasComments(WrittenCollection collection) =>
        collection.Below.Count > 0 || collection.Entries.Any(HasComments);

    /// <summary>Whether it has no comment inside, and no text of several lines.</summary>
    public static bool SuitsOneLine(WrittenNode? node) =>
        node switch
        {
            WrittenText text => text.Lines.Count == 1,
            WrittenCollection collection => collection.IsFlow
                && !HasComments(collection)
                && collection.Entries.All(entry => SuitsOneLine(entry.Key) && SuitsOneLine(entry.Value)),
            _ => node is not WrittenBlock,
        };

    /// <summary>The node without its anchor.</summary>
    public static string Of(WrittenNode node, bool inBrackets) =>
        node switch
        {
            WrittenText text => string.Join(' ', text.Lines),
            WrittenBlock block => string.Join(' ', block.Lines),
            WrittenFormula formula => Quoted(formula.Phrase.OneLine, inBrackets),
            WrittenCollection { IsMap: false } list => $"[{Entries(list)}]",
            WrittenCollection { Entries: [] } => "{}",
            WrittenCollection map => $"{{ {Entries(map)} }}",
            _ => throw new InvalidOperationException($"A {node.GetType().Name} has no layout."),
        };

    /// <summary>An entry as it stands inside brackets.</summary>
    public static string Of(WrittenEntry entry)
    {
        var value = entry.Value.Anchored(Of(entry.Value, inBrackets: true));
        if (entry.Key is not { } key)
        {
            return value;
        }

        return entry.LacksColon ? key.Anchored(Of(key, inBrackets: true)) : $"{KeyOf(key, inBrackets: true)} {value}";
    }

    /// <summary>A key with its colon.</summary>
    public static string KeyOf(WrittenNode key, bool inBrackets)
    {
        // A colon that touched an alias would be part of its name.
        var text = Of(key, inBrackets);
        return key.Anchored(text.StartsWith('*') ? $"{text} :" : $"{text}:");
    }

    private static bool HasComments(WrittenEntry entry) =>
        entry.Above.Count > 0
        || entry.Beside is not null
        || (entry.Value is WrittenCollection inner && HasComments(inner));

    private static string Entries(WrittenCollection collection) => string.Join(", ", collection.Entries.Select(Of));

    private static string Quoted(string formula, bool inBrackets)
    {
        if (!NeedsQuotes(formula, inBrackets))
        {
            return formula;
        }

        return formula.AsSpan().ContainsAny('"', '\\')
            ? $"'{formula.Replace("'", "''", StringComparison.Ordinal)}'"
            : $"\"{formula}\"";
    }

    private static bool NeedsQuotes(string formula, bool inBrackets) =>
        formula[0] is '"' or '\''
        || formula.Contains(": ", StringComparison.Ordinal)
        || formula.Contains(" #", StringComparison.Ordinal)
        || (inBrackets && formula.Any(letter => letter is ',' or '[' or ']' or '{' or '}' or '?' or ':'));
}
