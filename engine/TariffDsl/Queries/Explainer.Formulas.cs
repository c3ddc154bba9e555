using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Time;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// The parts of a formula: what it reads, and the terms of its sums.
internal sealed partial class Explainer
{
    private const string NotNeeded = "…";
    private const int MostRanksShown = 50;

    private Breakdown BreakDown(Evaluator evaluator, Scope scope, BoundExpression body)
    {
        if (body is BoundAggregate whole and not BoundTablePick)
        {
            return BreakDown(evaluator, scope, whole);
        }

        var parts = new List<Explanation>();
        var untaken = new HashSet<BoundExpression>();
        var working = FormulaPrinter.Print(body, node =>
        {
            if (untaken.Contains(node))
            {
                return NotNeeded;
            }

            if (node is BoundIf choice && scope.TryEvaluate(choice.Condition) is { } condition)
            {
                untaken.Add(condition != 0 ? choice.Else : choice.Then);
            }

            try
            {
                return PutIn(evaluator, scope, node, parts);
            }
            catch (Exception failure) when (failure is CellException or ArithmeticException)
            {
                // The formula has a value, so this part was a factor of a zero or the far side of an 'and' or 'or'.
                return NotNeeded;
            }
        });
        return new Breakdown(working, [.. parts.Distinct()]);
    }

    // The text that stands for a node once numbers are put in; null for an operation, which stays as written.
    private string? PutIn(Evaluator evaluator, Scope scope, BoundExpression node, List<Explanation> parts)
    {
        switch (node)
        {
            case BoundReference reference:
                parts.Add(OfReference(evaluator, scope, reference));
                return node.Type == BoundType.Number ? Figure(parts[^1].Value) : parts[^1].ValueText;
            case BoundTablePick pick:
                parts.AddRange(pick.Reads.Select(read => Of(evaluator, scope.CellOf(read))));
                return Figure(parts[^1].Value);
            case BoundAggregate aggregate:
                parts.Add(OfAggregate(evaluator, scope, aggregate));
                return Figure(parts[^1].Value);
            case BoundAttribute read:
                parts.Add(OfAttribute(scope, read));
                return $"\"{parts[^1].ValueText}\"";
            case BoundVariable { Type.Kind: TypeKind.Member }:
                return $"\"{scope.TextOf(node)}\"";
            case { Type.Kind: TypeKind.Time } when ReadsNothing(node):
                return Data.Pack.Calendar.Label(node.Type.Grain, new Slot((int)scope.Evaluate(node)));
            case BoundCall { Function: Builtin.Year, Arguments: [var number] }:
                return FormulaPrinter.Print(number, inner => PutIn(evaluator, scope, inner, parts));
            case BoundCall { Function: >= Builtin.Hours and <= Builtin.MonthOfYear, Type.Kind: TypeKind.Number }:
                return Figure(scope.Evaluate(node));
            default:
                return null;
        }
    }

    private static bool ReadsNothing(BoundExpression node) =>
        node.Descendants().TrueForAll(inner => inner is not (BoundReference or BoundAttribute));

    private Explanation OfAggregate(Evaluator evaluator, Scope scope, BoundAggregate aggregate)
    {
        var total = scope.Evaluate(aggregate);
        var terms = Guarded(() => BreakDown(evaluator, scope, aggregate));
        return new Explanation(ExplanationKind.Sum, FormulaPrinter.Print(aggregate), [], total, terms)
        {
            ValueText = Shorten(total),
        };
    }

    private Explanation OfAttribute(Scope scope, BoundAttribute read)
    {
        var given = scope.AttributeOf(read);
        var owner = KeyValuePair.Create(read.Attribute.Owner.Name, scope.TextOf(read.Target));
        return new Explanation(ExplanationKind.Data, read.Attribute.Name, [owner], 0, () => Breakdown.None)
        {
            ValueText = given.Text,
            Remark = RemarkOnCorrection(given),
            Location = given.IsFromRules ? read.Attribute.Span.Location : Data.Origins.Locate(given.Origin),
        };
    }

    private Breakdown BreakDown(Evaluator evaluator, Scope scope, BoundAggregate aggregate)
    {
        var addsUp = aggregate.Kind is Aggregation.Sum or Aggregation.Count;
        var hasValues = aggregate.Body.Type.Kind is TypeKind.Number or TypeKind.Condition;
        var narrows = IsNarrowed(aggregate);
        var rank = aggregate.Rank is null ? 0 : (int)Math.Round(scope.Evaluate(aggregate.Rank));
        var terms = new TermFolder(Math.Max(termsShown, Math.Min(rank, MostRanksShown)), RankOf(aggregate.Kind));
        foreach (var term in scope.Terms(aggregate))
        {
            if (aggregate.Where is not null && term.Evaluate(aggregate.Where) == 0)
            {
                continue;
            }

            var value = hasValues ? term.Evaluate(aggregate.Body) : 1;
            var inFocus = narrows && aggregate.Variables.All(variable => IsInFocus(evaluator, term, variable));
            if ((value != 0 || !addsUp) && terms.Offer(value, inFocus))
            {
                terms.Keep(value, inFocus, () => OfChosenTerm(evaluator, term, aggregate, value));
            }
        }

        var noun = rank > 1 ? $"{Ordinal(rank)} {NounOf(aggregate.Kind)}" : NounOf(aggregate.Kind);
        var working = $"the {noun} of {Numbers.Count(terms.Count, "term")}";
        return terms.Fold(working, aggregate.Kind == Aggregation.Sum);
    }

    private static string Ordinal(int number) =>
        (number % 100 / 10, number % 10) switch
        {
            (not 1, 1) => $"{number}st",
            (not 1, 2) => $"{number}nd",
            (not 1, 3) => $"{number}rd",
            _ => $"{number}th",
        };

    private static Func<decimal, decimal> RankOf(Aggregation kind) =>
        kind switch
        {
            Aggregation.Min => decimal.Negate,
            Aggregation.Max or Aggregation.NthGreatest => value => value,
            _ => Math.Abs,
        };

    private static string NounOf(Aggregation kind) =>
        kind switch
        {
            Aggregation.Min => "least",
            Aggregation.Max or Aggregation.NthGreatest => "greatest",
            Aggregation.Avg => "average",
            _ => kind.Text(),
        };

    private bool IsNarrowed(BoundAggregate aggregate)
    {
        if (focus is null)
        {
            return false;
        }

        var isByTime = aggregate.Times.Count > 0 && focus.HasTimes;
        return isByTime || aggregate.Members.Any(member => focus.Names(member.Type.Dimension!));
    }

    private bool IsInFocus(Evaluator evaluator, Scope term, Variable variable) =>
        variable.Type.Dimension is { } dimension
            ? focus!.Accepts(dimension, term.MemberOf(variable))
            : focus!.Accepts(evaluator.ExtentOf(variable.Type.Grain, term.SlotOf(variable)));

    private Explanation OfTerm(Evaluator evaluator, Scope term, BoundAggregate aggregate, decimal value) =>
        aggregate.Body is BoundReference reference
            ? OfReference(evaluator, term, reference)
            : new Explanation(
                ExplanationKind.Formula,
                "term",
                term.Indexes(aggregate.Variables),
                value,
                Guarded(() => BreakDown(evaluator, term, aggregate.Body))
            )
            {
                ValueText = Shorten(value),
                Formula = FormulaPrinter.Print(aggregate.Body),
            };
}
