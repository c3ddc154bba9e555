using TariffDsl.Cli.Output;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public class OutputTests
{
    [Fact]
    public void A_write_that_fails_halfway_changes_nothing()
    {
        using var folder = new TempFolder();
        var file = folder.Write("statement.csv", "earlier");

        MadeUp
            .Refusal(() => WholeFiles.WriteFile(file, stream => FillTheDisk(() => stream.Write(new byte[200_000]))))
            .Message.ShouldContain("No space left");
        MadeUp
            .Refusal(() =>
                WholeFiles.WriteFolder(folder.PathOf("book"), staged =>
                    FillTheDisk(() => File.WriteAllText(Path.Combine(staged, "page"), "x"))
                )
            )
            .Code.ShouldBe("TD0504");

        Directory.GetFileSystemEntries(folder.Root).ShouldBe([file]);
        File.ReadAllText(file).ShouldBe("earlier");

        static void FillTheDisk(Action write)
        {
            write();
            throw new IOException("No space left on device");
        }
    }

    [Fact]
    public void Progress_waits_two_seconds_and_wipes_itself()
    {
        var terminal = new StringWriter();
        var clock = new ManualClock();
        using (var progress = new Progress(terminal, clock))
        {
            progress.Show("Reading data", 0.5);
            (clock.Due, terminal.ToString()).ShouldBe((TimeSpan.FromSeconds(2), ""));

            clock.Fire!();
            terminal.ToString().ShouldBe("\rReading data [############............] 50%");
        }

        terminal.ToString().ShouldEndWith("%\r" + new string(' ', 43) + "\r");
    }

    private sealed class ManualClock : TimeProvider
    {
        public TimeSpan Due { get; private set; }

        public Action? Fire { get; private set; }

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Due = dueTime;
            Fire = () => callback(state);
            return System.CreateTimer(_ => { }, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
