using System.Text;
using TariffDsl.Reports;

namespace TariffDsl.Server.State;

/// <summary>
/// Which names an upload may have. A bad one is refused rather than changed, since <c>sources.yaml</c> picks files by name.
/// </summary>
internal static class UploadNames
{
    private const int MostBytes = 240;
    private const int MostSteps = 8;
    private const string Forbidden = """<>:"\|?*""";

    /// <exception cref="RefusedRequestException">The name is not safe on every system.</exception>
    public static void Require(string name)
    {
        if (FaultOf(name) is { } fault)
        {
            throw ServerProblems.BadUploadName(name, fault);
        }
    }

    /// <summary>Whether two paths differ only in case, or one needs a folder where the other is a file.</summary>
    public static bool Clash(string one, string other) =>
        $"{one}/".StartsWith($"{other}/", StringComparison.OrdinalIgnoreCase)
        || $"{other}/".StartsWith($"{one}/", StringComparison.OrdinalIgnoreCase);

    private static string? FaultOf(string name)
    {
        var steps = name.Split('/');
        if (Encoding.UTF8.GetByteCount(name) > MostBytes || steps.Length > MostSteps)
        {
            return $"it is longer than {MostBytes} bytes, or has more than {MostSteps} parts";
        }

        if (name.Any(letter => char.IsControl(letter) || Forbidden.Contains(letter)))
        {
            return $"it holds a control character, or one of {Forbidden}";
        }

        return steps.Select(FaultOfStep).FirstOrDefault(fault => fault is not null);
    }

    private static string? FaultOfStep(string step) =>
        step switch
        {
            "" or ['.', ..] => "a part of it is empty, or starts with a full stop",
            [.., '.' or ' '] => "a part of it ends with a full stop or a space",
            _ when ReportFile.IsDeviceName(step.Split('.')[0].TrimEnd()) => "Windows keeps that name for a device",
            _ => null,
        };
}
