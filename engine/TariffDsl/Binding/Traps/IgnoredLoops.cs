using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Finds a loop whose term reads another index where the loop's own was surely meant.</summary>
internal static class IgnoredLoops
{
    public static IEnumerable<Diagnostic> In(BoundFormula formula, BoundPack pack)
    {
        foreach (var aggregate in formula.Body.Descendants().OfType<BoundAggregate>())
        {
            foreach (var index in aggregate.Variables.Where(index => IsIgnored(index, aggregate)))
            {
                if (SlipIn(aggregate, index, pack) is { } warning)
                {
                    yield return warning;
                }
            }
        }
    }

    private static bool IsIgnored(Variable index, BoundAggregate aggregate) =>
        !Reads(aggregate.Body, index) && !aggregate.Times.Any(loop => Reads(loop.From, index) || Reads(loop.To, index));

    private static Diagnostic? SlipIn(BoundAggregate aggregate, Variable index, BoundPack pack)
    {
        // With a filter on the index, the loop counts cases; a rate or a fee for each of them is sound.
        var countsCases = aggregate.Where is not null && Reads(aggregate.Where, index);
        var nodes = aggregate.Body.Descendants();
        if (!countsCases && aggregate.Where is not null)
        {
            nodes.AddRange(aggregate.Where.Descendants());
        }

        var references = nodes
            .OfType<BoundReference>()
            .Where(reference => reference.Symbol.IsFlow || !countsCases)
            .ToList();
        foreach (var reference in references)
        {
            if (StandIn(reference, index, aggregate) is { } standIn)
            {
                return TrapProblems.IgnoredLoop(reference, standIn, index);
            }
        }

        return countsCases
            ? null
            : TwinInCall(nodes, index, aggregate) ?? Repetition(references, index, aggregate, pack);
    }

    // days(M) for m in Y
    private static Diagnostic? TwinInCall(List<BoundExpression> nodes, Variable index, BoundAggregate aggregate)
    {
        var asked = nodes
            .OfType<BoundCall>()
            .FirstOrDefault(call => call.Arguments is [var only] && IsTwin(only, index, aggregate));
        return asked is null ? null : TrapProblems.IgnoredLoop(asked, asked.Arguments[0], index);
    }

    // A party's flow, added up over a dimension that it does not have.
    private static Diagnostic? Repetition(
        List<BoundReference> references,
        Variable index,
        BoundAggregate aggregate,
        BoundPack pack
    )
    {
        if (index.IsTime || aggregate.Kind != Aggregation.Sum)
        {
            return null;
        }

        var ofParty = references.Find(reference =>
            reference.Symbol.IsFlow && reference.Symbol.Dimensions.Contains(pack.Party)
        );
        var isRepeated = ofParty is not null && !ofParty.Symbol.Dimensions.Contains(index.Type.Dimension!);
        return isRepeated ? TrapProblems.RepeatedByLoop(ofParty!, index) : null;
    }

    /// <summary>The index of a reference that the loop's own could replace.</summary>
    private static BoundExpression? StandIn(BoundReference reference, Variable index, BoundAggregate aggregate)
    {
        if (!index.IsTime)
        {
            return reference.Members.FirstOrDefault(member => IsTwin(member, index, aggregate));
        }

        if (!reference.TimeIsWritten || !IsFromOutside(reference.Time, aggregate))
        {
            return null;
        }

        // Use[c,M] for d in M repeats the month's total, unless the term shares it out.
        var hasOwnSteps = reference.Symbol.Grain?.NestsIn(index.Type.Grain) == true;
        var isShared = aggregate.Body.Descendants().Exists(node => node is BoundBinary { Operator: Operator.Divide });
        var isRepeated = hasOwnSteps && !isShared;
        return reference.Time.Type == index.Type || isRepeated ? reference.Time : null;
    }

    private static bool IsTwin(BoundExpression node, Variable index, BoundAggregate aggregate) =>
        node.Type == index.Type && IsFromOutside(node, aggregate);

    private static bool IsFromOutside(BoundExpression node, BoundAggregate aggregate)
    {
        var firstOwn = aggregate.Variables.Min(variable => variable.Ordinal);
        var read = node.FreeVariables();
        return read.Count > 0 && read.TrueForAll(variable => variable.Ordinal < firstOwn);
    }

    private static bool Reads(BoundExpression expression, Variable index) => expression.FreeVariables().Contains(index);
}
