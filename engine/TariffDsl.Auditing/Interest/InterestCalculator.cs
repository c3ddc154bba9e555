using NodaTime;
using TariffDsl.Data;
using TariffDsl.Data.Mapping;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Interest;

/// <summary>Works out interest on amounts by running a pack, which alone knows the method.</summary>
/// <param name="ratesFile">The pack's data: for the built-in one, a table of <c>quarter,rate</c>.</param>
/// <param name="due">The last day that bears interest.</param>
/// <param name="rulesFolder">A pack to use in place of the built-in one.</param>
internal sealed class InterestCalculator(string ratesFile, LocalDate due, string? rulesFolder = null)
{
    // Every month of every line in a batch is held at once.
    private const int LinesToABatch = 2_000;

    private readonly InterestPack _pack = rulesFolder is null ? InterestPack.BuiltIn : InterestPack.Load(rulesFolder);

    /// <summary>Lets the pack's C# functions run.</summary>
    public FunctionCompiler? Functions { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The name of the pack that states the method.</summary>
    public string Method => _pack.Rules.Name;

    /// <summary>Gives each amount's interest, rounded to <paramref name="unit"/>.</summary>
    /// <exception cref="TariffException">A rate is wrong or missing, or an amount was paid after it is due.</exception>
    public AccruedInterest Calculate(IReadOnlyList<PaidAmount> amounts, MinorUnit unit)
    {
        var distinct = amounts.Select(StandInFor).Distinct().ToList();
        if (distinct.Exists(amount => amount.Paid > due))
        {
            throw InterestProblems.DueBeforePaid(due, distinct.Max(amount => amount.Paid));
        }

        // Even with nothing to bear interest, the rates are read, so that a wrong file is not taken for a sound one.
        List<PaidAmount[]> batches =
            distinct.Count == 0
                ?
                [
                    [],
                ]
                : [.. distinct.Chunk(LinesToABatch)];
        var results = Calculation.RunEach(batches, CalculateBatch);
        var interestOn = distinct.Zip(results.SelectMany(result => result.Amounts)).ToDictionary();
        var notices = results.SelectMany(result => result.Notices).DistinctBy(notice => notice.ToString());
        return new AccruedInterest([.. amounts.Select(amount => unit.Round(InterestOn(amount)))], [.. notices]);

        decimal InterestOn(PaidAmount amount) =>
            _pack.IsProportional ? amount.Amount * interestOn[StandInFor(amount)] : interestOn[amount];
    }

    private static string NameOfLine(int index) => FormattableString.Invariant($"adjustment {index + 1}");

    // Where it can, one unit stands for all that was paid on a day, so the pack runs once for each day, not each line.
    private PaidAmount StandInFor(PaidAmount amount) => _pack.IsProportional ? amount with { Amount = 1 } : amount;

    private AccruedInterest CalculateBatch(PaidAmount[] amounts)
    {
        var data = ReadRatesBeside(amounts);
        if (amounts.Length == 0)
        {
            return new AccruedInterest([], data.Notices);
        }

        var values = Evaluate(data);
        var byLine = values.Rows.ToDictionary(row => row.Indexes[0], row => row.Value!.Value);
        if (values.Notices.FirstOrDefault(notice => notice.Code == InterestProblems.LeftUndefinedCode) is { } undefined)
        {
            throw InterestProblems.Undefined(undefined);
        }

        // A listing may leave out zeros.
        var interest = amounts.Select((_, index) => byLine.GetValueOrDefault(NameOfLine(index)));
        return new AccruedInterest([.. interest], values.Notices);
    }

    private ValueTable Evaluate(PeriodData data)
    {
        var options = new RunOptions(Day.Of(due).ToString()) { Functions = Functions, Cancellation = Cancellation };
        try
        {
            return _pack.Rules.Evaluate(_pack.Interest.Name, data, options);
        }
        catch (TariffException refusal)
        {
            // A misspelt column is the likeliest cause of a missing rate, so its warning must not be lost.
            throw new TariffException([.. data.Notices, .. refusal.Diagnostics.Select(BlameRates)]);
        }
    }

    // The engine points at the rule that wants a value, but the file is what has to change.
    private Diagnostic BlameRates(Diagnostic problem) =>
        problem.Code == RunProblems.MissingDataCode ? InterestProblems.MissingRate(problem, ratesFile, due) : problem;

    private PeriodData ReadRatesBeside(PaidAmount[] amounts)
    {
        var context = new LoadContext(_pack.Rules.Bound);
        foreach (var (index, amount) in amounts.Index())
        {
            AddLine(context.Builder, index, amount);
        }

        return new PeriodData(DataLoader.Load(context, [ratesFile], cores: 0, null, null, Cancellation));
    }

    private void AddLine(TableBuilder tables, int index, PaidAmount amount)
    {
        var line = NameOfLine(index);
        var origin = tables.Origins.Reserve("adjustment", index + 1, 1);
        tables.SetAttribute(_pack.Paid, line, Day.Of(amount.Paid).ToString(), origin);
        tables.SetAttribute(_pack.Due, line, Day.Of(due).ToString(), origin);
        tables.ListMember(_pack.Paid.Owner, line);
        tables.SeriesFor(_pack.Principal, [line], origin)?.Add(Extent.Always, tables.Store.Pack(amount.Amount), origin);
    }
}
