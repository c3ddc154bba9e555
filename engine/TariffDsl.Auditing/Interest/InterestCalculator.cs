using System.Globalization;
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
        foreach (var amount in amounts.Where(amount => amount.Paid > due))
        {
            throw InterestProblems.DueBeforePaid(due, amount.Paid);
        }

        var data = ReadRatesBeside(amounts);
        if (amounts.Count == 0)
        {
            return new AccruedInterest([], data.Notices);
        }

        var dueDay = Day.Of(due);
        var options = new RunOptions($"{dueDay}..{dueDay}") { Functions = Functions, Cancellation = Cancellation };
        var values = _pack.Rules.Evaluate(_pack.Interest.Name, data, options);
        var interest = new decimal[amounts.Count];
        Array.Fill(interest, unit.Round(0));
        foreach (var row in values.Rows)
        {
            interest[int.Parse(row.Indexes[0], CultureInfo.InvariantCulture) - 1] = unit.Round(row.Value!.Value);
        }

        return new AccruedInterest(interest, values.Notices);
    }

    private PeriodData ReadRatesBeside(IReadOnlyList<PaidAmount> amounts)
    {
        var context = new LoadContext(_pack.Rules.Bound);
        for (var index = 0; index < amounts.Count; index++)
        {
            AddLine(context.Builder, index + 1, amounts[index]);
        }

        return new PeriodData(DataLoader.Load(context, [ratesFile], cores: 0, null, null, Cancellation));
    }

    private void AddLine(TableBuilder tables, int number, PaidAmount amount)
    {
        var line = number.ToString(CultureInfo.InvariantCulture);
        var origin = tables.Origins.Reserve("line", number, 1);
        tables.SetAttribute(_pack.Paid, line, Day.Of(amount.Paid).ToString(), origin);
        tables.SetAttribute(_pack.Due, line, Day.Of(due).ToString(), origin);
        tables.ListMember(_pack.Paid.Owner, line);
        tables.SeriesFor(_pack.Principal, [line], origin)?.Add(Extent.Always, tables.Store.Pack(amount.Amount), origin);
    }
}
