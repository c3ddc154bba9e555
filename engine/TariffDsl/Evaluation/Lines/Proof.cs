using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Collects what all parties are billed in each cell of what a line recovers, and compares the two.</summary>
internal sealed class Proof
{
    /// <summary>Far above what 28 digits lose in a year of sums, and far below a cent.</summary>
    public const decimal Tolerance = 0.000001m;

    private readonly Evaluator _evaluator;
    private readonly LineRule _rule;
    private readonly BoundFormula _owed;
    private readonly List<Variable> _variables;
    private readonly int[] _positions;
    private readonly Grain _grain;
    private readonly Dictionary<Key, decimal[]> _billed = [];

    public Proof(Evaluator evaluator, LineRule rule, DayRange billed)
    {
        _evaluator = evaluator;
        _rule = rule;
        _owed = rule.Recovers!;
        _variables = _owed.Body.FreeVariables().FindAll(variable => !variable.IsTime);
        _positions = [.. _variables.Select(variable => variable.Ordinal)];
        _grain = ProofGrain.Of(_owed);

        // A month's cost is proved in the period that ends the month, and only if the run holds all of the month.
        var calendar = evaluator.Data.Pack.Calendar;
        Days = _grain == _owed.Time.Type.Grain ? billed : LinePiece.EndingIn(calendar, _grain, billed);
        CanBeMade = Days == billed || RunHoldsWholeSteps();
    }

    /// <summary>The days whose amounts have to be collected.</summary>
    public DayRange Days { get; }

    public bool CanBeMade { get; }

    /// <summary>Where a billed key holds the members that its cost varies with.</summary>
    public IReadOnlyList<int> Positions => _positions;

    /// <summary>Where to add a series' amounts, one for each of its slots in <see cref="Days"/>.</summary>
    public decimal[] CellsOf(Key billedKey, int slots)
    {
        var key = billedKey.Pick(_positions);
        return _billed.TryGetValue(key, out var cells) ? cells : _billed[key] = new decimal[slots];
    }

    /// <summary>Whether each item of a line has a cost of its own.</summary>
    public static bool IsByItem(LineRule rule) =>
        rule.ItemDimension is { } items
        && rule.Recovers!.Body.FreeVariables().Exists(variable => variable.Type.Dimension == items);

    /// <summary>Compares every cell, and returns the total owed.</summary>
    public decimal Complete()
    {
        var total = 0m;
        foreach (var cell in Cells())
        {
            total += Math.Abs(cell.Owed - cell.Recovered) <= Tolerance ? cell.Owed : throw Failure(cell);
        }

        return total;
    }

    /// <summary>What is owed in each cell, under its item if the cost is by item, and else under the empty key.</summary>
    public IEnumerable<KeyValuePair<Key, decimal>> CostsByPool()
    {
        var item = _variables.FindIndex(variable => variable.Type.Dimension == _rule.ItemDimension);
        int[] positions = item < 0 ? [] : [item];
        return Cells().Select(cell => KeyValuePair.Create(cell.Key.Pick(positions), cell.Owed));
    }

    private IEnumerable<ProofCell> Cells()
    {
        var timeline = _evaluator.Timeline;
        var own = _owed.Time.Type.Grain;
        Slot[] slots = Days.IsEmpty ? [] : [.. timeline.SlotsIn(own, Days)];
        var cells = Array.ConvertAll(slots, slot => own == _grain ? slot : timeline.Enclosing(own, _grain, slot));
        var kernel = _evaluator.Calculation.Kernels.For(_owed, _owed.Body);
        foreach (var key in _evaluator.Supports.KeysOf(_owed, _variables).Union(_billed.Keys).Order())
        {
            var frame = new CellFrame(_evaluator, kernel.Layout, ValuesFor(key));
            var billed = _billed.GetValueOrDefault(key);
            var next = 0;
            while (next < slots.Length)
            {
                var first = next;
                var recovered = 0m;
                for (; next < slots.Length && cells[next] == cells[first]; next++)
                {
                    recovered += billed?[next] ?? 0;
                }

                yield return new ProofCell(key, cells[first], kernel.Run(frame, slots[first]), recovered);
            }
        }
    }

    private bool RunHoldsWholeSteps()
    {
        var calculation = _evaluator.Calculation;
        var covered = calculation.Days.Intersect(calculation.Rules.LifeOf(_rule));
        var steps = LinePiece.EndingIn(calculation.Pack.Calendar, _grain, covered);
        return covered.Contains(steps) && steps.Last == covered.Last;
    }

    private int[] ValuesFor(Key key)
    {
        var values = new int[_owed.VariableCount];
        for (var i = 0; i < _positions.Length; i++)
        {
            values[_positions[i]] = key[i].Number;
        }

        return values;
    }

    private CellException Failure(ProofCell failed)
    {
        var (key, slot, owed, recovered) = failed;
        var time = KeyValuePair.Create(_grain.Noun(), _evaluator.Data.Pack.Calendar.Label(_grain, slot));
        var cell = Cell.Describe([.. new Scope(_evaluator, _owed, ValuesFor(key)).Indexes(_variables), time]);
        return new CellException(
            recovered == 0
                ? BalanceProblems.NoUnitsToBear(_rule, cell, owed)
                : BalanceProblems.OutOfBalance(_rule, cell, owed, recovered)
        );
    }

    private readonly record struct ProofCell(Key Key, Slot Slot, decimal Owed, decimal Recovered);
}
