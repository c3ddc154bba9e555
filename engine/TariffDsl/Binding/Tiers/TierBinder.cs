using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Checks a table of tiers as a whole, once its cells are bound.</summary>
/// <param name="pack">The pack.</param>
/// <param name="members">The indexes of the table's name, but for its time.</param>
/// <param name="bindCell">Binds a cell as a number, afresh each time.</param>
/// <param name="problems">Where mistakes go.</param>
internal sealed class TierBinder(
    BoundPack pack,
    IReadOnlyList<Variable> members,
    Func<FormulaText, BoundExpression> bindCell,
    List<Diagnostic> problems
)
{
    /// <summary>Null if the table has a mistake. <paramref name="head"/> is the place of the table's name.</summary>
    public BoundTiers? Bind(TiersSyntax table, SourceSpan head)
    {
        var before = problems.Count;
        var quantity = CellOf(table.Quantity);
        var rows = table.Rows.Select(RowOf).ToList();
        var ends = rows.Select(row => row.UpTo?.First).OfType<BoundExpression>().ToList();
        List<BoundExpression> cells = [quantity.First, .. ends, .. rows.Select(row => row.Price)];
        if (problems.Count > before || cells.Exists(cell => cell.Type != BoundType.Number))
        {
            return null;
        }

        var bounds = ends.ConvertAll(ScaledBound.AsWritten);
        CheckOrder(ends, bounds);
        if (
            rows.Select(row => StatedUnitOf(row.Price)).FirstOrDefault(unit => unit is { IsNone: false }) is
            { } priceUnit
        )
        {
            rows = rows.ConvertAll(row => PricedIn(priceUnit, row));
        }

        var signature = head.File.Text.Substring(head.Start, head.Length);
        var names = rows.Select(row => row.Name).OfType<YamlScalar>().ToList();
        var index = names.Count > 0 ? IndexOf(names, signature) : null;
        if (names.Count == 0 && UnreadIndex(cells)?.Type.Dimension is { FixedMembers: [var first, ..] } unread)
        {
            problems.Add(TierProblems.RepeatedForMembers(head, signature, unread.Name, first));
        }

        return problems.Count > before ? null : new TierLowering(quantity, rows, bounds).Lower(index);
    }

    private static Unit? StatedUnitOf(BoundExpression price) =>
        price switch
        {
            BoundNumber number => number.Unit,
            BoundReference { Symbol.Definitions: [ParameterDefinition, ..] } parameter => parameter.Symbol.Unit,
            _ => null,
        };

    // Zero is the same in any unit, but another bare price might be in cents.
    private TierCells PricedIn(Unit unit, TierCells row)
    {
        if (row.Price is not BoundNumber { Unit: null } bare)
        {
            return row;
        }

        if (bare.Value != 0)
        {
            problems.Add(TierProblems.BarePrice(bare.Place.Span, FormulaPrinter.Print(bare), unit.ToString()));
        }

        return row with
        {
            Price = new BoundNumber(bare.Place, bare.Value, unit),
        };
    }

    private TierCell CellOf(FormulaText text) => new(() => bindCell(text));

    private TierCells RowOf(TierSyntax row) =>
        new(row.Name, row.UpTo is null ? null : CellOf(row.UpTo), bindCell(row.Price));

    private void CheckOrder(List<BoundExpression> ends, List<ScaledBound> bounds)
    {
        for (var row = 0; row < bounds.Count; row++)
        {
            var bound = bounds[row];
            var earlier = bounds.GetRange(0, row).FindLastIndex(bound.IsLike);
            if (bound.IsAlwaysNegative)
            {
                problems.Add(TierProblems.BelowZero(ends[row].Place.Span, FormulaPrinter.Print(ends[row])));
            }
            else if (earlier >= 0 && bound.Number <= bounds[earlier].Number)
            {
                var reached = FormulaPrinter.Print(ends[earlier]);
                problems.Add(TierProblems.OutOfOrder(ends[row].Place.Span, FormulaPrinter.Print(ends[row]), reached));
            }
        }
    }

    /// <summary>The index whose dimension lists the most of the rows' names; it must list them all.</summary>
    private Variable? IndexOf(List<YamlScalar> names, string signature)
    {
        var index = members.Reverse().MaxBy(NamesListedBy);
        if (index is null || NamesListedBy(index) == 0)
        {
            problems.Add(TierProblems.NoDimension(names[0], signature));
            return null;
        }

        var dimension = index.Type.Dimension!;
        var strangers = names.Where(name => !dimension.Allows(name.Text));
        problems.AddRange(strangers.Select(name => BindingProblems.UnknownMember(name.Span, name.Text, dimension)));
        return index;

        int NamesListedBy(Variable member) =>
            names.Count(name => member.Type.Dimension!.FixedMembers?.Contains(name.Text) == true);
    }

    // A dimension of tiers with no names on the rows would bill the whole table for each tier.
    private Variable? UnreadIndex(List<BoundExpression> cells) =>
        members
            .Where(member => member.Type.Dimension is { FixedMembers.Count: > 1 } listed && listed != pack.Party)
            .FirstOrDefault(member => !cells.Exists(cell => cell.FreeVariables().Contains(member)));
}
