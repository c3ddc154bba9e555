using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Infers each formula's unit from what it uses, then checks every sum, comparison, line and declared unit.</summary>
internal sealed class UnitChecker(BoundPack pack, List<Diagnostic> problems)
{
    private const int MostFactors = 12;

    // A bare number fits any unit. Pending stands for a formula not yet inferred, and Broken for a mistake already found.
    private static readonly Measure Bare = new(Unit.None);
    private static readonly Measure Pending = new(Unit.None);
    private static readonly Measure Broken = new(Unit.None);
    private static readonly Measure Plain = new(Unit.None);

    private readonly Measure?[] _known = new Measure?[pack.Symbols.Count];
    private readonly Unit _currency = Unit.Parse(pack.Currency) ?? Unit.None;
    private readonly HashSet<Symbol> _billed = [.. pack.Lines.Select(line => line.Symbol)];

    // For a name whose versions disagree, the version that is taken to be right.
    private readonly Dictionary<Symbol, (Definition Definition, Unit Unit)> _disputed = [];
    private bool _skipPending;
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

        _reporting = true;
        foreach (var definition in pack.Definitions)
        {
            CheckVersion(definition);
        }

        foreach (var line in pack.Lines)
        {
            Require(line.Amount, new Measure(_currency), "a statement line");
            if (line.Recovers is { } owed)
            {
                Require(owed.Body, new Measure(_currency), "what a line recovers");
            }
        }

        if (_countsHours || pack.IsStrict)
        {
            NameUnitsWithHours();
        }

        return pack.Symbols.Where(symbol => UnitOf(symbol) is null);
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
        bool IsHourlyEnergy(Symbol symbol) => !_countsHours && symbol.Grain == Grain.Hour;
    }

    private bool Fit(Measure one, Measure other)
    {
        if (one.Unit.Equals(other.Unit))
        {
            return true;
        }

        var fitsWithHours = one.WithHours.Fits(other.WithHours) || one.Shown.Equals(other.Shown);
        _countsHours |= fitsWithHours;
        return fitsWithHours;
    }

    /// <summary>The measure that stands for several that fit.</summary>
    private static Measure Common(List<Measure> fitting)
    {
        var first = fitting[0];
        if (fitting.TrueForAll(measure => measure.Unit.Equals(first.Unit)))
        {
            return first;
        }

        return first.Shown.Equals(first.WithHours.Named)
            ? new Measure(first.Shown, first.WithHours)
            : new Measure(first.Shown);
    }

    private void CheckVersion(Definition definition)
    {
        var symbol = definition.Symbol;
        if (_disputed.TryGetValue(symbol, out var right))
        {
            if (Of(definition) is var measure && IsKnown(measure) && !Fit(measure, new Measure(right.Unit)))
            {
                var at = (definition as FormulaDefinition)?.Formula.Body.Place.Span ?? definition.Span;
                problems.Add(BindingProblems.UnitChanged(at, measure.Unit, right.Definition, right.Unit));
            }
        }
        else if (definition is ExpressionDefinition expression)
        {
            var expected =
                definition is FormulaDefinition && UnitOf(symbol) is not null ? _known[symbol.Ordinal] : null;
            Require(expression.Formula.Body, expected, $"'{symbol.Name}'");
        }
    }

    private static bool IsKnown(Measure measure) => measure != Bare && measure != Pending && measure != Broken;

    private Unit? UnitOf(Symbol symbol) => _known[symbol.Ordinal] is { } known && known != Broken ? known.Unit : null;

    private Measure? Stated(Symbol symbol)
    {
        Measure? stated =
            symbol.Type.Kind == TypeKind.Error ? Broken
            : symbol.Definitions.Exists(definition => definition is FormulaDefinition) ? null
            : new(symbol.Unit);
        foreach (
            var text in symbol
                .Definitions.OfType<FormulaDefinition>()
                .Select(formula => formula.Declaration.Unit)
                .OfType<Rules.YamlScalar>()
        )
        {
            var unit = SymbolDeclarer.ReadUnit(text, problems);
            if (unit is not null && stated is not null && stated != Broken && !unit.Equals(stated.Unit))
            {
                problems.Add(BindingProblems.ShapeChanged(text.Span, stated.Unit.Describe(), unit.Describe()));
                return Broken;
            }

            if (
                unit is not null
                && symbol.Definitions.Find(definition => definition is ParameterDefinition { UnitText: not "" })
                    is { } value
                && !unit.Equals(symbol.Unit)
            )
            {
                problems.Add(BindingProblems.UnitChanged(text.Span, unit, value, symbol.Unit));
                return Broken;
            }

            stated ??= unit is null ? Broken : new Measure(symbol.Unit = unit);
        }

        return stated;
    }

    private void Infer(IReadOnlyList<Symbol> order)
    {
        for (var progress = true; progress; )
        {
            progress = false;
            foreach (var symbol in order.Where(symbol => _known[symbol.Ordinal] is null))
            {
                if (Agree(symbol) is { } measure)
                {
                    (_known[symbol.Ordinal], symbol.Unit, progress) = (measure, measure.Unit, true);
                }
            }
        }
    }

    // Where versions disagree, the one to believe is in the currency if the name is billed, else on the side of most, else the first.
    private Measure? Agree(Symbol symbol)
    {
        var versions = symbol.Definitions.ConvertAll(Of);
        var known = versions.FindAll(IsKnown);
        if (!known.TrueForAll(version => Fit(version, known[0])))
        {
            var units = known.GroupBy(version => version.Unit);
            var right = units
                .MaxBy(same => _billed.Contains(symbol) && same.Key.Equals(_currency) ? int.MaxValue : same.Count())!
                .First();
            _disputed[symbol] = (symbol.Definitions[versions.IndexOf(right)], right.Unit);
            return Broken;
        }

        return known.Count > 0 ? Common(known)
            : versions.Contains(Broken) ? Broken
            : versions.Contains(Pending) && !(_skipPending && versions.Contains(Bare)) ? null
            : _billed.Contains(symbol) ? new Measure(_currency)
            : Plain;
    }

    private Measure Of(Definition definition) =>
        definition switch
        {
            FormulaDefinition formula => Of(formula.Formula.Body),
            ParameterDefinition { UnitText: not "" } parameter => new Measure(
                Unit.Parse(parameter.UnitText) ?? Unit.None
            ),
            _ => Bare,
        };

    private Measure Require(BoundExpression expression, Measure? expected, string what)
    {
        var measure = Of(expression);
        return expected is null || !IsKnown(measure) || Fit(measure, expected)
            ? measure
            : Report(
                BindingProblems.WrongUnit(expression.Place.Span, what, expected.Unit, measure.Shown, pack.Currency)
            );
    }

    private Measure Of(BoundExpression expression) =>
        expression switch
        {
            BoundError => Broken,
            BoundNumber number => number.Unit is null ? Bare : new Measure(number.Unit),
            BoundReference reference => Visiting(reference.Children, _known[reference.Symbol.Ordinal] ?? Pending),
            BoundFunctionCall call => OfFunctionCall(call),
            BoundNegation negation => Of(negation.Operand),
            BoundBinary binary => OfBinary(binary),
            BoundIf choice => Visiting(
                [choice.Condition],
                Same([choice.Then, choice.Else], choice.Else.Place, "choose between")
            ),
            BoundCall call => OfCall(call),
            BoundAggregate aggregate => Visiting(
                aggregate.Children.Skip(1),
                aggregate.Kind switch
                {
                    Aggregation.Count => Visiting([aggregate.Body], Plain),
                    Aggregation.Product => Require(aggregate.Body, Plain, "each factor of a product"),
                    _ => Of(aggregate.Body),
                }
            ),
            _ => Visiting(expression.Children, Plain),
        };

    private Measure OfBinary(BoundBinary binary)
    {
        if (binary.Operator is not (Operator.Multiply or Operator.Divide))
        {
            var doing = binary.Operator switch
            {
                Operator.Add => "add",
                Operator.Subtract => "subtract",
                _ => "compare",
            };
            var both = Same([binary.Left, binary.Right], binary.OperatorPlace, doing);
            return binary.Type.Kind switch
            {
                TypeKind.Number => both,
                TypeKind.Error => Broken,
                _ => Plain,
            };
        }

        var (left, right) = (Of(binary.Left), Of(binary.Right));
        return left == Broken || right == Broken ? Broken
            : left == Pending || right == Pending ? Pending
            : left == Bare && right == Bare ? Bare
            : left.Unit.Size + right.Unit.Size > MostFactors
                ? Report(BindingProblems.RunawayUnit(binary.OperatorPlace.Span))
            : binary.Operator == Operator.Multiply ? left.Times(right)
            : left.Over(right);
    }

    private Measure OfCall(BoundCall call)
    {
        if (call.Function is Builtin.Min or Builtin.Max or Builtin.Clamp)
        {
            return Same(call.Arguments, call.Place, "compare");
        }

        if (call.Function == Builtin.Given)
        {
            return Plain;
        }

        var keepsUnit = call.Function is Builtin.Abs or Builtin.Round or Builtin.Floor or Builtin.Ceiling;
        foreach (var argument in call.Arguments.Skip(keepsUnit ? 1 : 0))
        {
            Require(argument, Plain, $"this argument of '{call.Function.Text()}'");
        }

        if (call.Function == Builtin.Hours)
        {
            return new Measure(Unit.None, PowerUnit.Hour);
        }

        return keepsUnit ? Of(call.Arguments[0])
            : call.Function == Builtin.Undefined ? Bare
            : Plain;
    }

    private Measure OfFunctionCall(BoundFunctionCall call)
    {
        foreach (
            var (value, argument) in call.Arguments.Zip(((FunctionDefinition)call.Symbol.Definitions[0]).Arguments)
        )
        {
            Require(value, IsBroken(call.Symbol) ? null : new Measure(argument.Unit), $"argument '{argument.Name}'");
        }

        return _known[call.Symbol.Ordinal]!;

        static bool IsBroken(Symbol symbol) => symbol.Type.Kind == TypeKind.Error;
    }

    private Measure Same(IEnumerable<BoundExpression> operands, Place blame, string doing)
    {
        var all = operands.Select(Of).ToList();
        var known = all.FindAll(measure => measure != Bare && measure != Pending);
        return all.Contains(Broken) ? Broken
            : all.Contains(Pending) && (!_skipPending || all.TrueForAll(measure => measure == Pending)) ? Pending
            : known.Find(measure => !Fit(measure, known[0])) is { } odd
                ? Report(BindingProblems.MixedUnits(blame.Span, doing, known[0].Shown, odd.Shown, pack.Currency))
            : known.Count > 0 ? Common(known)
            : Bare;
    }

    private Measure Visiting(IEnumerable<BoundExpression> others, Measure result)
    {
        foreach (var other in _reporting ? others : [])
        {
            Of(other);
        }

        return result;
    }

    private Measure Report(Diagnostic problem)
    {
        problems.AddRange(_reporting ? [problem] : []);
        return Broken;
    }

    /// <summary>A unit, read in two ways: with hours as plain numbers, and with hours that turn power into energy.</summary>
    private sealed class Measure(Unit unit, PowerUnit? withHours = null)
    {
        public Unit Unit => unit;

        public PowerUnit WithHours { get; } = withHours ?? PowerUnit.Of(unit);

        /// <summary>The simpler reading.</summary>
        public Unit Shown => WithHours.Named.Size <= unit.Size ? WithHours.Named : unit;

        public Measure Times(Measure other) => new(unit * other.Unit, WithHours * other.WithHours);

        public Measure Over(Measure other) => new(unit / other.Unit, WithHours / other.WithHours);
    }
}
