using System.Globalization;

namespace TariffDsl.Tests.Reference;

/// <summary>Writes a scenario's data as files, with a table for each input and length of row.</summary>
internal static class DataFiles
{
    public static Dictionary<string, string> Of(Scenario scenario)
    {
        var files = new Dictionary<string, string>
        {
            ["customers.csv"] = Table("customer,class", scenario.Attributes.Select(row => $"{row.Member},{row.Value}")),
        };
        foreach (var input in scenario.Pack.Inputs.Select(input => input.Signature))
        {
            var tables = scenario.Rows.Where(row => row.Cell.Name == input.Name).GroupBy(row => row.Cell.Time.Step);
            foreach (var rows in tables)
            {
                var time = rows.Key == Step.Interval ? "start,end" : rows.Key.ToString();
                var header = string.Join(
                    ',',
                    [.. input.Dimensions.Select(dimension => dimension.Name), time, input.Name]
                );
                files[$"{input.Name}-{rows.Key}.csv"] = Table(header, rows.Select(Write));
            }
        }

        if (files.ContainsKey("Spot-Interval.csv"))
        {
            files["sources.yaml"] = "- { files: Spot-Interval.csv, columns: { Spot: { finer_rows: average } } }";
        }

        return files;
    }

    private static string Table(string header, IEnumerable<string> rows) => $"{header}\n{string.Join('\n', rows)}\n";

    private static string Write(DataRow row) =>
        string.Join(
            ',',
            [.. row.Cell.Members.Names, Write(row.Cell.Time), row.Value.ToString(CultureInfo.InvariantCulture)]
        );

    private static string Write(Slot time)
    {
        if (time.Step != Step.Interval)
        {
            return time.Text;
        }

        var end = Slot.At(time.Step, time.Clock!.Value.PlusMinutes(time.Minutes), time.Minutes);
        return $"{time.Text},{end.Text}";
    }
}
