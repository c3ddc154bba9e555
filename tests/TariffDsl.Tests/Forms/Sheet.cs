using System.Globalization;

namespace TariffDsl.Tests.Forms;

/// <summary>A table to be written. A cell is text, a number, a day, a local time, an instant or null.</summary>
internal sealed record Sheet(string[] Headers, object?[][] Rows)
{
    /// <summary>A cell as it is written where its type cannot be kept.</summary>
    public static string TextOf(object? cell) =>
        cell switch
        {
            DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime local => local.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            DateTimeOffset instant => instant.UtcDateTime.ToString(
                "yyyy-MM-ddTHH:mm:ss'Z'",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };
}
