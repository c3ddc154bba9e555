using TariffDsl.Binding;
using TariffDsl.Evaluation;

namespace TariffDsl.Reports.Excel.Workable;

// A short aggregate is written out in its cell. A long one, or one with a live 'where', gets a line for each term.
internal sealed partial class Translator
{
    private const int MostTermsInline = 4;

    /// <summary>So many separate references still fit in a formula.</summary>
    private const int MostScattered = 400;

    /// <summary>Stands for a term that a live <c>where</c> leaves out. Functions over a range pass text by.</summary>
    private static readonly Term LeftOut = new Term.Literal("\"\"");

    private Term Aggregate(BoundAggregate aggregate, Scope scope)
    {
        foreach (var loop in aggregate.Times)
        {
            Fix(loop.From);
            Fix(loop.To);
        }

        var terms = TermsOf(aggregate, scope);
        var isFiltered = terms.Exists(term => term.IsFiltered);
        if (aggregate.Kind is Aggregation.Sum or Aggregation.Count)
        {
            terms.RemoveAll(term => term.Formula == Zero);
        }

        if (aggregate.Kind == Aggregation.Count && terms.TrueForAll(term => term.Formula == One))
        {
            return Literal(terms.Count);
        }

        if (terms.Count == 0)
        {
            var isPeakOfNoCycles = evaluator.Timeline.HasCycles && CycleRanges.IsPeakOver(aggregate);
            return isPeakOfNoCycles ? Zero : NeutralOf(aggregate.Kind) ?? Term.NotAvailable;
        }

        if (aggregate.Rank is { } rank)
        {
            return new Term.Ranked(AddLines(aggregate, terms), Translate(rank, scope));
        }

        if (LinesReadBy(terms) is { } lines)
        {
            return FoldInPlace(aggregate.Kind, lines);
        }

        var function = FunctionOf(aggregate.Kind);
        return isFiltered || terms.Count > MostTermsInline
            ? new Term.Fold(function, AddLines(aggregate, terms))
            : new Term.Call(function, terms.ConvertAll(term => term.Formula));
    }

    private List<LoopTerm> TermsOf(BoundAggregate aggregate, Scope scope)
    {
        var terms = new List<LoopTerm>();
        foreach (var step in scope.Terms(aggregate))
        {
            var condition = aggregate.Where is null ? True : Translate(aggregate.Where, step);
            if (condition == False)
            {
                continue;
            }

            var formula = If(condition, () => Body(aggregate, step), () => NeutralOf(aggregate.Kind) ?? LeftOut);
            if (terms.Count >= WorkModel.MostLines)
            {
                throw ExcelProblems.TooLarge(WorkModel.MostLines);
            }

            terms.Add(new LoopTerm(step, formula, IsFiltered: condition != True));
        }

        return terms;
    }

    /// <summary>The term that changes nothing, if there is one.</summary>
    private static Term? NeutralOf(Aggregation kind) =>
        kind switch
        {
            Aggregation.Product => One,
            Aggregation.Sum or Aggregation.Count => Zero,
            _ => null,
        };

    private static string FunctionOf(Aggregation kind) =>
        kind switch
        {
            Aggregation.Count => "SUM",
            Aggregation.Avg => "AVERAGE",
            _ => kind.Text().ToUpperInvariant(),
        };

    /// <summary>
    /// The lines that the terms refer to; null if some term does more, or they would not fit in a formula.
    /// </summary>
    private static List<WorkLine>? LinesReadBy(List<LoopTerm> terms)
    {
        if (!terms.TrueForAll(term => term.Formula is Term.Reference))
        {
            return null;
        }

        var lines = terms.ConvertAll(term => ((Term.Reference)term.Formula).Line);
        return lines.Count <= MostScattered || IsOneSeries(lines) ? lines : null;
    }

    /// <summary>
    /// Whether the lines are one name's steps, one after another, which will stand together as a range.
    /// </summary>
    private static bool IsOneSeries(List<WorkLine> lines) => lines.Zip(lines.Skip(1), IsStepBefore).All(holds => holds);

    private static bool IsStepBefore(WorkLine line, WorkLine next) =>
        line.Key.Equals(next.Key) && line.Time.IsJustBefore(next.Time);

    // Scattered lines may need a call of calls, and an average of averages would be wrong.
    private static Term FoldInPlace(Aggregation kind, List<WorkLine> lines) =>
        kind == Aggregation.Avg
            ? new Term.Operation(new Term.Fold("SUM", lines), "/", Literal(lines.Count), Term.ProductLevel)
            : new Term.Fold(FunctionOf(kind), lines);

    private List<WorkLine> AddLines(BoundAggregate aggregate, List<LoopTerm> terms) =>
        model.AddTerms(
            rule,
            $"a term of {FormulaPrinter.Print(aggregate)}",
            terms.Select(term => Describe(aggregate, term))
        );

    private ListedTerm Describe(BoundAggregate aggregate, LoopTerm term)
    {
        var loopIndexes = term.Scope.Indexes(aggregate.Variables).Select(index => index.Value);
        var label = string.Join(", ", loopIndexes.Prepend(indexes).Where(text => text.Length > 0));
        var value = aggregate.Body.Type.Kind == TypeKind.Number ? term.Scope.TryEvaluate(aggregate.Body) : null;
        return new ListedTerm(label, term.Formula, value);
    }

    private Term Body(BoundAggregate aggregate, Scope term) =>
        (aggregate.Kind, aggregate.Body.Type.Kind) switch
        {
            (not Aggregation.Count, _) => Translate(aggregate.Body, term),
            (_, TypeKind.Condition) => If(Translate(aggregate.Body, term), () => One, () => Zero),
            (_, TypeKind.Number) => If(Compare(Translate(aggregate.Body, term), "<>", Zero), () => One, () => Zero),
            _ => One,
        };

    /// <summary>
    /// One step of an aggregate's loops. It is filtered if a live <c>where</c> decides whether it counts.
    /// </summary>
    private readonly record struct LoopTerm(Scope Scope, Term Formula, bool IsFiltered);
}
