namespace TariffDsl.Data.Files.GreenButton;

/// <summary>The numbers that an element may hold, and how a message words that.</summary>
internal sealed record NumberRange(decimal Least, decimal Most, int Places, string Expected)
{
    private const long Year2200 = 7_258_118_400;
    private const int TenYears = 3660 * 24 * 3600;

    public static NumberRange Start { get; } = new(0, Year2200, 0, "a time in whole seconds since 1970");

    public static NumberRange Length { get; } = new(0, TenYears, 0, "a length in whole seconds");

    public static NumberRange Code { get; } = new(0, ushort.MaxValue, 0, "the number of one of ESPI's codes");

    public static NumberRange PowerOfTen { get; } = new(-12, 12, 0, "a power of ten from -12 to 12");

    // ESPI's values are whole numbers of 48 bits, but some utilities write fractions. These fit any power of ten.
    public static NumberRange Value { get; } = new(-1e15m, 1e15m, 16, "a number of at most 15 whole digits");

    public static NumberRange Cost { get; } = new(-1e15m, 1e15m, 0, "a whole number of hundred-thousandths");

    public bool Holds(decimal number) => number >= Least && number <= Most && number == Math.Round(number, Places);
}
