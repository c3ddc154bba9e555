using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// Finds a letter such as <c>M</c> in a loop over days that leave that month, where it reads like the day's month.
/// </summary>
internal sealed class OuterTimes(List<TimeLoop> loops)
{
    private const int FewestDaysInMonth = 28;

    public static IEnumerable<Diagnostic> In(BoundFormula formula)
    {
        var aggregates = formula.Body.Descendants().OfType<BoundAggregate>().ToList();
        var finder = new OuterTimes([.. aggregates.SelectMany(aggregate => aggregate.Times)]);
        return aggregates.SelectMany(finder.In).DistinctBy(warning => warning.Location);
    }

    private IEnumerable<Diagnostic> In(BoundAggregate aggregate)
    {
        List<BoundExpression> nodes = [.. aggregate.Body.Descendants(), .. aggregate.Where?.Descendants() ?? []];
        foreach (var loop in aggregate.Times.Where(loop => nodes.Exists(node => Is(node, loop.Variable))))
        {
            foreach (var letter in TimesRead(nodes, loop.Variable))
            {
                if (SourceOf(letter) is { } source && IsMisleading(letter.Type.Grain, source, loop, nodes))
                {
                    yield return TrapProblems.OuterTime(letter, source, loop.Variable);
                }
            }
        }
    }

    private bool IsMisleading(Grain grain, Variable source, TimeLoop loop, List<BoundExpression> nodes)
    {
        var index = loop.Variable;
        var couldHoldIndex = index.Type.Grain != grain && index.Type.Grain.NestsIn(grain);
        var isFromOutside = source.Ordinal < index.Ordinal;

        // Who writes month(d) in the same term knows that M is another month.
        var isToldApart = nodes
            .OfType<BoundEnclosingTime>()
            .Any(time => time.Type.Grain == grain && Is(time.Inner, index));
        var readsLikeTheLoops = couldHoldIndex && isFromOutside && !isToldApart;
        return readsLikeTheLoops && !StaysIn(loop, new Step(source, grain));
    }

    // The times at which a term looks something up. A time that is only compared, as in 'where d < M', misleads nobody.
    private static IEnumerable<BoundExpression> TimesRead(List<BoundExpression> nodes, Variable index)
    {
        var references = nodes.OfType<BoundReference>().Where(reference => reference.TimeIsWritten).ToList();
        var readAtIndex = references
            .Where(reference => Is(reference.Time, index))
            .Select(reference => reference.Symbol)
            .ToHashSet();
        var calls = nodes
            .OfType<BoundCall>()
            .Where(call => call.Function is Builtin.Days or Builtin.Hours or Builtin.MonthOfYear or Builtin.DayOfWeek)
            .ToList();
        var askedOfIndex = calls.FindAll(call => Is(call.Arguments[0], index));
        return
        [
            .. references
                .Where(reference => reference.Symbol.IsFlow || !readAtIndex.Contains(reference.Symbol))
                .Select(reference => reference.Time),
            .. calls
                .Where(call => !askedOfIndex.Exists(asked => asked.Function == call.Function))
                .Select(call => call.Arguments[0]),
        ];
    }

    /// <summary>The index that a bare letter stands for or is implied by; null for any other time.</summary>
    private static Variable? SourceOf(BoundExpression time) =>
        time switch
        {
            _ when IsSpeltOut(time) => null,
            BoundEnclosingTime { IsImplied: true, Inner: BoundVariable inner } => inner.Variable,
            BoundVariable own when own.Variable.Name == own.Type.Grain.Letter() => own.Variable,
            _ => null,
        };

    // The binder reduces month(M) to M, so only the text tells them apart.
    private static bool IsSpeltOut(BoundExpression time)
    {
        var before = time.Place.Source.Text.AsSpan(0, time.Place.Part.Start);
        return before.TrimEnd().TrimEnd('(').TrimEnd().EndsWith(time.Type.Grain.Noun());
    }

    private static bool Is(BoundExpression node, Variable variable) =>
        node is BoundVariable read && read.Variable == variable;

    private bool StaysIn(TimeLoop loop, Step step) =>
        IsBounded(loop.From, step, inwards: Operator.Add) && IsBounded(loop.To, step, inwards: Operator.Subtract);

    // An end that moves inwards can only shorten the range, as in first_day(M) .. d-1.
    private bool IsBounded(BoundExpression end, Step step, Operator inwards)
    {
        var tighter = inwards == Operator.Add ? Builtin.Max : Builtin.Min;
        return end switch
        {
            BoundBinary shift when shift.Operator == inwards => IsBounded(shift.Left, step, inwards),
            BoundCall call when call.Function == tighter => call.Arguments.Any(one => IsBounded(one, step, inwards)),
            _ => LiesIn(end, step),
        };
    }

    private bool LiesIn(BoundExpression time, Step step) =>
        time switch
        {
            _ when !time.Type.Grain.NestsIn(step.Grain) => false,
            BoundVariable read => read.Variable == step.Source
                || loops.Exists(loop => loop.Variable == read.Variable && StaysIn(loop, step)),
            BoundEnclosingTime enclosing => LiesIn(enclosing.Inner, step),
            BoundCall { Function: Builtin.FirstDay or Builtin.LastDay or Builtin.Month or Builtin.Date } call => LiesIn(
                call.Arguments[0],
                step
            ),
            BoundCall { Function: Builtin.Min or Builtin.Max } call => call.Arguments.All(one => LiesIn(one, step)),
            BoundBinary shift => IsInFromAnEnd(shift) && LiesIn(shift.Left, step),
            _ => false,
        };

    // first_day(M) + 9, or last_day(M) - Notice.
    private static bool IsInFromAnEnd(BoundBinary shift)
    {
        var end = shift.Operator == Operator.Add ? Builtin.FirstDay : Builtin.LastDay;
        return shift.Left is BoundCall call
            && call.Function == end
            && shift.Right is not BoundNumber { Value: >= FewestDaysInMonth };
    }

    /// <summary>The step of a grain that holds an index.</summary>
    private sealed record Step(Variable Source, Grain Grain);
}
