using System.Text.RegularExpressions;
using TariffDsl.Binding;

namespace TariffDsl.Data.Mapping;

/// <summary>A well-known unit somewhere in a header.</summary>
/// <param name="Text">The unit.</param>
/// <param name="Before">The header up to it.</param>
/// <param name="After">The header after it.</param>
internal sealed partial record UnitMention(string Text, string Before, string After)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Left out, being words or initials more often than units: W, VA, J, and c, p or mills with no 'per' after them.
    private const string Electric = @"(?:[kMGT](?:W|VAR?)|(?:kilo|mega|giga)\ ?watt)(?:[-·.*\ ]?(?:hour|hr|h))?s?|Wh";
    private const string Quantity = $"(?:{Electric}|[MG]J|(?:de[kc]a)?therms?|Dth|MMBtu|[MC]cf)";
    private const string Span = "(?:hour|hr|h|day|week|wk|month|mth|mon|mo|quarter|qtr|year|yr|annum)";
    private const string Per = @"\s*(?:/|per\s)\s*";
    private const string Scale = @"(?:(?<![\d,.])['’]?000(?:'?s)?|thousands?|millions?)";
    private const string Code = "(?:USD|EUR|GBP|CAD|AUD|NZD|CHF|JPY|INR|SEK|NOK|DKK|PLN|CZK|ZAR|BRL|MXN|CNY)";
    private const string Currency = $@"(?:US\$|[$€£](?!\s?[1-9])|{Code}|dollars|euros?)";
    private const string Money = $@"(?:k?{Currency}(?:\s*(?:cents?|ct|k|MM?|mn))?|¢|cents?|pence)";
    private const string SmallMoney = $@"(?:(?:c|cts?|p|mills?)(?={Per}{Quantity})|(?<=[(\[])mills)";
    private const string Head = $@"(?:{Scale}\s*(?:of\s+)?)?(?:{Money}|{SmallMoney}|{Quantity}(?:-{Span})?)";
    private const string Divisor = $@"{Per}(?:(?:1,?000\s*)?{Quantity}(?:[-\ ]{Span})?|{Span})";
    private const string Percent = @"(?<!\d\ ?)(?:%|per\ ?cent|pct)";
    private const string Whole = $@"{Percent}|{Head}(?:\s*(?:in\s+)?{Scale})?(?:{Divisor})*|(?=per|/)(?:{Divisor})+";
    private const string WordStart = @"(?:(?<!\p{L})|(?=[$€£¢%/])|(?-i:(?<=\p{Ll})(?=\p{Lu})|(?=kW)))";

    /// <summary>The header without the unit.</summary>
    public string Rest => $"{LeadIn().Replace(Before, "")} {After.TrimStart(')', ']', ' ', '_', '-')}".Trim();

    public bool IsBracketed => Before.TrimEnd() is [.., '(' or '['] && After.TrimStart() is [')' or ']', ..];

    public bool IsLast => After.Trim(')', ']', ' ').Length == 0;

    public static List<UnitMention> In(string header)
    {
        // Each of these becomes one space, so that places in the header stay as they are.
        var spaced = Punctuation().Replace(header, " ");
        return
        [
            .. from match in Units().Matches(spaced)
            let before = header[..match.Index]
            where !Threshold().IsMatch(before)
            select new UnitMention(match.Value, before, header[(match.Index + match.Length)..]),
        ];
    }

    /// <summary>Null if no fixed ratio takes it to a name's unit.</summary>
    public UnitConversion? ConversionTo(Symbol symbol, string currency)
    {
        // 'Price per kWh' leaves the currency to the pack.
        var lacksHead = Text.StartsWith('/') || LeadingPer().IsMatch(Text);
        var whole = lacksHead ? $"{string.Join('*', symbol.Unit.Above)} {Text}" : Text;
        return UnitConversion.Find(whole, symbol, currency);
    }

    /// <summary>
    /// Whether a unit that cannot be converted contradicts a name's, as kW does MWh. If not, it only describes the
    /// column, as in 'kWh charge' for a name in USD.
    /// </summary>
    public bool ClashesWith(Symbol symbol, string currency)
    {
        if (UnitSpelling.Read(Text, currency) is not { } spelling)
        {
            return false;
        }

        var own = NamesIn(symbol.Unit, currency);
        var written = NamesIn(spelling.Unit, currency);
        var rivals = written.FindAll(name => own.Exists(other => KindOf(other) == KindOf(name)));
        var isScaled = spelling.Exponent != 0 || written.Exists(name => name.Root == "M");
        var isPerOtherTime =
            !spelling.Unit.Time.IsNone && !symbol.Time.IsNone && !spelling.Unit.Time.Equals(symbol.Time);
        var differs = isScaled || isPerOtherTime || !rivals.TrueForAll(own.Contains);
        return rivals.Count > 0 && differs;
    }

    private static List<UnitName> NamesIn(Unit unit, string currency) =>
        [.. unit.Above.Concat(unit.Below).Select(word => UnitName.Read(word, currency))];

    private static string KindOf(UnitName name)
    {
        var isFuelOrHeat = name.Root == "J" || Quantities().IsMatch(name.Root);
        if (name.IsPower || name.IsEnergy || isFuelOrHeat)
        {
            return "energy";
        }

        return Codes().IsMatch(name.Root) ? "money" : name.Root;
    }

    [GeneratedRegex($@"{WordStart}(?:{Whole})(?!\p{{L}})", AnyCase)]
    private static partial Regex Units();

    [GeneratedRegex($"^{Quantity}$", AnyCase)]
    private static partial Regex Quantities();

    [GeneratedRegex($"^{Code}$", AnyCase)]
    private static partial Regex Codes();

    [GeneratedRegex(@"[_)\]]|[(\[](?!mills[)\]])", AnyCase)]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"^per\s(?!cent)", AnyCase)]
    private static partial Regex LeadingPer();

    [GeneratedRegex(@"(?:[\s_(\[]in)?[-\s_,:(\[]*$", AnyCase)]
    private static partial Regex LeadIn();

    // In 'Use over 500 kWh' the unit is the threshold's, and says nothing of the column.
    [GeneratedRegex(@"(?:(?:first|next|over|above|under|below|to|than|[<>≤≥]=?)[\s_]*|\d-)\d[\d,.]*[\s_]?$", AnyCase)]
    private static partial Regex Threshold();
}
