using TariffDsl.Auditing.Interest;
using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>Reads what was billed, settles again with and without the corrections, and takes the differences.</summary>
internal sealed class Resettler(RulePack pack, PeriodData data, RunOptions run, ResettleOptions options)
{
    private readonly Calculation _asked = new(pack.TablesOf(data), run);
    private readonly MinorUnit _unit = MinorUnit.Of(pack.Bound);
    private readonly List<Diagnostic> _notices = [];

    /// <summary>Why the uncorrected data cannot be settled; null if it can.</summary>
    private TariffException? _causesUnknown;

    public Resettlement Resettle()
    {
        var billed = ReadBilled();
        RequirePaidDates(billed);
        var fresh = new FreshRun(_asked, billed);
        var statement = fresh.OnCorrectedData();
        var lines = LineMatcher.Match(billed, statement.Lines, SettleUncorrected(fresh) ?? statement.Lines);
        var changed = InOrder(lines.Where(line => line.IsChanged));
        _notices.AddRange(ResettleNotices.Of(lines, statement));
        NoteCauses(lines, changed.Count);

        var adjustments = changed.ConvertAll(AdjustmentOf);
        if (options.Interest is { } terms)
        {
            var dates = new PaidDates(billed, terms.Paid is { } paid ? Day.Of(paid) : null);
            adjustments = WithInterest(adjustments, changed.ConvertAll(dates.Of), terms);
        }

        return new Resettlement(statement, options)
        {
            Adjustments = adjustments,
            Compared = lines.Count(line => line.Rows.Count > 0 || line.Now != 0),
            Notices = [.. statement.Notices, .. _notices],
        };
    }

    private List<BilledLine> ReadBilled()
    {
        var files = BilledFiles.Read(options, pack.Bound);
        _notices.AddRange(files.Notices);
        var billed = files.Lines.Where(new RunScope(_asked).Holds).ToList();
        if (billed.Find(line => !_unit.Divides(line.Row.Amount)) is { } unrounded)
        {
            throw ResettleProblems.TooManyPlaces(unrounded.Row.Location, unrounded.Row.Amount, _unit);
        }

        if (files.Lines.Count() - billed.Count is > 0 and var aside)
        {
            _notices.Add(ResettleProblems.LeftAside(aside));
        }

        return billed;
    }

    // Terms that are wrong are refused whether or not anything turns out to be owed.
    private void RequirePaidDates(List<BilledLine> billed)
    {
        if (options.Interest is { Paid: null } && billed.TrueForAll(line => line.Row.Paid is null))
        {
            throw ResettleProblems.NoPaidDates();
        }

        if (options.Interest is { Paid: { } paid, Due: var due } && due < paid)
        {
            throw InterestProblems.DueBeforePaid(due, paid);
        }
    }

    /// <summary>Null if there are no corrections, or if the data cannot be settled without them.</summary>
    private IReadOnlyList<StatementLine>? SettleUncorrected(FreshRun fresh)
    {
        if (options.Uncorrected is null || options.Uncorrected == data)
        {
            return null;
        }

        var tables = pack.TablesOf(options.Uncorrected);
        try
        {
            return fresh.LinesOn(tables);
        }
        catch (TariffException refusal)
        {
            _causesUnknown = refusal;
            return null;
        }
    }

    private void NoteCauses(List<MatchedLine> lines, int changed)
    {
        if (_causesUnknown is not null && changed > 0)
        {
            _notices.Add(ResettleProblems.CausesUnknown(_causesUnknown));
        }

        if (InOrder(lines.Where(ResettleNotices.CausesCancel)) is [var first, ..] cancelling)
        {
            _notices.Add(ResettleProblems.CausesCancel(cancelling.Count, first, _unit));
        }
    }

    private List<MatchedLine> InOrder(IEnumerable<MatchedLine> lines) =>
        [
            .. lines
                .OrderBy(StartOfBillingPeriod)
                .ThenBy(line => line.Charge.Party, StringComparer.Ordinal)
                .ThenBy(line => line.Charge.Section, Section.Order)
                .ThenBy(line => line.Charge.Item, StringComparer.Ordinal)
                .ThenBy(line => line.Days.First),
        ];

    private Day StartOfBillingPeriod(MatchedLine line)
    {
        var periods = _asked.PartOf(line.Charge.Party).Periods.Select(period => period.Days);
        return periods.FirstOrDefault(period => period.Contains(line.Days.First), line.Days).First;
    }

    private Adjustment AdjustmentOf(MatchedLine line) =>
        new(
            line.Days.First.Date,
            line.Days.Last.Date,
            line.Charge.Party,
            line.Charge.Section,
            line.Charge.Item,
            _unit.Round(line.Billed),
            _unit.Round(line.Now)
        )
        {
            Title = line.Title,
            FromRules = _causesUnknown is null ? _unit.Round(line.Uncorrected - line.Billed) : null,
            Interest = _unit.Round(0),
        };

    private List<Adjustment> WithInterest(List<Adjustment> adjustments, List<Day> paid, InterestTerms terms)
    {
        var calculator = new InterestCalculator(terms.Rates, terms.Due, terms.Rules)
        {
            Functions = run.Functions,
            Cancellation = run.Cancellation,
        };
        var amounts = adjustments.Zip(paid, (adjustment, day) => new PaidAmount(adjustment.Amount, day.Date));
        var accrued = calculator.Calculate([.. amounts], _unit);
        _notices.AddRange(accrued.Notices);
        return [.. adjustments.Select((line, i) => line with { Paid = paid[i].Date, Interest = accrued.Amounts[i] })];
    }
}
