using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Hosting;

/// <summary>
/// HTML reports that wait to be shown in a frame. A frame cannot send the token, and must not learn it, so each report
/// gets an address that cannot be guessed and soon lapses.
/// </summary>
internal sealed class Frames(ServerLimits limits)
{
    public const string Prefix = "/frames/";

    private readonly Lock _lock = new();
    private readonly List<Frame> _frames = [];

    /// <summary>Keeps a report, and gives its address.</summary>
    public string Add(Reply report)
    {
        var frame = new Frame(
            Prefix + Gate.NewSecret(),
            report with
            {
                FileName = null,
            },
            DateTime.UtcNow + limits.FrameLife
        );
        lock (_lock)
        {
            _frames.Add(frame);
            _frames.RemoveRange(0, Math.Max(0, _frames.Count - limits.Frames));
        }

        return frame.Path;
    }

    public Reply? Find(string path)
    {
        lock (_lock)
        {
            _frames.RemoveAll(frame => frame.Lapses <= DateTime.UtcNow);
            return _frames.Find(frame => frame.Path == path)?.Report;
        }
    }

    private sealed record Frame(string Path, Reply Report, DateTime Lapses);
}
