using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Checks that no level is added up over time, and that no flow is read for a part of its own time.</summary>
internal static class FlowChecker
{
    /// <summary>
    /// <paramref name="inDoubt"/> holds the names with a mistake, whose kind may not be what their author meant.
    /// </summary>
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

            if (ReportMisreadings(symbol.Definitions.SelectMany(definition => definition.Uses), inDoubt, problems))
            {
                inDoubt.Add(symbol);
            }
        }

        ReportMisreadings(pack.Lines.SelectMany(line => line.Uses), inDoubt, problems);
    }

    /// <summary>Returns whether there are any, reported or not.</summary>
    private static bool ReportMisreadings(
        IEnumerable<BoundUse> uses,
        HashSet<Symbol> inDoubt,
        List<Diagnostic> problems
    )
    {
        var misread = uses.OfType<BoundReference>().Where(IsMisread).ToList();
        if (problems.Count <= Limits.RuleErrors)
        {
            problems.AddRange(misread.Where(reference => KindIsSure(reference, inDoubt)).Select(ProblemWith));
        }

        return misread.Count > 0;
    }

    private static Diagnostic ProblemWith(BoundReference misread) =>
        ProblemWith(misread.Place.Span, misread.Symbol, misread.Time.Type.Grain);

    private static Diagnostic ProblemWith(SourceSpan at, Symbol symbol, Grain read) =>
        symbol switch
        {
            { Type.Kind: TypeKind.Condition } => WordProblems.ConditionOverLongerTime(at, symbol, read),
            { IsFlow: true } => BindingProblems.FlowSpread(at, symbol, read),
            _ => BindingProblems.LevelAddedUp(at, symbol, read),
        };

    private static bool IsMisread(BoundReference reference) =>
        reference is not BoundBilled
        && reference.Symbol.Grain is { } own
        && own != reference.Time.Type.Grain
        && reference.Symbol.IsFlow != reference.AddsUpOverTime;

    // A formula's kind is inferred from all that lies behind it.
    private static bool KindIsSure(BoundReference reference, HashSet<Symbol> inDoubt) =>
        !BoundPack.Behind([reference], _ => true).Exists(definition => inDoubt.Contains(definition.Symbol));
}
