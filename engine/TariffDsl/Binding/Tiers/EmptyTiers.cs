using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Finds tiers whose bounds are parameters that are stated out of order.</summary>
internal static class EmptyTiers
{
    public static IEnumerable<Diagnostic> In(FormulaReading reading)
    {
        var ends = BoundTiers.Of(reading.Rule)?.Rows.Select(row => row.UpTo).OfType<BoundExpression>().ToList();
        if (ends is not { Count: > 1 } || !ends.Exists(FormulaReading.ReadsAName))
        {
            return [];
        }

        return ends.Zip(ends.Skip(1), (earlier, later) => Compare(earlier, later, reading)).OfType<Diagnostic>();
    }

    private static Diagnostic? Compare(BoundExpression earlier, BoundExpression later, FormulaReading reading)
    {
        foreach (var row in RowsRead([earlier, later], reading))
        {
            var before = new ScaledBound(earlier, part => ValueOf(part, row, reading));
            var after = new ScaledBound(later, part => ValueOf(part, row, reading));
            if (after.IsLike(before) && after.Number < before.Number)
            {
                var bound = Describe(later, row, reading);
                return TierProblems.ParametersOutOfOrder(later.Place.Span, bound, Describe(earlier, row, reading));
            }
        }

        return null;
    }

    /// <summary>Each row of the parameter tables that the bounds read, after null for no row.</summary>
    private static IEnumerable<TableRow?> RowsRead(BoundExpression[] ends, FormulaReading reading)
    {
        var tables = ends.SelectMany(end => end.Descendants()).OfType<BoundReference>().Where(IsTableRead);
        return tables.SelectMany(RowsOf).Prepend(null);

        IEnumerable<TableRow?> RowsOf(BoundReference table) =>
            reading.ParameterOf(table)?.Cells.Values.Select(cell => new TableRow(IndexesOf(table), cell.Members)) ?? [];
    }

    private static bool IsTableRead(BoundReference read) =>
        !read.TimeIsWritten && read.Members.Any(member => member is not BoundText);

    private static string IndexesOf(BoundReference table) =>
        string.Join(',', table.Members.Select(member => FormulaPrinter.Print(member)));

    private static decimal? ValueOf(BoundExpression part, TableRow? row, FormulaReading reading)
    {
        if (part is BoundReference table && IsTableRead(table) && IndexesOf(table) == row?.Indexes)
        {
            return reading.ParameterOf(table)?.Cells.GetValueOrDefault(ParameterCell.KeyOf(row.Members))?.Number;
        }

        return part is BoundNumber or BoundReference { Type.Kind: TypeKind.Number } ? reading.ValueOf(part) : null;
    }

    private static string Describe(BoundExpression end, TableRow? row, FormulaReading reading)
    {
        var written = FormulaPrinter.Print(end);
        var worked = FormulaPrinter.Print(end, PutIn);
        var members = row is null ? "" : $" for {string.Join(", ", row.Members)}";
        return worked == written ? written : $"{written} ({worked}{members})";

        string? PutIn(BoundExpression part) =>
            part is BoundReference && ValueOf(part, row, reading) is { } value ? Numbers.Exact(value) : null;
    }

    /// <summary>The members taken for indexes that are written so.</summary>
    private sealed record TableRow(string Indexes, IReadOnlyList<string> Members);
}
