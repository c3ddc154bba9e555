using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

public class ThreadTests
{
    private const int Threads = 8;

    [Fact]
    public void Threads_share_a_pack_its_data_and_an_explanation()
    {
        using var files = new SmallPack();
        var pack = RulePack.Load(files.Rules);
        var data = pack.ReadData(files.Data);
        var june = new RunOptions("2030-06") { Only = ["1.1"] };
        var shared = pack.Explain("TotalUse", data, june).ShouldHaveSingleItem();
        using var start = new Barrier(Threads);

        var runs = Enumerable
            .Range(1, Threads)
            .Select(rate =>
                Task.Factory.StartNew(
                    () =>
                    {
                        start.SignalAndWait();
                        var atRate = june with
                        {
                            Set = new Dictionary<string, string>
                            {
                                ["Rate"] = rate.ToString(CultureInfo.InvariantCulture),
                            },
                        };
                        return (
                            pack.Settle(data, atRate).Lines.Sum(line => line.Amount),
                            shared.Parts.Sum(part => part.Value)
                        );
                    },
                    TaskCreationOptions.LongRunning
                )
            )
            .ToList();

        runs.Select(run => run.Result).ShouldBe(Enumerable.Range(1, Threads).Select(rate => (80m * rate, 80m)));
    }
}
