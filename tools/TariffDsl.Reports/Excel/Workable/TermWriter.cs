namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Writes a term in A1 notation, for a cell on some sheet.</summary>
internal sealed class TermWriter
{
    /// <summary>The column that holds the value on every sheet.</summary>
    public const string ValueColumn = "C";

    // Excel's own limits.
    private const int LongestFormula = 8_192;
    private const int MostArguments = 255;
    private const int DeepestCall = 64;

    public const int ComparisonLevel = 4;

    private readonly WorkLine _line;
    private readonly Func<WorkLine, string> _prefix;

    private TermWriter(WorkLine line, Func<WorkLine, string> prefix) => (_line, _prefix) = (line, prefix);

    public static string Write(WorkLine line) =>
        new TermWriter(line, other => other.Sheet == line.Sheet ? "" : $"{other.Sheet}!").Write(
            line.Formula!,
            level: 0,
            depth: 0
        );

    public static string AddressOf(WorkLine line) => $"{line.Sheet}!{ValueColumn}{line.Row}";

    private string Write(Term term, int level, int depth)
    {
        var text = term switch
        {
            Term.Literal literal => literal.Text,
            Term.Reference reference => Range(reference.Line, reference.Line),
            Term.Call call when call.Arguments.Count <= MostArguments =>
                $"{call.Function}({string.Join(',', call.Arguments.Select(argument => Write(argument, 0, depth + 1)))})",
            Term.Fold fold => Fold(fold),
            Term.Operation(var left, var sign, var right, var own) => (
                left is null ? "" : Write(left, own == ComparisonLevel ? own + 1 : own, depth)
            )
                + sign
                + Write(right, own + 1, depth),
            _ => null,
        };
        return text is null || text.Length > LongestFormula || depth >= DeepestCall
                ? throw ExcelProblems.FormulaTooLarge(_line.Rule.Symbol)
            : term.Level < level ? $"({text})"
            : text;
    }

    private string Fold(Term.Fold fold)
    {
        var (ranges, items) = (new List<string>(), fold.Items);
        for (int first = 0, last = 0; first < items.Count; first = ++last)
        {
            while (
                last + 1 < items.Count
                && items[last + 1].Sheet == items[last].Sheet
                && items[last + 1].Row == items[last].Row + 1
            )
            {
                last++;
            }

            ranges.Add(Range(items[first], items[last]));
        }

        var calls = ranges.Chunk(MostArguments).Select(chunk => $"{fold.Function}({string.Join(',', chunk)})").ToList();
        return calls is [var only] ? only : $"{fold.Function}({string.Join(',', calls)})";
    }

    private string Range(WorkLine first, WorkLine last) =>
        $"{_prefix(first)}{ValueColumn}{first.Row}{(last == first ? "" : $":{ValueColumn}{last.Row}")}";
}
