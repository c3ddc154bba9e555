using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>
/// Follows a name up to everything that reads it, among the rules in force at some time in <paramref name="scope"/>.
/// </summary>
internal sealed class Dependents(BoundPack pack, DayRange scope)
{
    public BoundPack Pack => pack;

    public IEnumerable<Rule> Rules => pack.Rules.Where(rule => rule.Life.Overlaps(scope));

    private ILookup<Symbol, Reader> Readers =>
        field ??= Rules
            .SelectMany(rule => rule.Uses, (rule, use) => new Reader(rule, use))
            .ToLookup(reader => reader.Use.Symbol);

    /// <summary>The rules that read a name directly.</summary>
    public IEnumerable<Rule> Of(Symbol symbol) => Readers[symbol].Select(reader => reader.Rule).Distinct();

    /// <summary>
    /// Where it leads if some rules, or one <paramref name="cell"/> of a table, give other values on some days.
    /// </summary>
    public Reach ReachOf(IEnumerable<Rule> changed, DayRange days, IReadOnlyList<string>? cell = null)
    {
        var reached = Spread(changed, days, cell).Keys;
        var lines = reached.OfType<LineRule>().Select(line => line.Id);
        var outputs = reached.OfType<Definition>().Where(definition => definition.IsOutput);
        return Reach.Nothing.And(new Reach([.. lines], [.. outputs.Select(output => output.Symbol.Name)]));
    }

    /// <summary>Every rule that feels the change, with the days on which it does.</summary>
    private Dictionary<Rule, DayRange> Spread(IEnumerable<Rule> changed, DayRange days, IReadOnlyList<string>? cell)
    {
        var reached = changed.Distinct().ToDictionary(rule => rule, _ => days);
        var pending = new Queue<Rule>(reached.Keys);
        while (pending.TryDequeue(out var rule))
        {
            foreach (var (reader, use) in ReadersOf(rule, cell))
            {
                var felt = DaysFelt(reader, use, reached[rule]).Intersect(reader.Life);
                if (Extend(reached, reader, felt))
                {
                    pending.Enqueue(reader);
                }
            }
        }

        return reached;
    }

    private IEnumerable<Reader> ReadersOf(Rule rule, IReadOnlyList<string>? cell) =>
        rule switch
        {
            ParameterDefinition table when cell is not null => Readers[table.Symbol]
                .Where(reader => !ReadsAnotherCell(reader.Use, cell)),
            Definition definition => Readers[definition.Symbol],
            _ => [],
        };

    /// <summary>Notes that a rule feels the change on some days; false if that adds nothing.</summary>
    private static bool Extend(Dictionary<Rule, DayRange> reached, Rule rule, DayRange felt)
    {
        if (felt.IsEmpty)
        {
            return false;
        }

        if (!reached.TryGetValue(rule, out var known))
        {
            reached[rule] = felt;
            return true;
        }

        reached[rule] = new DayRange(Day.Earlier(known.First, felt.First), Day.Later(known.Last, felt.Last));
        return !known.Contains(felt);
    }

    private static bool ReadsAnotherCell(BoundUse use, IReadOnlyList<string> cell) =>
        use is BoundReference reference
        && reference.Members.Zip(cell).Any(index => index.First is BoundText named && named.Value != index.Second);

    // A lagged read feels a change ever after, and a read of a whole month or year feels it throughout that step.
    private DayRange DaysFelt(Rule reader, BoundUse use, DayRange changed)
    {
        var formula = (reader as ExpressionDefinition)?.Formula ?? (reader as LineRule)?.Recovers;
        var timing = formula is null ? Timing.Same : Timings.Of(use, formula);
        var readerGrain = (reader as Definition)?.Symbol.Grain ?? Grain.Day;
        return timing switch
        {
            Timing.Same => Widen(Widen(changed, use.Time.Type.Grain), readerGrain),
            Timing.Earlier => changed with { Last = Day.Latest },
            _ => DayRange.Always,
        };
    }

    private DayRange Widen(DayRange days, Grain grain)
    {
        return grain is <= Grain.Day or Grain.Period
            ? days
            : new DayRange(StepHolding(days.First).First, StepHolding(days.Last).Last);

        DayRange StepHolding(Day day) => pack.Calendar.DaysOf(grain, pack.Calendar.Holding(grain, day));
    }

    private readonly record struct Reader(Rule Rule, BoundUse Use);
}
