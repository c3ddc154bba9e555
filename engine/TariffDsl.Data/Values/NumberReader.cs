using TariffDsl.Data.Files;

namespace TariffDsl.Data.Values;

/// <summary>Reads one table's numbers, all with the same decimal mark.</summary>
internal sealed class NumberReader
{
    /// <summary>Text with commas between its fields hardly ever has them in its numbers, so a short look is enough.</summary>
    private const int CommaRowsToSearch = 500;

    private readonly DecimalMark _mark;
    private readonly string _currency;

    /// <summary>The mark that may not be taken for a thousands mark, because nothing in the table shows that it is one.</summary>
    private readonly char? _doubtful;

    /// <summary>Whether commas are taken for thousands marks only because they also separate the fields.</summary>
    private readonly Lazy<bool> _assumesThousands;

    /// <param name="table">The table, whose separator hints at its mark.</param>
    /// <param name="sample">The number cells of each of its first rows.</param>
    /// <param name="stated">The mark that <c>sources.yaml</c> states.</param>
    /// <param name="currency">The code of the currency that amounts must be in; empty if any will do.</param>
    public NumberReader(RawTable table, IEnumerable<IEnumerable<Cell>> sample, DecimalMark? stated, string currency)
    {
        var known = stated
            ?? sample
                .Take(table.Separator == ',' ? CommaRowsToSearch : int.MaxValue)
                .SelectMany(cells => cells)
                .Select(NumberText.MarkShownBy)
                .FirstOrDefault(mark => mark is not null);
        _mark = known ?? (table.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point);
        _doubtful =
            known is not null || table.Separator == ',' ? null
            : _mark == DecimalMark.Comma ? '.'
            : ',';
        _currency = currency;
        _assumesThousands = new(() =>
            known is null
            && table.Separator == ','
            && !sample.SelectMany(cells => cells).Any(cell => NumberText.MarkShownBy(cell) == DecimalMark.Point)
        );
    }

    public char DecimalSign => _mark == DecimalMark.Point ? '.' : ',';

    /// <summary>Reads a cell that is not blank. Returns why it is refused, or null.</summary>
    public Refusal? Read(Cell cell, bool allowsPercent, out decimal value)
    {
        value = 0;
        if (cell.Kind == CellKind.Fault)
        {
            return CellProblems.Faulty(cell.Text);
        }

        if (NumberText.Split(cell.Text) is not { } number)
        {
            return CellProblems.NotANumber(cell.Text);
        }

        var (mark, other) =
            cell.Kind == CellKind.Number || _mark == DecimalMark.Point
                ? (DecimalMark.Point, DecimalMark.Comma)
                : (DecimalMark.Comma, DecimalMark.Point);
        if (number.Value(mark) is not { } read)
        {
            return number.Plain(mark) is not null ? CellProblems.TooManyDigits(cell.Text)
                : number.Plain(other) is not null ? CellProblems.OtherDecimalMark(cell.Text, mark)
                : CellProblems.NotANumber(cell.Text);
        }

        value = read;
        return _doubtful is { } doubtful
            && cell.Text.Contains(doubtful)
            && number.Value(other) is { } alternative
            && alternative != read
                ? CellProblems.TwoReadings(cell.Text, read, alternative)
            : number.IsPercent && !allowsPercent ? CellProblems.StrayPercent(cell.Text)
            : !Fits(number.Currency) ? CellProblems.OtherCurrency(cell.Text, _currency)
            : null;
    }

    /// <summary>For a tariff whose country writes decimal commas: refuses a <c>"2,139"</c> that nothing in its table decides.</summary>
    public Refusal? DoubtComma(Cell cell)
    {
        if (cell.Kind != CellKind.Text || !_assumesThousands.Value || NumberText.Split(cell.Text) is not { } number)
        {
            return null;
        }

        return
            number.Value(DecimalMark.Point) is { } whole
            && number.Value(DecimalMark.Comma) is { } fraction
            && whole != fraction
            ? CellProblems.TwoReadings(cell.Text, whole, fraction)
            : null;
    }

    private bool Fits(char sign) =>
        _currency.Length == 0
        || sign switch
        {
            '\0' => true,
            '€' => _currency == "EUR",
            '£' => _currency.EndsWith('P'),
            '$' => _currency is not ("EUR" or "GBP"),
            _ => _currency is not ("EUR" or "GBP" or "USD"),
        };
}
