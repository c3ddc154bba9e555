using System.IO.Compression;
using System.Text.RegularExpressions;

namespace TariffDsl.Data.Files;

/// <summary>
/// Knows the records and statements that a run writes, which may be kept among its data and are no part of it. They
/// are told by what they hold, so that real data can never be lost by taking one's name.
/// </summary>
internal static class OwnFiles
{
    public const string RecordKind = "tariff run";

    private const int StartLength = 4096;

    // A record, then a statement as CSV, a table, JSON and a page.
    private static readonly Lazy<Regex[]> TextForms = new(() =>
        [
            new($@"\A\s*\{{[\s\S]*""record"":\s*""{RecordKind}"""),
            new(@"\Astart,end,[^,\n]+,section,item,name,amount,version\r?\n"),
            new(@"\A.*\nStatement for .* pays a positive amount\.\r?\n"),
            new(@"\A\{\s*""tariff"": .*\s*""period"": .*\s*""currency"": .*\s*""lines"": "),
            new(@"\A<!DOCTYPE html>[\s\S]*<title>.*: statement for .*</title>"),
        ]
    );

    public static bool Holds(FileInfo onDisk, Func<DataFile> withSources)
    {
        try
        {
            // A pipe has no length, and what is read from it would be lost.
            var target = onDisk.ResolveLinkTarget(returnFinalTarget: true) ?? onDisk;
            return target is FileInfo { Exists: true, Length: > 0 } && IsOwn(onDisk) && !IsMappedAsData(withSources());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            // Whoever reads it as data will say what is wrong.
            return false;
        }
    }

    // Last month's bills may be this month's data, if sources.yaml says what their amounts are.
    private static bool IsMappedAsData(DataFile file) =>
        file.Sources.SelectMany(entry => entry.Columns).Any(rule => Headers.Fold(rule.Header.Text) == "AMOUNT");

    private static bool IsOwn(FileInfo onDisk)
    {
        using var stream = onDisk.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (onDisk.Extension.Equals(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            return IsStatementWorkbook(stream);
        }

        var start = StartOf(stream);
        return MayBeOwn(start) && TextForms.Value.Any(form => form.IsMatch(start));
    }

    // Most runs meet no such file, and should not wait for the patterns to be built.
    private static bool MayBeOwn(string start) =>
        start.TrimStart() is ['{' or '<', ..] || start.Contains("amount", StringComparison.Ordinal);

    // With a sheet of the user's own, it may hold data.
    private static bool IsStatementWorkbook(Stream stream)
    {
        using var package = new ZipArchive(stream, ZipArchiveMode.Read);
        if (package.GetEntry("xl/workbook.xml") is not { } part)
        {
            return false;
        }

        var sheets = Regex.Matches(StartOf(part.Open()), "[<:]sheet name=\"([^\"]*)\"");
        return sheets.Select(sheet => sheet.Groups[1].Value).ToList()
            is ["Statement", "Totals", "Sections", "Notes"]
                or ["Statement", "Totals", "Sections", "Recovered", "Notes"];
    }

    private static string StartOf(Stream stream)
    {
        using var reader = new StreamReader(stream);
        var buffer = new char[StartLength];
        return new string(buffer, 0, reader.ReadBlock(buffer));
    }
}
