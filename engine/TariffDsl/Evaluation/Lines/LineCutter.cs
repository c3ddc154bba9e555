using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Cuts the versions of one line into the pieces that one billing period bills.</summary>
internal sealed class LineCutter(Calculation calculation, IReadOnlyList<LineRule> versions, BillingPeriod period)
{
    private readonly Grain _grain = versions[0].Symbol.Grain!.Value;

    private AmendmentFinder Finder => calculation.Amendments;

    public IEnumerable<LinePiece> Cut() => _grain.NestsIn(Grain.Period) ? CutPeriod() : CutWholeSteps();

    private static IEnumerable<LineTerm> SharesOf(Amendment amendment) =>
        amendment.Shares.Select(share => new LineTerm(share.Side.Line!, amendment.Window, share));

    private IEnumerable<LinePiece> CutPeriod()
    {
        if (Finder.OfLine(versions, period.Days) is not { } amendment)
        {
            return PieceOf(PlainTerm(period.Days), period.Days, amendment: null);
        }

        var whole = PieceOf(SharesOf(amendment), period.Days, amendment);
        if (amendment.Way != OnChange.Split)
        {
            return whole;
        }

        var sides = amendment.Sides.SelectMany(side => PieceOf(PlainTerm(side.Days), side.Days, amendment));
        return calculation.EvaluatorFor(period).JudgeOf(amendment).MayBillWhole ? sides.Concat(whole) : sides;
    }

    // An amount for a week, a month or the like lands whole in the period that holds its last day.
    private IEnumerable<LinePiece> CutWholeSteps()
    {
        var calendar = calculation.Pack.Calendar;
        var billed = LinePiece.EndingIn(calendar, _grain, period.Days);
        if (billed.IsEmpty)
        {
            return [];
        }

        var steps = new List<DayRange>();
        for (var slot = calendar.Holding(_grain, billed.First); slot <= calendar.Holding(_grain, billed.Last); slot++)
        {
            steps.Add(calendar.DaysOf(_grain, slot));
        }

        var terms = steps.SelectMany(TermsOf).ToList();
        if (terms.Exists(term => term.Share is not null))
        {
            return PieceOf(terms, period.Days, AmendmentOf(terms)).Select(WithObstacle);
        }

        // Steps that one version of the line bills share a row.
        return terms
            .GroupBy(term => term.Rule.Meaning)
            .SelectMany(same => PieceOf(Joined(same), period.Days, amendment: null))
            .Select(WithObstacle);
    }

    private IEnumerable<LineTerm> TermsOf(DayRange step) =>
        Finder.OfLine(versions, step) switch
        {
            null => PlainTerm(step),
            { Way: OnChange.Split } split => split.SidesInForce.Select(side => new LineTerm(
                side.Line!,
                step,
                Share: null
            )),
            var chosen => SharesOf(chosen),
        };

    private static IEnumerable<LineTerm> Joined(IEnumerable<LineTerm> terms) =>
        DayRange.Join(terms.Select(term => term.Days)).Select(days => terms.Last() with { Days = days });

    private Amendment? AmendmentOf(IEnumerable<LineTerm> terms) =>
        terms.FirstOrDefault(term => term.Share is not null) is { } weighed
            ? Finder.OfLine(versions, weighed.Days)
            : null;

    private LinePiece WithObstacle(LinePiece piece)
    {
        var calendar = calculation.Pack.Calendar;
        var lineChanges = calculation.Rules.Changes.Where(day =>
            piece.Billed.Contains(day) && Finder.LineChanges(versions, day)
        );
        var steps = lineChanges.Select(day => calendar.DaysAround(_grain, day));
        var cut = steps.Select(step => Finder.OfLine(versions, step)).FirstOrDefault(CutsTheLine);
        var reason = $"{piece.Rule.Symbol.Name} is one amount for each whole {_grain.Noun()}";
        return cut is null ? piece : piece with { Obstacle = AmendmentProblems.CannotSplit(cut, reason) };

        static bool CutsTheLine(Amendment? amendment) =>
            amendment?.Way == OnChange.Split && amendment.Sides.DistinctBy(side => side.Line?.Meaning).Count() > 1;
    }

    private IEnumerable<LineTerm> PlainTerm(DayRange days) =>
        Finder.LineOn(versions, days.Last) is { } rule ? [new LineTerm(rule, days, Share: null)] : [];

    private IEnumerable<LinePiece> PieceOf(IEnumerable<LineTerm> found, DayRange shown, Amendment? amendment)
    {
        List<LineTerm> terms = [.. found];
        if (terms.Count == 0)
        {
            return [];
        }

        var rule = terms[^1].Rule;
        var billed = new DayRange(terms[0].Days.First, terms[^1].Days.Last);
        List<Definition> behind = [.. terms.SelectMany(Behind).Distinct()];
        var title = rule.TitleOn(calculation.Rules.AsOf ?? billed.Last);
        return [new LinePiece(rule, period, shown, billed, behind, title) { Terms = terms, Amendment = amendment }];
    }

    private List<Definition> Behind(LineTerm term) =>
        calculation.Rules.Behind([term.Rule.Amount], term.Share?.Side.Days ?? term.Days);
}
