using TariffDsl.Auditing.Golden;
using TariffDsl.Rules;

namespace TariffDsl.Auditing.Keeping;

/// <summary>Makes a golden case of a run. The figures come from the data itself, and are then checked on its copy.</summary>
internal sealed class CaseKeeper(RulePack pack, string packFolder, CaseToKeep wanted)
{
    private CancellationToken Cancellation => wanted.Options.Cancellation;

    public KeptCase Keep()
    {
        var folder = NewFolder.In(GoldenOptions.ForPack(packFolder).Folder, wanted.Name);
        var data = new CaseData(wanted.Data, wanted.CyclesPath);
        RequireSmall(data);
        var statement = Settle();

        // Among the tests, a half-written case would be found and run.
        folder.Write(stagedIn: packFolder, staged =>
        {
            data.CopyTo(staged, Cancellation);
            File.WriteAllText(Path.Combine(staged, GoldenCase.FileName), CaseFile.TextOf(wanted, data));
            new ExpectedRows(GoldenCase.Read(staged).ExpectedPath, TextRows.Of(statement), places: null).Update();
            RequirePasses(staged);
        });
        return new KeptCase(wanted.Name, FilesIn(folder.Target), statement.Lines.Count);
    }

    private static void RequireSmall(CaseData data)
    {
        if (data.Bytes > CaseToKeep.MostDataBytes)
        {
            throw new TariffException(KeepingProblems.TooMuchData(data.Bytes));
        }
    }

    private Statement Settle()
    {
        var cycles = wanted.CyclesPath is { } path ? pack.ReadCycles(path) : null;
        var reading = new ReadOptions { Cycles = cycles, Cancellation = Cancellation };
        var data = pack.ReadData(Wildcards.Expand(wanted.Data), reading);
        return pack.Settle(data, wanted.Options with { Cycles = cycles });
    }

    private void RequirePasses(string staged)
    {
        var options = new GoldenOptions(Path.GetDirectoryName(staged)!)
        {
            Functions = wanted.Options.Functions,
            Cancellation = Cancellation,
        };
        var result = new GoldenRunner(pack, options).Run(Path.GetFileName(staged));
        if (!result.Passed)
        {
            throw new TariffException(KeepingProblems.DoesNotPass(result.Failures));
        }
    }

    private List<string> FilesIn(string caseFolder) =>
        [
            .. Directory
                .EnumerateFiles(caseFolder, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(caseFolder, file).Replace(Path.DirectorySeparatorChar, '/'))
                .Select(file => $"{PackSource.TestsFolder}/{wanted.Name}/{file}")
                .Order(StringComparer.Ordinal),
        ];
}
