namespace TariffDsl.Reports.Extracts;

/// <summary>Hands out names for the files of one folder that stay distinct, and stay files, on every system.</summary>
internal sealed class DistinctFileNames
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name, with a number if it is reserved or differs from an earlier one only by case.</summary>
    public string Claim(string name)
    {
        var free = name;
        for (var number = 2; ReportFile.IsDeviceName(free) || _taken.Contains(free); number++)
        {
            free = $"{name}-{number}";
        }

        _taken.Add(free);
        return free;
    }
}
