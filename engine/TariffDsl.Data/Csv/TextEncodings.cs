using System.Text;
using System.Text.Unicode;
using TariffDsl.Data.Files;

namespace TariffDsl.Data.Csv;

/// <summary>Brings text files to UTF-8, which is all that the rest of the CSV reader knows.</summary>
internal static class TextEncodings
{
    private const int WesternCodePage = 1252;

    private static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;

    /// <summary>An encoding by any of its usual names; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// The stream without its byte-order mark, and transcoded if it is marked or stated to be anything but UTF-8.
    /// </summary>
    public static Stream AsUtf8(WatchedStream stream, Encoding? stated)
    {
        var (encoding, markLength) = stream.Peek(4) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (stated, 0),
        };
        stream.ReadExactly(new byte[markLength]);
        return encoding is null or UTF8Encoding
            ? stream
            : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>
    /// One field. What is not UTF-8 is Windows-1252; deciding field by field needs no second pass over a long file.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> field)
    {
        var encoding = Utf8.IsValid(field) ? Encoding.UTF8 : Western;
        return encoding.GetString(field);
    }
}
