using TariffDsl.Binding;

namespace TariffDsl.Settlement;

/// <summary>Neighbouring times for which a check fails, for one combination of members.</summary>
internal sealed record FailedStretch(string Members, string First, string Last)
{
    public override string ToString()
    {
        var times = First == Last ? First : $"{First} to {Last}";
        string[] parts = [Members, times];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }
}

/// <summary>
/// How one check fared in one billing period, if not well: the first stretches that failed and how many did, or why it
/// could not be made.
/// </summary>
internal sealed record CheckOutcome(
    CheckDefinition Check,
    List<FailedStretch> Stretches,
    int Count,
    string? Figures,
    string? NotMade = null
)
{
    public const int MostStretches = 20;

    /// <summary>The outcome for all members, from those of the batches in which the check did not hold, in order.</summary>
    public static CheckOutcome Join(List<CheckOutcome> batches) =>
        batches.Find(batch => batch.NotMade is not null)
        ?? new CheckOutcome(
            batches[0].Check,
            [.. batches.SelectMany(batch => batch.Stretches).Take(MostStretches)],
            batches.Sum(batch => batch.Count),
            batches.Find(batch => batch.Figures is not null)?.Figures
        );
}
