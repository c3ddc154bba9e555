using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Proves on the figures that an amount can be settled on each side of a change: under one and the same version, the
/// sides must add up to the whole. Each combination of members is judged alone, so no party's data decides another's
/// bill.
/// </summary>
internal sealed class SplitJudge
{
    // Far above what 28 digits lose in a month of sums, and far below a cent.
    private const decimal Tolerance = 0.000001m;

    private readonly Evaluator _evaluator;
    private readonly Amendment _amendment;
    private readonly Dictionary<Key, bool> _verdicts = [];
    private readonly bool _rounds;
    private readonly bool _looksSound;
    private readonly bool _needsNoProof;

    public SplitJudge(Evaluator evaluator, Amendment amendment)
    {
        _evaluator = evaluator;
        _amendment = amendment;

        var rules = evaluator.Calculation.Rules;
        var behind = DefinitionsBehind(amendment, rules);
        var nodes = behind.OfType<ExpressionDefinition>().SelectMany(rule => rule.Formula.Body.Descendants()).ToList();
        var looks = amendment
            .SidesInForce.Select(side => new Proportion(rules, side.Days.Last, Unit).Of(Symbol))
            .ToList();
        var isSupplied = behind.Exists(definition =>
            definition is FormulaDefinition && evaluator.Data.Has(definition.Symbol)
        );

        ReadsThePeriod =
            Symbol.Grain == Grain.Period || nodes.Exists(node => node.Type == BoundType.Time(Grain.Period));
        _rounds = nodes.Exists(node => node is BoundCall { Function: Builtin.Round });
        _looksSound = looks.TrueForAll(look => look.IsSound);

        // A shared cost is proved by its balance on each side. Rounding each side is part of a sound formula.
        var isProvedByBalance = Recovers && looks.TrueForAll(look => look.Obstacle is null);
        var isProvedByFormula = _looksSound && _rounds && !isSupplied;
        _needsNoProof = !ReadsThePeriod || isProvedByBalance || isProvedByFormula;
    }

    /// <summary>Whether anything behind the amount depends on where the billing period starts and ends.</summary>
    public bool ReadsThePeriod { get; }

    /// <summary>Whether <see cref="CanSplit"/> can be false for any members.</summary>
    public bool MayBillWhole => !_needsNoProof && !Recovers;

    private Symbol Symbol => _amendment.Symbol;

    private MinorUnit Unit => MinorUnit.Of(_evaluator.Data.Pack);

    private bool Recovers => _amendment.SidesInForce.All(side => side.Line?.Recovers is not null);

    /// <summary>
    /// False if it cannot be split but need not be, since every version gives the same for the whole time.
    /// </summary>
    /// <exception cref="CellException">The editor has to choose.</exception>
    public bool CanSplit(Key key)
    {
        if (_needsNoProof)
        {
            return true;
        }

        if (!_verdicts.TryGetValue(key, out var canSplit))
        {
            _verdicts[key] = canSplit = Judge(key);
        }

        return canSplit;
    }

    /// <summary>
    /// For a month's amount or the like: true if it has two versions, which agree. False if it has only one.
    /// </summary>
    /// <exception cref="CellException">The editor has to choose.</exception>
    public bool NeedsOneVersion(Cell cell)
    {
        try
        {
            _evaluator.Defined(Symbol, cell.Key).At(cell.Slot);
            return false;
        }
        catch (CellException failure) when (failure.Code == RunProblems.TwoVersionsCode)
        {
            return VersionsAgree(cell.Key)
                ? true
                : throw new CellException(AmendmentProblems.WithChoices(failure.Diagnostic, _amendment));
        }
    }

    private static decimal? Try(Func<decimal> work, out CellException? failure)
    {
        try
        {
            failure = null;
            return work();
        }
        catch (CellException stopped)
        {
            failure = stopped;
            return null;
        }
    }

    private static List<Definition> DefinitionsBehind(Amendment amendment, RulesInForce rules)
    {
        var window = amendment.Window;
        var own = amendment.Symbol.Definitions.FindAll(definition => rules.LifeOf(definition).Overlaps(window));
        return [.. own, .. rules.Behind(own.SelectMany(definition => definition.Uses), window)];
    }

    private bool Judge(Key key)
    {
        if (FindObjection(key) is not { } objection)
        {
            return true;
        }

        if (MayBillWhole && VersionsAgree(key))
        {
            return false;
        }

        throw new CellException(objection);
    }

    private Diagnostic? FindObjection(Key key)
    {
        foreach (var side in _amendment.SidesInForce)
        {
            if (ObjectionUnder(_amendment.PinTo(side), key) is { } objection)
            {
                return objection;
            }
        }

        return _looksSound ? null : ObjectionAsWritten(key);
    }

    private Diagnostic? ObjectionUnder(Pin pin, Key key)
    {
        var pinned = _evaluator.Under(pin);
        if (Try(() => AmountOf(pinned, key), out var failure) is not { } whole)
        {
            // A version may need data that is given only for its own days. A formula in plain proportion needs no more.
            return _looksSound ? null : failure!.Diagnostic;
        }

        if (Try(() => SumOfSides(pinned, key), out failure) is not { } sides)
        {
            return AmendmentProblems.WithChoices(failure!.Diagnostic, _amendment);
        }

        return AddsUp(sides, whole)
            ? null
            : AmendmentProblems.SidesDoNotAddUp(_amendment, Describe(key), pin, sides, whole);
    }

    // A formula may itself say which days' rules it means, as in Rate[last_day(P)]. Splitting must not undo that.
    private Diagnostic? ObjectionAsWritten(Key key)
    {
        if (_amendment.Sides.Any(side => !side.IsInForce))
        {
            return null;
        }

        if (Try(() => AmountOf(_evaluator.For(_amendment.Window), key), out _) is not { } whole)
        {
            return null;
        }

        var sides = SumOfSides(_evaluator, key);
        return AddsUp(sides, whole)
            ? null
            : AmendmentProblems.SidesDoNotAddUp(_amendment, Describe(key), pin: null, sides, whole);
    }

    private bool VersionsAgree(Key key)
    {
        var isBilled = _amendment.Sides.Any(side => side.Line is not null);
        var wholes = _amendment.Sides.Select(side => side.IsInForce ? Try(() => WholeUnder(side), out _) : 0).ToList();
        return wholes.TrueForAll(whole => whole is not null && whole == wholes[0]);

        decimal WholeUnder(VersionSide side)
        {
            var whole = AmountOf(_evaluator.Under(_amendment.PinTo(side)), key, _amendment.Window);
            return isBilled ? Unit.Round(whole) : whole;
        }
    }

    private bool AddsUp(decimal sides, decimal whole)
    {
        var tolerance = _rounds ? Unit.Half * (_amendment.Sides.Count + 1) : Tolerance;
        return Math.Abs(sides - whole) <= tolerance;
    }

    private decimal SumOfSides(Evaluator evaluator, Key key) =>
        _amendment.Sides.Sum(side => AmountOf(evaluator.For(side.Days), key));

    private decimal AmountOf(Evaluator evaluator, Key key) => AmountOf(evaluator, key, evaluator.Timeline.Period);

    private decimal AmountOf(Evaluator evaluator, Key key, DayRange days)
    {
        var grain = Symbol.Grain!.Value;
        var series =
            Symbol.Kind == SymbolKind.Input ? evaluator.Series(Symbol, key, grain) : evaluator.Defined(Symbol, key);
        return evaluator.Timeline.SlotsIn(grain, days).Sum(series.At);
    }

    private string Describe(Key key)
    {
        var indexes = new Cell(Symbol, key, Grain.Day, Slot.Of(_amendment.Window.First)).Indexes(_evaluator.Data);
        return Cell.Describe(indexes.Take(key.Count));
    }
}
