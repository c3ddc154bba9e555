using System.CommandLine;
using TariffDsl.Time;

namespace TariffDsl.Cli.Options;

/// <summary>The options of every verb that works something out: <c>--period</c>, <c>--billing</c>, <c>--where</c> and the rest.</summary>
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
        foreach (
            var option in new Option[] { _period, _billing, _only, _where, _asOf, _set }.Where(option =>
                !without.Contains(option.Name)
            )
        )
        {
            command.Add(option);
        }

        _scripts = new ScriptsOption(command);
    }

    public RunOptions Read(ParseResult parsed) =>
        new(parsed.GetValue(_period) ?? throw UsageProblems.Needs("a period", "add --period"))
        {
            Billing = parsed.GetValue(_billing) == "weekly" ? BillingCycle.Weekly : BillingCycle.Monthly,
            Only =
            [
                .. (parsed.GetValue(_only) ?? []).SelectMany(sections =>
                    sections.Split(',', StringSplitOptions.TrimEntries)
                ),
            ],
            Where = Pairs(_where, parsed),
            AsOf = parsed.GetValue(_asOf) is { } date
                ? Days.ToDate(
                    Day.Parse(date) ?? throw UsageProblems.BadValue(_asOf.Name, date, Syntax.Tokens.DateRemedy)
                )
                : null,
            Set = Pairs(_set, parsed),
            Functions = _scripts.Compiler(parsed),
        };

    /// <summary>The arguments that give the same options again, for a command that is shown to the user.</summary>
    public static IEnumerable<string> Arguments(RunOptions options) =>
        [
            "--period",
            options.Period,
            .. options.Billing == BillingCycle.Weekly ? ["--billing", "weekly"] : Array.Empty<string>(),
            .. options.Only.SelectMany(section => new[] { "--only", section }),
            .. options.Where.SelectMany(index => new[] { "--where", $"{index.Key}={index.Value}" }),
            .. options.AsOf is { } date ? ["--as-of", Days.Format(date)] : Array.Empty<string>(),
            .. options.Set.SelectMany(setting => new[] { "--set", $"{setting.Key}={setting.Value}" }),
            .. options.Functions is null ? Array.Empty<string>() : [ScriptsOption.Name],
        ];

    private static Dictionary<string, string> Pairs(Option<string[]> option, ParseResult parsed)
    {
        var pairs = new Dictionary<string, string>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            if (text.Split('=', 2) is not [{ Length: > 0 } name, var value] || !pairs.TryAdd(name.Trim(), value.Trim()))
            {
                throw UsageProblems.BadValue(option.Name, text, $"write {option.HelpName}, once for each name");
            }
        }

        return pairs;
    }
}
