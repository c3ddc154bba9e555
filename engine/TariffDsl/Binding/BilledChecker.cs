namespace TariffDsl.Binding;

/// <summary>Checks that each <c>billed</c> means the rows of one line, and that no line's rounding rests on itself.</summary>
internal static class BilledChecker
{
    public static IEnumerable<Diagnostic> Check(BoundPack pack)
    {
        var uses = pack.Rules.SelectMany(rule => rule.Uses).OfType<BoundBilled>();
        var misuses = uses.Select(billed => ProblemWith(billed, pack));
        return misuses.Concat(pack.Lines.Select(line => CircleThrough(line, pack))).OfType<Diagnostic>();
    }

    private static Diagnostic? ProblemWith(BoundBilled billed, BoundPack pack)
    {
        var lines = pack.Lines.FindAll(line => line.Symbol == billed.Symbol);
        if (lines.Count == 0)
        {
            return LineProblems.NotBilled(billed.NamePlace.Span, billed.Symbol.Name);
        }

        foreach (var line in lines)
        {
            if (lines.Find(other => other != line && other.Life.Overlaps(line.Life)) is { } rival)
            {
                return LineProblems.BilledTwice(billed.NamePlace.Span, line, rival);
            }
        }

        var written = billed.WrittenMembers.Select(member => member.Type.Dimension);
        var item = written.FirstOrDefault(dimension => dimension != pack.Party);
        var isRow = item is null || lines.TrueForAll(line => line.ItemDimension == item);
        return isRow ? null : LineProblems.NotARow(billed.Place.Span, billed.Symbol, pack.Party);
    }

    // A circle through formulas alone is found with all the others. This one passes through what a line recovers.
    private static Diagnostic? CircleThrough(LineRule line, BoundPack pack)
    {
        if (!line.IsExact)
        {
            return null;
        }

        var seen = new HashSet<BoundFormula>();
        var pending = new Queue<BoundFormula>([line.Recovers!]);
        while (pending.TryDequeue(out var formula))
        {
            var uses = formula.Uses.Where(use => Timings.Of(use, formula) != Timing.Earlier).ToList();
            if (uses.Find(use => use is BoundBilled && use.Symbol == line.Symbol) is { } closing)
            {
                return LineProblems.RecoversItself(closing.Place.Span, line);
            }

            foreach (var next in uses.SelectMany(FormulasBehind).Where(seen.Add))
            {
                pending.Enqueue(next);
            }
        }

        return null;

        IEnumerable<BoundFormula> FormulasBehind(BoundUse use)
        {
            var definitions = use.Symbol.Definitions.OfType<ExpressionDefinition>().Where(IsInForce);
            var lines = pack.Lines.Where(other => use is BoundBilled && other.Symbol == use.Symbol && other.IsExact);
            var costs = lines.Where(IsInForce).Select(other => other.Recovers!);
            return definitions.Select(definition => definition.Formula).Concat(costs);
        }

        bool IsInForce(Rule rule) => rule.Life.Overlaps(line.Life);
    }
}
