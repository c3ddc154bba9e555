using NodaTime;
using TariffDsl.Import.Records;

namespace TariffDsl.Import.Importing;

/// <summary>Gathers records, groups them into packs, and writes those on all cores.</summary>
internal sealed class Importer(ImportOptions options, PackShelf shelf)
{
    public static ImportResult Run(ImportOptions options)
    {
        RequireSound(options);
        var gathered = RecordGatherer.Gather(options.Sources, options.Cancellation);
        var succession = new Succession(gathered.Records);
        var groups = options.Join ? succession.Joined() : succession.Apart();

        using var shelf = new PackShelf(options.Folder, options.Force);
        var log = gathered.Log;
        log.Notices.AddRange(groups.Notices);
        foreach (var part in new Importer(options, shelf).ImportAll(groups.Packs))
        {
            log.Append(part);
        }

        if (log.Packs.Count == 0 && log.Refused.Count == 0)
        {
            throw new TariffException([.. log.Notices, ImportProblems.NothingToImport()]);
        }

        options.Progress?.Report(1);
        return new ImportResult(options.Folder, log.Packs, log.Refused, log.Notices);
    }

    private static void RequireSound(ImportOptions options)
    {
        List<Diagnostic> problems = [.. options.Sources.Where(IsMissing).Select(RecordProblems.NoSuchSource)];
        var zones = DateTimeZoneProviders.Tzdb;
        if (zones.GetZoneOrNull(options.TimeZone) is null)
        {
            problems.Add(ImportProblems.UnknownZone(options.TimeZone, zones.Ids));
        }

        if (string.IsNullOrWhiteSpace(options.Folder) || LiesInFile(Path.GetFullPath(options.Folder)))
        {
            problems.Add(ImportProblems.NotAFolder(options.Folder));
        }

        if (problems.Count > 0)
        {
            throw new TariffException(problems);
        }

        static bool IsMissing(string path) => !Path.Exists(path);
    }

    private static bool LiesInFile(string? path) =>
        path is not null && !Directory.Exists(path) && (File.Exists(path) || LiesInFile(Path.GetDirectoryName(path)));

    private ImportLog[] ImportAll(List<List<SourcedRecord>> packs)
    {
        var logs = new ImportLog[packs.Count];
        var done = 0;
        var cores = new ParallelOptions
        {
            CancellationToken = options.Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, packs.Count, cores, index =>
        {
            logs[index] = Import(packs[index]);
            options.Progress?.Report((double)Interlocked.Increment(ref done) / packs.Count);
        });
        return logs;
    }

    private ImportLog Import(List<SourcedRecord> versions)
    {
        var log = new ImportLog();
        CheckedPack? pack = null;
        try
        {
            pack = CheckedPack.Of(versions, options.TimeZone);
            var labels = versions.ConvertAll(version => version.Label);
            log.Packs.Add(new ImportedPack(labels[^1], pack.Name, labels, shelf.Put(labels[^1], pack.Files)));
        }
        catch (TariffException failure) when (pack is null && versions.Count > 1)
        {
            log.Notices.Add(ImportProblems.NotJoined(versions, failure.Diagnostics[0].Message));
            versions.ForEach(version => log.Append(Import([version])));
        }
        catch (TariffException failure)
        {
            versions.ForEach(version => log.Refuse(version.Label, version.Raw.Location, failure.Diagnostics));
        }

        return log;
    }
}
