using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// Finds the rules whose units are right only while lengths of time are plain numbers: a yearly fee billed each month,
/// or peaks added up. This class looks at names and lines, and <see cref="TimeChecker"/> at what is inside a formula.
/// </summary>
internal sealed class UnitTraps(BoundPack pack)
{
    private readonly List<Trap> _traps = [];
    private readonly Dictionary<Symbol, TimeMeasure> _known = [];
    private readonly ILookup<Symbol, LineRule> _lines = pack.Lines.ToLookup(line => line.Symbol);
    private readonly HashSet<Symbol> _used = [.. pack.Rules.SelectMany(rule => rule.Uses).Select(use => use.Symbol)];

    /// <summary>
    /// Also sets <see cref="Symbol.Time"/>.
    /// In <paramref name="order"/>, each symbol follows those that it uses.
    /// </summary>
    public static IEnumerable<Trap> Find(BoundPack pack, IReadOnlyList<Symbol> order)
    {
        var finder = new UnitTraps(pack);
        foreach (var symbol in order)
        {
            finder.Measure(symbol);
        }

        return finder._traps.Distinct();
    }

    private static TimeMeasure OfInput(Symbol symbol)
    {
        var stated = TimeProducts.Stated(symbol.Unit);
        if (stated.IsBinding || symbol.Grain is not { } step)
        {
            return stated;
        }
        var isLength = !symbol.Unit.Time.IsNone;
        var isVolume = symbol is { IsFlow: true, Unit: { IsNone: false, IsPower: false } };

        // A month's use is so much per month, and its days of service are days per month.
        return isLength || isVolume ? stated.Reading([symbol.Unit.Time / TimeUnit.Of(step), symbol.Unit.Time]) : stated;
    }

    private static Unit UnitOf(ParameterDefinition parameter, ParameterCell cell)
    {
        var written = Unit.Parse(StatedValue.Parse(cell.Source.Text)?.UnitText ?? "1");
        return written is { Time.IsNone: false } ? written : Unit.Parse(parameter.UnitText) ?? parameter.Symbol.Unit;
    }

    private static SourceSpan SpanOf(Definition definition) =>
        (definition as FormulaDefinition)?.Formula.Body.Place.Span ?? definition.Span;

    private static string Describe(TimeMeasure measure)
    {
        var time = measure.Readings.FirstOrDefault(reading => reading.Per is not null) ?? measure.Readings[0];
        return time.Describe(measure.Unit.Named);
    }

    private void Measure(Symbol symbol)
    {
        TimeMeasure? agreed = null;
        foreach (var definition in symbol.Definitions)
        {
            var version = CheckUse(definition, Of(definition));
            agreed = agreed is null ? version : Agree(definition, SpanOf(definition), agreed, version);
        }

        var measure = agreed ?? TimeMeasure.Unknown;
        _known[symbol] = measure.IsBare ? measure with { IsBare = false, Unit = PowerUnit.Of(symbol.Unit) } : measure;

        var isRate = measure is { StatedRate: not null, CanBeTimeless: false };
        var inferred = isRate ? measure.Readings.FirstOrDefault(reading => reading.Per is not null) : null;
        symbol.Time = inferred ?? symbol.Unit.Time;
    }

    private TimeMeasure Of(Definition definition) =>
        definition switch
        {
            InputDefinition => OfInput(definition.Symbol),
            ParameterDefinition parameter => OfParameter(parameter),
            FormulaDefinition formula => AsDeclared(formula, OfBody(formula)),
            CheckDefinition check => OfBody(check),
            _ => TimeProducts.Stated(definition.Symbol.Unit),
        };

    private TimeMeasure OfBody(ExpressionDefinition definition) =>
        new TimeChecker(definition, pack.Currency, _known, _traps).Of(definition.Formula.Body);

    private TimeMeasure OfParameter(ParameterDefinition parameter)
    {
        TimeMeasure? agreed = null;
        foreach (var cell in parameter.Symbol.Type == BoundType.Number ? parameter.Cells.Values : [])
        {
            var unit = UnitOf(parameter, cell);
            var value = parameter.Cells.Count == 1 ? TimeProducts.Number(cell.Number, unit) : TimeProducts.Stated(unit);
            agreed = agreed is null ? value : Agree(parameter, cell.Source.Span, agreed, value);
        }

        return agreed ?? TimeProducts.Stated(parameter.Symbol.Unit);
    }

    private TimeMeasure AsDeclared(FormulaDefinition formula, TimeMeasure body)
    {
        if (formula.Declaration.Unit is not { } text || Unit.Parse(text.Text) is not { } unit)
        {
            return body;
        }

        if (unit.Time.IsNone)
        {
            return body with { Unit = PowerUnit.Of(unit), IsBare = false };
        }

        var declared = TimeProducts.Stated(unit);
        if (!unit.Time.IsRate)
        {
            // As with an input, a month's days are days per month.
            return declared.Reading([unit.Time, unit.Time / TimeUnit.Of(formula.Symbol.Grain ?? Grain.Day)]);
        }

        return body.IsBinding ? Agree(formula, SpanOf(formula), declared, body) : declared;
    }

    private TimeMeasure Agree(Definition definition, SourceSpan at, TimeMeasure earlier, TimeMeasure later)
    {
        if (TimeChecker.Join(earlier, later) is { } both)
        {
            return both;
        }

        if (earlier.IsBinding && later.IsBinding)
        {
            var warning = UnitTrapProblems.TimeChanged(at, definition.Symbol, Describe(later), Describe(earlier));
            _traps.Add(new Trap(definition, warning));
        }

        return later.Forgotten();
    }

    /// <summary>Checks a value where it leaves the pack: on a line, or as a result that nothing else uses.</summary>
    private TimeMeasure CheckUse(Definition definition, TimeMeasure measure)
    {
        var symbol = definition.Symbol;
        var line = _lines[symbol].FirstOrDefault(line => line.Life.Overlaps(definition.Life));
        var isPowerResult = symbol.Unit.IsPower && !_used.Contains(symbol);
        var leavesThePack = line is not null || isPowerResult;
        var step = symbol.Grain ?? Grain.Day;
        if (!leavesThePack || !measure.IsBinding || measure.IsAmountFor(step))
        {
            return measure;
        }

        if (measure.PowerSum is { } sum)
        {
            _traps.Add(new Trap(sum.Rule, UnitTrapProblems.PowerAddedUp(sum)));
        }
        else if (line is not null)
        {
            Rule blamed = definition is FormulaDefinition ? definition : line;
            var at = definition is FormulaDefinition ? SpanOf(definition) : line.Span;
            _traps.Add(new Trap(blamed, NoAmount(at, symbol, measure)));
        }

        return measure.Forgotten();
    }

    private static Diagnostic NoAmount(SourceSpan at, Symbol symbol, TimeMeasure measure) =>
        measure.Pers.Any()
            ? UnitTrapProblems.RateBilled(at, symbol, measure.Pers.First())
            : UnitTrapProblems.WrongLength(at, symbol, measure.StatedRate!, Unit.Parse(measure.StatedRate!)?.Time.Per);
}
