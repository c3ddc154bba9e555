using System.Globalization;
using ClosedXML.Excel;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Spreadsheets;

public sealed class ExportTests : IDisposable
{
    private const int ValueColumn = 3;
    private const int ChangeColumn = 8;

    private static readonly string[] Results = ["LIPARR", "LIPACCC", "LIPABU", "LIPABaseTSC"];

    private readonly TempFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void LibreOffice_works_out_the_engines_values_before_and_after_an_input_changes()
    {
        var data = _scratch.Copy(Repository.PathOf("examples/lipa-rate-update"), "data");
        var path = _scratch.PathOf("lipa.xlsx");
        Tool.Run(["export", .. Results, data, "--period", "2026", "--out", path]).Succeeded();
        using var book = new XLWorkbook(path);
        var before = Recalculate(book);
        before.ShouldBe(Engine(data), tolerance: 1e-5);

        // Far less for equity takes the return from the top of its collar to the bottom.
        var costOfEquity = book.Worksheet("Inputs")
            .Column(1)
            .CellsUsed()
            .Single(cell => cell.GetString() == "LIPACostOfEquity")
            .CellRight(2);
        costOfEquity.Value = 0.02;
        var capital = File.ReadAllLines(Path.Combine(data, "capital.csv")).Select(line => line.Split(',')).ToArray();
        capital[1][Array.IndexOf(capital[0], "LIPACostOfEquity")] = "0.02";
        File.WriteAllLines(Path.Combine(data, "capital.csv"), capital.Select(cells => string.Join(',', cells)));

        var after = Recalculate(book);
        after.ShouldBe(Engine(data), tolerance: 1e-5);
        after[0].ShouldBeLessThan(before[0]);
    }

    [Fact]
    public void LibreOffice_shows_no_change_before_anything_is_changed()
    {
        var path = _scratch.PathOf("lipa.xlsx");
        Tool.Run([
                "export",
                .. Results,
                Repository.PathOf("examples/lipa-rate-update"),
                "--period",
                "2026",
                "--out",
                path,
            ])
            .Succeeded();
        using var book = new XLWorkbook(path);

        Recalculate(book, ChangeColumn).ShouldAllBe(change => change == 0);
    }

    private static double[] Engine(string data) =>
        Array.ConvertAll(Results, name =>
            double.Parse(
                Tool.Run("eval", name, data, "--period", "2026", "--format", "csv").Succeeded().Lines[1].Split(',')[^1],
                CultureInfo.InvariantCulture
            )
        );

    // Formulas are saved without their values, so every figure that comes back is LibreOffice's own.
    private double[] Recalculate(XLWorkbook book, int column = ValueColumn)
    {
        foreach (var cell in book.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)))
        {
            cell.InvalidateFormula();
        }

        var path = _scratch.PathOf("edited.xlsx");
        book.SaveAs(path, new SaveOptions { EvaluateFormulasBeforeSaving = false });
        using var saved = new XLWorkbook(Path.Combine(LibreOffice.Convert(_scratch, "xlsx", path), "edited.xlsx"));
        return Array.ConvertAll(Results, name =>
            saved
                .Worksheet("Results")
                .Column(1)
                .CellsUsed()
                .Single(cell => cell.GetString() == name)
                .WorksheetRow()
                .Cell(column)
                .CachedValue.GetNumber()
        );
    }
}
