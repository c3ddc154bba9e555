using NodaTime;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>A draft, and how it would change the rules.</summary>
/// <param name="Draft">The draft, with its problems.</param>
/// <param name="Comparison">The rules with and without it; null if it has errors.</param>
public sealed record DraftReview(AmendmentDraft Draft, RuleComparison? Comparison)
{
    /// <summary>Compares the rules with and without a draft, if it is sound.</summary>
    public static DraftReview Of(AmendmentDraft draft, CompareOptions options) =>
        new(draft, draft.After is null ? null : draft.Compare(options));
}

/// <summary>Whom a draft would cost, on the data of one period.</summary>
/// <param name="Comparison">The changes, with their <see cref="RuleComparison.Impact"/>.</param>
/// <param name="AsOf">The date whose rules were applied throughout; null if each day had its own.</param>
public sealed record DraftImpact(RuleComparison Comparison, LocalDate? AsOf)
{
    /// <summary>
    /// Settles a period with and without a draft. A draft that starts after the period would change nothing in it, so
    /// both sides are then settled as of the draft's date.
    /// </summary>
    /// <param name="draft">The draft.</param>
    /// <param name="readData">Gives the data for the draft's <c>Before</c>, and for its <c>After</c>.</param>
    /// <param name="run">The run. Its <see cref="RunOptions.AsOf"/> is not used.</param>
    /// <param name="options">How the sides are compared.</param>
    /// <exception cref="TariffException">The draft has errors, or a side cannot be settled.</exception>
    public static DraftImpact Of(
        AmendmentDraft draft,
        Func<RulePack, PeriodData> readData,
        RunOptions run,
        CompareOptions options
    )
    {
        var effective = draft.Amendment.Effective;
        var after = draft.RequireSound();
        if (Day.Of(effective) <= Calculation.ParsePeriod(run.Period).Last)
        {
            return new DraftImpact(draft.Compare(options).WithImpact(DataFor, run), AsOf: null);
        }

        var date = Notation.FormatDate(effective);
        var oldSide = new ComparedRules(draft.Before, $"current rules on {date}", effective);
        var newSide = new ComparedRules(after, $"draft on {date}", effective);
        return new DraftImpact(RuleComparison.Between(oldSide, newSide, options).WithImpact(DataFor, run), effective);

        // The draft's own objects, so that a caller can keep each one's data.
        PeriodData DataFor(RulePack side) => readData(side.Bound == draft.Before.Bound ? draft.Before : after);
    }
}
