using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Queries;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Gathers every value behind some results as the lines of a workbook. All numbers and indexes come from the evaluator.</summary>
internal sealed class WorkModel
{
    public const int MostLines = 50_000;

    private const int TotalsBlock = -1;

    private readonly Dictionary<CellInView, WorkLine> _byCell = [];
    private readonly Dictionary<object, WorkLine> _shared = [];
    private readonly Dictionary<DayRange, Evaluator> _evaluators = [];
    private readonly List<WorkLine> _lines = [];
    private int _blocks;

    private WorkModel(Calculation calculation) => Calculation = calculation;

    public Calculation Calculation { get; }

    public List<WorkLine> Results { get; } = [];

    /// <summary>In the order in which they were finished, so each follows those that it reads.</summary>
    public IReadOnlyList<WorkLine> Lines => _lines;

    public List<Diagnostic> Notices { get; } = [];

    private DataTables Data => Calculation.Data;

    /// <exception cref="TariffException">A result cannot be worked out, is too large, or cannot be a spreadsheet formula.</exception>
    public static WorkModel Of(IEnumerable<string> names, DataTables data, RunOptions options)
    {
        var symbols = names.Distinct().Select(name => ValueLister.Find(data.Pack, name)).ToList();
        var indexes = symbols
            .SelectMany(symbol => symbol.Dimensions)
            .Select(dimension => dimension.Name)
            .Distinct()
            .ToList();
        if (
            options.Where.Keys.FirstOrDefault(index => !indexes.Contains(index) && Grains.FromNoun(index) is null) is
            { } unknown
        )
        {
            throw RequestProblems.NotAnIndex(
                unknown,
                string.Join(" or ", symbols.Select(symbol => symbol.Signature)),
                indexes
            );
        }

        var (model, filter) = (new WorkModel(new Calculation(data, options)), new MemberFilter(data, options.Where));
        symbols.ForEach(symbol => model.AddResults(symbol, filter));
        return model;
    }

    public WorkLine LineOf(Evaluator evaluator, Cell cell)
    {
        evaluator = evaluator.HomeOf(cell.Symbol, cell.Grain);
        var identity = new CellInView(
            cell,
            evaluator.Calculation.Rules.Pin,
            evaluator.IsSide ? evaluator.Timeline.Period : null
        );
        if (!_byCell.TryGetValue(identity, out var line))
        {
            Evaluator.RequireStack(cell.Symbol);
            _byCell[identity] = line = CellSource.Of(evaluator, cell) switch
            {
                CellSource.Given given => OfData(evaluator, cell, given.Rows),
                CellSource.Stated stated => OfParameter(evaluator, cell, stated),
                CellSource.Computed computed => OfFormula(evaluator, cell, computed),
                CellSource.Amended amended => OfAmended(evaluator, cell, amended),
                var source => OfTotal(
                    evaluator,
                    cell,
                    [.. ((CellSource.AddedUp)source).Cells.Select(step => LineOf(evaluator, step))]
                ),
            };
        }

        return line;
    }

    /// <summary>Gives each term of a long sum a line of its own, one under another.</summary>
    public List<WorkLine> AddTerms(
        Definition rule,
        string source,
        IEnumerable<(string Indexes, Term Formula, decimal? Value)> terms
    )
    {
        var block = ++_blocks;
        return
        [
            .. terms.Select(term =>
                Add(
                    new WorkLine(WorkSheet.Calculation, rule, Key.Empty, Extent.Always, term.Indexes)
                    {
                        Formula = term.Formula,
                        Value = term.Value,
                        Source = source,
                        Block = block,
                        IsTerm = true,
                    }
                )
            ),
        ];
    }

    private static decimal? ValueOf(Evaluator evaluator, Cell cell)
    {
        try
        {
            return evaluator.ValueOf(cell);
        }
        catch (CellException)
        {
            return null;
        }
    }

    private void AddResults(Symbol symbol, MemberFilter filter)
    {
        var (values, notices) =
            symbol.Type == BoundType.Number
                ? new ValueLister(Calculation, symbol, filter).List()
                : throw ExcelProblems.NotANumber(symbol);
        if (values.Count is 0 or > MostLines)
        {
            throw values.Count == 0 ? ExcelProblems.NothingToExport(symbol) : ExcelProblems.TooLarge(MostLines);
        }

        Notices.AddRange(
            notices.ExceptBy(Notices.Select(known => known.ToString()), notice => notice.ToString()).ToList()
        );
        Results.AddRange(
            Calculation.Run(() =>
                values.ConvertAll(listed =>
                {
                    _evaluators.TryAdd(listed.Period, Calculation.EvaluatorFor(listed.Period));
                    return LineOf(_evaluators[listed.Period], listed.Cell);
                })
            )
        );
    }

    // A row of data is one input cell, however many formulas read it and at whatever grain.
    private WorkLine OfData(Evaluator evaluator, Cell cell, IReadOnlyList<DataRow> rows)
    {
        var (symbol, value) = (cell.Symbol, ValueOf(evaluator, cell));
        var supplied = symbol.Kind == SymbolKind.Input ? "" : ", in place of its formula";
        if (value is not null && rows.Count > 0 && (symbol.IsFlow || rows.Count == 1))
        {
            var lines = rows.Select(row => Input(row.Extent, row.Value, Data.Origins.Locate(row.Origin) + supplied))
                .ToList();
            return lines is [var only] ? only : OfTotal(evaluator, cell, lines);
        }

        return Input(
            symbol.Grain is null && rows.Count == 0 ? Extent.Always : evaluator.ExtentOf(cell.Grain, cell.Slot),
            value,
            value is null ? "not given, and not needed as things stand"
                : rows.Count == 0 ? "no rows, so zero"
                : $"{Data.Origins.Locate(rows[0].Origin)} and on{supplied}"
        );

        WorkLine Input(Extent time, decimal? number, string source) =>
            Share((symbol, cell.Key, time), () =>
                new WorkLine(
                    WorkSheet.Inputs,
                    Calculation.Rules.On(symbol, time.Days.First) ?? symbol.Definitions[^1],
                    cell.Key,
                    time,
                    Describe(cell, time)
                )
                {
                    Value = number,
                    Source = source,
                }
            );
    }

    private WorkLine OfParameter(Evaluator evaluator, Cell cell, CellSource.Stated stated)
    {
        var (version, value) = (stated.Entry?.Version ?? stated.Definition.Version!, ValueOf(evaluator, cell));
        var time = Extent.OfDays(new DayRange(version.Effective, version.Effective), Data.Pack.Calendar);
        return Share((cell.Symbol, cell.Key, version.Effective), () => new WorkLine(
                WorkSheet.Parameters,
                stated.Definition,
                cell.Key,
                time,
                Describe(cell, Extent.Always)
            )
            {
                Value = value,
                Version = version,
                Source =
                    stated.IsSet ? $"set for this export; the rules state {stated.Entry?.Canonical ?? "none"}"
                    : stated.Entry is not null ? version.Source ?? ""
                    : value is null ? "not in the table"
                    : "not in the table, so zero",
            });
    }

    private WorkLine OfFormula(Evaluator evaluator, Cell cell, CellSource.Computed computed)
    {
        var (rule, time) = (
            computed.Definition,
            cell.Symbol.Grain is null ? Extent.Always : evaluator.ExtentOf(cell.Grain, cell.Slot)
        );
        var translator = new Translator(this, evaluator, rule, Describe(cell, time));
        var formula = translator.Translate(rule.Formula.Body, computed.Scope);
        var held = evaluator.Calculation.Rules.Pin is { } pin ? $" (rules of {pin.Day})" : "";
        var line = new WorkLine(WorkSheet.Calculation, rule, cell.Key, time, (Describe(cell, time) + held).TrimStart())
        {
            Value = ValueOf(evaluator, cell),
            Formula = formula,
            Version = rule.Version,
            Source =
                FormulaPrinter.Print(rule.Formula.Body)
                + (translator.Fixed.Count > 0 ? $" (fixed at export: {string.Join(", ", translator.Fixed)})" : ""),
        };

        // A name with no time index is one line for as long as it reads the same cells, whichever hour asks for it.
        return cell.Symbol.Grain is not null ? Add(line)
            : _shared.GetValueOrDefault((rule, cell.Key, line.Value)) is { } same
            && same.Formula!.Lines.SequenceEqual(formula.Lines)
                ? same
            : _shared[(rule, cell.Key, line.Value)] = Add(line);
    }

    private WorkLine OfTotal(Evaluator evaluator, Cell cell, List<WorkLine> steps)
    {
        var time = evaluator.ExtentOf(cell.Grain, cell.Slot);
        return Add(
            new WorkLine(WorkSheet.Calculation, steps[0].Rule, cell.Key, time, Describe(cell, time))
            {
                Value = ValueOf(evaluator, cell),
                Formula = new Term.Fold("SUM", steps),
                Source = $"added up over the {cell.Grain.Noun()}",
                Block = TotalsBlock - (int)cell.Grain,
            }
        );
    }

    private WorkLine OfAmended(Evaluator evaluator, Cell cell, CellSource.Amended amended)
    {
        var time = evaluator.ExtentOf(cell.Grain, cell.Slot);
        var rule = cell.Symbol.On(time.Days.Last) ?? cell.Symbol.Definitions[^1];
        List<Term> parts = [.. amended.Parts.Select(TermOf)];
        var isWeighed = amended.Parts.Any(part => part.Share is not null);
        var how = isWeighed ? "each version counts for its days" : "it is the sum of its sides";
        return Add(
            new WorkLine(WorkSheet.Calculation, rule, cell.Key, time, Describe(cell, time))
            {
                Value = ValueOf(evaluator, cell),
                Formula = parts.Count == 0 ? new Term.Literal("0") : new Term.Call("SUM", parts),
                Source = $"its rules change on {amended.Amendment.FirstChange}, so {how}",
                Block = TotalsBlock - (int)cell.Grain,
            }
        );
    }

    private Term TermOf(AmendedPart part)
    {
        const int ProductLevel = Term.Atom - 2;
        var whole = new Term.Reference(LineOf(part.Evaluator, part.Cell));
        if (part.Share is not { IsAll: false } share)
        {
            return whole;
        }

        var timesDays = new Term.Operation(whole, "*", new Term.Literal($"{share.Days}"), ProductLevel);
        return new Term.Operation(timesDays, "/", new Term.Literal($"{share.Pin.Window.Count}"), ProductLevel);
    }

    private string Describe(Cell cell, Extent time) =>
        string.Join(
            ", ",
            time == Extent.Always
                ? Data.NamesOf(cell.Symbol, cell.Key)
                : [.. Data.NamesOf(cell.Symbol, cell.Key), time.Label(Data.Pack.Calendar)]
        );

    private WorkLine Share(object identity, Func<WorkLine> make) =>
        _shared.TryGetValue(identity, out var line) ? line : _shared[identity] = Add(make());

    private WorkLine Add(WorkLine line)
    {
        _lines.Add(_lines.Count < MostLines ? line : throw ExcelProblems.TooLarge(MostLines));
        return line;
    }

    /// <summary>A cell, as one side of a change or one version sees it.</summary>
    private sealed record CellInView(Cell Cell, Pin? Pin, DayRange? Side);
}
