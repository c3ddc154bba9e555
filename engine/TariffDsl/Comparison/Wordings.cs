using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>What one key says on each side.</summary>
internal readonly record struct WordingPair(string Key, string? Old, string? New);

/// <summary>Compares prose, in which wrapping and spacing are no change.</summary>
internal static class Wordings
{
    public static WordingPair[] Of(Wording old, Wording @new) =>
        [
            new("about", old.About, @new.About),
            new("cites", old.Cites, @new.Cites),
            new("reading", old.Reading, @new.Reading),
        ];

    /// <summary>A change of wording to <paramref name="subject"/> for each key whose texts differ.</summary>
    public static IEnumerable<Change> Reworded(this Change subject, IEnumerable<WordingPair> texts)
    {
        foreach (var text in texts)
        {
            var before = RuleText.Words(text.Old);
            var after = RuleText.Words(text.New);
            if (before != after)
            {
                yield return subject.InKey(text.Key, before, after) with
                {
                    Kind = ChangeKind.Wording,
                };
            }
        }
    }
}
