using TariffDsl.Binding;

namespace TariffDsl.Queries;

/// <summary>Refuses an extract that cannot repeat a row, because other parties' remainders decided its last digit.</summary>
internal static class ExactExtracts
{
    public const string Code = "TD0493";

    /// <param name="party">Whose extract it is.</param>
    /// <param name="statement">The party's rows, from the whole market's data.</param>
    /// <param name="again">The same from the extract.</param>
    public static void RequireSameRounding(string party, Statement statement, Statement again)
    {
        var amounts = ExactRows(statement).ToDictionary(RowOf, line => line.Amount);
        var alone = ExactRows(again).ToDictionary(RowOf, line => line.Amount);
        var unit = statement.MinorUnit;
        var moved = ExactRows(statement).Concat(ExactRows(again)).FirstOrDefault(IsOneUnitOff);
        if (moved is null)
        {
            return;
        }

        var message =
            $"cannot extract the data of '{party}': line {moved.Section} has rounding: exact, and the others' remainders "
            + $"make it {unit.Grouped(amounts.GetValueOrDefault(RowOf(moved)))}, "
            + $"where its own data gives {unit.Grouped(alone.GetValueOrDefault(RowOf(moved)))}";
        var remedy = "extract the other sections alone, and send the explanation of this line with them";
        throw new TariffException(
            new Diagnostic(Severity.Error, Code, message, moved.Piece.Rule.Span.Location, remedy)
        );

        bool IsOneUnitOff(StatementLine line) =>
            Math.Abs(amounts.GetValueOrDefault(RowOf(line)) - alone.GetValueOrDefault(RowOf(line))) == unit.Size;
    }

    private static IEnumerable<StatementLine> ExactRows(Statement statement) =>
        statement.Lines.Where(line => line.Piece.Rule.IsExact);

    private static string RowOf(StatementLine line) =>
        $"{line.Piece.Days} {line.Party} {line.Section} {line.Item} {line.Name} {line.Piece.Billed}";
}
