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

        var (terms, isFiltered) = (new List<(Scope Scope, Term Formula)>(), false);
        foreach (var term in scope.Terms(aggregate))
        {
            if (
                (aggregate.Where is null ? True : Translate(aggregate.Where, term)) is var condition
                && condition != False
            )
            {
                isFiltered |= condition != True;
                var formula = If(
                    condition,
                    () => Body(aggregate, term),
                    () =>
                        aggregate.Kind switch
                        {
                            Aggregation.Product => One,
                            Aggregation.Sum or Aggregation.Count => Zero,
                            _ => LeftOut,
                        }
                );
                terms.Add(
                    terms.Count < WorkModel.MostLines
                        ? (term, formula)
                        : throw ExcelProblems.TooLarge(WorkModel.MostLines)
                );
            }
        }

        var function = aggregate.Kind is Aggregation.Count or Aggregation.Avg
            ? "SUM"
            : aggregate.Kind.Text().ToUpperInvariant();
        if (aggregate.Kind is Aggregation.Sum or Aggregation.Count)
        {
            terms.RemoveAll(term => term.Formula == Zero);
        }

        if (terms.Count == 0 || (aggregate.Kind == Aggregation.Count && terms.TrueForAll(term => term.Formula == One)))
        {
            return aggregate.Kind switch
            {
                Aggregation.Product => One,
                Aggregation.Sum or Aggregation.Count => Literal(terms.Count),
                _ => Term.NotAvailable,
            };
        }

        var isPlain =
            terms.TrueForAll(term => term.Formula is Term.Reference)
            && (terms.Count <= MostScattered || IsOneSeries(terms));
        if (!isPlain && !isFiltered && terms.Count <= MostTermsInline)
        {
            return new Term.Call(
                aggregate.Kind == Aggregation.Avg ? "AVERAGE" : function,
                terms.ConvertAll(term => term.Formula)
            );
        }

        var lines = isPlain
            ? terms.ConvertAll(term => ((Term.Reference)term.Formula).Line)
            : model.AddTerms(
                rule,
                $"a term of {FormulaPrinter.Print(aggregate)}",
                terms.Select(term =>
                    (
                        string.Join(
                            ", ",
                            term.Scope.Indexes(aggregate.Variables)
                                .Select(index => index.Value)
                                .Prepend(indexes)
                                .Where(text => text.Length > 0)
                        ),
                        term.Formula,
                        aggregate.Body.Type.Kind == TypeKind.Number ? term.Scope.TryEvaluate(aggregate.Body) : null
                    )
                )
            );
        var total = new Term.Fold(function, lines);
        return aggregate.Kind != Aggregation.Avg ? total
            : isPlain ? new Term.Operation(total, "/", Literal(lines.Count), Term.Atom - 2)
            : total with { Function = "AVERAGE" };
    }

    /// <summary>Whether the terms are one name's steps, one after another, which will stand together as a range.</summary>
    private static bool IsOneSeries(List<(Scope Scope, Term Formula)> terms)
    {
        var lines = terms.ConvertAll(term => ((Term.Reference)term.Formula).Line);
        return lines
            .Zip(lines.Skip(1))
            .All(pair =>
                pair.First.Key.Equals(pair.Second.Key) && pair.First.Time.LastHour + 1 == pair.Second.Time.FirstHour
            );
    }

    private Term Body(BoundAggregate aggregate, Scope term) =>
        (aggregate.Kind, aggregate.Body.Type.Kind) switch
        {
            (not Aggregation.Count, _) => Translate(aggregate.Body, term),
            (_, TypeKind.Condition) => If(Translate(aggregate.Body, term), () => One, () => Zero),
            (_, TypeKind.Number) => If(Compare(Translate(aggregate.Body, term), "<>", Zero), () => One, () => Zero),
            _ => One,
        };
}
