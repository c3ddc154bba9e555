using TariffDsl.Data.Files;
using TariffDsl.Rules;

namespace TariffDsl.Auditing.Recording;

/// <summary>The files that a run would read at one moment, found as its own readers find them, and hashed.</summary>
internal sealed class Inventory
{
    private readonly RunToRecord _run;
    private readonly RecordFolder _folder;
    private readonly List<Entry> _entries = [];

    private Inventory(RunToRecord run, RecordFolder folder)
    {
        _run = run;
        _folder = folder;
    }

    /// <summary>In order of role and path.</summary>
    public List<RecordedFile> Files =>
        [
            .. _entries
                .Select(entry => entry.File)
                .OrderBy(file => file.Role)
                .ThenBy(file => file.Path, StringComparer.Ordinal),
        ];

    public static Inventory Take(RunToRecord run, RecordFolder folder)
    {
        var inventory = new Inventory(run, folder);
        inventory.AddRules();
        inventory.AddTables(FileRole.Cycles, run.CyclesPath is { } cycles ? [cycles] : [], passOver: []);

        var data = Wildcards.Expand(run.Data);
        var corrections = Wildcards.Expand(run.Corrections);
        inventory.AddTables(FileRole.Data, data, passOver: corrections);
        inventory.AddTables(FileRole.Corrections, corrections, passOver: [.. data.Except(corrections)]);
        return inventory;
    }

    public bool Holds(string path) => _entries.Any(entry => RealPath.AreSame(entry.OnDisk, path));

    /// <summary>Refuses if a file has been written, removed or added since: the run may have read either state.</summary>
    public void RequireUnchanged()
    {
        var now = Take(_run, _folder)._entries;
        if (_entries.Except(now).Concat(now.Except(_entries)).FirstOrDefault() is { } changed)
        {
            throw new TariffException(RecordProblems.ChangedMeanwhile(changed.OnDisk));
        }
    }

    public void RequireReadable()
    {
        if (_entries.Find(entry => entry.File.Hash is null) is { } unread)
        {
            throw new TariffException(RecordProblems.CannotHash(unread.OnDisk));
        }
    }

    private void AddRules()
    {
        foreach (var path in PackSource.RuleFilesIn(_run.Rules))
        {
            var onDisk = Path.Combine(_run.Rules, path);
            var name = _run.RulesAreBuiltIn ? $"{new DirectoryInfo(_run.Rules).Name}/{path}" : _folder.NameOf(onDisk);
            Add(FileRole.Rules, name, onDisk);
        }
    }

    private void AddTables(FileRole role, IReadOnlyList<string> paths, IReadOnlyList<string> passOver)
    {
        foreach (var onDisk in FileList.Under(paths, passOver, passesOverOwnFiles: role != FileRole.Cycles))
        {
            Add(role, _folder.NameOf(onDisk), onDisk);
        }
    }

    private void Add(FileRole role, string name, string onDisk)
    {
        var written = File.GetLastWriteTimeUtc(RealPath.Of(onDisk));
        var hash = Hashes.OfFile(onDisk, _run.Options.Cancellation);
        _entries.Add(new Entry(new RecordedFile(role, name, hash), onDisk, written));
    }

    // The time shows a file that was changed and changed back. It is never recorded.
    private sealed record Entry(RecordedFile File, string OnDisk, DateTime Written);
}
