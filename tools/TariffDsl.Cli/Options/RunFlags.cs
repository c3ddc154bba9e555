using System.CommandLine;
using NodaTime;

namespace TariffDsl.Cli.Options;

/// <summary>The options of every verb that works something out: <c>--period</c> and the rest.</summary>
internal sealed class RunFlags
{
    private readonly Option<string> _period = new("--period")
    {
        HelpName = "PERIOD",
        Description = "2030, 2030-Q4, 2030-11 or 2030-11-03..2030-11-09.",
    };
    private readonly Option<string> _billing = new("--billing")
    {
        Description = "How the period is cut into billing periods. Monthly by default.",
    };
    private readonly Option<string> _cycles = new("--cycles")
    {
        HelpName = "FILE",
        Description = "Each party's reading cycles: party, start and end. Those that end in the period are billed.",
    };
    private readonly Option<string[]> _only = new("--only")
    {
        HelpName = "SECTION",
        Description = "Only this section and those under it. May be repeated.",
    };
    private readonly Option<string[]> _where = new("--where")
    {
        HelpName = "INDEX=VALUE",
        Description = "Only this member, as in customer=C007. May be repeated.",
    };
    private readonly Option<string> _asOf = new("--as-of")
    {
        HelpName = "DATE",
        Description = "Use the versions in force on this date throughout.",
    };
    private readonly Option<string[]> _set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "Override a parameter, or one cell of it: Name[member]=5. May be repeated.",
    };
    private readonly ScriptsOption _scripts;

    /// <param name="command">The verb.</param>
    /// <param name="periodIsRequired">False for a verb that only sometimes works anything out.</param>
    /// <param name="without">The names of options that make no sense for the verb.</param>
    public RunFlags(Command command, bool periodIsRequired = true, params string[] without)
    {
        _period.Required = periodIsRequired;
        _billing.AcceptOnlyFromAmong("monthly", "weekly");
        Option[] all = [_period, _billing, _cycles, _only, _where, _asOf, _set];
        foreach (var option in all.ExceptBy(without, option => option.Name))
        {
            command.Add(option);
        }

        _scripts = new ScriptsOption(command);
    }

    /// <summary>The arguments that give the same options again, for a command that is shown to the user.</summary>
    /// <param name="options">The options.</param>
    /// <param name="cyclesPath">Where the reading cycles will be, if not where they were read from.</param>
    public static List<string> Arguments(RunOptions options, string? cyclesPath = null)
    {
        List<string> arguments = ["--period", options.Period];
        if (options.Billing == BillingCycle.Weekly)
        {
            arguments.AddRange("--billing", "weekly");
        }

        if (options.Cycles?.Path is { } path)
        {
            arguments.AddRange("--cycles", cyclesPath ?? path);
        }

        arguments.AddRange(Repeated("--only", options.Only));
        arguments.AddRange(Repeated("--where", options.Where.Select(PairText)));
        if (options.AsOf is { } date)
        {
            arguments.AddRange("--as-of", Notation.FormatDate(date));
        }

        arguments.AddRange(Repeated("--set", options.Set.Select(PairText)));
        if (options.Functions is not null)
        {
            arguments.Add(ScriptsOption.Name);
        }

        return arguments;
    }

    public RunOptions Read(ParseResult parsed) =>
        new(parsed.GetValue(_period) ?? throw UsageProblems.Needs("a period", "add --period"))
        {
            Billing = parsed.GetValue(_billing) == "weekly" ? BillingCycle.Weekly : BillingCycle.Monthly,
            Only = ReadSections(parsed),
            Where = ReadPairs(_where, parsed),
            AsOf = ReadAsOf(parsed),
            Set = ReadPairs(_set, parsed),
            Functions = _scripts.Compiler(parsed),
        };

    public string? CyclesPath(ParseResult parsed) => parsed.GetValue(_cycles);

    /// <summary>Null if none are asked for.</summary>
    public ReadingCycles? ReadCycles(ParseResult parsed, RulePack pack) =>
        parsed.GetValue(_cycles) is { } path ? pack.ReadCycles(path) : null;

    private static IEnumerable<string> Repeated(string flag, IEnumerable<string> values) =>
        values.SelectMany(value => new[] { flag, value });

    private static string PairText(KeyValuePair<string, string> pair) => $"{pair.Key}={pair.Value}";

    private static Dictionary<string, string> ReadPairs(Option<string[]> option, ParseResult parsed)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            var parts = text.Split('=', 2);
            var isPair = parts.Length == 2 && parts[0].Length > 0;
            if (!isPair || !pairs.TryAdd(parts[0].Trim(), parts[1].Trim()))
            {
                throw UsageProblems.BadValue(option.Name, text, $"write {option.HelpName}, once for each name");
            }
        }

        return pairs;
    }

    private List<string> ReadSections(ParseResult parsed)
    {
        var lists = parsed.GetValue(_only) ?? [];
        return [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
    }

    private LocalDate? ReadAsOf(ParseResult parsed)
    {
        if (parsed.GetValue(_asOf) is not { } text)
        {
            return null;
        }

        return Notation.ParseDate(text) ?? throw UsageProblems.BadValue(_asOf.Name, text, Notation.DateRemedy);
    }
}
