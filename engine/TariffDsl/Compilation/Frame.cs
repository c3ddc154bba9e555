using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// What a compiled formula runs against: the members that its indexes stand for, and the series that it reads for them.
/// Those are looked up once, so that working out each hour costs only arithmetic. Code refers to nodes by their site
/// number.
/// </summary>
/// <remarks>Compiled code counts with plain integers, so this is where they become slots and back.</remarks>
internal abstract class Frame(Layout layout, int[] values, Timeline timeline)
{
    private const int StepsBeforeReview = 10_000;

    private readonly Operand?[] _operands = new Operand?[layout.Sites.Count];
    private Frame[]?[]? _terms;
    private long[]? _stepsTaken;

    public Layout Layout => layout;

    /// <summary>
    /// Each variable's member number, by ordinal; also the slot of a time variable that the compiled code does not loop
    /// over itself.
    /// </summary>
    public int[] Values => values;

    public Timeline Timeline => timeline;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public decimal Number(int number) => layout.Numbers[number];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public decimal Read(int site, int slot) => Series(site).At(new Slot(slot));

    public Operand Series(int site) => _operands[site] ??= Resolve(layout.Sites[site]);

    /// <summary>The terms of a loop over time, taken together; null if the loop has to run.</summary>
    /// <param name="number">Its place in <see cref="Layout.Folds"/>.</param>
    /// <param name="first">Its first slot.</param>
    /// <param name="last">Its last slot.</param>
    /// <param name="times">The slots of the time indexes around it.</param>
    /// <param name="rank">The n of <c>nth_greatest</c>.</param>
    public abstract Folded? Fold(int number, int first, int last, int[] times, int rank);

    /// <summary>Whether a part may be worked out as a <see cref="WideColumn"/>.</summary>
    public abstract bool MayWiden { get; }

    /// <summary>Whether a site may be worked out for lanes that do not need it.</summary>
    public abstract bool IsCheap(int site);

    /// <summary>A column that another frame may have made already; null if it cannot be made.</summary>
    public abstract AnyColumn? Recall(ColumnName name, Func<AnyColumn?> make);

    /// <summary>A frame for each combination of members that an aggregate has to visit.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Frame[] Terms(int site)
    {
        _terms ??= new Frame[]?[_operands.Length];
        return _terms[site] ??= Expand((BoundAggregate)layout.Sites[site], layout.Inner(site));
    }

    public abstract string Text(int site);

    /// <summary>The text that a text parameter's value stands for.</summary>
    public abstract string TextNumbered(decimal number);

    /// <summary>The reverse, for a site's text; negative if no parameter or table has it.</summary>
    public abstract int NumberOfText(int site);

    public abstract int Date(int site);

    /// <summary>Whether data has a row, even of zero, for any part of the cell that a reference reads.</summary>
    public abstract bool HasRows(int site, int slot);

    public abstract bool HasAttribute(int site);

    public abstract decimal Call(int site, int slot, decimal[] arguments);

    public abstract void Reach(int site);

    /// <summary>
    /// Counts the steps that a loop is about to take, and gives how often its body is set to run for one cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double BeginLoop(int site, int steps, double repeats)
    {
        _stepsTaken ??= new long[_operands.Length];
        var taken = _stepsTaken[site] += steps;
        var planned = repeats * steps;
        if (taken > StepsBeforeReview)
        {
            Review(layout.Sites[site], taken, planned);
        }

        return planned;
    }

    /// <summary>
    /// How many steps a loop over time takes. Billing periods, whose slots are not consecutive, are counted as weeks.
    /// </summary>
    public static int StepsBetween(Grain grain, int first, int last)
    {
        const int DaysInWeek = 7;
        var apart = grain == Grain.Period ? (FirstDayOf(last) - FirstDayOf(first)) / DaysInWeek : last - first;
        return Math.Max(apart + 1, 0);

        static Day FirstDayOf(int period) => BillingPeriod.Numbered(period).First;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public decimal Divisor(decimal value, bool mayBeCutOff, int site)
    {
        var isZero = mayBeCutOff ? Residue.IsZero(value) : Arithmetic.IsZero(value);
        return isZero ? throw Failure(site, Fault.ZeroDivisor, value) : value;
    }

    public decimal Undefined(int site) => throw Failure(site, Fault.Undefined, 0);

    public decimal RequireTerms(decimal result, int count, int site) =>
        count > 0 || IsPeakOfCycles(site) ? result : throw Failure(site, Fault.NoTerms, 0);

    public Ranking NewRanking(int rank, int site) =>
        rank >= 1 ? new Ranking(rank) : throw Failure(site, Fault.NoSuchRank, rank);

    public decimal Ranked(Ranking ranking, int site) =>
        ranking.Result ?? throw Failure(site, Fault.TooFewTerms, ranking.Count);

    public decimal Root(decimal value, bool mayBeCutOff, int site)
    {
        // The root of a residue would be large enough to count.
        if (mayBeCutOff && Residue.IsZero(value))
        {
            return 0;
        }

        return value >= 0 ? SquareRoot.Of(value) : throw Failure(site, Fault.NegativeRoot, value);
    }

    public decimal Clamp(decimal value, decimal lowest, decimal highest, bool mayBeCutOff, int site)
    {
        var order = mayBeCutOff ? Residue.Compare(lowest, highest) : decimal.Compare(lowest, highest);
        return order <= 0
            ? Math.Min(Math.Max(value, lowest), highest)
            : throw Failure(site, Fault.CrossedBounds, lowest);
    }

    public int Whole(decimal value, int site) =>
        Arithmetic.IsSmallWhole(value) ? (int)value : throw Failure(site, Fault.NotWhole, value);

    public int Shift(Grain grain, int slot, int steps, int site) =>
        timeline.Shift(grain, new Slot(slot), steps)?.Number ?? throw Failure(site, Fault.NoSuchTime, steps);

    public int Year(int number, int site) =>
        number is >= Limits.FirstYear and <= Limits.LastYear ? number : throw Failure(site, Fault.NoSuchTime, number);

    public int Month(int year, int month, int site) =>
        month is >= 1 and <= 12 ? Slots.OfMonth(year, month).Number : throw Failure(site, Fault.NoSuchTime, month);

    public int DayOf(int year, int month, int day, int site)
    {
        var days = Slots.DaysOfMonths(new Slot(Month(year, month, site)), 1);
        if (day < 1 || day > days.Count)
        {
            throw Failure(site, Fault.NoSuchTime, day);
        }

        return (days.First + (day - 1)).Number;
    }

    /// <summary>
    /// The number that a calendar function such as <c>days</c> or <c>day_of_week</c> gives for a time.
    /// </summary>
    public int Measure(Builtin function, Grain grain, int slot)
    {
        var days = timeline.DaysOf(grain, Listed(grain, new Slot(slot)));
        return function switch
        {
            Builtin.Days => days.Count,
            Builtin.FirstDay => days.First.Number,
            Builtin.LastDay => days.Last.Number,
            Builtin.HourOfDay => timeline.ClockAt(grain, new Slot(slot)).Hour,
            Builtin.MinuteOfHour => timeline.ClockAt(grain, new Slot(slot)).Minute,
            Builtin.DayOfWeek => (int)days.First.Date.DayOfWeek,
            Builtin.DayOfMonth => days.First.Date.Day,
            _ => days.First.Date.Month,
        };
    }

    public decimal HoursIn(Grain grain, int slot) => timeline.Calendar.HoursIn(grain, Listed(grain, new Slot(slot)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public int FirstInside(Grain inner, Grain outer, int slot) =>
        timeline.FirstInside(inner, outer, new Slot(slot)).Number;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public int LastInside(Grain inner, Grain outer, int slot) =>
        timeline.LastInside(inner, outer, new Slot(slot)).Number;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Enclosing(Grain inner, Grain outer, int slot) =>
        timeline.Enclosing(inner, outer, Listed(inner, new Slot(slot))).Number;

    public int Next(Grain grain, int slot) => timeline.Next(grain, new Slot(slot)).Number;

    /// <summary>The first hour or interval of any time, by which times of different grains are compared.</summary>
    public int Start(Grain grain, int slot) =>
        timeline.StartOf(timeline.Calendar.Indexes.Finest, grain, new Slot(slot)).Number;

    /// <summary>The series for a reference, or for a part of the formula that was hoisted out of it.</summary>
    protected abstract Operand Resolve(BoundExpression node);

    /// <summary>Stops a long loop that has been cancelled, or that is past the work limit.</summary>
    protected abstract void Review(BoundExpression loop, long taken, double plannedForCell);

    protected abstract Frame[] Expand(BoundAggregate aggregate, Layout inner);

    protected abstract Exception Failure(BoundExpression node, Fault fault, decimal value);

    /// <summary>Why a reading cycle that is not listed cannot be measured.</summary>
    protected abstract Exception NoCycle(Slot slot);

    private Slot Listed(Grain grain, Slot slot) => timeline.IsNoCycle(grain, slot) ? throw NoCycle(slot) : slot;

    // A new account has no earlier peak.
    private bool IsPeakOfCycles(int site) =>
        timeline.HasCycles && layout.Sites[site] is BoundAggregate aggregate && CycleRanges.IsPeakOver(aggregate);

    private Exception Failure(int site, Fault fault, decimal value) => Failure(layout.Sites[site], fault, value);
}
