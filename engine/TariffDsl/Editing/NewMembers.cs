using TariffDsl.Binding;
using TariffDsl.Evaluation;

namespace TariffDsl.Editing;

/// <summary>
/// A member that any version names exists in every period, so a new one could be billed or counted before the
/// amendment's date. This finds where it would be.
/// </summary>
internal sealed class NewMembers(BoundPack before, NewVersion version)
{
    public IEnumerable<DraftProblem> ProblemsIn(BoundPack after)
    {
        foreach (var (dimension, amended) in before.Dimensions.Zip(after.Dimensions))
        {
            foreach (var member in amended.StatedMembers.Except(dimension.StatedMembers))
            {
                if (
                    before.Rules.FirstOrDefault(rule => rule.Life.First < version.Day && Sees(rule, dimension)) is
                    { } rule
                )
                {
                    var naming = version.Changes.FirstOrDefault(change =>
                        $"{change.Name}\n{change.After}".Contains(member, StringComparison.Ordinal)
                    );
                    yield return new DraftProblem(
                        AmendProblems.MemberReachesBack(member, dimension, rule),
                        naming?.Place
                    );
                }
            }
        }
    }

    /// <summary>Whether a member with no data makes a difference to a rule's figures.</summary>
    private static bool Sees(Rule rule, Dimension dimension) =>
        rule switch
        {
            LineRule line => !line.Symbol.IsSparse && line.Symbol.Dimensions.Contains(dimension),
            FormulaDefinition formula => PeriodSupports.FindCounted(formula.Symbol).Contains(dimension),
            _ => false,
        };
}
