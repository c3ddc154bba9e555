using System.Globalization;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>What a folder such as <c>customer=C0</c> says of every row under it.</summary>
internal sealed record FolderValue(string Name, string Text)
{
    /// <summary>The values of a file's folders, from the path that the user named downwards.</summary>
    public static List<FolderValue> Above(string file, IEnumerable<string> namedPaths)
    {
        var named = namedPaths
            .Select(path => path.Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/'))
            .Where(path => file.StartsWith(path + "/", StringComparison.Ordinal))
            .MinBy(path => path.Length);
        if (named is null)
        {
            return [];
        }

        var parts = file[(named.LastIndexOf('/') + 1)..].Split('/');
        return [.. parts.SkipLast(1).Select(Parse).OfType<FolderValue>()];
    }

    /// <summary>Whether a cell says the same. Folders may ignore case, and may pad a number with zeros.</summary>
    public bool AgreesWith(Cell cell)
    {
        if (cell.Kind == CellKind.Number && decimal.TryParse(Text, CultureInfo.InvariantCulture, out var stated))
        {
            return decimal.TryParse(cell.Text, CultureInfo.InvariantCulture, out var held) && held == stated;
        }

        return Text.Normalize().Equals(cell.Text.Normalize(), StringComparison.OrdinalIgnoreCase);
    }

    private static FolderValue? Parse(string folder)
    {
        if (folder.Split('=', 2) is not [{ Length: > 0 } name, var value])
        {
            return null;
        }

        // Spark and pandas write the first of these for a null, and DuckDB has written both.
        var text = value is "__HIVE_DEFAULT_PARTITION__" or "NULL" ? "" : Uri.UnescapeDataString(value);
        return new FolderValue(Uri.UnescapeDataString(name), Cell.Of(text).Text);
    }
}
