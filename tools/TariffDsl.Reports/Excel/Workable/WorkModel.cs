using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Queries;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>
/// Gathers every value behind some results as the lines of a workbook. All numbers and indexes come from the evaluator.
/// </summary>
internal sealed class WorkModel
{
    public const int MostLines = 50_000;

    private readonly Dictionary<CellInView, WorkLine> _byCell = [];
    private readonly Dictionary<object, WorkLine> _shared = [];
    private readonly Dictionary<(Calculation Part, DayRange Period), Evaluator> _evaluators = [];
    private readonly List<WorkLine> _lines = [];
    private int _blocks;

    private WorkModel(Calculation calculation) => Calculation = calculation;

    public Calculation Calculation { get; }

    public List<WorkLine> Results { get; } = [];

    /// <summary>In the order in which they were finished, so each follows those that it reads.</summary>
    public IReadOnlyList<WorkLine> Lines => _lines;

    public List<Diagnostic> Notices { get; } = [];

    private DataTables Data => Calculation.Data;

    /// <exception cref="TariffException">
    /// A result cannot be worked out, is too large, or cannot be a spreadsheet formula.
    /// </exception>
    public static WorkModel Of(IEnumerable<string> names, DataTables data, RunOptions options)
    {
        var symbols = names.Distinct().Select(name => ValueLister.Find(data.Pack, name)).ToList();
        RequireIndexes(options.Where.Keys, symbols, data.Pack.Times);
        var model = new WorkModel(new Calculation(data, options, partsShareData: true));
        var filter = new MemberFilter(data, options.Where);
        symbols.ForEach(symbol => model.AddResults(symbol, filter));
        return model;
    }

    public WorkLine LineOf(Evaluator evaluator, Cell cell)
    {
        var home = evaluator.HomeOf(cell.Symbol, cell.Grain);
        var side = home.IsSide ? home.Timeline.Period : (DayRange?)null;
        var group = Calculation.Cycles?.Rules.ReadsPeriod(cell.Symbol) == true ? home.Calculation.Group : null;
        var identity = new CellInView(cell, home.Calculation.Rules.Pin, side, group);
        if (!_byCell.TryGetValue(identity, out var line))
        {
            Evaluator.RequireStack(cell.Symbol);
            line = home.Timeline.IsNoCycle(cell.Grain, cell.Slot) ? OfNoCycle(home, cell) : MakeLine(home, cell);
            _byCell[identity] = line;
        }

        return line;
    }

    /// <summary>Gives each term of a long sum a line of its own, one under another.</summary>
    public List<WorkLine> AddTerms(Definition rule, string source, IEnumerable<ListedTerm> terms)
    {
        var block = ++_blocks;
        var lines = new List<WorkLine>();
        foreach (var term in terms)
        {
            var line = new WorkLine(WorkSheet.Calculation, rule, Key.Empty, Extent.Always, term.Indexes)
            {
                Formula = term.Formula,
                Value = term.Value,
                Source = source,
                Block = block,
                IsTerm = true,
            };
            lines.Add(Add(line));
        }

        return lines;
    }

    private static void RequireIndexes(IEnumerable<string> names, List<Symbol> symbols, TimeIndexes times)
    {
        var dimensions = symbols.SelectMany(symbol => symbol.Dimensions);
        var indexes = dimensions.Select(dimension => dimension.Name).Distinct().ToList();
        if (names.Except(indexes).FirstOrDefault(name => times.FromNoun(name) is null) is { } unknown)
        {
            var signatures = string.Join(" or ", symbols.Select(symbol => symbol.Signature));
            throw RequestProblems.NotAnIndex(unknown, signatures, indexes);
        }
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
        if (symbol.Type.Kind is not (TypeKind.Number or TypeKind.Condition) || TimeTable.Defines(symbol))
        {
            throw ExcelProblems.NotANumber(symbol);
        }

        var (values, notices) = new ValueLister(Calculation, symbol, filter).List();
        if (values.Count == 0)
        {
            throw ExcelProblems.NothingToExport(symbol);
        }

        if (values.Count > MostLines)
        {
            throw ExcelProblems.TooLarge(MostLines);
        }

        var known = Notices.ConvertAll(notice => notice.ToString());
        Notices.AddRange(notices.ExceptBy(known, notice => notice.ToString()));
        var lines = Calculation.Run(() =>
            values.ConvertAll(listed => LineOf(EvaluatorFor(listed.Part, listed.Period), listed.Cell))
        );
        Results.AddRange(lines);
    }

    private Evaluator EvaluatorFor(Calculation part, DayRange period)
    {
        if (!_evaluators.TryGetValue((part, period), out var evaluator))
        {
            evaluator = part.EvaluatorFor(period);
            _evaluators[(part, period)] = evaluator;
        }

        return evaluator;
    }

    private WorkLine MakeLine(Evaluator evaluator, Cell cell) =>
        CellSource.Of(evaluator, cell) switch
        {
            CellSource.Given given => OfData(evaluator, cell, given.Rows),
            CellSource.Stated stated => OfParameter(evaluator, cell, stated),
            CellSource.Computed computed => OfFormula(evaluator, cell, computed),
            CellSource.Amended amended => OfAmended(evaluator, cell, amended),
            var source => OfSteps(evaluator, cell, (CellSource.AddedUp)source),
        };

    private WorkLine OfNoCycle(Evaluator evaluator, Cell cell) =>
        OfInput(cell, evaluator.ExtentOf(cell.Grain, cell.Slot), ValueOf(evaluator, cell), "before the first cycle");

    // A row of data is one input cell, however many formulas read it and at whatever grain.
    private WorkLine OfData(Evaluator evaluator, Cell cell, IReadOnlyList<DataRow> rows)
    {
        var symbol = cell.Symbol;
        var value = ValueOf(evaluator, cell);
        var supplied = symbol.Kind == SymbolKind.Input ? "" : ", in place of its formula";
        var isSumOfRows = rows.Count == 1 || (rows.Count > 1 && symbol.IsFlow);
        if (value is not null && isSumOfRows)
        {
            var lines = rows.Select(OfRow).ToList();
            return lines is [var only] ? only : OfTotal(evaluator, cell, lines);
        }

        var isTimeless = symbol.Grain is null && rows.Count == 0;
        var time = isTimeless ? Extent.Always : evaluator.ExtentOf(cell.Grain, cell.Slot);
        var source = value switch
        {
            null => "not given, and not needed as things stand",
            _ when rows.Count == 0 => "no rows, so zero",
            _ => $"{Data.Origins.Locate(rows[0].Origin)} and on{supplied}",
        };
        return OfInput(cell, time, value, source);

        WorkLine OfRow(DataRow row) => OfInput(cell, row.Extent, row.Value, Data.Origins.Locate(row.Origin) + supplied);
    }

    private WorkLine OfInput(Cell cell, Extent time, decimal? value, string source)
    {
        var identity = (cell.Symbol, cell.Key, time);
        if (_shared.TryGetValue(identity, out var known))
        {
            return known;
        }

        var rule = Calculation.Rules.On(cell.Symbol, time.Days.First) ?? cell.Symbol.Definitions[^1];
        var line = new WorkLine(WorkSheet.Inputs, rule, cell.Key, time, Describe(cell, time))
        {
            Value = value,
            Source = source,
        };
        return Share(identity, line);
    }

    private WorkLine OfParameter(Evaluator evaluator, Cell cell, CellSource.Stated stated)
    {
        var version = stated.Entry?.Version ?? stated.Definition.Version!;
        var value = ValueOf(evaluator, cell);
        var identity = (cell.Symbol, cell.Key, version.Effective);
        if (_shared.TryGetValue(identity, out var known))
        {
            return known;
        }

        var time = Extent.OfDays(new DayRange(version.Effective, version.Effective), Data.Pack.Calendar);
        var line = new WorkLine(WorkSheet.Parameters, stated.Definition, cell.Key, time, Describe(cell, Extent.Always))
        {
            Value = value,
            Version = version,
            Source = stated switch
            {
                { IsSet: true } => $"set for this export; the rules state {stated.Entry?.Canonical ?? "none"}",
                { Entry: not null } => version.Source ?? "",
                _ when value is null => "not in the table",
                _ => "not in the table, so zero",
            },
        };
        return Share(identity, line);
    }

    private WorkLine OfFormula(Evaluator evaluator, Cell cell, CellSource.Computed computed)
    {
        var rule = computed.Definition;
        var isTimeless = cell.Symbol.Grain is null;
        var time = isTimeless ? Extent.Always : evaluator.ExtentOf(cell.Grain, cell.Slot);
        var indexes = Describe(cell, time);
        var translator = new Translator(this, evaluator, rule, indexes);
        var formula = translator.TranslateWhole(rule.Formula.Body, computed.Scope);
        var held = evaluator.Calculation.Rules.Pin is { } pin ? $" (rules of {pin.Day})" : "";
        var settled = translator.Fixed.Count > 0 ? $" (fixed at export: {string.Join(", ", translator.Fixed)})" : "";
        var line = new WorkLine(WorkSheet.Calculation, rule, cell.Key, time, (indexes + held).TrimStart())
        {
            Value = ValueOf(evaluator, cell),
            Formula = formula,
            Version = rule.Version,
            Source = FormulaPrinter.Print(rule.Formula.Body) + settled,
        };
        return isTimeless ? AddTimeless(line) : Add(line);
    }

    // A name with no time index is one line for as long as it reads the same cells, whichever hour asks for it.
    private WorkLine AddTimeless(WorkLine line)
    {
        var identity = (line.Rule, line.Key, line.Value);
        if (_shared.TryGetValue(identity, out var known) && known.Formula!.Lines.SequenceEqual(line.Formula!.Lines))
        {
            return known;
        }

        return Share(identity, line);
    }

    private WorkLine OfSteps(Evaluator evaluator, Cell cell, CellSource.AddedUp sum) =>
        OfTotal(evaluator, cell, [.. sum.Cells.Select(step => LineOf(evaluator, step))]);

    private WorkLine OfTotal(Evaluator evaluator, Cell cell, List<WorkLine> steps)
    {
        var time = evaluator.ExtentOf(cell.Grain, cell.Slot);
        return Add(
            new WorkLine(WorkSheet.Calculation, steps[0].Rule, cell.Key, time, Describe(cell, time))
            {
                Value = ValueOf(evaluator, cell),
                Formula = new Term.Fold("SUM", steps),
                Source = $"added up over the {cell.Grain.Noun()}",
                Block = WorkLine.BlockOfTotals(cell.Grain),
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
                Block = WorkLine.BlockOfTotals(cell.Grain),
            }
        );
    }

    private Term TermOf(AmendedPart part)
    {
        var whole = new Term.Reference(LineOf(part.Evaluator, part.Cell));
        if (part.Share is not { IsAll: false } share)
        {
            return whole;
        }

        var timesDays = new Term.Operation(whole, "*", new Term.Literal($"{share.Days}"), Term.ProductLevel);
        return new Term.Operation(timesDays, "/", new Term.Literal($"{share.Pin.Window.Count}"), Term.ProductLevel);
    }

    private string Describe(Cell cell, Extent time)
    {
        IEnumerable<string> members = Data.NamesOf(cell.Symbol, cell.Key);
        return string.Join(", ", time == Extent.Always ? members : members.Append(time.Label(Data.Pack.Calendar)));
    }

    private WorkLine Share(object identity, WorkLine line)
    {
        _shared[identity] = line;
        return Add(line);
    }

    private WorkLine Add(WorkLine line)
    {
        if (_lines.Count >= MostLines)
        {
            throw ExcelProblems.TooLarge(MostLines);
        }

        _lines.Add(line);
        return line;
    }

    /// <summary>A cell, as one side of a change, one version or one calendar of reading cycles sees it.</summary>
    private sealed record CellInView(Cell Cell, Pin? Pin, DayRange? Side, CycleGroup? Group);
}
