using System.Security.Cryptography;
using System.Text;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;

namespace TariffDsl.Auditing.Recording;

/// <summary>SHA-256 hashes in lower-case hexadecimal. Nothing is held in memory whole.</summary>
internal static class Hashes
{
    private const int BufferBytes = 1 << 16;

    public static bool IsHash(string text) =>
        text.Length == SHA256.HashSizeInBytes * 2 && text.All(char.IsAsciiHexDigit);

    /// <summary>Null if the file cannot be read, or is a pipe, which could not be read a second time.</summary>
    public static string? OfFile(string path, CancellationToken cancellation)
    {
        try
        {
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, sharing, BufferBytes);
            using var watched = new WatchedStream(file, _ => cancellation.ThrowIfCancellationRequested());
            return file.CanSeek ? Convert.ToHexStringLower(SHA256.HashData(watched)) : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>
    /// The hash of a statement's CSV. The form belongs to the record's format, so it is spelt out here, where no change
    /// to a report can alter it.
    /// </summary>
    public static string OfStatement(Statement statement)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        AddRow("start", "end", Field(statement.PartyName), "section", "item", "name", "amount", "version");
        foreach (var line in statement.Lines)
        {
            AddRow(
                Notation.FormatDate(line.Start),
                Notation.FormatDate(line.End),
                Field(line.Party),
                Field(line.Section),
                Field(line.Item),
                Field(line.Name),
                statement.MinorUnit.Plain(line.Amount),
                Notation.FormatDate(line.Version)
            );
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());

        void AddRow(params string[] fields) => hash.AppendData(Encoding.UTF8.GetBytes(string.Join(',', fields) + "\n"));
    }

    private static string Field(string text) => CsvText.Quoted(CsvText.Guarded(text));
}
