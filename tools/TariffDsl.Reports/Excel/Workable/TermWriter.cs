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

    private readonly WorkLine _line;

    private TermWriter(WorkLine line) => _line = line;

    public static string Write(WorkLine line) => new TermWriter(line).Write(line.Formula!, level: 0, depth: 0);

    public static string AddressOf(WorkLine line) => $"{line.Sheet}!{ValueColumn}{line.Row}";

    private static string Apply(string function, IEnumerable<string> arguments) =>
        $"{function}({string.Join(',', arguments)})";

    private string Write(Term term, int level, int depth)
    {
        var text = term switch
        {
            Term.Literal literal => literal.Text,
            Term.Reference reference => Range(reference.Line, reference.Line),
            Term.Call call => Call(call, depth),
            Term.Fold fold => Fold(fold),
            Term.Ranked ranked => Apply(
                "LARGE",
                [Ranges(ranked.Items).Single(), Write(ranked.Rank, level: 0, depth + 1)]
            ),
            _ => Operation((Term.Operation)term, depth),
        };
        if (text.Length > LongestFormula || depth >= DeepestCall)
        {
            throw ExcelProblems.FormulaTooLarge(_line.Rule.Symbol);
        }

        return term.Level < level ? $"({text})" : text;
    }

    private string Call(Term.Call call, int depth)
    {
        if (call.Arguments.Count > MostArguments)
        {
            throw ExcelProblems.FormulaTooLarge(_line.Rule.Symbol);
        }

        return Apply(call.Function, call.Arguments.Select(argument => Write(argument, level: 0, depth + 1)));
    }

    private string Operation(Term.Operation operation, int depth)
    {
        // Comparisons do not chain, so one that is compared needs brackets on the left too.
        var own = operation.Level;
        var leftLevel = own == Term.ComparisonLevel ? own + 1 : own;
        var left = operation.Left is null ? "" : Write(operation.Left, leftLevel, depth);
        return left + operation.Sign + Write(operation.Right, own + 1, depth);
    }

    private string Fold(Term.Fold fold)
    {
        var calls = Ranges(fold.Items).Chunk(MostArguments).Select(chunk => Apply(fold.Function, chunk)).ToList();
        return calls is [var only] ? only : Apply(fold.Function, calls);
    }

    private IEnumerable<string> Ranges(IReadOnlyList<WorkLine> lines)
    {
        var first = 0;
        for (var last = 0; last < lines.Count; last++)
        {
            var goesOn = last + 1 < lines.Count && lines[last + 1].IsRightUnder(lines[last]);
            if (!goesOn)
            {
                yield return Range(lines[first], lines[last]);
                first = last + 1;
            }
        }
    }

    private string Range(WorkLine first, WorkLine last)
    {
        var start = first.Sheet == _line.Sheet ? $"{ValueColumn}{first.Row}" : AddressOf(first);
        return last == first ? start : $"{start}:{ValueColumn}{last.Row}";
    }
}
