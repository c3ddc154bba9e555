using System.Runtime.CompilerServices;

namespace TariffDsl.Server.State;

/// <summary>All that one server knows: its pack, its data, and the work in hand. Any thread may use it.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly Lock _packLock = new();
    private readonly ConditionalWeakTable<RulePack, KeptData> _data = [];
    private string? _packStamp;
    private RulePack? _pack;

    public Workbench(WorkbenchOptions options)
    {
        Options = options;
        Place = new PackPlace(options.PackFolder, options.PackShownAs ?? options.PackFolder, options.PackIsBuiltIn);
        TempFolder = Directory.CreateTempSubdirectory("tariff-serve-").FullName;
        Uploads = new Uploads(TempFolder, options.Limits);
        Jobs = new Jobs(options.Limits);
    }

    public WorkbenchOptions Options { get; }

    /// <summary>Where the served pack lies.</summary>
    public PackPlace Place { get; private set; }

    /// <summary>A folder that only this user can open. It is removed when the server stops.</summary>
    public string TempFolder { get; }

    public Uploads Uploads { get; }

    public Jobs Jobs { get; }

    /// <summary>Turns a name in a request into a path. Nothing else may.</summary>
    public Reach Reach => new(Place, Options.Data, Uploads);

    /// <summary>The data given at the start, and the folder of uploaded data if it holds any.</summary>
    public IReadOnlyList<string> DataPaths => [.. Options.Data, .. Uploads.FolderIfUsed(UploadKind.Data)];

    /// <summary>The pack as it is on disk now. It is the same object until one of its files changes.</summary>
    /// <exception cref="TariffException">The rules have errors.</exception>
    public RulePack Pack => CurrentPack();

    /// <summary>Serves the pack in a folder from now on, read afresh: the same one after a save, or a saved copy.</summary>
    public void Open(PackPlace place)
    {
        lock (_packLock)
        {
            Place = place;
            _pack = null;
        }
    }

    /// <summary>Reads data for a pack, or gives what was read before if none of its files has changed.</summary>
    /// <exception cref="TariffException">The data has errors.</exception>
    public LoadedData ReadData(RulePack pack, DataChoice choice, Job job) =>
        _data.GetValue(pack, _ => new KeptData()).Read(pack, choice, job);

    public void Dispose()
    {
        Jobs.Dispose();
        try
        {
            Directory.Delete(TempFolder, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or Windows still holds a file open. The system clears its temporary files in time.
        }
    }

    private RulePack CurrentPack()
    {
        lock (_packLock)
        {
            var place = Place;
            var stamp = FileStamps.OfPack(place.Folder);
            if (_pack is null || stamp != _packStamp)
            {
                _pack = RulePack.Load(place.Folder, place.ShownAs);
                _packStamp = stamp;
            }

            return _pack;
        }
    }
}

/// <summary>A pack's folder, and the path by which messages name it. A built-in pack is never written to.</summary>
internal sealed record PackPlace(string Folder, string ShownAs, bool IsBuiltIn = false);
