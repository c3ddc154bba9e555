using System.Text;
using System.Text.RegularExpressions;

namespace TariffDsl.Import.Importing;

/// <summary>Which labels can name a folder. The rule is the same on every system, so that packs can be shared.</summary>
internal static partial class FolderNames
{
    public const int MostBytes = 100;

    private const string Marks = " -_.,+=&#@'()";

    [GeneratedRegex(
        @"^(CON|PRN|AUX|NUL|(COM|LPT)[0-9]) *(\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DeviceName { get; }

    /// <summary>Why a label cannot be a folder's name; null if it can.</summary>
    public static string? FaultOf(string label) =>
        label switch
        {
            "" => "it is empty",
            _ when label.Any(IsBarred) => $"it holds {Shown(label.First(IsBarred))}",
            ['.' or ' ' or '-', ..] => $"it starts with '{label[0]}'",
            [.., '.' or ' '] => $"it ends with '{label[^1]}'",
            _ when Encoding.UTF8.GetByteCount(label) > MostBytes => $"it is longer than {MostBytes} bytes",
            _ when DeviceName.IsMatch(label) => "Windows keeps that name for a device",
            _ => null,
        };

    /// <summary>What is equal for two names that Windows or macOS takes for one.</summary>
    public static string KeyOf(string name) => name.ToUpperInvariant();

    private static bool IsBarred(char letter) => !char.IsLetterOrDigit(letter) && !Marks.Contains(letter);

    private static string Shown(char letter) => letter is > ' ' and <= '~' ? $"'{letter}'" : $"U+{(int)letter:X4}";
}
