using TariffDsl.Diagnostics;

namespace TariffDsl;

/// <summary>Lets a program word its own messages as the library does.</summary>
public static class MessageText
{
    /// <summary>A number with its noun, such as <c>1 line</c> or <c>1,200 lines</c>.</summary>
    public static string Count(int count, string noun) => Numbers.Count(count, noun);

    /// <summary>"did you mean 'X'?" if a known name is close to what was typed, or else the fallback.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string fallback) =>
        Spelling.Suggest(typed, known, fallback);
}
