using TariffDsl.Auditing.Golden;

namespace TariffDsl;

/// <summary>Shows what a draft amendment does to a pack's golden cases.</summary>
public static class DraftAudits
{
    /// <summary>Runs golden cases without a draft and with it. No file is written.</summary>
    /// <param name="draft">A draft without errors.</param>
    /// <param name="options">The cases. <see cref="GoldenOptions.Update"/> and coverage are ignored.</param>
    /// <exception cref="TariffException">
    /// The draft has errors, a case file is wrong, or a case needs C# functions that are not allowed.
    /// </exception>
    public static GoldenChanges Test(this AmendmentDraft draft, GoldenOptions options)
    {
        var after = draft.RequireSound();
        if (GoldenCase.Find(options.Folder).Count == 0)
        {
            return new GoldenChanges(Total: 0, Changed: [], FailingAlike: []);
        }

        Audits.RequireCases(options);
        var cases = GoldenCases.Compare(draft.Before, after, options).Cases;
        var changed = cases
            .Where(pair => pair.Changes)
            .Select(pair => new GoldenChange(pair.Before.Name, pair.Before, pair.After));
        var failingAlike = cases.Where(pair => !pair.Before.Passed && !pair.Changes).Select(pair => pair.Before.Name);
        return new GoldenChanges(cases.Count, [.. changed], [.. failingAlike]);
    }
}

/// <summary>Which golden cases a draft changes.</summary>
/// <param name="Total">How many cases were run; 0 if the pack has none.</param>
/// <param name="Changed">The cases that fare differently with the draft, in order of their names.</param>
/// <param name="FailingAlike">The names of the cases that fail in the same way with and without it.</param>
public sealed record GoldenChanges(int Total, IReadOnlyList<GoldenChange> Changed, IReadOnlyList<string> FailingAlike);

/// <summary>One golden case without a draft and with it.</summary>
/// <param name="Name">The path of its folder within the tests folder.</param>
/// <param name="Before">How it fares under the rules as they are.</param>
/// <param name="After">How it fares with the draft. Its failures are the rows that would differ.</param>
public sealed record GoldenChange(string Name, GoldenCaseResult Before, GoldenCaseResult After);
