using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Excel.Workable;
using TariffDsl.Reports.Extracts;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

// Reports that someone goes on working with: data to settle, tables to fill in, and formulas to change.
public static partial class Report
{
    private const string ReadmeName = "README.md";

    /// <summary>Writes empty tables as one workbook: Xlsx.</summary>
    public static void Write(EmptyTables tables, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Xlsx, format);
        TemplateWorkbook.Write(tables.Template, stream);
    }

    /// <summary>Writes a workbook of live formulas: Xlsx.</summary>
    /// <returns>Warnings about the formulas as a spreadsheet works them out.</returns>
    public static IReadOnlyList<Diagnostic> Write(LiveWorkbook workbook, ReportFormat format, Stream stream)
    {
        Require(ReportFormat.Xlsx, format);
        return WorkableWorkbook.Write(workbook.Model, stream);
    }

    /// <summary>Empty tables as CSV files, with a README that describes each column.</summary>
    public static IReadOnlyList<ReportFile> Files(EmptyTables tables)
    {
        List<ReportFile> files = [TextFile(ReadmeName, tables.Template.WriteReadme)];
        foreach (var table in tables.Template.Tables)
        {
            var columns = table.Columns.Select(column => column.Name).ToList();
            files.Add(CsvFile(table.Name, new Grid(columns, [])));
        }

        return files;
    }

    /// <summary>An extract as CSV files, with a README. Any reading cycles are in <c>cycles.csv</c>.</summary>
    /// <param name="extract">The extract.</param>
    /// <param name="command">The command that the README gives for settling the files from their own folder.</param>
    public static IReadOnlyList<ReportFile> Files(PartyExtract extract, string command)
    {
        var names = new DistinctFileNames();
        var tables = new ExtractTables(extract.Contents).All();
        var files = tables.Select(table => CsvFile(names.Claim(table.Name), table.Grid)).ToList();
        files.Add(TextFile(ReadmeName, writer => WriteReadme(extract.Statement, command, writer)));
        return files;
    }

    private static void WriteReadme(Statement statement, string command, TextWriter writer)
    {
        writer.WriteLine("# Data behind one statement");
        writer.WriteLine();
        writer.Write($"These files hold one {statement.PartyName}'s own rows, ");
        writer.WriteLine("and the market's totals that its lines are shared by.");
        writer.WriteLine($"With the rules of the {statement.Calculation.Pack.Name}, this reproduces its statement:");
        writer.WriteLine();
        writer.WriteLine($"    {command}");
    }

    private static ReportFile CsvFile(string name, Grid grid) =>
        TextFile($"{name}.csv", writer => CsvReport.Write(grid, writer));

    private static ReportFile TextFile(string name, Action<TextWriter> write) =>
        new(name, stream => WriteText(stream, write));
}
