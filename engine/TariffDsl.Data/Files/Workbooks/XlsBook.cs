using System.Buffers.Binary;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>Lists the sheets of an .xls. Only this class makes the runtime load the Excel library.</summary>
internal static class XlsBook
{
    private const int SmallestSector = 64;
    private const int RecordHeader = 4;
    private const int SearchedBytes = 8192;
    private const ushort DateSystemRecord = 0x0022;

    public static IEnumerable<Sheet> Sheets(string file, Stream stream)
    {
        var uses1904 = Uses1904(stream);
        var formats = new Dictionary<string, CellFormat>();
        using var book = Open(file, stream);
        for (var more = book.ResultsCount > 0; more; more = book.NextResult())
        {
            var name = book.Name ?? "";
            var rows = Rows(Sheet.TableName(file, name), book, formats, uses1904);
            yield return new Sheet(name, book.VisibleState is "hidden" or "veryhidden", rows)
            {
                Uses1904 = uses1904,
                HidesErrors = true,
                HidesColumn = column => column < book.FieldCount && book.GetColumnWidth(column) == 0,
            };
        }
    }

    private static IExcelDataReader Open(string file, Stream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        try
        {
            return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        }
        catch (InvalidPasswordException)
        {
            throw new TariffException(DataProblems.Locked(file));
        }
    }

    /// <summary>
    /// The library does not tell. The Date1904 record is among the first of the workbook, which starts a sector (MS-XLS
    /// 2.4.77).
    /// </summary>
    private static bool Uses1904(Stream stream)
    {
        var sector = new byte[SmallestSector];
        stream.Position = 0;
        while (stream.ReadAtLeast(sector, sector.Length, throwOnEndOfStream: false) == sector.Length)
        {
            // The record that begins a workbook of Excel 5 or later.
            if (sector is [0x09, 0x08, 8 or 16, 0, 0, 5 or 6, 0x05, 0, ..])
            {
                var records = new byte[SearchedBytes];
                stream.Position -= sector.Length;
                var length = stream.ReadAtLeast(records, records.Length, throwOnEndOfStream: false);
                return Says1904(records.AsSpan(0, length));
            }
        }

        return false;
    }

    private static bool Says1904(ReadOnlySpan<byte> records)
    {
        while (records.Length > RecordHeader)
        {
            var length = RecordHeader + BinaryPrimitives.ReadUInt16LittleEndian(records[2..]);
            if (BinaryPrimitives.ReadUInt16LittleEndian(records) == DateSystemRecord)
            {
                return records[RecordHeader..] is [1, 0, ..];
            }

            records = records[Math.Min(length, records.Length)..];
        }

        return false;
    }

    private static IEnumerable<SheetRow> Rows(
        string table,
        IExcelDataReader sheet,
        Dictionary<string, CellFormat> formats,
        bool uses1904
    )
    {
        Sheet.Admit(table, sheet.RowCount, sheet.FieldCount);
        for (var number = 1; sheet.Read(); number++)
        {
            var cells = Enumerable
                .Range(0, sheet.FieldCount)
                .Select(column => CellOf(sheet, column, formats, uses1904));
            yield return new SheetRow(number, IsHidden: sheet.RowHeight == 0, [.. cells]);
        }
    }

    private static SheetCell CellOf(
        IExcelDataReader sheet,
        int column,
        Dictionary<string, CellFormat> formats,
        bool uses1904
    )
    {
        var code = sheet.GetNumberFormatString(column) ?? "General";
        if (!formats.TryGetValue(code, out var format))
        {
            formats[code] = format = new CellFormat(code);
        }

        return sheet.GetValue(column) switch
        {
            double number => SheetCell.Of(number, format),
            int number => SheetCell.Of(number, format),
            DateTime moment => SheetCell.Of(DayNumberOf(moment, uses1904), format),
            TimeSpan span => SheetCell.Of(span.TotalDays, format),
            bool truth => SheetCell.Of(Cell.Of(truth ? "TRUE" : "FALSE")),
            string text => SheetCell.Of(Cell.OfStored(text)),
            _ => SheetCell.Blank,
        };
    }

    /// <summary>The number that the library made a date of. It allows for Excel's 29 February 1900.</summary>
    private static double DayNumberOf(DateTime moment, bool uses1904)
    {
        var days = (moment - SheetNumbers.Origin1900).TotalDays;
        if (uses1904)
        {
            return days - SheetNumbers.DaysFrom1900To1904;
        }

        return moment < new DateTime(1900, 3, 1) ? days - 1 : days;
    }
}
