using System.Text.RegularExpressions;

namespace TariffDsl.Cli.Output;

/// <summary>Hands out names for the files of one folder that stay distinct, and stay files, on every system.</summary>
internal sealed partial class FileNames
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether Windows keeps a name for a device. An ending makes no difference.</summary>
    public static bool IsReserved(string name) => DeviceName().IsMatch(name.Split('.')[0].TrimEnd());

    /// <summary>Whether a path asks for a device or a pipe on Windows, as <c>NUL</c> does.</summary>
    public static bool IsWindowsDevice(string path) =>
        DeviceName().IsMatch(path.StartsWith(@"\\.\", StringComparison.Ordinal) ? path[@"\\.\".Length..] : path)
        || path.StartsWith(@"\\.\pipe\", StringComparison.OrdinalIgnoreCase);

    /// <summary>The name, or the name with a number if it is reserved or differs from an earlier one only by case.</summary>
    public string Claim(string name)
    {
        var free = name;
        for (var number = 2; DeviceName().IsMatch(free) || !_taken.Add(free); number++)
        {
            free = $"{name}-{number}";
        }

        return free;
    }

    [GeneratedRegex("^(CON|PRN|AUX|NUL|(COM|LPT)[1-9¹²³])$", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();
}
