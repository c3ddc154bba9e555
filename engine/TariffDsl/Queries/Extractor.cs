using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>
/// Settles one party's lines again while noting what they read, stopping at each value that depends on the whole
/// market.
/// </summary>
internal sealed class Extractor
{
    private readonly Calculation _calculation;
    private readonly string _party;
    private readonly Dictionary<Symbol, bool> _isMarketWide = [];
    private readonly Dictionary<Place, decimal> _read = [];

    private Extractor(Calculation calculation, string party)
    {
        _calculation = calculation;
        _party = party;
    }

    private DataTables Data => _calculation.Data;

    /// <summary>
    /// Extracts for the party that the options are narrowed to, and proves the extract by settling it.
    /// </summary>
    public static Extract For(string party, DataTables data, RunOptions options)
    {
        party = data.Pack.Party.Spellings.Resolve(party);
        var where = new Dictionary<string, string> { [data.Pack.Party.Name] = party };
        var statement = Settler.Settle(data, options with { Where = where });
        if (statement.Calculation.Parts.Count == 0)
        {
            var unbilled = $"it has no reading cycle that ends in {options.Period}";
            throw new TariffException(
                SettlementProblems.CannotExtract(party, unbilled, "choose a period that has one")
            );
        }

        var extractor = new Extractor(statement.Calculation.PartOf(party), party);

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
        var values = ValuesRead();
        var extract = new Extract(_party, values, AttributesFor(values), statement);
        try
        {
            var options = _calculation.Options with { Where = new Dictionary<string, string>(), Progress = null };
            var again = Settler.Settle(TablesOf(extract), options);
            reason = "its own rows and the market's totals give another statement";
            ExactExtracts.RequireSameRounding(_party, statement, again);
            return again.Lines.Select(Row).SequenceEqual(statement.Lines.Select(Row)) ? extract : null;
        }
        catch (TariffException failure) when (failure.Diagnostics[0].Code != ExactExtracts.Code)
        {
            reason = failure.Diagnostics[0].Message;
            return null;
        }

        static string Row(StatementLine line) =>
            $"{line.Piece.Days} {line.Party} {line.Section} {line.Item} {line.Amount}";
    }

    private List<ExtractedValue> ValuesRead()
    {
        var values = new List<ExtractedValue>();
        var inOrder = _read
            .OrderBy(row => row.Key.Symbol.Ordinal)
            .ThenBy(row => row.Key.Members)
            .ThenBy(row => row.Key.Time.FirstHour)
            .ThenBy(row => row.Key.Time.Interval?.Number);
        foreach (var (place, value) in inOrder)
        {
            values.Add(new ExtractedValue(place.Symbol, Data.NamesOf(place.Symbol, place.Members), place.Time, value));
        }

        return values;
    }

    private int Replay(SettlementPlan plan, BillingPeriod period, bool withChecks)
    {
        var pieces = plan.PiecesOf(period);
        foreach (var side in pieces.GroupBy(piece => piece.Days))
        {
            var evaluator = Watching(side.Key);
            foreach (var piece in side)
            {
                var symbol = piece.Rule.Symbol;
                var keys = evaluator.Supports.KeysOf(symbol).Where(key => IsOwn(symbol, key));
                new PieceAdder(evaluator, piece, prove: false).AddUp(keys);
            }
        }

        var checks = withChecks ? plan.ChecksOf(period, pieces) : [];
        foreach (var check in checks.Where(check => check.Severity == Severity.Error && !IsMarketWide(check.Symbol)))
        {
            CheckRunner.Make(Watching(period.Days), check, key => IsOwn(check.Symbol, key));
        }

        return pieces.Count;
    }

    private Evaluator Watching(DayRange days)
    {
        var market = _calculation.EvaluatorFor(days);
        return new Evaluator(_calculation, days)
        {
            Intercept = (symbol, key, grain, series) => Watch(market, symbol, key, grain, series),
        };
    }

    private Operand Watch(Evaluator market, Symbol symbol, Key key, Grain grain, Operand series)
    {
        if (!IsOwn(symbol, key))
        {
            var reason = $"its lines read other parties' {symbol.Name}";
            throw new TariffException(
                SettlementProblems.CannotExtract(_party, reason, "give the total of it a formula of its own")
            );
        }

        // A total that is added up over time is supplied step by step, so that no two of its rows overlap.
        if (IsMarketWide(symbol) && (symbol.Grain ?? grain) == grain)
        {
            return new Watched(market.Series(symbol, key, grain), NoteTotal);
        }

        if (Data.Of(symbol).GetValueOrDefault(key) is { } rows)
        {
            return new Watched(series, (slot, _) => NoteRows(key, rows, market.ExtentOf(grain, slot)));
        }

        return series;

        void NoteTotal(Slot slot, decimal value) => _read[new Place(symbol, key, market.ExtentOf(grain, slot))] = value;
    }

    private void NoteRows(Key key, DataSeries series, Extent time)
    {
        var gapsAreZero = series.Symbol is { Kind: SymbolKind.Input, IsSparse: true };
        foreach (var row in series.Rows(time).Where(row => row.Value != 0 || !gapsAreZero))
        {
            _read[new Place(series.Symbol, key, row.Extent)] = row.Value;
        }
    }

    private bool IsOwn(Symbol symbol, Key key)
    {
        var position = symbol.PositionOf(Data.Pack.Party);
        return position < 0 || Data.NameOf(Data.Pack.Party, key[position]) == _party;
    }

    private bool IsMarketWide(Symbol symbol) =>
        _isMarketWide.TryGetValue(symbol, out var known)
            ? known
            : _isMarketWide[symbol] = _calculation.IsMarketWide(symbol);

    // Only attributes that the rules read, and only of members that the extract names.
    private List<ExtractedAttribute> AttributesFor(List<ExtractedValue> values)
    {
        var read = AttributesRead();
        var members = values
            .SelectMany(value => value.Symbol.Dimensions.Zip(value.Members))
            .Append((Data.Pack.Party, _party))
            .Distinct()
            .ToList();
        var found = new List<ExtractedAttribute>();

        // The list grows, since an attribute may name a member that has attributes of its own.
        for (var i = 0; i < members.Count; i++)
        {
            var (dimension, member) = members[i];
            foreach (var attribute in dimension.Attributes.Where(read.Contains))
            {
                var text = Data.AttributeOf(attribute, Data.MemberNamed(dimension, member))?.Text;
                var target = attribute.Type.Dimension;
                var namesOtherParty = target == Data.Pack.Party && text != _party;
                if (text is null || namesOtherParty)
                {
                    continue;
                }

                found.Add(new ExtractedAttribute(attribute, member, text));
                if (target is not null && !members.Contains((target, text)))
                {
                    members.Add((target, text));
                }
            }
        }

        return found;
    }

    private HashSet<DimensionAttribute> AttributesRead() =>
        [
            .. new SettlementPlan(_calculation)
                .Behind.OfType<ExpressionDefinition>()
                .SelectMany(formula => formula.Formula.Body.Descendants())
                .OfType<BoundAttribute>()
                .Select(node => node.Attribute),
        ];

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

    private readonly record struct Place(Symbol Symbol, Key Members, Extent Time);

    private sealed class Watched(Operand series, Action<Slot, decimal> onRead) : Operand
    {
        private readonly HashSet<Slot> _seen = [];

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
