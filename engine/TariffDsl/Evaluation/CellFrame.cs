using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Connects compiled code to an evaluator's series.</summary>
internal sealed class CellFrame(Evaluator evaluator, Layout layout, int[] values)
    : Frame(layout, values, evaluator.Timeline)
{
    // A fold that failed is not tried again, or a failure deep in a recursion would be met twice at each level.
    private bool[]? _failedFolds;

    private Scope Scope => new(evaluator, Layout.Formula, Values);

    public override bool MayWiden => evaluator.Calculation.MayWiden;

    public override Folded? Fold(int number, int first, int last, int[] times, int rank)
    {
        var fold = Layout.Folds[number];
        var mayTry = _failedFolds?[number] != true && evaluator.UsesColumns && ColumnAttempt.HasRoom;
        if (!mayTry || fold.Plan is not { } plan)
        {
            return null;
        }

        var frame = new CellFrame(evaluator, plan.Layout, fold.ValuesFor(this, times));
        var folded = ColumnAttempt.Run(() => fold.Run(frame, new SlotRange(new Slot(first), new Slot(last)), rank));
        if (folded is null)
        {
            (_failedFolds ??= new bool[Layout.Folds.Count])[number] = true;
        }

        return folded;
    }

    public override bool IsCheap(int site) => evaluator.Calculation.Cheap.Has(Layout.Formula, Layout.Sites[site]);

    public override AnyColumn? Recall(ColumnName name, Func<AnyColumn?> make) => evaluator.Recent.Recall(name, make);

    public override string Text(int site) => Scope.TextOf(Layout.Sites[site]);

    public override string TextNumbered(decimal number) => evaluator.Data.Pack.Texts[(int)number];

    public override int NumberOfText(int site) => evaluator.Data.Pack.Texts.IndexOf(Text(site));

    public override int Date(int site) => Day.Parse(Text(site))!.Value.Number;

    public override bool HasRows(int site, int slot)
    {
        var reference = (BoundReference)Layout.Sites[site];
        var series = evaluator.Data.Of(reference.Symbol).GetValueOrDefault(Scope.KeyOf(reference));
        var grain = KernelBuilder.GrainRead(reference);
        return series is not null && series.HasRows(evaluator.ExtentOf(grain, new Slot(slot)));
    }

    public override bool HasAttribute(int site) => Scope.HasAttribute((BoundAttribute)Layout.Sites[site]);

    public override decimal Call(int site, int slot, decimal[] arguments)
    {
        var call = (BoundFunctionCall)Layout.Sites[site];
        var days = Timeline.DaysOf(call.Time.Type.Grain, new Slot(slot));
        var function = evaluator.Calculation.Rules.Throughout(call.Symbol, days, () => call.Symbol.Name);
        return evaluator.Calculation.Call((FunctionDefinition)function, arguments);
    }

    public override void Reach(int site) => evaluator.Calculation.Options.Coverage?.Reach(Layout.Sites[site]);

    protected override Operand Resolve(BoundExpression node) =>
        node switch
        {
            BoundBilled billed => new BilledSeries(evaluator, billed, Scope),
            BoundReference read => Scope.SeriesOf(read),
            _ => evaluator.Hoisted(Layout.Formula, node, Values),
        };

    protected override void Review(BoundExpression loop, long taken, double plannedForCell)
    {
        evaluator.Calculation.Options.Cancellation.ThrowIfCancellationRequested();

        // A condition may skip most of what is planned, so a plan is believed only once a good part of the limit is
        // spent.
        var isSetToPass = taken > Limits.LoopStepsOnTrust && plannedForCell * CellsInPeriod() > Limits.LoopSteps;
        if (isSetToPass || taken > Limits.LoopSteps)
        {
            var owner = evaluator
                .Data.Pack.Definitions.OfType<ExpressionDefinition>()
                .FirstOrDefault(definition => definition.Formula == Layout.Formula);
            throw new CellException(WorkProblems.TooMuchWork(owner?.Symbol.Signature ?? "this formula", loop));
        }
    }

    protected override Frame[] Expand(BoundAggregate aggregate, Layout inner)
    {
        var terms = Scope.MemberTerms(aggregate);
        var frames = new Frame[terms.Count];
        for (var i = 0; i < frames.Length; i++)
        {
            frames[i] = new CellFrame(evaluator, inner, terms[i]);
        }

        return frames;
    }

    protected override Exception Failure(BoundExpression node, Fault fault, decimal value)
    {
        var looped = node.FreeVariables()
            .Where(variable => !variable.IsTime && !Layout.Formula.Members.Contains(variable));
        return new CellException(RunProblems.Of(fault, node, value, Cell.Describe(Scope.Indexes(looped))));
    }

    protected override Exception NoCycle(Slot slot) => CycleSeries.CannotMeasure(evaluator, slot);

    private int CellsInPeriod()
    {
        var time = Layout.Formula.Time;
        if (time.Name.Length == 0)
        {
            return 1;
        }

        var grain = time.Type.Grain;
        return StepsBetween(grain, Timeline.First(grain).Number, Timeline.Last(grain).Number);
    }
}
