using System.Text;
using System.Text.RegularExpressions;
using TariffDsl.Data.Csv;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>What the first bytes of a file say of whether it is XML, and whether it is Green Button.</summary>
internal sealed partial class XmlStart
{
    // Enough to reach past a licence in a comment.
    private const int HeadBytes = 16 * 1024;

    private readonly string _head;

    public XmlStart(WatchedStream stream)
    {
        // Most files start with a plain word, and need not be decoded to tell that they are not XML.
        if (stream.Peek(HeadBytes) is [var first, not 0, ..] && char.IsAsciiLetter((char)first))
        {
            _head = "";
            return;
        }

        using var bytes = new WatchedStream(new MemoryStream(stream.Peek(HeadBytes).ToArray()));
        using var text = new StreamReader(TextEncodings.AsUtf8(bytes, stated: null), Encoding.UTF8);
        _head = text.ReadToEnd();
    }

    public bool IsXml => _head.AsSpan().TrimStart() is ['<', ..];

    public bool NamesEspi => IsXml && EspiName().IsMatch(_head);

    public bool HasDtd => _head.Contains("<!DOCTYPE", StringComparison.Ordinal);

    /// <summary>
    /// The encoding that it declares, unless that is one of Unicode's: those show in the bytes, and files that say
    /// UTF-16 are often UTF-8.
    /// </summary>
    public Encoding? DeclaredEncoding =>
        Declaration().Match(_head) is { Success: true } found ? TextEncodings.Named(found.Groups[1].Value) : null;

    [GeneratedRegex(@"naesb\.org/espi|<(?:\w+:)?(?:UsagePoint|IntervalBlock)[\s>]")]
    private static partial Regex EspiName();

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']((?i:iso-8859|windows)-\d+)["']""")]
    private static partial Regex Declaration();
}
