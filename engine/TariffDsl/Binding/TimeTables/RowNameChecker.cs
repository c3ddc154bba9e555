using TariffDsl.Diagnostics;

namespace TariffDsl.Binding;

/// <summary>Checks that what a formula compares a band or a season with can be one.</summary>
internal sealed class RowNameChecker(BoundPack pack, List<Diagnostic> problems)
{
    public void Check()
    {
        var formulas = pack.Definitions.OfType<ExpressionDefinition>().Select(definition => definition.Formula);
        var recovered = pack.Lines.Select(line => line.Recovers).OfType<BoundFormula>();
        foreach (var node in formulas.Concat(recovered).SelectMany(formula => formula.Body.Descendants()))
        {
            if (node is BoundBinary { Operator: Operator.Equal or Operator.NotEqual } comparison)
            {
                Check(comparison.Left, comparison.Right);
                Check(comparison.Right, comparison.Left);
            }
        }
    }

    private void Check(BoundExpression side, BoundExpression other)
    {
        if (TimeTable.NamesReadBy(side) is not { } table)
        {
            return;
        }

        switch (other)
        {
            case { Type.Dimension: { } dimension }:
                RequireMembers(table, dimension);
                break;
            case BoundText text:
                RequireRow(table, text.Value, text.Place.Span);
                break;
            case BoundAttribute read:
                read.Attribute.ComparedTexts.UnionWith(TimeTable.NamesIn(table));
                break;
            case BoundReference { Type.Kind: TypeKind.Text } parameter:
                RequireRows(table, parameter.Symbol);
                break;
        }
    }

    private void RequireRows(Symbol table, Symbol parameter)
    {
        foreach (var cell in parameter.Definitions.OfType<ParameterDefinition>().SelectMany(one => one.Cells.Values))
        {
            RequireRow(table, pack.Texts[(int)cell.Number], cell.Source.Span);
        }
    }

    private void RequireRow(Symbol table, string name, SourceSpan at)
    {
        if (!TimeTable.NamesIn(table).Contains(name))
        {
            problems.Add(RowMeaningProblems.UnknownRow(at, name, table));
        }
    }

    // The times of a band that is no member would be billed to nobody.
    private void RequireMembers(Symbol table, Dimension dimension)
    {
        foreach (var row in TimeTable.RowsIn(table).DistinctBy(row => row.Name))
        {
            if (dimension.Allows(row.Name))
            {
                dimension.StatedMembers.Add(row.Name);
            }
            else
            {
                problems.Add(RowMeaningProblems.RowIsNoMember(row, table, dimension));
            }
        }
    }
}
