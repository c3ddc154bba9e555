using System.Runtime;

namespace TariffDsl.Cli.Starting;

/// <summary>
/// Much of a short run goes on getting each method ready for its first call. The runtime can note which methods a verb
/// used, and get them ready on another core next time. The notes lie beside the executable, and hold nothing of any
/// pack or data. Where that folder cannot be written, the tool goes without.
/// </summary>
internal sealed class StartProfile : IDisposable
{
    private const string FolderName = "start-profiles";

    private static readonly string[] ShortVerbs = ["run", "eval", "explain", "check", "test", "reconcile", "diff"];

    /// <summary>With a profile that fits a run, its main thread has to compile fewer methods than this.</summary>
    private const int MostUnforeseenMethods = 50;

    private readonly string _shared;

    // The runtime writes a profile in place, so runs at the same time would garble one that they shared.
    private readonly string _ownFolder;
    private readonly string _own;

    private StartProfile(string folder, string verb)
    {
        _shared = Path.Combine(folder, verb);
        _ownFolder = Path.Combine(folder, Path.GetRandomFileName());
        _own = Path.Combine(_ownFolder, verb);
    }

    /// <summary>Null if the command has no use for one.</summary>
    public static StartProfile? Begin(string[] arguments)
    {
        if (arguments is not [var verb, ..] || Array.IndexOf(ShortVerbs, verb) < 0 || Environment.ProcessorCount == 1)
        {
            return null;
        }

        var profile = new StartProfile(Path.Combine(AppContext.BaseDirectory, FolderName), verb);
        IfAllowed(profile.Play);
        return profile;
    }

    public void Dispose() => IfAllowed(RenewIfStale);

    private static void IfAllowed(Action change)
    {
        try
        {
            change();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The run is only a little slower for it.
        }
    }

    private void Play()
    {
        Directory.CreateDirectory(_ownFolder);
        try
        {
            if (File.Exists(_shared))
            {
                File.Copy(_shared, _own);
            }

            ProfileOptimization.SetProfileRoot(_ownFolder);
            ProfileOptimization.StartProfile(Path.GetFileName(_own));
        }
        finally
        {
            // It has been read by now. With no folder the runtime writes nothing, and a killed run leaves nothing.
            File.Delete(_own);
            Directory.Delete(_ownFolder);
        }
    }

    // Writing takes a good part of what a profile saves, so one that fitted this run is left as it is.
    private void RenewIfStale()
    {
        if (JitInfo.GetCompiledMethodCount(currentThread: true) < MostUnforeseenMethods)
        {
            return;
        }

        Directory.CreateDirectory(_ownFolder);
        try
        {
            // Starting no profile ends the current one, and writes it.
            ProfileOptimization.StartProfile(null);
            File.Move(_own, _shared, overwrite: true);
        }
        finally
        {
            Directory.Delete(_ownFolder, recursive: true);
        }
    }
}
