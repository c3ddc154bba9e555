using System.Text.RegularExpressions;

namespace TariffDsl.Cli.Output;

/// <summary>Writes an argument so that it can be pasted into a shell.</summary>
internal static partial class Quoting
{
    public static string ForUnix(string argument) =>
        IsPlain(argument, "-_./=:+,@") ? argument : $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Double quotes, since cmd takes single ones as part of the argument.</summary>
    public static string ForWindows(string argument)
    {
        if (IsPlain(argument, @"-_./=:+\"))
        {
            return argument;
        }

        var escaped = BackslashesBeforeQuote()
            .Replace(argument, "$0$0")
            .Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    private static bool IsPlain(string argument, string harmless) =>
        argument.Length > 0 && argument.All(letter => char.IsAsciiLetterOrDigit(letter) || harmless.Contains(letter));

    [GeneratedRegex(@"\\+(?=""|\z)")]
    private static partial Regex BackslashesBeforeQuote();
}
