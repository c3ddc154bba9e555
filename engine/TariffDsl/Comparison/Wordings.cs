using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>Compares prose, in which wrapping and spacing are no change.</summary>
internal static class Wordings
{
    public static (string Key, string? Old, string? New)[] Of(Wording old, Wording @new) =>
        [("about", old.About, @new.About), ("cites", old.Cites, @new.Cites), ("reading", old.Reading, @new.Reading)];

    /// <summary>A change of wording to <paramref name="subject"/> for each key whose texts differ.</summary>
    public static IEnumerable<Change> Reworded(
        this Change subject,
        IEnumerable<(string Key, string? Old, string? New)> texts
    ) =>
        texts
            .Select(text =>
                subject with
                {
                    Kind = ChangeKind.Wording,
                    Key = text.Key,
                    Before = RuleText.Words(text.Old),
                    After = RuleText.Words(text.New),
                }
            )
            .Where(change => change.Before != change.After);
}
