namespace TariffDsl.Cli.Output;

/// <summary>One line that says how far a run has come. It appears only once the run has proved slow, and is wiped at the end.</summary>
internal sealed class Progress : IDisposable
{
    private const int BarWidth = 24;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Lock _lock = new();
    private readonly ITimer? _timer;
    private TextWriter? _terminal;
    private (string Stage, double Fraction) _state = ("Reading rules", 0);
    private int _drawn;

    /// <param name="terminal">Null if nobody is watching, and then nothing is ever written.</param>
    /// <param name="clock">The clock; the system's by default.</param>
    public Progress(TextWriter? terminal, TimeProvider? clock = null)
    {
        _terminal = terminal;
        _timer = terminal is null
            ? null
            : (clock ?? TimeProvider.System).CreateTimer(_ => Draw(), null, Patience, Interval);
    }

    /// <summary>Safe on any thread.</summary>
    public void Show(string stage, double fraction)
    {
        lock (_lock)
        {
            _state = (stage, Math.Clamp(fraction, 0, 1));
        }
    }

    /// <summary>What the library tells how far one stage has come.</summary>
    public IProgress<double> Stage(string name) => new StageProgress(this, name);

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_lock)
        {
            _terminal?.Write(_drawn > 0 ? $"\r{new string(' ', _drawn)}\r" : "");
            _terminal = null;
        }
    }

    private void Draw()
    {
        lock (_lock)
        {
            var line =
                $"{_state.Stage} [{new string('#', (int)(_state.Fraction * BarWidth)).PadRight(BarWidth, '.')}] {(int)(_state.Fraction * 100)}%".PadRight(
                    _drawn
                );
            _drawn = line.Length;
            _terminal?.Write("\r" + line);
        }
    }

    private sealed class StageProgress(Progress line, string stage) : IProgress<double>
    {
        public void Report(double value) => line.Show(stage, value);
    }
}
