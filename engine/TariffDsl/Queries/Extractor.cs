using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>A row of an extract: one of the party's own, one that is nobody's, or a market total.</summary>
internal sealed record ExtractedValue(Symbol Symbol, IReadOnlyList<string> Members, Extent Time, decimal Value);

internal sealed record ExtractedAttribute(DimensionAttribute Attribute, string Member, string Value);

/// <summary>The least data that reproduces one party's statement, which is also given.</summary>
internal sealed record Extract(
    string Party,
    IReadOnlyList<ExtractedValue> Values,
    IReadOnlyList<ExtractedAttribute> Attributes,
    Statement Statement
)
{
    /// <summary>False for a party that pays only fixed charges in some billing period, which then has to be listed.</summary>
    public bool HasOwnValues
    {
        get
        {
            var own = Values
                .Where(value => value.Symbol.Dimensions.Contains(Statement.Calculation.Pack.Party))
                .ToList();
            var periods = Statement
                .Lines.Where(line => !line.Piece.Rule.Symbol.IsSparse)
                .Select(line => line.Piece.Billed)
                .Distinct();
            return own.Count > 0
                && (
                    !ExistsThroughout() || periods.All(period => own.Exists(value => value.Time.Days.Overlaps(period)))
                );
        }
    }

    private bool ExistsThroughout()
    {
        var calculation = Statement.Calculation;
        var number = calculation.Data.NumberOf(calculation.Pack.Party, Party);
        return calculation.Periods.All(period =>
            calculation.Supports.For(period).Members.Has(calculation.Pack.Party, number)
        );
    }
}

/// <summary>Settles one party's lines again while noting what they read, stopping at each value that depends on the whole market.</summary>
internal sealed class Extractor
{
    private readonly Calculation _calculation;
    private readonly string _party;
    private readonly Dictionary<Symbol, bool> _isMarketWide = [];
    private readonly Dictionary<(Symbol Symbol, Key Key, Extent Time), decimal> _read = [];

    private Extractor(Calculation calculation, string party) => (_calculation, _party) = (calculation, party);

    private DataTables Data => _calculation.Data;

    /// <summary>Extracts for the party that the options are narrowed to, and proves the extract by settling it.</summary>
    public static Extract For(string party, DataTables data, RunOptions options)
    {
        party = data.Pack.Party.Spellings.Resolve(party);
        var statement = Settler.Settle(
            data,
            options with
            {
                Where = new Dictionary<string, string> { [data.Pack.Party.Name] = party },
            }
        );
        var extractor = new Extractor(statement.Calculation, party);

        // The checks of a run on the extract seldom need more data than its lines do, so that is left out if it can be.
        return extractor.TryExtract(statement, withChecks: false, out _)
            ?? extractor.TryExtract(statement, withChecks: true, out var reason)
            ?? throw new TariffException(
                SettlementProblems.CannotExtract(
                    party,
                    reason,
                    "give every value that depends on the whole market a formula of its own"
                )
            );
    }

    private Extract? TryExtract(Statement statement, bool withChecks, out string reason)
    {
        var plan = new SettlementPlan(_calculation);
        Calculation.Run(() => _calculation.Periods.Sum(period => Replay(plan, period, withChecks)));
        List<ExtractedValue> values =
        [
            .. _read
                .OrderBy(row => row.Key.Symbol.Ordinal)
                .ThenBy(row => row.Key.Key)
                .ThenBy(row => row.Key.Time.FirstHour)
                .Select(row => new ExtractedValue(
                    row.Key.Symbol,
                    Data.NamesOf(row.Key.Symbol, row.Key.Key),
                    row.Key.Time,
                    row.Value
                )),
        ];
        var extract = new Extract(_party, values, AttributesFor(values), statement);
        try
        {
            var again = Settler.Settle(
                TablesOf(extract),
                _calculation.Options with
                {
                    Where = new Dictionary<string, string>(),
                    Progress = null,
                }
            );
            reason = "its own rows and the market's totals give another statement";
            return again.Lines.Select(Row).SequenceEqual(statement.Lines.Select(Row)) ? extract : null;
        }
        catch (TariffException failure)
        {
            reason = failure.Diagnostics[0].Message;
            return null;
        }

        static string Row(StatementLine line) =>
            $"{line.Piece.Days} {line.Party} {line.Section} {line.Item} {line.Amount}";
    }

    private int Replay(SettlementPlan plan, Time.DayRange period, bool withChecks)
    {
        var pieces = plan.PiecesOf(period);
        foreach (var side in pieces.GroupBy(piece => piece.Days))
        {
            var evaluator = Watching(side.Key);
            side.ToList()
                .ForEach(piece =>
                    new LineSettler(evaluator, piece).Settle(prove: false, key => IsOwn(piece.Rule.Symbol, key))
                );
        }

        foreach (
            var check in withChecks
                ? plan.ChecksOf(period, pieces)
                    .Where(check => check.Severity == Severity.Error && !IsMarketWide(check.Symbol))
                : []
        )
        {
            CheckRunner.Make(Watching(period), check, key => IsOwn(check.Symbol, key));
        }

        return pieces.Count;
    }

    private Evaluator Watching(Time.DayRange days)
    {
        var market = _calculation.EvaluatorFor(days);
        return new Evaluator(_calculation, days)
        {
            Intercept = (symbol, key, grain, series) =>
            {
                if (!IsOwn(symbol, key))
                {
                    throw new TariffException(
                        SettlementProblems.CannotExtract(
                            _party,
                            $"its lines read other parties' {symbol.Name}",
                            "give the total of it a formula of its own"
                        )
                    );
                }

                // A total that is added up over time is supplied step by step, so that no two of its rows overlap.
                return IsMarketWide(symbol) && (symbol.Grain ?? grain) == grain
                        ? new Watched(market.Series(symbol, key, grain), (slot, value) =>
                            _read[(symbol, key, market.ExtentOf(grain, slot))] = value
                        )
                    : Data.Of(symbol).GetValueOrDefault(key) is { } rows
                        ? new Watched(series, (slot, _) => Note(key, rows, market.ExtentOf(grain, slot)))
                    : series;
            },
        };
    }

    private void Note(Key key, DataSeries series, Extent time)
    {
        foreach (
            var row in series
                .Rows(time)
                .Where(row => row.Value != 0 || series.Symbol is not { Kind: SymbolKind.Input, IsSparse: true })
        )
        {
            _read[(series.Symbol, key, row.Extent)] = row.Value;
        }
    }

    private bool IsOwn(Symbol symbol, Key key) =>
        symbol.PositionOf(Data.Pack.Party) is var position
        && (position < 0 || Data.MembersOf(Data.Pack.Party)[key[position]] == _party);

    private bool IsMarketWide(Symbol symbol) =>
        _isMarketWide.TryGetValue(symbol, out var known)
            ? known
            : _isMarketWide[symbol] = _calculation.IsMarketWide(symbol);

    // Only attributes that the rules read, and only of members that the extract names.
    private List<ExtractedAttribute> AttributesFor(List<ExtractedValue> values)
    {
        var read = new SettlementPlan(_calculation)
            .Behind.OfType<ExpressionDefinition>()
            .SelectMany(formula => formula.Formula.Body.Descendants())
            .OfType<BoundAttribute>()
            .Select(node => node.Attribute)
            .ToHashSet();
        var members = values
            .SelectMany(value => value.Symbol.Dimensions.Zip(value.Members))
            .Append((Data.Pack.Party, _party))
            .Distinct()
            .ToList();
        var found = new List<ExtractedAttribute>();
        for (var i = 0; i < members.Count; i++)
        {
            var (dimension, member) = members[i];
            foreach (var attribute in dimension.Attributes.Where(read.Contains))
            {
                if (
                    Data.AttributeOf(attribute, Data.NumberOf(dimension, member)) is { Text: var text }
                    && (attribute.Type.Dimension != Data.Pack.Party || text == _party)
                )
                {
                    found.Add(new ExtractedAttribute(attribute, member, text));
                    members.AddRange(
                        attribute.Type.Dimension is { } target && !members.Contains((target, text))
                            ? [(target, text)]
                            : []
                    );
                }
            }
        }

        return found;
    }

    private DataTables TablesOf(Extract extract)
    {
        var builder = new PeriodDataBuilder(Data.Pack);
        if (!extract.HasOwnValues)
        {
            builder.AddMember(Data.Pack.Party, _party);
        }

        foreach (var (symbol, members, time, value) in extract.Values)
        {
            builder.Add(
                symbol.Name,
                time == Extent.Always ? null : time.Label(Data.Pack.Calendar),
                value,
                [.. members]
            );
        }

        foreach (var (attribute, member, value) in extract.Attributes)
        {
            builder.SetAttribute(attribute.Owner.Name, member, attribute.Name, value);
        }

        return builder.Build().Tables;
    }

    private sealed class Watched(Operand series, Action<int, decimal> onRead) : Operand
    {
        private readonly HashSet<int> _seen = [];

        public override decimal At(Slot slot)
        {
            var value = series.At(slot);
            if (_seen.Add(slot))
            {
                onRead(slot, value);
            }

            return value;
        }
    }
}
