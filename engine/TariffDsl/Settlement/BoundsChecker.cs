using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>Holds the rows that a run may read to the bounds of their names.</summary>
internal sealed class BoundsChecker(Calculation calculation, DaysRead read)
{
    private const int MostShown = 3;

    private DataTables Data => calculation.Data;

    /// <summary>The warnings of unusual values.</summary>
    /// <exception cref="TariffException">A value is outside what its name allows.</exception>
    public List<Diagnostic> Check()
    {
        var bounded = Data
            .Pack.Definitions.Where(definition => !definition.Bounds.IsNone && Data.Has(definition.Symbol))
            .ToList();
        var errors = Report(bounded, bounds => bounds.Allowed, Severity.Error);
        errors.AddRange(SuppliedConditions.Misfits(Data, read.Of));
        if (errors.Count > 0)
        {
            throw new TariffException(errors);
        }

        return Report(bounded, bounds => bounds.Usual, Severity.Warning);
    }

    private List<Diagnostic> Report(List<Definition> bounded, Func<Bounds, ValueRange> rangeOf, Severity severity)
    {
        var problems = new List<Diagnostic>();
        foreach (var versions in bounded.GroupBy(definition => definition.Symbol))
        {
            var outliers = versions.SelectMany(definition => Outliers(definition, rangeOf(definition.Bounds)));
            problems.AddRange(Describe(outliers, severity));
        }

        return problems;
    }

    private IEnumerable<Outlier> Outliers(Definition definition, ValueRange range)
    {
        if (range.IsAny)
        {
            return [];
        }

        var finder = new OutlierFinder(calculation, definition, range);
        if (Data.Of(definition.Symbol).Values.All(finder.IsSurelyWithin))
        {
            return [];
        }

        return read.Of(definition.Symbol)
            .Select(days => days.Intersect(calculation.Rules.LifeOf(definition)))
            .Where(inForce => !inForce.IsEmpty)
            .SelectMany(inForce => Data.Of(definition.Symbol).Values.SelectMany(series => finder.In(series, inForce)));
    }

    // Only the first few are kept, since every one of millions of rows may be in the wrong unit.
    private List<Diagnostic> Describe(IEnumerable<Outlier> outliers, Severity severity)
    {
        var first = new List<Outlier>();
        var count = 0L;
        foreach (var outlier in outliers)
        {
            // A long row is met again under each version of a formula that it spans.
            if (first.Exists(known => known.Series == outlier.Series && known.Row == outlier.Row))
            {
                continue;
            }

            count++;
            first.Insert(first.FindLastIndex(known => known.Row.Origin <= outlier.Row.Origin) + 1, outlier);
            if (first.Count > MostShown)
            {
                first.RemoveAt(MostShown);
            }
        }

        var problems = first.ConvertAll(outlier => RowProblems.OutOfBounds(outlier, severity, Data));
        if (count > first.Count)
        {
            problems[^1] = RowProblems.AndMore(problems[^1], count - first.Count, first[0].Series.Symbol);
        }

        return problems;
    }
}
