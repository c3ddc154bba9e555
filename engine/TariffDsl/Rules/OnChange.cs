namespace TariffDsl.Rules;

/// <summary>How a line is settled when its rules change inside the time that it bills.</summary>
internal enum OnChange
{
    /// <summary>On each side of the change.</summary>
    Split,

    /// <summary>For the whole time under each version, weighted by each one's days.</summary>
    Prorate,

    /// <summary>Under the version in force on the first day.</summary>
    FirstDay,

    /// <summary>Under the version in force on the last day.</summary>
    LastDay,
}

/// <summary>How rule files write an <see cref="OnChange"/>.</summary>
internal static class OnChangeWords
{
    public static string[] All { get; } = ["split", "prorate", "first_day", "last_day"];

    public static string Word(this OnChange way) => All[(int)way];

    public static OnChange Named(string word) => (OnChange)Array.IndexOf(All, word);
}
