using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>What a format makes of a number.</summary>
internal enum FormatKind
{
    Number,
    Percent,
    Date,

    /// <summary>Such as <c>h:mm</c>, which starts again at midnight.</summary>
    TimeOfDay,

    /// <summary>Such as <c>[h]:mm</c>, which goes on past 24:00.</summary>
    Duration,
}

/// <summary>A cell's number format.</summary>
internal sealed partial class CellFormat
{
    private readonly NumberFormat _format;
    private readonly bool _isDigitPattern;

    public CellFormat(string code)
    {
        // What is in quotes or after an escape is only decoration, and scales nothing.
        var bare = Decoration().Replace(code, "");
        _format = new NumberFormat(code);
        _isDigitPattern = DigitPattern().IsMatch(bare);
        Kind = _format switch
        {
            { IsTimeSpanFormat: true } => FormatKind.Duration,
            { IsDateTimeFormat: true } when ClockPattern().IsMatch(bare) => FormatKind.TimeOfDay,
            { IsDateTimeFormat: true } => FormatKind.Date,
            _ when bare.Contains('%') => FormatKind.Percent,
            _ => FormatKind.Number,
        };
    }

    public static CellFormat General { get; } = new("General");

    public static CellFormat Clock { get; } = new("h:mm");

    public FormatKind Kind { get; }

    /// <summary>A format of the kind that a workbook means by a number alone (ECMA-376, part 1, 18.8.30).</summary>
    public static CellFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 => new("0%"),
            (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => new("yyyy-mm-dd"),
            (>= 18 and <= 21) or (>= 32 and <= 35) or 45 or 47 => Clock,
            46 => new("[h]:mm"),
            _ => General,
        };

    /// <summary>
    /// How a whole number shows under a pattern of digits, such as <c>000000</c>; null under any other format.
    /// </summary>
    public string? AsIdentifier(double number) =>
        _isDigitPattern && double.IsInteger(number) && number >= 0
            ? _format.Format(number, CultureInfo.InvariantCulture).Trim()
            : null;

    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[[^\]]*\]
            """
    )]
    private static partial Regex Decoration();

    [GeneratedRegex("^[#0 -]*0[ -]*0[0 -]*(;.*)?$")]
    private static partial Regex DigitPattern();

    // Hours or seconds, and no day or year.
    [GeneratedRegex("^[^dy]*[hs][^dy]*$", RegexOptions.IgnoreCase)]
    private static partial Regex ClockPattern();
}
