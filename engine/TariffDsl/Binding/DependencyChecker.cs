using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Checks, for every date, that what a rule uses is in force and does not lead back to it.</summary>
internal static class DependencyChecker
{
    /// <summary>Every symbol, after those that any of its versions uses, as far as cycles allow.</summary>
    public static List<Symbol> Order(BoundPack pack) =>
        Walk(pack.Symbols, symbol => symbol.Definitions.SelectMany(definition => definition.Uses), (_, _) => { });

    /// <summary>Returns the symbols that lie on a cycle.</summary>
    public static HashSet<Symbol> Check(BoundPack pack, IReadOnlySet<string> brokenNames, List<Diagnostic> problems)
    {
        var notEarlier = new Dictionary<Definition, List<BoundUse>>();
        foreach (var definition in pack.Definitions.OfType<ExpressionDefinition>())
        {
            notEarlier[definition] =
            [
                .. definition.Uses.Where(use => Timings.Of(use, definition.Formula) != Timing.Earlier),
            ];
            RequireInForce(
                definition,
                definition.Uses.Where(use => Timings.Of(use, definition.Formula) == Timing.Same),
                brokenNames,
                problems
            );
        }

        foreach (var line in pack.Lines)
        {
            RequireInForce(
                line,
                line.Uses.Where(use => use == line.Amount || Timings.Of(use, line.Recovers!) == Timing.Same),
                brokenNames,
                problems
            );
        }

        // Only a circle among all versions together is worth looking for date by date.
        var mayCycle = false;
        Walk(
            pack.Symbols,
            symbol => symbol.Definitions.SelectMany(definition => notEarlier.GetValueOrDefault(definition) ?? []),
            (_, _) => mayCycle = true
        );
        var reported = new HashSet<Symbol>();
        foreach (var day in mayCycle ? pack.EffectiveDays : [])
        {
            Walk(
                pack.Symbols,
                symbol => symbol.On(day) is { } definition ? notEarlier.GetValueOrDefault(definition) ?? [] : [],
                (ring, closing) =>
                {
                    if (!reported.Overlaps(ring))
                    {
                        reported.UnionWith(ring);
                        problems.Add(
                            BindingProblems.Cycle(closing.NamePlace.Span, [.. ring.Select(symbol => symbol.On(day)!)])
                        );
                    }
                }
            );
        }

        return reported;
    }

    private static void RequireInForce(
        Rule rule,
        IEnumerable<BoundUse> uses,
        IReadOnlySet<string> brokenNames,
        List<Diagnostic> problems
    )
    {
        foreach (var use in uses.DistinctBy(use => use.Symbol).Where(use => !brokenNames.Contains(use.Symbol.Name)))
        {
            if (use.Symbol.Definitions.Append(rule).Any(dated => dated.Section.Declaration.DatesAreInDoubt))
            {
                continue;
            }

            var (gaps, next) = (new List<DayRange>(), rule.Life.First);
            foreach (var life in use.Symbol.Definitions.Select(definition => definition.Life).Where(rule.Life.Overlaps))
            {
                gaps.Add(new DayRange(next, life.First - 1));
                next = Day.Later(next, life.Last + 1);
            }

            gaps.Add(new DayRange(next, rule.Life.Last));
            gaps.RemoveAll(gap => gap.IsEmpty);
            if (gaps.Count > 0)
            {
                problems.Add(BindingProblems.NotInForce(use.NamePlace.Span, use.Symbol, gaps));
            }
        }
    }

    // Depth first, with a stack of its own so that a long chain of formulas cannot overflow the thread's.
    private static List<Symbol> Walk(
        IReadOnlyList<Symbol> symbols,
        Func<Symbol, IEnumerable<BoundUse>> usesOf,
        Action<List<Symbol>, BoundUse> onCycle
    )
    {
        var (finished, path, pending) = (new List<Symbol>(), new List<Symbol>(), new Stack<IEnumerator<BoundUse>>());
        var (seen, onPath) = (new bool[symbols.Count], new bool[symbols.Count]);
        foreach (var root in symbols.Where(symbol => !seen[symbol.Ordinal]))
        {
            Enter(root);
            while (pending.TryPeek(out var uses))
            {
                if (!uses.MoveNext())
                {
                    finished.Add(path[^1]);
                    onPath[path[^1].Ordinal] = false;
                    path.RemoveAt(path.Count - 1);
                    pending.Pop().Dispose();
                }
                else if (onPath[uses.Current.Symbol.Ordinal])
                {
                    onCycle(path[path.IndexOf(uses.Current.Symbol)..], uses.Current);
                }
                else if (!seen[uses.Current.Symbol.Ordinal])
                {
                    Enter(uses.Current.Symbol);
                }
            }
        }

        return finished;

        void Enter(Symbol symbol)
        {
            seen[symbol.Ordinal] = onPath[symbol.Ordinal] = true;
            path.Add(symbol);
            pending.Push(usesOf(symbol).GetEnumerator());
        }
    }
}
