using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

// The parts of a formula: what it reads, and the terms of its sums.
internal sealed partial class Explainer
{
    private const string NotNeeded = "…";

    private Breakdown BreakDown(Evaluator evaluator, Scope scope, BoundExpression body)
    {
        if (body is BoundAggregate whole)
        {
            return BreakDown(evaluator, scope, whole);
        }

        var (parts, untaken) = (new List<Explanation>(), new HashSet<BoundExpression>());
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
                parts.Add(Of(evaluator, scope.CellOf(reference)));
                return node.Type == BoundType.Number ? Figure(parts[^1].Value) : parts[^1].ValueText;
            case BoundAggregate aggregate:
                var total = scope.Evaluate(aggregate);
                parts.Add(
                    new Explanation(
                        ExplanationKind.Sum,
                        FormulaPrinter.Print(aggregate),
                        [],
                        total,
                        Guarded(() => BreakDown(evaluator, scope, aggregate))
                    )
                    {
                        ValueText = Shorten(total),
                    }
                );
                return Figure(total);
            case BoundAttribute read:
                var given = scope.AttributeOf(read);
                parts.Add(
                    new Explanation(
                        ExplanationKind.Data,
                        read.Attribute.Name,
                        [new(read.Attribute.Owner.Name, scope.TextOf(read.Target))],
                        0,
                        () => Breakdown.None
                    )
                    {
                        ValueText = given.Text,
                        Location = Data.Origins.Locate(given.Origin),
                    }
                );
                return $"\"{given.Text}\"";
            case BoundVariable { Type.Kind: TypeKind.Member }:
                return $"\"{scope.TextOf(node)}\"";
            case { Type.Kind: TypeKind.Time }
                when node.Descendants().TrueForAll(inner => inner is not (BoundReference or BoundAttribute)):
                return Data.Pack.Calendar.Label(node.Type.Grain, (int)scope.Evaluate(node));
            case BoundCall { Function: Builtin.Year, Arguments: [var number] }:
                return FormulaPrinter.Print(number, inner => PutIn(evaluator, scope, inner, parts));
            case BoundCall { Function: >= Builtin.Hours and <= Builtin.MonthOfYear, Type.Kind: TypeKind.Number }:
                return Figure(scope.Evaluate(node));
            default:
                return null;
        }

        static string Figure(decimal value) => Ungrouped(value).TrimStart('≈');
    }

    private Breakdown BreakDown(Evaluator evaluator, Scope scope, BoundAggregate aggregate)
    {
        var addsUp = aggregate.Kind is Aggregation.Sum or Aggregation.Count;
        var terms = new TermFolder(
            termsShown,
            aggregate.Kind switch
            {
                Aggregation.Min => decimal.Negate,
                Aggregation.Max => value => value,
                _ => Math.Abs,
            }
        );
        var narrows =
            focus is not null
            && (
                aggregate.Members.Any(member => focus.Names(member.Type.Dimension!))
                || (aggregate.Times.Count > 0 && focus.HasTimes)
            );
        foreach (
            var term in scope
                .Terms(aggregate)
                .Where(term => aggregate.Where is null || term.Evaluate(aggregate.Where) != 0)
        )
        {
            var value = aggregate.Body.Type.Kind is TypeKind.Number or TypeKind.Condition
                ? term.Evaluate(aggregate.Body)
                : 1;
            var inFocus =
                narrows
                && aggregate.Variables.All(variable =>
                    variable.Type.Dimension is { } dimension
                        ? focus!.Accepts(dimension, term.ValueOf(variable))
                        : focus!.Accepts(evaluator.ExtentOf(variable.Type.Grain, term.ValueOf(variable)))
                );
            if ((value != 0 || !addsUp) && terms.Offer(value, inFocus))
            {
                terms.Keep(value, inFocus, () => OfTerm(evaluator, term, aggregate, value));
            }
        }

        var noun = aggregate.Kind switch
        {
            Aggregation.Min => "least",
            Aggregation.Max => "greatest",
            Aggregation.Avg => "average",
            var other => other.Text(),
        };
        return terms.Fold($"the {noun} of {Numbers.Count(terms.Count, "term")}", aggregate.Kind == Aggregation.Sum);
    }

    private Explanation OfTerm(Evaluator evaluator, Scope term, BoundAggregate aggregate, decimal value) =>
        aggregate.Body is BoundReference reference
            ? Of(evaluator, term.CellOf(reference))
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
