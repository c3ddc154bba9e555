using TariffDsl.Auditing.Golden;
using TariffDsl.Auditing.Keeping;
using TariffDsl.Evaluation;

namespace TariffDsl;

/// <summary>Looks after a pack's golden cases as its rules change.</summary>
public static class GoldenCases
{
    /// <summary>
    /// Settles a run, and adds it to the pack's golden cases with a copy of its data. The case appears whole, and only
    /// once it has passed.
    /// </summary>
    /// <param name="pack">The rules.</param>
    /// <param name="packFolder">The folder that they were read from.</param>
    /// <param name="wanted">The run, and the case's name.</param>
    /// <exception cref="TariffException">
    /// The name is not plain or is taken, the data is too large, or the run fails. Nothing is written.
    /// </exception>
    public static KeptCase Keep(this RulePack pack, string packFolder, CaseToKeep wanted) =>
        new CaseKeeper(pack, packFolder, wanted).Keep();

    /// <summary>Runs every golden case under two sets of rules. No expected file is rewritten.</summary>
    /// <exception cref="TariffException">
    /// A case file is wrong, or a case needs C# functions that are not allowed.
    /// </exception>
    public static GoldenComparison Compare(RulePack before, RulePack after, GoldenOptions options)
    {
        var names = GoldenCase.Find(options.Folder, options.Filter);
        var readOnly = options with { Update = false };
        var underOld = new GoldenRunner(before, readOnly);
        var underNew = new GoldenRunner(after, readOnly);
        var done = 0;
        var cases = Calculation.RunEach(names, name =>
        {
            var compared = new ComparedCase(underOld.Run(name), underNew.Run(name));
            options.Progress?.Report((double)Interlocked.Increment(ref done) / names.Count);
            return compared;
        });
        return new GoldenComparison(cases);
    }
}
