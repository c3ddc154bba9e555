using NodaTime;
using TariffDsl.Evaluation;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl;

/// <summary>How dates, periods and names are written, for a program that takes them as text.</summary>
public static class Notation
{
    /// <summary>What to tell someone whose date <see cref="ParseDate"/> refused.</summary>
    public static string DateRemedy => Tokens.DateRemedy;

    /// <summary>Reads a date such as <c>2030-11-03</c>; null if it is none that a rule file could hold.</summary>
    public static LocalDate? ParseDate(string text) => Day.Parse(text)?.Date;

    /// <summary>Writes a date as <see cref="ParseDate"/> reads it.</summary>
    public static string FormatDate(LocalDate date) => Day.Of(date).ToString();

    /// <summary>Reads a plain number such as <c>-0.05</c>; null if it is none, or cannot be held exactly.</summary>
    public static decimal? ParseNumber(string text) =>
        Diagnostics.Numbers.TryParseExact(text, out var number) ? number : null;

    /// <summary>Checks a <see cref="RunOptions.Period"/>, so that a slip is found before much data is read.</summary>
    /// <exception cref="TariffException">The text is not a period.</exception>
    public static void RequirePeriod(string text) => Calculation.ParsePeriod(text);

    /// <summary>Whether a text could be the name of an input, parameter or formula.</summary>
    public static bool IsName(string text) => Tokens.IsName(text);
}
