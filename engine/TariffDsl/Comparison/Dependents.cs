using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>What a change leads to: the section numbers of statement lines, and the names of <c>output</c> values.</summary>
internal sealed record Reach(IReadOnlyList<string> Lines, IReadOnlyList<string> Outputs)
{
    public static Reach Nothing { get; } = new([], []);

    public Reach And(Reach other) =>
        new(
            [.. Lines.Union(other.Lines).Order(Section.Order)],
            [.. Outputs.Union(other.Outputs).Order(StringComparer.Ordinal)]
        );
}

/// <summary>Follows a name up to everything that reads it, among the rules in force at some time in <paramref name="scope"/>.</summary>
internal sealed class Dependents(BoundPack pack, DayRange scope)
{
    public BoundPack Pack => pack;

    public IEnumerable<Rule> Rules => pack.Rules.Where(rule => rule.Life.Overlaps(scope));

    private ILookup<Symbol, (Rule Rule, BoundUse Use)> Readers =>
        field ??= Rules
            .SelectMany(rule => rule.Uses.Select(use => (Rule: rule, Use: use)))
            .ToLookup(reader => reader.Use.Symbol);

    /// <summary>The rules that read a name directly.</summary>
    public IEnumerable<Rule> Of(Symbol symbol) => Readers[symbol].Select(reader => reader.Rule).Distinct();

    /// <summary>Where it leads if some rules, or one <paramref name="cell"/> of a table, give other values on some days.</summary>
    public Reach ReachOf(IEnumerable<Rule> changed, DayRange days, IReadOnlyList<string>? cell = null)
    {
        var reached = changed.Distinct().ToDictionary(rule => rule, _ => days);
        var pending = new Queue<Rule>(reached.Keys);
        while (pending.TryDequeue(out var rule))
        {
            foreach (var (reader, use) in rule is Definition definition ? Readers[definition.Symbol] : [])
            {
                var felt = DaysFelt(reader, use, reached[rule]).Intersect(reader.Life);
                var isKnown = reached.TryGetValue(reader, out var known);
                if (
                    felt.IsEmpty
                    || (isKnown && known.Contains(felt))
                    || (rule is ParameterDefinition && ReadsAnotherCell(use, cell))
                )
                {
                    continue;
                }

                reached[reader] = isKnown
                    ? new DayRange(Day.Earlier(known.First, felt.First), Day.Later(known.Last, felt.Last))
                    : felt;
                pending.Enqueue(reader);
            }
        }

        var lines = reached.Keys.OfType<LineRule>().Select(line => line.Id);
        var outputs = reached
            .Keys.OfType<Definition>()
            .Where(definition => definition.IsOutput)
            .Select(definition => definition.Symbol.Name);
        return Reach.Nothing.And(new Reach([.. lines], [.. outputs]));
    }

    private static bool ReadsAnotherCell(BoundUse use, IReadOnlyList<string>? cell) =>
        cell is not null
        && use is BoundReference reference
        && reference.Members.Zip(cell).Any(index => index.First is BoundText named && named.Value != index.Second);

    // A lagged read feels a change ever after, and a read of a whole month or year feels it throughout that step.
    private DayRange DaysFelt(Rule reader, BoundUse use, DayRange changed)
    {
        var formula = (reader as ExpressionDefinition)?.Formula ?? (reader as LineRule)?.Recovers;
        return (formula is null ? Timing.Same : Timings.Of(use, formula)) switch
        {
            Timing.Same => Widen(
                Widen(changed, use.Time.Type.Grain),
                (reader as Definition)?.Symbol.Grain ?? Grain.Day
            ),
            Timing.Earlier => changed with { Last = Day.Latest },
            _ => DayRange.Always,
        };
    }

    private DayRange Widen(DayRange days, Grain grain)
    {
        return grain is Grain.Hour or Grain.Day or Grain.Period
            ? days
            : new DayRange(StepHolding(days.First).First, StepHolding(days.Last).Last);

        DayRange StepHolding(Day day) => pack.Calendar.DaysOf(grain, pack.Calendar.Holding(grain, day));
    }
}
