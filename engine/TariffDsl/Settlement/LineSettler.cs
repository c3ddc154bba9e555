using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>What one piece of a line comes to. <c>Owed</c> is null if it recovers nothing, or if that could not be proved.</summary>
internal sealed record SettledPiece(LinePiece Piece, List<StatementLine> Lines, decimal? Owed);

/// <summary>Adds up one piece of a line for each party, and proves that it recovers what it says.</summary>
internal sealed class LineSettler(Evaluator evaluator, LinePiece piece)
{
    public const int CentPlaces = 2;

    // Far above what 28 digits lose in a year of sums, and far below a cent.
    private const decimal Tolerance = 0.000001m;

    private readonly LineRule _rule = piece.Rule;
    private readonly Grain _grain = piece.Rule.Symbol.Grain!.Value;

    /// <summary>The positions, among the billed name's dimensions, of the party and then of the item if that is a dimension.</summary>
    public static int[] RowPositions(LineRule rule, Dimension party) =>
        [.. new[] { party, rule.ItemDimension }.OfType<Dimension>().Select(dimension => rule.Symbol.PositionOf(dimension))];

    public SettledPiece Settle(bool prove, Func<Key, bool>? include = null)
    {
        try
        {
            return SettleOrOverflow(prove, include);
        }
        catch (ArithmeticException)
        {
            throw new CellException(RunProblems.Overflow($"the total of line {_rule.Declaration.Key} for {PeriodText.Format(piece.Days)}", _rule));
        }
    }

    private SettledPiece SettleOrOverflow(bool prove, Func<Key, bool>? include)
    {
        var proof = prove && _rule.Recovers is not null ? new Proof(evaluator, piece) : null;
        var provesOwnDays = proof?.Days == piece.Billed;
        var amounts = Add(piece.Billed, provesOwnDays ? proof : null, include);

        // Two sides that each stay under a tier bill nothing, though the whole period would.
        if (piece.Obstacle is not null && (amounts.Values.Any(amount => amount != 0) || (piece.Days != piece.Period && HasFlowsInPeriod())))
        {
            throw new CellException(piece.Obstacle);
        }

        if (proof is { CanBeMade: true, Days.IsEmpty: false } && !provesOwnDays)
        {
            Add(proof.Days, proof, include);
        }

        var lines = new List<StatementLine>();
        foreach (var (row, amount) in amounts)
        {
            if (Arithmetic.Round(amount, CentPlaces) is not 0 and var rounded)
            {
                var item = _rule.ItemDimension is { } items ? evaluator.Data.MembersOf(items)[row[1]] : _rule.ItemLabel;
                lines.Add(new StatementLine(piece, evaluator.Data.MembersOf(evaluator.Data.Pack.Party)[row[0]], item, Signed(rounded) + 0.00m));
                evaluator.Calculation.Options.Coverage?.Reach(_rule);
            }
        }

        return new SettledPiece(piece, lines, proof is { CanBeMade: true } ? Signed(proof.Complete(Tolerance)) : null);
    }

    private bool HasFlowsInPeriod() =>
        piece.Behind.Any(definition => definition.Symbol.IsFlow && evaluator.Data.Has(definition.Symbol, Extent.OfDays(piece.Period, evaluator.Data.Pack.Calendar)));

    private decimal Signed(decimal amount) => _rule.IsCredit ? -amount : amount;

    private Dictionary<Key, decimal> Add(DayRange days, Proof? proof, Func<Key, bool>? include)
    {
        var (amounts, positions) = (new Dictionary<Key, decimal>(), RowPositions(_rule, evaluator.Data.Pack.Party));
        int[] slots = [.. evaluator.Timeline.SlotsIn(_grain, days)];
        var keys = evaluator.Supports.KeysOf(_rule.Symbol).FindAll(key => include?.Invoke(key) != false);
        var totals = (days == evaluator.Timeline.Period ? ShareTotals.Of(evaluator, _rule.Symbol, keys, proof) : null)
            ?? keys.ConvertAll(key => Sum(key, slots, proof?.CellsOf(key, slots.Length)));
        for (var i = 0; i < keys.Count; i++)
        {
            if (totals[i] != 0)
            {
                var row = keys[i].Pick(positions);
                amounts[row] = amounts.GetValueOrDefault(row) + totals[i];
            }
        }

        return amounts;
    }

    private decimal Sum(Key key, int[] slots, decimal[]? cells)
    {
        var series = evaluator.Series(_rule.Symbol, key, _grain);

        // Keeping hourly amounts would double a run's memory, and hardly any formula reads them again.
        var once = _grain == Grain.Hour ? series as KeptSeries : null;
        var total = 0m;
        for (var i = 0; i < slots.Length; i++)
        {
            var value = once is null ? series.At(slots[i]) : once.Once(slots[i]);
            if (!Arithmetic.IsZero(value))
            {
                total += value;
                if (cells is not null)
                {
                    cells[i] += value;
                }
            }
        }

        return total;
    }
}
