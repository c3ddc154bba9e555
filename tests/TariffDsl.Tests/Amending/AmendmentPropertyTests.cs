using NodaTime;
using static TariffDsl.Tests.Amending.AmendedFolder;

namespace TariffDsl.Tests.Amending;

/// <summary>Saves made-up amendments on top of each other, in any order of dates, and reads each back from disk.</summary>
public class AmendmentPropertyTests
{
    private const int AmendmentsPerSeed = 5;

    private static readonly LocalDate FirstDay = new(2030, 1, 1);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_amendment_changes_nothing_before_its_date_and_only_what_it_names(int seed)
    {
        var random = new Random(seed);
        using var folder = new AmendedFolder();
        var months = Enumerable
            .Range(1, 11)
            .Select(month => FirstDay.PlusMonths(month))
            .Where(date => date != September)
            .ToArray();
        random.Shuffle(months);
        foreach (var (round, date) in months.Take(AmendmentsPerSeed).Index())
        {
            var choices = Choices(round + 1);
            random.Shuffle(choices);
            var chosen = choices[..random.Next(1, 5)];
            var linesBefore = File.ReadAllLines(folder.SectionPath);

            var draft = folder.Draft(date, [.. chosen.Select(choice => choice.Change)]);
            draft.Save(draft.Fingerprint);

            var saved = RulePack.Load(folder.Root);
            var eve = date.PlusDays(-1);
            Bills(saved, eve).ShouldBe(Bills(draft.Before, eve));
            RulePack.Compare(draft.Before, eve, saved, eve).ShouldBeEmpty();
            var differences = RulePack.Compare(draft.Before, date, saved, date);
            differences.Select(change => change.Name).ShouldBe(chosen.Select(choice => choice.Name), ignoreOrder: true);
            chosen.ShouldAllBe(choice => differences.Any(change => change.After == choice.After));
            ShouldKeepInOrder(linesBefore, File.ReadAllLines(folder.SectionPath));
        }
    }

    // Each round has values of its own, so that every change is a real one.
    private static Choice[] Choices(int round) =>
        [
            new($"Fee=2{round}", "Fee", $"2{round} USD"),
            new($"Tax=1{round}%", "Tax", $"1{round}%"),
            new($"Start=2030-01-1{round}", "Start", $"2030-01-1{round}"),
            new($"Rate[Peak]=0.5{round}", "Rate[Peak]", $"0.5{round} USD/kWh"),
            new($"Rate[Rest]=0.2{round}", "Rate[Rest]", $"0.2{round} USD/kWh"),
            new($"Rebate[Shop {round},Rest]={round}", $"Rebate[Shop {round},Rest]", $"{round} USD"),
            new($"Service=Fee * (1 + Tax) * 1.{round}", "Service", $"Fee * (1 + Tax) * 1.{round}"),
            new($"Delivery[tier 1].up_to=1{round}0", "Delivery[tier 1]", $"1{round}0 kWh"),
            new($"Holiday[Founding Day]=July {round}", "Holiday[Founding Day]", $"July {round}"),
            new(
                $"Band[Peak, row 2].days={(IsoDayOfWeek)(round + 1)}",
                "Band[Peak, row 2]",
                $"{(IsoDayOfWeek)(round + 1)}"[..3]
            ),
        ];

    private static List<string> Bills(RulePack pack, LocalDate lastDay)
    {
        var data = pack.NewData();
        for (var day = FirstDay; day <= lastDay; day = day.PlusDays(1))
        {
            data.Add("Use", $"{day:uuuu-MM-dd}", day.Day, "Mill");
        }

        var statement = pack.Settle(data.Build(), new RunOptions($"2030-01..{lastDay:uuuu-MM}"));
        return
        [
            .. statement.Lines.Select(line =>
                $"{line.Start} {line.Party} {line.Section} {line.Item} {line.Amount} {line.Version}"
            ),
        ];
    }

    private static void ShouldKeepInOrder(string[] before, string[] after)
    {
        var kept = after.Aggregate(0, (count, line) =>
            count < before.Length && before[count] == line ? count + 1 : count
        );
        kept.ShouldBe(before.Length);
    }

    /// <summary>A change as it is typed, with the name and the new text that a comparison should show.</summary>
    private sealed record Choice(string Change, string Name, string After);
}
