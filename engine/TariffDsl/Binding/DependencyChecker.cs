using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Checks, for every date, that what a rule uses is in force and does not lead back to it.</summary>
internal sealed class DependencyChecker(BoundPack pack, IReadOnlySet<string> brokenNames, List<Diagnostic> problems)
{
    // A use of an earlier time cannot close a cycle.
    private readonly Dictionary<Definition, List<BoundUse>> _notEarlier = [];
    private readonly HashSet<Symbol> _onCycles = [];

    /// <summary>Every symbol, after those that any of its versions uses, as far as cycles allow.</summary>
    public static List<Symbol> Order(BoundPack pack) =>
        new SymbolWalk(pack.Symbols, symbol => symbol.Definitions.SelectMany(definition => definition.Uses)).Run();

    /// <summary>Returns the symbols that lie on a cycle.</summary>
    public HashSet<Symbol> Check()
    {
        foreach (var definition in pack.Definitions.OfType<ExpressionDefinition>())
        {
            var uses = definition.Uses;
            _notEarlier[definition] = [.. uses.Where(use => Timings.Of(use, definition.Formula) != Timing.Earlier)];
            RequireInForce(definition, uses.Where(use => Timings.Of(use, definition.Formula) == Timing.Same));
        }

        foreach (var table in pack.Definitions.OfType<BandTable>())
        {
            RequireInForce(table, table.Uses);
        }

        foreach (var line in pack.Lines)
        {
            var atOwnTime = line.Uses.Where(use =>
                use == line.Amount || Timings.Of(use, line.Recovers!) == Timing.Same
            );
            RequireInForce(line, atOwnTime);
        }

        // Only a circle among all versions together is worth looking for date by date.
        if (AllVersionsTogetherCycle())
        {
            foreach (var day in pack.EffectiveDays)
            {
                ReportCyclesOn(day);
            }
        }

        return _onCycles;
    }

    private bool AllVersionsTogetherCycle()
    {
        var cycles = false;
        var walk = new SymbolWalk(pack.Symbols, symbol => symbol.Definitions.SelectMany(UsesNotEarlier))
        {
            OnCycle = (_, _) => cycles = true,
        };
        walk.Run();
        return cycles;
    }

    private void ReportCyclesOn(Day day)
    {
        new SymbolWalk(pack.Symbols, symbol => UsesNotEarlier(symbol.On(day))) { OnCycle = Report }.Run();

        void Report(List<Symbol> ring, BoundUse closing)
        {
            if (_onCycles.Overlaps(ring))
            {
                return;
            }

            _onCycles.UnionWith(ring);
            problems.Add(BindingProblems.Cycle(closing.NamePlace.Span, ring.ConvertAll(symbol => symbol.On(day)!)));
        }
    }

    private List<BoundUse> UsesNotEarlier(Definition? definition) =>
        definition is not null && _notEarlier.TryGetValue(definition, out var uses) ? uses : [];

    private void RequireInForce(Rule rule, IEnumerable<BoundUse> uses)
    {
        foreach (var use in uses.DistinctBy(use => use.Symbol).Where(use => !brokenNames.Contains(use.Symbol.Name)))
        {
            if (use.Symbol.Definitions.Append(rule).Any(dated => dated.Section.Declaration.DatesAreInDoubt))
            {
                continue;
            }

            var gaps = DaysWithout(use.Symbol, rule.Life);
            if (gaps.Count > 0)
            {
                problems.Add(BindingProblems.NotInForce(use.NamePlace.Span, use.Symbol, gaps));
            }
        }
    }

    private static List<DayRange> DaysWithout(Symbol symbol, DayRange needed)
    {
        var gaps = new List<DayRange>();
        var next = needed.First;
        foreach (var life in symbol.Definitions.ConvertAll(definition => definition.Life).FindAll(needed.Overlaps))
        {
            gaps.Add(new DayRange(next, life.First - 1));
            next = Day.Later(next, life.Last + 1);
        }

        gaps.Add(new DayRange(next, needed.Last));
        gaps.RemoveAll(gap => gap.IsEmpty);
        return gaps;
    }
}
