using TariffDsl.Data.Files;

namespace TariffDsl.Data.Values;

/// <summary>Reads one table's numbers, all with the same decimal mark.</summary>
internal sealed class NumberReader
{
    /// <summary>
    /// Text with commas between its fields hardly ever has them in its numbers, so a short look is enough.
    /// </summary>
    private const int CommaRowsToSearch = 500;

    private readonly DecimalMark _mark;
    private readonly string _currency;

    /// <summary>
    /// The mark that may not be taken for a thousands mark, because nothing in the table shows that it is one.
    /// </summary>
    private readonly char? _doubtful;

    /// <summary>Whether commas are taken for thousands marks only because they also separate the fields.</summary>
    private readonly Lazy<bool> _assumesThousands;

    /// <param name="table">The table, whose separator hints at its mark.</param>
    /// <param name="sample">The number cells of each of its first rows.</param>
    /// <param name="stated">The mark that <c>sources.yaml</c> states.</param>
    /// <param name="currency">The code of the currency that amounts must be in; empty if any will do.</param>
    public NumberReader(RawTable table, IEnumerable<IEnumerable<Cell>> sample, DecimalMark? stated, string currency)
    {
        var searched = table.Separator == ',' ? sample.Take(CommaRowsToSearch) : sample;
        var known = stated ?? MarksShownBy(searched).FirstOrDefault(mark => mark is not null);
        _mark = known ?? (table.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point);
        if (known is null && table.Separator != ',')
        {
            _doubtful = _mark == DecimalMark.Comma ? '.' : ',';
        }

        _currency = currency;
        _assumesThousands = new(() =>
            known is null && table.Separator == ',' && !MarksShownBy(sample).Contains(DecimalMark.Point)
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

        var mark = cell.Kind == CellKind.Number ? DecimalMark.Point : _mark;
        if (number.Value(mark) is not { } read)
        {
            return WhyUnreadable(cell.Text, number, mark);
        }

        value = read;
        var isDoubtful = _doubtful is { } doubtful && cell.Text.Contains(doubtful);
        if (isDoubtful && number.Value(Other(mark)) is { } alternative && alternative != read)
        {
            return CellProblems.TwoReadings(cell.Text, read, alternative);
        }

        if (number.IsPercent && !allowsPercent)
        {
            return CellProblems.StrayPercent(cell.Text);
        }

        return Fits(number.Currency) ? null : CellProblems.OtherCurrency(cell.Text, _currency);
    }

    /// <summary>
    /// For a tariff whose country writes decimal commas: refuses a <c>"2,139"</c> that nothing in its table decides.
    /// </summary>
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

    private static IEnumerable<DecimalMark?> MarksShownBy(IEnumerable<IEnumerable<Cell>> rows) =>
        rows.SelectMany(cells => cells).Select(NumberText.MarkShownBy);

    private static DecimalMark Other(DecimalMark mark) =>
        mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point;

    private static Refusal WhyUnreadable(string text, NumberText number, DecimalMark mark)
    {
        if (number.Plain(mark) is not null)
        {
            return CellProblems.TooManyDigits(text);
        }

        return number.Plain(Other(mark)) is null
            ? CellProblems.NotANumber(text)
            : CellProblems.OtherDecimalMark(text, mark);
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
