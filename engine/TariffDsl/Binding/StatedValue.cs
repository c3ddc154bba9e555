using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>A parameter's value as written: <c>0.0871 USD/MWh</c>, <c>2.5%</c> or a date.</summary>
internal sealed record StatedValue(decimal Number, string Canonical, BoundType Type, string? UnitText)
{
    // A decimal holds 28 places, and dividing by a hundred takes two of them.
    private const int MostPlacesInPercentage = 26;

    /// <summary>Null if the text is neither a date nor a number with an optional unit.</summary>
    public static StatedValue? Parse(string text)
    {
        text = text.Trim();
        if (Day.Parse(text) is { } day)
        {
            return new StatedValue(day.Number, text, BoundType.Date, null);
        }

        var length = 0;
        while (length < text.Length && IsPartOfNumber(text[length]))
        {
            length++;
        }

        var digits = text[..length].Replace("_", "", StringComparison.Ordinal);
        if (!CanFollowNumber(text[length..]) || !Numbers.TryParseExact(digits, out var written))
        {
            return null;
        }

        var unit = text[length..].Trim();
        if (unit == "%" && written.Scale > MostPlacesInPercentage)
        {
            return null;
        }

        var number = unit == "%" ? written / 100 : written;
        return new StatedValue(number, Numbers.Exact(number), BoundType.Number, unit == "" ? null : unit);
    }

    private static bool IsPartOfNumber(char letter) => char.IsAsciiDigit(letter) || letter is '.' or '_' or '-' or '+';

    private static bool CanFollowNumber(string rest)
    {
        var unit = rest.Trim();
        if (unit is "" or "%")
        {
            return true;
        }

        return char.IsWhiteSpace(rest[0]) && char.IsLetter(unit[0]) && Unit.Parse(unit) is not null;
    }
}
