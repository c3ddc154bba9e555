using System.Text.Encodings.Web;
using System.Text.Json;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Keeping;

/// <summary>Writes a <c>case.yaml</c>.</summary>
internal static class CaseFile
{
    // Whoever reviews a failure must know that nobody worked these figures out by hand.
    private const string Origin = "The expected figures were kept from a run of the rules.";

    public static string TextOf(CaseToKeep wanted, CaseData data)
    {
        var run = wanted.Options;
        string?[] lines =
        [
            Line("about", $"{wanted.About?.Trim()} {Origin}".TrimStart()),
            Line("period", run.Period),
            Line("billing", run.Billing == BillingCycle.Weekly ? "weekly" : null),
            Line("cycles", data.CyclesPath),
            Line("as_of", run.AsOf is { } date ? Day.Of(date).ToString() : null),
            Line("only", run.Only),
            Line("where", run.Where),
            Line("set", run.Set),
            Line("data", data.Paths),
        ];
        return string.Concat(lines);
    }

    private static string? Line(string key, string? text) => text is null ? null : $"{key}: {Quoted(text)}\n";

    private static string? Line(string key, IReadOnlyList<string> texts) =>
        texts.Count == 0 ? null : $"{key}: [{string.Join(", ", texts.Select(Quoted))}]\n";

    private static string? Line(string key, IReadOnlyDictionary<string, string> pairs)
    {
        var entries = pairs.Select(pair => $"{Quoted(pair.Key)}: {Quoted(pair.Value)}");
        return pairs.Count == 0 ? null : $"{key}: {{ {string.Join(", ", entries)} }}\n";
    }

    // YAML reads JSON's escapes, except that a character past U+FFFF cannot be written as two halves.
    private static string Quoted(string text)
    {
        var parts = text.EnumerateRunes().Select(rune => rune.IsBmp ? Escaped($"{rune}") : $"\\U{rune.Value:X8}");
        return $"\"{string.Concat(parts)}\"";
    }

    private static string Escaped(string text) =>
        JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value;
}
