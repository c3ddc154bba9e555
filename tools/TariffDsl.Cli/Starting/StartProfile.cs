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

    private readonly string _shared;

    // The runtime writes a profile in place, so runs at the same time would garble one that they shared.
    private readonly string _own;

    private StartProfile(string folder, string verb)
    {
        _shared = Path.Combine(folder, verb);
        _own = Path.Combine(folder, Path.GetRandomFileName());
    }

    /// <summary>Null if the command has no use for one.</summary>
    public static StartProfile? Begin(string[] arguments)
    {
        if (arguments is not [var verb, ..] || Array.IndexOf(ShortVerbs, verb) < 0 || Environment.ProcessorCount == 1)
        {
            return null;
        }

        var folder = Path.Combine(AppContext.BaseDirectory, FolderName);
        var profile = new StartProfile(folder, verb);
        IfAllowed(() => profile.Play(folder));
        return profile;
    }

    public void Dispose()
    {
        // Starting no profile ends the current one, and writes it.
        ProfileOptimization.StartProfile(null);
        if (File.Exists(_own))
        {
            IfAllowed(() => File.Move(_own, _shared, overwrite: true));
            IfAllowed(() => File.Delete(_own));
        }
    }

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

    private void Play(string folder)
    {
        Directory.CreateDirectory(folder);
        if (File.Exists(_shared))
        {
            File.Copy(_shared, _own);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));

        // It has been read by now, and a run that is killed should leave nothing behind.
        File.Delete(_own);
    }
}
