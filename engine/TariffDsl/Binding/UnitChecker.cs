using TariffDsl.Rules;
using TariffDsl.Time;
using static TariffDsl.Binding.UnitMeasure;

namespace TariffDsl.Binding;

/// <summary>
/// Infers each formula's unit from what it uses, then checks every sum, comparison, line and declared unit.
/// </summary>
internal sealed partial class UnitChecker(BoundPack pack, List<Diagnostic> problems)
{
    private readonly UnitMeasure?[] _known = new UnitMeasure?[pack.Symbols.Count];
    private readonly Unit _currency = Unit.Parse(pack.Currency) ?? Unit.None;
    private readonly HashSet<Symbol> _billed = [.. pack.Lines.Select(line => line.Symbol)];

    // For a name whose versions disagree, the version that is taken to be right.
    private readonly Dictionary<Symbol, Believed> _disputed = [];

    // Whether an operand that is still pending gives way to the others.
    private bool _skipPending;

    // Inference goes over a formula many times, so only the last pass reports.
    private bool _reporting;

    // Whether some units fit only because energy over time is power.
    private bool _countsHours;

    /// <param name="order">Every symbol, after those that it uses as far as cycles allow.</param>
    /// <returns>The symbols whose unit a mistake leaves unknown.</returns>
    public IEnumerable<Symbol> Check(IReadOnlyList<Symbol> order)
    {
        foreach (var symbol in order)
        {
            _known[symbol.Ordinal] = Stated(symbol);
        }

        // A formula that reads its own past gets its unit from the branch that does not.
        Infer(order);
        _skipPending = true;
        Infer(order);

        ReportMisfits();
        if (_countsHours || pack.IsStrict)
        {
            NameUnitsWithHours();
        }

        return pack.Symbols.Where(symbol => UnitOf(symbol) is null);
    }

    private void ReportMisfits()
    {
        _reporting = true;
        foreach (var definition in pack.Definitions)
        {
            CheckVersion(definition);
        }

        foreach (var line in pack.Lines)
        {
            Require(line.Amount, new UnitMeasure(_currency), "a statement line");
            if (line.Recovers is { } owed)
            {
                Require(owed.Body, new UnitMeasure(_currency), "what a line recovers");
            }
        }
    }

    // A pack that relies on hours being plain numbers keeps the units that this gives it.

    private void NameUnitsWithHours()
    {
        foreach (var symbol in pack.Symbols)
        {
            if (_known[symbol.Ordinal] is { } measure && !IsHourlyEnergy(symbol))
            {
                symbol.Unit = measure.Shown;
            }
        }

        // Energy that is shared out over hours is each hour's energy, unless the pack uses it as power.
        bool IsHourlyEnergy(Symbol symbol) => !_countsHours && symbol.Grain <= Grain.Hour;
    }

    private bool Fit(UnitMeasure one, UnitMeasure other)
    {
        if (one.Unit.Equals(other.Unit))
        {
            return true;
        }

        var fitsWithHours = one.WithHours.Fits(other.WithHours) || one.Shown.Equals(other.Shown);
        _countsHours |= fitsWithHours;
        return fitsWithHours;
    }

    private void CheckVersion(Definition definition)
    {
        var symbol = definition.Symbol;
        if (_disputed.TryGetValue(symbol, out var right))
        {
            var measure = Of(definition);
            if (measure.IsKnown && !Fit(measure, new UnitMeasure(right.Unit)))
            {
                var at = (definition as FormulaDefinition)?.Formula.Body.Place.Span ?? definition.Span;
                problems.Add(BindingProblems.UnitChanged(at, measure.Unit, right.Definition, right.Unit));
            }
        }
        else if (definition is ExpressionDefinition expression)
        {
            var hasUnit = definition is FormulaDefinition && UnitOf(symbol) is not null;
            var expected = hasUnit ? _known[symbol.Ordinal] : null;
            Require(expression.Formula.Body, expected, $"'{symbol.Name}'");
        }
    }

    private Unit? UnitOf(Symbol symbol) => _known[symbol.Ordinal] is { } known && known != Broken ? known.Unit : null;

    /// <summary>The unit that a name declares; null if it is left to be inferred.</summary>
    private UnitMeasure? Stated(Symbol symbol)
    {
        var formulas = symbol.Definitions.OfType<FormulaDefinition>().ToList();
        var stated = formulas.Count > 0 ? null : new UnitMeasure(symbol.Unit);
        if (symbol.Type.Kind == TypeKind.Error)
        {
            stated = Broken;
        }

        foreach (var text in formulas.Select(formula => formula.Declaration.Unit).OfType<YamlScalar>())
        {
            if (SymbolDeclarer.ReadUnit(text, problems) is not { } unit)
            {
                stated ??= Broken;
            }
            else if (ConflictOf(unit, text, symbol, stated) is { } conflict)
            {
                problems.Add(conflict);
                return Broken;
            }
            else if (stated is null)
            {
                symbol.Unit = unit;
                stated = new UnitMeasure(unit);
            }
        }

        return stated;
    }

    private static Diagnostic? ConflictOf(Unit declared, YamlScalar text, Symbol symbol, UnitMeasure? earlier)
    {
        if (earlier is { IsKnown: true } && !declared.Equals(earlier.Unit))
        {
            return BindingProblems.ShapeChanged(text.Span, earlier.Unit.Describe(), declared.Describe());
        }

        var value = symbol.Definitions.Find(definition => definition is ParameterDefinition { UnitText: not "" });
        if (value is not null && !declared.Equals(symbol.Unit))
        {
            return BindingProblems.UnitChanged(text.Span, declared, value, symbol.Unit);
        }

        return null;
    }

    private void Infer(IReadOnlyList<Symbol> order)
    {
        var madeProgress = true;
        while (madeProgress)
        {
            madeProgress = false;
            foreach (var symbol in order.Where(symbol => _known[symbol.Ordinal] is null))
            {
                if (Agree(symbol) is { } measure)
                {
                    _known[symbol.Ordinal] = measure;
                    symbol.Unit = measure.Unit;
                    madeProgress = true;
                }
            }
        }
    }

    /// <summary>The unit of all of a name's versions; null if it has to wait for another name's.</summary>
    private UnitMeasure? Agree(Symbol symbol)
    {
        var versions = symbol.Definitions.ConvertAll(Of);
        var known = versions.FindAll(version => version.IsKnown);
        if (!known.TrueForAll(version => Fit(version, known[0])))
        {
            var right = MostCredible(known, symbol);
            _disputed[symbol] = new Believed(symbol.Definitions[versions.IndexOf(right)], right.Unit);
            return Broken;
        }

        if (known.Count > 0)
        {
            return Common(known);
        }

        if (versions.Contains(Broken))
        {
            return Broken;
        }

        var settlesForBare = _skipPending && versions.Contains(Bare);
        if (versions.Contains(Pending) && !settlesForBare)
        {
            return null;
        }

        return _billed.Contains(symbol) ? new UnitMeasure(_currency) : Plain;
    }

    // The version to believe is in the currency if the name is billed, else on the side of most, else the first.
    private UnitMeasure MostCredible(List<UnitMeasure> versions, Symbol symbol)
    {
        if (_billed.Contains(symbol) && versions.Find(version => version.Unit.Equals(_currency)) is { } money)
        {
            return money;
        }

        return versions.GroupBy(version => version.Unit).MaxBy(same => same.Count())!.First();
    }

    private UnitMeasure Of(Definition definition) =>
        definition switch
        {
            FormulaDefinition formula => Of(formula.Formula.Body),
            ParameterDefinition { UnitText: not "" and var text } => new(Unit.Parse(text) ?? Unit.None),
            _ => Bare,
        };

    private sealed record Believed(Definition Definition, Unit Unit);
}
