using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.TimeTables;

/// <summary>Made-up packs with tables of holidays, seasons and bands.</summary>
internal static class TablePacks
{
    public const string TimeOfUse = """
        holidays:
          Holiday[d]:
            Midsummer: July 4, moved to the nearest weekday
            Spring Fair: last Monday of May
        seasons:
          Season[d]: { Summer: June 1 to September 30, Winter: October 1 to May 31 }
        bands:
          Band[h]:
            - { band: Peak, season: Summer, days: Mon-Fri, except: Holiday, hours: 14:00-19:00 }
            - { band: Night, hours: 22:00-06:00 }
            - { band: Shoulder, otherwise: true }
        parameters:
          Rate[b]: { Peak: 4 USD/kWh, Shoulder: 2 USD/kWh, Night: 1 USD/kWh }
        formulas:
          Energy[a,b,P]: sum(Use[a,h] for h in P where Band[h] == b) * Rate[b]
          Cost[a,h]: Use[a,h] * Rate[Band[h]]
          Peaks[M]: count(Band[h] == "Peak" for h in M)
        lines:
          - { charge: Energy, item: band }
        """;

    /// <summary>The section file. The first version's keys start on its line 7.</summary>
    public static string Section(string rules, string amendment = "")
    {
        var later = amendment == "" ? "" : $"  - effective: 2030-07-10\n{Indent(amendment)}";
        return "section: \"1\"\ntitle: Test\ninputs:\n  Use[a,h]: { unit: kWh, missing: zero }\n"
            + $"versions:\n  - effective: 1900-01-01\n{Indent(rules)}{later}";
    }

    public static string Manifest(string zone = "America/New_York") =>
        $$"""
            format: 1
            strict: true
            name: Made-up
            time_zone: {{zone}}
            currency: USD
            party: account
            interval: { minutes: 30, index: i }
            dimensions:
              account: { index: a }
              band: { index: b, members: [Peak, Shoulder, Night] }
              season: { index: s }
            """;

    public static PackSource Source(string section, string zone = "America/New_York") =>
        new("test", [File(PackSource.ManifestName, Manifest(zone)), File("1.yaml", section)]);

    public static MadeUp Load(string rules, string amendment = "", string zone = "America/New_York") =>
        new(new RulePack(PackBinder.Analyze(Source(Section(rules, amendment), zone)).Require()));

    /// <summary><see cref="TimeOfUse"/> with one text replaced.</summary>
    public static string Edited(string old, string @new)
    {
        TimeOfUse.ShouldContain(old);
        return TimeOfUse.Replace(old, @new, StringComparison.Ordinal);
    }

    private static string Indent(string text) => string.Concat(text.Split('\n').Select(line => $"    {line}\n"));

    private static PackFile File(string name, string text) => new(name, new SourceFile(name, text));
}
