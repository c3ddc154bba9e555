namespace TariffDsl.Cli.Output;

/// <summary>
/// One line that says how far a run has come. It appears only once the run has proved slow, and is wiped at the end.
/// </summary>
internal sealed class Progress : IDisposable
{
    private const int BarWidth = 24;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Lock _lock = new();
    private readonly ITimer? _timer;
    private TextWriter? _terminal;
    private string _stage = "Reading rules";
    private double _fraction;
    private int _drawn;

    /// <param name="terminal">Null if nobody is watching, and then nothing is ever written.</param>
    /// <param name="clock">The clock; the system's by default.</param>
    public Progress(TextWriter? terminal, TimeProvider? clock = null)
    {
        _terminal = terminal;
        if (terminal is not null)
        {
            _timer = (clock ?? TimeProvider.System).CreateTimer(_ => Draw(), null, Patience, Interval);
        }
    }

    /// <summary>Safe on any thread.</summary>
    public void Show(string stage, double fraction)
    {
        lock (_lock)
        {
            _stage = stage;
            _fraction = Math.Clamp(fraction, 0, 1);
        }
    }

    /// <summary>What the library tells how far one stage has come.</summary>
    public IProgress<double> Stage(string name) => new StageProgress(this, name);

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_lock)
        {
            if (_drawn > 0)
            {
                _terminal?.Write($"\r{new string(' ', _drawn)}\r");
            }

            _terminal = null;
        }
    }

    private void Draw()
    {
        lock (_lock)
        {
            var bar = new string('#', (int)(_fraction * BarWidth)).PadRight(BarWidth, '.');
            var percent = (int)(_fraction * 100);
            var line = $"{_stage} [{bar}] {percent}%".PadRight(_drawn);
            _drawn = line.Length;
            _terminal?.Write("\r" + line);
        }
    }

    private sealed class StageProgress(Progress line, string stage) : IProgress<double>
    {
        public void Report(double value) => line.Show(stage, value);
    }
}
