using System.Globalization;
using ClosedXML.Excel;
using Parquet;
using Parquet.Schema;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Spreadsheets;

/// <summary>
/// The worked case for 2012-11 in other forms, whose numbers are binary. Each must give the statement that its CSV
/// files give.
/// </summary>
public sealed class FileFormTests : IDisposable
{
    private static readonly string Data = Repository.Shared("nyiso/cases/2012-11/data");
    private static readonly Lazy<string> Expected = new(() => StatementOf(Data));

    private readonly TempFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void As_one_workbook_and_after_LibreOffice_saves_that_again()
    {
        using var book = new XLWorkbook();
        foreach (var file in Directory.GetFiles(Data))
        {
            book.AddWorksheet(Path.GetFileNameWithoutExtension(file))
                .Cell(1, 1)
                .InsertData(RowsOf(file).Select(row => Array.ConvertAll(row, Typed)));
        }

        var path = _scratch.PathOf("market.xlsx");
        book.SaveAs(path);

        StatementOf(path).ShouldBe(Expected.Value);
        StatementOf(LibreOffice.Convert(_scratch, "xlsx", path)).ShouldBe(Expected.Value);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void As_a_workbook_that_LibreOffice_saves_with_1904_dates(string format)
    {
        using var book = new XLWorkbook { Use1904DateSystem = true };
        foreach (var file in Directory.GetFiles(Data))
        {
            var sheet = book.AddWorksheet(Path.GetFileNameWithoutExtension(file));
            sheet.Cell(1, 1).InsertData(RowsOf(file).Select(row => Array.ConvertAll(row, Typed)));
            foreach (var cell in sheet.CellsUsed(cell => cell.DataType == XLDataType.DateTime).ToList())
            {
                // Dates in odd rows are left as bare day numbers.
                cell.Value = (cell.GetDateTime() - new DateTime(1904, 1, 1)).TotalDays;
                cell.Style.NumberFormat.Format = cell.Address.RowNumber % 2 == 0 ? "yyyy-mm-dd" : "0";
            }
        }

        var path = _scratch.PathOf("market.xlsx");
        book.SaveAs(path);

        StatementOf(LibreOffice.Convert(_scratch, format, path)).ShouldBe(Expected.Value);
    }

    [Fact]
    public void After_LibreOffice_opens_each_file_and_saves_it_as_a_workbook_then_as_CSV()
    {
        var workbooks = LibreOffice.Convert(_scratch, "xlsx", Directory.GetFiles(Data));

        StatementOf(workbooks).ShouldBe(Expected.Value);
        StatementOf(LibreOffice.Convert(_scratch, "csv", Directory.GetFiles(workbooks))).ShouldBe(Expected.Value);
    }

    [Fact]
    public async Task As_Parquet()
    {
        foreach (var file in Directory.GetFiles(Data))
        {
            var rows = RowsOf(file);
            var columns = rows[0].Select((_, i) => rows.Skip(1).Select(row => row[i]).ToArray()).ToList();
            var fields = rows[0]
                .Select(
                    (name, i) =>
                        columns[i].All(cell => Typed(cell) is double)
                            ? new DataField<double>(name)
                            : (DataField)new DataField<string>(name)
                )
                .ToArray();
            await using var stream = File.Create(
                _scratch.PathOf(Path.ChangeExtension(Path.GetFileName(file), "parquet"))
            );
            await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream);
            using var group = writer.CreateRowGroup();
            foreach (var (field, cells) in fields.Zip(columns))
            {
                await (
                    field is DataField<double>
                        ? group.WriteAsync<double>(field, Array.ConvertAll(cells, cell => (double)Typed(cell)))
                        : group.WriteAsync(field, cells)
                );
            }
        }

        StatementOf(_scratch.Root).ShouldBe(Expected.Value);
    }

    private static List<string[]> RowsOf(string file) => [.. File.ReadLines(file).Select(line => line.Split(','))];

    // What a spreadsheet makes of a cell that is typed in.
    private static object Typed(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number
        : DateTime.TryParseExact(
            cell,
            ["yyyy-MM-dd", "yyyy-MM"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? date
        : cell;

    private static string StatementOf(string data) =>
        Tool.Run("run", data, "--period", "2012-11", "--only", "6.1", "--format", "csv").Succeeded().Out;
}
