namespace TariffDsl.Cli.Verbs;

/// <summary>Waits for files under a folder to be saved. The first wait ends at once.</summary>
internal sealed class FolderWatch : IDisposable
{
    // An editor's save is often several events in a row.
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(150);

    private readonly AutoResetEvent _saved = new(initialState: true);
    private readonly FileSystemWatcher _watcher;
    private readonly string? _report;

    /// <param name="folder">The folder to watch.</param>
    /// <param name="report">A file that the caller itself writes, perhaps inside the folder; null if none.</param>
    public FolderWatch(string folder, string? report)
    {
        _report = report is null ? null : Path.GetFullPath(report);
        _watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
        _watcher.Changed += OnChange;
        _watcher.Created += OnChange;
        _watcher.Deleted += OnChange;
        _watcher.Renamed += OnChange;
        _watcher.EnableRaisingEvents = true;
    }

    public void WaitForSave()
    {
        _saved.WaitOne();
        while (_saved.WaitOne(Quiet)) { }
    }

    public void Dispose()
    {
        _watcher.Dispose();
        _saved.Dispose();
    }

    private void OnChange(object sender, FileSystemEventArgs change)
    {
        // Hidden files are editors' and git's own.
        var isHidden = change.Name!.Split('/', '\\').Any(part => part.StartsWith('.'));
        var isReport = Path.GetFullPath(change.FullPath) == _report;
        if (!isHidden && !isReport && !Directory.Exists(change.FullPath))
        {
            _saved.Set();
        }
    }
}
