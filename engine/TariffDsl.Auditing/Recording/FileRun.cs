namespace TariffDsl.Auditing.Recording;

/// <summary>Settles a run from its files. Recording and verifying share it, so that they cannot drift apart.</summary>
internal static class FileRun
{
    public static Statement Settle(RunToRecord run)
    {
        var pack = RulePack.Load(run.Rules, run.RulesShownAs ?? run.Rules);
        var options = run.Options with { Cycles = run.CyclesPath is { } path ? pack.ReadCycles(path) : null };
        pack.Validate(options);

        var data = ReadData(pack, run, options.Cycles);
        pack.Prepare(options);
        try
        {
            return pack.Settle(data, options);
        }
        catch (TariffException refusal)
        {
            // A misspelt column is the likeliest cause of missing data, so its warning must not be lost.
            throw new TariffException([.. data.Notices, .. refusal.Diagnostics]);
        }
    }

    private static PeriodData ReadData(RulePack pack, RunToRecord run, ReadingCycles? cycles)
    {
        var files = Wildcards.Expand(run.Data);
        var corrections = Wildcards.Expand(run.Corrections);
        var reading = new ReadOptions { Cycles = cycles, Cancellation = run.Options.Cancellation };
        var data = pack.ReadData(files, reading with { PassOver = corrections, Progress = run.ReadingProgress });
        return pack.Correct(data, corrections, reading with { PassOver = [.. files.Except(corrections)] });
    }
}
