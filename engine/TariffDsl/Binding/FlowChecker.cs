using TariffDsl.Diagnostics;

namespace TariffDsl.Binding;

/// <summary>Checks that no level is added up over time, and that no flow is read for a part of its own time.</summary>
internal static class FlowChecker
{
    /// <summary><paramref name="inDoubt"/> holds the names with a mistake, whose kind may not be what their author meant.</summary>
    public static void Check(
        BoundPack pack,
        IReadOnlyList<Symbol> order,
        HashSet<Symbol> inDoubt,
        List<Diagnostic> problems
    )
    {
        foreach (var symbol in order)
        {
            var stated = symbol
                .Definitions.OfType<FormulaDefinition>()
                .Where(formula => formula.Declaration.IsFlow is not null)
                .ToList();
            if (stated.Find(formula => formula.Declaration.IsFlow != stated[0].Declaration.IsFlow) is { } changed)
            {
                problems.Add(BindingProblems.KindChanged(changed.Span, changed.Declaration.IsFlow == true));
                inDoubt.Add(symbol);
            }

            if (Report(symbol.Definitions.SelectMany(definition => definition.Uses)))
            {
                inDoubt.Add(symbol);
            }
        }

        Report(pack.Lines.SelectMany(line => line.Uses));

        bool Report(IEnumerable<BoundUse> uses)
        {
            var misread = uses.OfType<BoundReference>().Where(IsMisread).ToList();
            problems.AddRange(
                misread
                    .TakeWhile(_ => problems.Count <= Limits.RuleErrors)
                    .Where(reference => KindIsSure(reference, inDoubt))
                    .Select(reference =>
                        reference.Symbol.IsFlow
                            ? BindingProblems.FlowSpread(
                                reference.Place.Span,
                                reference.Symbol,
                                reference.Time.Type.Grain
                            )
                            : BindingProblems.LevelAddedUp(
                                reference.Place.Span,
                                reference.Symbol,
                                reference.Time.Type.Grain
                            )
                    )
                    .ToList()
            );
            return misread.Count > 0;
        }
    }

    private static bool IsMisread(BoundReference reference) =>
        reference.Symbol.Grain is { } own
        && own != reference.Time.Type.Grain
        && reference.Symbol.IsFlow != reference.AddsUpOverTime;

    // A formula's kind is inferred from all that lies behind it.
    private static bool KindIsSure(BoundReference reference, HashSet<Symbol> inDoubt) =>
        !BoundPack.Behind([reference], _ => true).Exists(definition => inDoubt.Contains(definition.Symbol));
}
