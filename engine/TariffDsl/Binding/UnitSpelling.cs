using System.Text.RegularExpressions;

namespace TariffDsl.Binding;

/// <summary>A unit as the industry spells it, brought to the words that packs use.</summary>
/// <param name="Unit">The unit in those words: <c>mills/kW-hr</c> is USD/kWh.</param>
/// <param name="Exponent">The power of ten that is left over: -3 for those mills.</param>
internal sealed partial record UnitSpelling(Unit Unit, int Exponent)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Null if the text does not have the shape of a unit.</summary>
    public static UnitSpelling? Read(string written, string currency)
    {
        var text = Per().Replace(LeadingIn().Replace(written.Trim(), ""), "/");
        text = SpeltWatts().Replace(text, watts => $"{watts.Value[0]}W");
        text = PowerTimesHour().Replace(text, "${power}h");

        var parts = new List<string>();
        var exponent = 0;
        foreach (var part in text.Split('/'))
        {
            var words = Words()
                .Matches(part)
                .Select(word => Standard(word.Value.Replace("'", "", StringComparison.Ordinal), currency))
                .ToList();
            var names = words.Select(word => word.Name).Where(name => name.Length > 0).ToList();
            if (names.Contains("cents"))
            {
                names.Remove(currency);
            }

            exponent += words.Sum(word => word.Exponent) * (parts.Count == 0 ? 1 : -1);
            parts.Add(string.Join('*', names));
        }

        return Unit.Parse(string.Join('/', parts)) is { } unit ? new UnitSpelling(unit, exponent) : null;
    }

    // A lone M is not here: after a sum of money it is a thousand to some accountants and a million to others.
    private static Word Standard(string word, string currency) =>
        word.ToUpperInvariant() switch
        {
            "$" or "DOLLAR" or "DOLLARS" => new(currency is "EUR" or "GBP" ? "USD" : currency),
            "US$" => new("USD"),
            "€" or "EURO" or "EUROS" => new("EUR"),
            "£" => new("GBP"),
            "¢" or "C" or "CT" or "CTS" or "CENT" or "CENTS" or "PENCE" => new("cents"),
            "P" when currency == "GBP" => new("cents"),
            "MILL" or "MILLS" => new(currency, -3),
            ['K', .. var code] when code == currency => new(currency, 3),
            "K" or "000" or "000S" or "1000" or "1000S" or "1,000" or "1,000S" or "THOUSAND" or "THOUSANDS" => new(
                "",
                3
            ),
            "MM" or "MN" or "MILLION" or "MILLIONS" => new("", 6),
            "OF" or "IN" => new(""),
            "THERM" or "THERMS" => new("therm"),
            "DTH" or "DEKATHERM" or "DEKATHERMS" or "DECATHERM" or "DECATHERMS" => new("therm", 1),
            "H" or "HR" or "HRS" or "HOUR" or "HOURS" => new("hour"),
            "D" or "DAY" or "DAYS" => new("day"),
            "WK" or "WEEK" or "WEEKS" => new("week"),
            "MO" or "MOS" or "MON" or "MTH" or "MONTH" or "MONTHS" => new("month"),
            "QTR" or "QUARTER" or "QUARTERS" => new("quarter"),
            "YR" or "YRS" or "YEAR" or "YEARS" or "ANNUM" => new("year"),
            "KWS" or "MWS" => new(word[..^1]),

            // Without its hundredth, a % would pass for a plain count.
            "%" => new("percent"),
            _ => new(word),
        };

    [GeneratedRegex(@"^in\s+", AnyCase)]
    private static partial Regex LeadingIn();

    [GeneratedRegex(@"(?<!\p{L})per(?!\p{L})", AnyCase)]
    private static partial Regex Per();

    [GeneratedRegex(@"(?:kilo|mega|giga) ?watts?", AnyCase)]
    private static partial Regex SpeltWatts();

    [GeneratedRegex(@"(?<!\p{L})(?<power>[kMGT]?(?:W|VAR?))[-·.*_ ]?(?:hour|hr|h)s?(?!\p{L})", AnyCase)]
    private static partial Regex PowerTimesHour();

    [GeneratedRegex(@"US\$|(?:1,?)?000(?:'?s)?(?!\d)|[\p{L}\p{N}]+|[^-·*.'’_\s]", AnyCase)]
    private static partial Regex Words();

    /// <summary>A word with an empty name only scales the others.</summary>
    private sealed record Word(string Name, int Exponent = 0);
}
