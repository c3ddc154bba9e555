using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The days for which each name may be read, once some names are asked for.</summary>
internal sealed class Reach(TimeWindows windows, RulesInForce rules, UnsetSwitches switches)
{
    // A name whose days keep growing reads its own past, which has no start that can be told.
    private const int MostWidenings = 24;

    private readonly Dictionary<Symbol, DayRange> _days = [];

    public IReadOnlyDictionary<Symbol, DayRange> Names => _days;

    /// <summary>Whether a formula reads its own past, so that only its conditions can tell where it starts.</summary>
    public bool IsOpenEnded { get; private set; }

    /// <summary>Adds a name for some days, and all that it reads.</summary>
    public Reach Add(Symbol symbol, DayRange days) => Spread([new Reading(symbol, windows.Widen(days, symbol.Grain))]);

    /// <summary>Adds all that a formula reads.</summary>
    public Reach Add(FormulaDays reader) => Spread(ReadingsOf(reader));

    private Reach Spread(IEnumerable<Reading> roots)
    {
        var pending = new Queue<Reading>(roots);
        var widenings = new Dictionary<Symbol, int>();
        while (pending.TryDequeue(out var reading))
        {
            var (symbol, days) = reading;
            if (_days.TryGetValue(symbol, out var known))
            {
                if (known.Contains(days))
                {
                    continue;
                }

                widenings[symbol] = widenings.GetValueOrDefault(symbol) + 1;
                IsOpenEnded |= widenings[symbol] > MostWidenings;
                days = widenings[symbol] > MostWidenings ? Unbounded(known, days) : TimeWindows.Hull(known, days);
            }

            _days[symbol] = days;
            foreach (var next in FormulasOf(symbol, days).SelectMany(ReadingsOf))
            {
                pending.Enqueue(next);
            }
        }

        return this;
    }

    private IEnumerable<FormulaDays> FormulasOf(Symbol symbol, DayRange days) =>
        from definition in symbol.Definitions.OfType<ExpressionDefinition>()
        let inForce = days.Intersect(rules.LifeOf(definition))
        where !inForce.IsEmpty
        select new FormulaDays(definition.Formula, windows.Widen(inForce, symbol.Grain));

    private IEnumerable<Reading> ReadingsOf(FormulaDays reader)
    {
        if (reader.Formula.Body is not BoundIf choice || StartIn(choice.Condition, reader) is not { } start)
        {
            return ReadingsOf(switches.UsesOf(reader.Formula), reader);
        }

        var atAnyTime = ReadingsOf([.. UsesIn(choice.Condition), .. UsesIn(choice.Then)], reader);
        var fromStart = reader.Days.Intersect(new DayRange(start, Day.Latest));
        if (fromStart.IsEmpty)
        {
            return atAnyTime;
        }

        var started = reader with { Days = windows.Widen(fromStart, reader.Formula.Time.Type.Grain) };
        return atAnyTime.Concat(ReadingsOf(UsesIn(choice.Else), started));
    }

    // In 'if M <= Start then ... else ...', the second part is never read for a time before Start.
    private Day? StartIn(BoundExpression condition, FormulaDays reader)
    {
        if (condition is not BoundBinary { Operator: Operator.Less or Operator.LessOrEqual } test)
        {
            return null;
        }

        var testsOwnTime = test.Left is BoundVariable own && own.Variable == reader.Formula.Time;
        var boundIsPlain = test.Right.Descendants().TrueForAll(node => node is not BoundBinary);
        return testsOwnTime && boundIsPlain ? windows.Of(test.Right, reader).First : null;
    }

    private IEnumerable<Reading> ReadingsOf(IEnumerable<BoundUse> uses, FormulaDays reader) =>
        uses.Select(use => new Reading(use.Symbol, windows.ReadBy(use, reader)));

    private static IEnumerable<BoundUse> UsesIn(BoundExpression part) => part.Descendants().OfType<BoundUse>();

    private static DayRange Unbounded(DayRange known, DayRange days)
    {
        var first = days.First < known.First ? Day.Earliest : known.First;
        var last = days.Last > known.Last ? Day.Latest : known.Last;
        return new DayRange(first, last);
    }

    private sealed record Reading(Symbol Symbol, DayRange Days);
}
