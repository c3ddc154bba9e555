using TariffDsl.Server.State;

namespace TariffDsl.Server.Routing;

/// <summary>A run's options, with the pack and the data that it works from.</summary>
internal sealed record RunInputs(RulePack Pack, PeriodData Data, RunOptions Options)
{
    /// <summary>Makes the library's call. A refusal keeps the data's warnings, which often show its cause.</summary>
    public T Use<T>(Func<RulePack, PeriodData, RunOptions, T> work)
    {
        try
        {
            return work(Pack, Data, Options);
        }
        catch (TariffException refusal)
        {
            throw new TariffException([.. Data.Notices, .. refusal.Diagnostics]);
        }
    }
}

/// <summary>The keys of every route that works something out. They are named after the commands' flags.</summary>
internal static class RunKeys
{
    public static Key Period { get; } =
        new("period", KeyKind.Text, "Such as 2030, 2030-Q4, 2030-11 or 2030-11-03..2030-11-09.") { IsRequired = true };

    public static Key Billing { get; } =
        new("billing", KeyKind.Text, "How the period is cut into billing periods.") { Choices = ["monthly", "weekly"] };

    public static Key Cycles { get; } = new("cycles", KeyKind.Text, "A file of each party's reading cycles.");

    public static Key Only { get; } = new("only", KeyKind.List, "Only these sections, and those under them.");

    public static Key Where { get; } = new("where", KeyKind.Pairs, "Only these members, by index.");

    public static Key AsOf { get; } = new("as_of", KeyKind.Date, "Use the versions in force on this date throughout.");

    public static Key Set { get; } = new("set", KeyKind.Pairs, "Parameters to override, by Name or Name[member].");

    public static Key Data { get; } =
        new("data", KeyKind.List, "Some of the given or uploaded data. By default, all of it.");

    public static Key Corrections { get; } =
        new("corrections", KeyKind.List, "Given or uploaded files whose rows replace the data's, or add to it.");

    public static IReadOnlyList<Key> All { get; } =
    [Period, Billing, Cycles, Only, Where, AsOf, Set, Data, Corrections];

    public static IReadOnlyList<Key> Without(params Key[] keys) => [.. All.Except(keys)];

    /// <summary>Reads the options, the served pack and its data.</summary>
    public static RunInputs Inputs(this ApiCall call)
    {
        var options = call.RunOptions();
        var pack = call.Workbench.Pack;
        var data = call.ReadData(pack);
        return new RunInputs(pack, data.Data, options with { Cycles = data.Cycles, Progress = call.Stage("Working") });
    }

    /// <summary>The options but for the cycles, which <see cref="ReadData"/> gives, and the progress.</summary>
    public static RunOptions RunOptions(this ApiCall call)
    {
        var period = call.RequiredText(Period);
        Notation.RequirePeriod(period);
        return new RunOptions(period)
        {
            Billing = call.Text(Billing) == "weekly" ? BillingCycle.Weekly : BillingCycle.Monthly,
            Only = [.. call.List(Only).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))],
            Where = call.Pairs(Where),
            AsOf = call.Date(AsOf),
            Set = call.Pairs(Set),
            Cancellation = call.Cancellation,
        };
    }

    /// <summary>The data that the request chose, for any pack. It is kept for as long as that pack is.</summary>
    public static LoadedData ReadData(this ApiCall call, RulePack pack) =>
        call.Workbench.ReadData(pack, call.DataChoice(), call.Job);

    public static DataChoice DataChoice(this ApiCall call)
    {
        var named = call.Paths(Data);
        return new DataChoice(named.Count > 0 ? named : call.Workbench.DataPaths)
        {
            Corrections = call.Paths(Corrections),
            CyclesPath = call.Text(Cycles) is { } cycles ? call.Workbench.Reach.Resolve(cycles) : null,
        };
    }

    /// <summary>The same choice, for work that means nothing without data.</summary>
    public static DataChoice RequireData(this ApiCall call) =>
        call.DataChoice() is { Paths.Count: > 0 } choice ? choice : throw ServerProblems.NoData();

    /// <summary>Refuses keys that shape an impact alone, which must not seem to have narrowed the changes.</summary>
    public static void RefuseWithoutPeriod(this ApiCall call, Key[] impactKeys)
    {
        if (!call.Has(Period) && Array.Find(impactKeys, call.Has) is { } stray)
        {
            throw ServerProblems.Needs($"a period for '{stray.Name}' to apply to", "add 'period' to see the impact");
        }
    }

    /// <summary>The files and folders that a key names, each of which is within the server's reach.</summary>
    public static IReadOnlyList<string> Paths(this ApiCall call, Key key) =>
        [.. call.List(key).Select(call.Workbench.Reach.Resolve)];
}
