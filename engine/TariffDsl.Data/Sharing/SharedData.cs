using TariffDsl.Binding;
using TariffDsl.Data.Cycles;
using TariffDsl.Tables;

namespace TariffDsl.Data.Sharing;

/// <summary>What one pack settles on.</summary>
internal sealed record PackData(DataTables Tables, ReadingCycles? Cycles);

/// <summary>
/// Period data for many packs. The files are read once for each <see cref="DataForms.ShapeOf">shape</see> of pack, and
/// again only for a pack that takes one of their columns another way. Safe on any thread.
/// </summary>
/// <param name="paths">The files and folders.</param>
/// <param name="cyclesPath">The file of reading cycles, if there is one.</param>
/// <param name="expected">The inputs of the packs to come, so that the first reading serves them too.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class SharedData(
    IReadOnlyList<string> paths,
    string? cyclesPath,
    IReadOnlyList<Symbol> expected,
    CancellationToken cancellation
)
{
    private const string PowerRowsAddedUp = "TD0225";

    private static readonly string[] UnreadCodes = ["TD0320", "TD0321"];

    private readonly Lock _lock = new();
    private readonly SortedDictionary<string, Shape> _shapes = new(StringComparer.Ordinal);
    private readonly HashSet<Reading> _used = [];
    private readonly HashSet<string> _takenNames = [];

    /// <summary>How many times the files have been read.</summary>
    public int Reads { get; private set; }

    private IEnumerable<Reading> Used => _shapes.Values.SelectMany(shape => shape.All).Where(_used.Contains);

    /// <exception cref="TariffException">The data or the cycles cannot be read for this pack.</exception>
    public PackData For(BoundPack pack)
    {
        var shape = ShapeOf(pack);
        var cycles = shape.Cycles.Value;
        var reading = ReadingFor(pack, shape);
        var tables = reading.ViewFor(pack);
        List<string> taken = [.. pack.Symbols.Where(tables.Has).Select(symbol => symbol.Name)];
        lock (_lock)
        {
            _used.Add(reading);
            _takenNames.UnionWith(taken.Select(DataForms.Fold));
        }

        RefuseTraps(pack, reading.Tables!.Notices, taken);
        return new PackData(tables, cycles);
    }

    /// <summary>What the readings had to say, each thing once. A column is unread only if none of them read it.</summary>
    public List<Diagnostic> Notices()
    {
        var said = Used.Select(reading => reading.Tables!.Notices).ToList();
        return [.. said.SelectMany(notices => notices).Where(HoldsForAll).DistinctBy(Gist)];

        bool HoldsForAll(Diagnostic notice) =>
            !UnreadCodes.Contains(notice.Code)
            || said.TrueForAll(notices => notices.Any(other => Gist(other) == Gist(notice)));

        static string Gist(Diagnostic notice) => $"{notice.Code} {notice.Location} {notice.Message}";
    }

    /// <summary>The expected names that have data, which no pack came to take.</summary>
    public List<string> NamesNotTaken() =>
        [
            .. Used.SelectMany(reading => reading.Given)
                .Select(symbol => symbol.Name)
                .Where(name => !_takenNames.Contains(DataForms.Fold(name)))
                .Distinct(),
        ];

    // Strict and lenient packs share a reading, so what a strict one would have refused is refused here.
    private static void RefuseTraps(BoundPack pack, IReadOnlyList<Diagnostic> notices, List<string> taken)
    {
        var traps = notices.Where(notice => notice.Code == PowerRowsAddedUp && IsOfTaken(notice)).ToList();
        if (pack.IsStrict && traps.Count > 0)
        {
            throw new TariffException(traps.ConvertAll(Trap.AsError));
        }

        bool IsOfTaken(Diagnostic trap) =>
            taken.Exists(name => trap.Message.StartsWith($"{name}[", StringComparison.OrdinalIgnoreCase));
    }

    private Shape ShapeOf(BoundPack pack)
    {
        var key = DataForms.ShapeOf(pack);
        lock (_lock)
        {
            if (!_shapes.TryGetValue(key, out var shape))
            {
                _shapes[key] = shape = new Shape(
                    new(() => cyclesPath is null ? null : CycleReader.Read(cyclesPath, pack))
                );
            }

            return shape;
        }
    }

    private Reading ReadingFor(BoundPack pack, Shape shape)
    {
        lock (_lock)
        {
            if (shape.Joint.Count == 0)
            {
                shape.Joint.Add(Read(ReaderPack.Of(pack, DataForms.InputsOf(pack), expected), shape));
            }

            var joint = FindOrRead(shape.Joint, pack, expected, shape);
            if (joint.Given.Any() || !HasOtherInputs(pack))
            {
                return joint;
            }

            // The fault may lie with a column that only other packs read, or with their inputs being there at all.
            var inputs = string.Join(' ', DataForms.InputsOf(pack).Select(input => input.Name));
            shape.Alone.TryAdd(inputs, []);
            var alone = FindOrRead(shape.Alone[inputs], pack, others: [], shape);
            return alone.Given.Any() ? alone : joint;
        }
    }

    private bool HasOtherInputs(BoundPack pack) => expected.Any(input => pack.Find(input.Name) is null);

    private Reading FindOrRead(List<Reading> readings, BoundPack pack, IEnumerable<Symbol> others, Shape shape)
    {
        if (readings.Find(reading => reading.Suits(pack)) is { } found)
        {
            return found;
        }

        var own = pack.Symbols.Where(symbol => symbol.TakesData);
        readings.Add(Read(ReaderPack.Of(pack, own, others), shape));
        return readings[^1];
    }

    private Reading Read(BoundPack reader, Shape shape)
    {
        Reads++;
        var cores = Environment.ProcessorCount;
        return new Reading(reader, context =>
            DataLoader.Load(context, paths, cores, progress: null, shape.Cycles.Value, cancellation)
        );
    }

    private sealed record Shape(Lazy<ReadingCycles?> Cycles)
    {
        /// <summary>The readings that had the expected inputs too.</summary>
        public List<Reading> Joint { get; } = [];

        /// <summary>The readings for one pack's names alone, by the names of its inputs.</summary>
        public SortedDictionary<string, List<Reading>> Alone { get; } = new(StringComparer.Ordinal);

        public IEnumerable<Reading> All => Joint.Concat(Alone.Values.SelectMany(readings => readings));
    }
}
