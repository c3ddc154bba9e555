using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;
using static TariffDsl.Explanation;

namespace TariffDsl.Queries;

/// <summary>
/// Explains a run's lines and values, taking every figure from the same compiled code that settled them.
/// A cell has one <see cref="Explanation"/> however often it is reached, so a report can share it. Safe on any thread.
/// </summary>
internal sealed partial class Explainer(
    Calculation calculation,
    MemberFilter? focus = null,
    int termsShown = Explainer.DefaultTermsShown
)
{
    public const int DefaultTermsShown = 3;
    private const int ShownPlaces = 10;

    private readonly Lock _lock = new();
    private readonly Dictionary<DayRange, Evaluator> _evaluators = [];
    private readonly Dictionary<(Evaluator, Cell), Explanation> _cells = [];

    private DataTables Data => calculation.Data;

    /// <summary>The explanation of each statement line under a section, or of each value of a name, that the options select.</summary>
    public static (List<Explanation> Explanations, IReadOnlyList<Diagnostic> Notices) Explain(
        string target,
        DataTables data,
        RunOptions options,
        int termsShown = DefaultTermsShown
    )
    {
        var focus = new MemberFilter(data, options.Where);
        List<Explanation> found;
        IReadOnlyList<Diagnostic> notices;
        if (data.Pack.Find(target) is null && data.Pack.Lines.Exists(line => SettlementPlan.IsUnder(line, target)))
        {
            var rows = options
                .Where.Where(wanted => wanted.Key == data.Pack.Party.Name || wanted.Key == "item")
                .ToDictionary();
            var statement = Settler.Settle(data, options with { Only = [target], Where = rows });
            var explainer = new Explainer(statement.Calculation, focus, termsShown);
            (found, notices) = (
                [.. statement.Lines.Where(explainer.IsSelected).Select(explainer.Of)],
                statement.Notices
            );
        }
        else
        {
            var symbol =
                data.Pack.Find(target) is null && !Syntax.Tokens.IsName(target)
                    ? throw RequestProblems.Unknown(
                        "section with statement lines",
                        target,
                        data.Pack.Lines.Select(line => line.Id)
                    )
                    : ValueLister.Find(data.Pack, target);
            var calculation = new Calculation(data, options);
            var (explainer, listed) = (
                new Explainer(calculation, focus, termsShown),
                new ValueLister(calculation, symbol, focus).List()
            );
            (found, notices) = (
                Calculation.Run(() =>
                    listed.Values.ConvertAll(value => explainer.Of(explainer.EvaluatorFor(value.Period), value.Cell))
                ),
                listed.Notices
            );
        }

        return found.Count > 0
            ? (found, notices)
            : throw new TariffException(SettlementProblems.NothingToExplain(target));
    }

    public Explanation Of(StatementLine line)
    {
        var rule = line.Piece.Rule;
        List<KeyValuePair<string, string>> indexes =
        [
            new(Data.Pack.Party.Name, line.Party),
            .. line.Item.Length > 0 ? [new("item", line.Item)] : Array.Empty<KeyValuePair<string, string>>(),
            new("period", line.Piece.Days.ToString()),
        ];
        return new Explanation(
            ExplanationKind.Line,
            $"{line.Section} {line.Title}",
            indexes,
            line.Amount,
            Guarded(() => BreakDown(line))
        )
        {
            ValueText = $"{Numbers.Money(line.Amount)} {Data.Pack.Currency}",
            Remark =
                line.Piece.Terms.Any(term => term.Share is not null) ? RemarkOn(line.Piece.Amendment!)
                : line.IsPassedThrough ? "passed through from data"
                : line.Piece.Version > rule.Version!.Effective
                    ? $"the rules behind it last changed on {Days.Format(line.Piece.Version)}"
                : null,
            Rule = SourceOf(rule, rule.Version) with
            {
                Section = line.Section,
                Reading = rule.Wording.Reading ?? rule.Section.Declaration.Wording.Reading,
            },
            Location = rule.Span.Location,
        };
    }

    /// <summary>A number for a reader: grouped, and cut at ten places if it has more.</summary>
    private static string Shorten(decimal value) =>
        (Math.Round(value, ShownPlaces) == value ? "" : "≈") + Numbers.Readable(value, ShownPlaces);

    /// <summary>Without thousands separators, for a number that may be a year or may stand among a function's arguments.</summary>
    private static string Ungrouped(decimal value) => Shorten(value).Replace(",", "", StringComparison.Ordinal);

    private static RuleSource SourceOf(Rule rule, Rules.VersionDeclaration? version) =>
        new(
            rule.Wording.Cites ?? rule.Section.Id,
            version is null ? null : Days.ToDate(version.Effective),
            version?.Source,
            version?.Assumed,
            rule.Wording.About,
            rule.Wording.Reading
        );

    private bool IsSelected(StatementLine line) =>
        focus!.Accepts(Extent.OfDays(line.Piece.Billed, Data.Pack.Calendar))
        && (line.Piece.Rule.ItemDimension is not { } items || focus.Accepts(items, Data.NumberOf(items, line.Item)));

    private Breakdown BreakDown(StatementLine line)
    {
        if (line.Piece.Terms is not [{ Share: null } term])
        {
            return BreakDownByVersion(line);
        }

        var rule = line.Piece.Rule;
        var terms = AmountsOf(line, term);
        var sum =
            terms.Count == 1
                ? rule.Symbol.Name
                : $"the sum of {Numbers.Count(terms.Count, "amount")} of {rule.Symbol.Name}";
        return terms.Fold(
            $"{sum}, {Shorten(terms.Total)}, {(rule.IsCredit ? "credited and " : "")}rounded to the cent"
        );
    }

    private TermFolder AmountsOf(StatementLine line, LineTerm term)
    {
        var rule = term.Rule;
        var own = EvaluatorFor(line.Piece.Period.Days).For(line.Piece.Days);
        var positions = LineSettler.RowPositions(rule, Data.Pack.Party);
        var party = Data.NumberOf(Data.Pack.Party, line.Party);
        var row = new Key(rule.ItemDimension is { } items ? [party, Data.NumberOf(items, line.Item)] : [party]);
        var keys = own
            .Supports.KeysOf(rule.Symbol)
            .Where(key => key[positions[0]] == party && key.Pick(positions).Equals(row) && line.Piece.Bills(own, key));
        var narrows = rule
            .Symbol.Dimensions.Where((_, i) => !positions.Contains(i))
            .Any(dimension => focus?.Names(dimension) == true);
        var evaluator = term.Share is null ? own : own.Under(term.Share.Pin);
        return FoldCells(evaluator, rule.Symbol, keys, rule.Symbol.Grain!.Value, term.Days, narrows);
    }

    private TermFolder FoldCells(
        Evaluator evaluator,
        Symbol symbol,
        IEnumerable<Key> keys,
        Grain grain,
        DayRange days,
        bool narrowsMembers
    )
    {
        var (terms, slots) = (new TermFolder(termsShown, Math.Abs), evaluator.Timeline.SlotsIn(grain, days).ToList());
        var narrows = narrowsMembers || (focus is { HasTimes: true } && slots.Count > 1);
        foreach (var key in keys)
        {
            var series = evaluator.Series(symbol, key, grain);
            foreach (var slot in slots)
            {
                var value = grain == Grain.Hour && series is KeptSeries kept ? kept.Once(slot) : series.At(slot);
                var inFocus = narrows && focus!.Accepts(symbol, key) && focus.Accepts(evaluator.ExtentOf(grain, slot));
                if (value != 0 && terms.Offer(value, inFocus))
                {
                    terms.Keep(value, inFocus, Later(evaluator, new Cell(symbol, key, grain, slot)));
                }
            }
        }

        return terms;
    }

    private Func<Explanation> Later(Evaluator evaluator, Cell cell) => () => Of(evaluator, cell);

    private Explanation Of(Evaluator evaluator, Cell cell)
    {
        evaluator = evaluator.HomeOf(cell.Symbol, cell.Grain);

        // A name with no time index is one figure for as long as nothing changes, whichever hour reads it.
        var identity =
            cell.Symbol.Grain is null
            && evaluator.Timeline.DaysOf(cell.Grain, cell.Slot) is var days
            && evaluator.Timeline.Period.Contains(days)
            && SteadySeries.DaysToRead(calculation, cell.Symbol, evaluator.Timeline.Period).Count == 1
                ? cell with
                {
                    Grain = Grain.Period,
                    Slot = evaluator.Timeline.First(Grain.Period),
                }
                : cell;
        return _cells.TryGetValue((evaluator, identity), out var known)
            ? known
            : _cells[(evaluator, identity)] = Describe(evaluator, cell);
    }

    private Explanation Describe(Evaluator evaluator, Cell cell)
    {
        var (symbol, value, indexes) = (cell.Symbol, evaluator.ValueOf(cell), cell.Indexes(Data));
        var text = TextOf(symbol, value);
        switch (CellSource.Of(evaluator, cell))
        {
            case CellSource.Computed(var formula, var scope):
                return new Explanation(
                    ExplanationKind.Formula,
                    symbol.Name,
                    indexes,
                    value,
                    Guarded(() => BreakDown(evaluator, scope, formula.Formula.Body))
                )
                {
                    ValueText = text,
                    Formula = FormulaPrinter.Print(formula.Formula.Body),
                    Rule = SourceOf(formula, formula.Version),
                    Location = formula.Span.Location,
                };
            case CellSource.Stated(var table, var entry, var isSet):
                return new Explanation(ExplanationKind.Parameter, symbol.Name, indexes, value, () => Breakdown.None)
                {
                    ValueText = text,
                    Remark =
                        isSet ? $"set for this run; the rules state {entry?.Canonical ?? "none"}"
                        : entry is null ? "not in the table, so zero"
                        : null,
                    Rule = SourceOf(table, entry?.Version ?? table.Version),
                    Location = entry?.Source.Span.Location ?? table.Span.Location,
                };
            case CellSource.Given(var rows):
                return new Explanation(
                    ExplanationKind.Data,
                    symbol.Name,
                    indexes,
                    value,
                    Guarded(() => rows.Count > 1 && symbol.IsFlow ? BreakDown(cell, rows) : Breakdown.None)
                )
                {
                    ValueText = text,
                    Remark =
                        rows.Count == 0 ? "no rows, so zero"
                        : symbol.Kind == SymbolKind.Input ? null
                        : "supplied by data, in place of its formula",
                    Rule = SourceOf(symbol.Definitions[^1], version: null),
                    Location =
                        rows.Count == 1 || (rows.Count > 1 && !symbol.IsFlow)
                            ? Data.Origins.Locate(rows[0].Origin)
                            : null,
                };
            case CellSource.Amended amended:
                return OfAmended(cell, value, amended);
            default:
                return new Explanation(
                    ExplanationKind.Sum,
                    symbol.Name,
                    indexes,
                    value,
                    Guarded(() => BreakDownOverTime(evaluator, cell))
                )
                {
                    ValueText = text,
                };
        }
    }

    private Breakdown BreakDownOverTime(Evaluator evaluator, Cell cell)
    {
        var own = cell.Symbol.Grain!.Value;
        var terms = FoldCells(
            evaluator,
            cell.Symbol,
            [cell.Key],
            own,
            evaluator.Timeline.DaysOf(cell.Grain, cell.Slot),
            narrowsMembers: false
        );
        return terms.Fold($"added up over {Numbers.Count(terms.Count, own.Noun())}");
    }

    private Breakdown BreakDown(Cell cell, IReadOnlyList<DataRow> rows)
    {
        var terms = new TermFolder(termsShown, Math.Abs);
        foreach (var row in rows.Where(row => row.Value != 0))
        {
            var inFocus = focus is { HasTimes: true } && focus.Accepts(row.Extent);
            if (terms.Offer(row.Value, inFocus))
            {
                var time = KeyValuePair.Create(
                    row.Extent.IsHour ? "hour"
                        : row.Extent.Days.Count == 1 ? "day"
                        : "period",
                    row.Extent.Label(Data.Pack.Calendar)
                );
                terms.Keep(row.Value, inFocus, () =>
                    new Explanation(
                        ExplanationKind.Data,
                        cell.Symbol.Name,
                        [.. cell.Indexes(Data).Take(cell.Key.Count), time],
                        row.Value,
                        () => Breakdown.None
                    )
                    {
                        ValueText = TextOf(cell.Symbol, row.Value),
                        Location = Data.Origins.Locate(row.Origin),
                    }
                );
            }
        }

        return terms.Fold(
            $"the sum of {Numbers.Count(rows.Count, "row")}{(terms.Count < rows.Count ? $", {Numbers.Readable(rows.Count - terms.Count)} of them zero" : "")}"
        );
    }

    private string TextOf(Symbol symbol, decimal value) =>
        symbol.Type == BoundType.Number
            ? (symbol.Unit.IsNone ? Ungrouped(value) : $"{Shorten(value)} {symbol.Unit}")
            : ValueText.Of(Data.Pack, symbol, value);

    private Evaluator EvaluatorFor(DayRange days) =>
        _evaluators.TryGetValue(days, out var evaluator)
            ? evaluator
            : _evaluators[days] = calculation.EvaluatorFor(days);

    // Parts are opened later, on whatever thread the reader is on, and evaluators belong to one thread at a time.
    private Func<Breakdown> Guarded(Func<Breakdown> work) =>
        () =>
        {
            lock (_lock)
            {
                return Calculation.Run(work);
            }
        };
}
