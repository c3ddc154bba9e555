using System.Runtime.ExceptionServices;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>
/// Collects one billing period from its batches, which may come in any order and on any thread. Its result, or its
/// error, is the one that settling all parties together would give.
/// </summary>
/// <param name="planned">Its steps.</param>
/// <param name="place">Its place among the run's periods.</param>
/// <param name="batches">Its parties.</param>
internal sealed class BatchedPeriod(PlannedPeriod planned, int place, PartyBatches batches)
{
    private readonly Lock _lock = new();
    private readonly LineBlock[][] _blocks = new LineBlock[batches.Count][];
    private readonly List<Finding> _findings = [];
    private SettledPiece[]? _pieces;

    public PlannedPeriod Planned => planned;

    /// <summary>False if this batch, or another, has failed before its last step.</summary>
    public bool TrySettle(int batch, Evaluator evaluator, LinePacker packer, FirstFailure first)
    {
        var step = 0;
        try
        {
            var billed = new List<BilledPiece>();
            for (; !first.IsBefore(place, step); step++)
            {
                if (step == planned.StepCount)
                {
                    _blocks[batch] = packer.Pack(billed, planned.Calculation.Data);
                    Add(billed);
                    return true;
                }

                if (step >= planned.Checks.Count)
                {
                    billed.Add(planned.Settle(evaluator, PieceAt(step), KeysOf(batch, step)));
                }
                else if (!TryCheck(batch, step, evaluator))
                {
                    first.Note(place, step);
                }
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Add(new Finding(batch, step, Outcome: null, failure));
            first.Note(place, step);
        }

        return false;
    }

    /// <summary>Call it for each period in order, once no batch is at work.</summary>
    public SettledPeriod Finish()
    {
        var byStep = _findings.OrderBy(found => found.Step).ThenBy(found => found.Batch).GroupBy(found => found.Step);
        List<CheckOutcome> outcomes = [.. byStep.Select(same => OutcomeOf(same.Key, [.. same]))];
        return new SettledPeriod(
            planned.Plan,
            planned.Period,
            outcomes,
            [.. _pieces!],
            [.. _blocks.SelectMany(blocks => blocks)]
        );
    }

    private LinePiece PieceAt(int step) => planned.Pieces[step - planned.Checks.Count];

    private List<Key> KeysOf(int batch, int step)
    {
        if (step < planned.Checks.Count)
        {
            var check = planned.Checks[step].Symbol;
            return batches.OfCheck(batch, check, planned.KeysOf(check));
        }

        var billed = PieceAt(step).Rule.Symbol;
        return batches.OfLine(batch, billed, planned.KeysOf(billed));
    }

    /// <summary>False if the check stops the run.</summary>
    private bool TryCheck(int batch, int step, Evaluator evaluator)
    {
        var check = planned.Checks[step];
        if (CheckRunner.Find(evaluator, check, () => KeysOf(batch, step)) is not { } outcome)
        {
            return true;
        }

        Add(new Finding(batch, step, outcome, Failure: null));
        return check.Severity != Severity.Error;
    }

    private void Add(Finding finding)
    {
        lock (_lock)
        {
            _findings.Add(finding);
        }
    }

    private void Add(List<BilledPiece> billed)
    {
        lock (_lock)
        {
            _pieces ??= [.. billed.Select(piece => piece.Settled)];
            for (var i = 0; i < _pieces.Length; i++)
            {
                _pieces[i] = _pieces[i].HasRows ? _pieces[i] : billed[i].Settled;
            }
        }
    }

    private CheckOutcome OutcomeOf(int step, List<Finding> findings)
    {
        var failed = findings.FindAll(found => found.Failure is not null);
        if (failed.Count > 1 && step >= planned.Checks.Count && step < planned.StepCount)
        {
            SettleTogether(step, failed);
        }

        if (failed.Count > 0)
        {
            ExceptionDispatchInfo.Throw(failed[0].Failure!);
        }

        return CheckRunner.Enforce(CheckOutcome.Join([.. findings.Select(found => found.Outcome!)]))!;
    }

    // A line does not always go party by party, so a later batch's error may be the one that comes first.
    private void SettleTogether(int step, List<Finding> failed)
    {
        var keys = failed.SelectMany(found => KeysOf(found.Batch, step)).Order();
        planned.Settle(planned.Calculation.EvaluatorFor(planned.Period), PieceAt(step), keys);
    }

    /// <summary>A check that did not hold for a batch, or an error that stopped it.</summary>
    private sealed record Finding(int Batch, int Step, CheckOutcome? Outcome, Exception? Failure);
}
