using System.Globalization;
using System.Text;

namespace TariffDsl.LanguageServer;

/// <summary>
/// Reads and writes the protocol's messages: headers, an empty line, and a body of the stated length.
/// </summary>
internal sealed class MessageStream(Stream input, Stream output)
{
    private const string LengthHeader = "Content-Length:";
    private const int LongestBody = 1 << 28;

    private readonly Lock _writing = new();

    /// <summary>The next message's body; null once the input has ended.</summary>
    public byte[]? Read()
    {
        int? length = null;
        while (ReadLine() is { } line)
        {
            if (line is "" && length is { } known)
            {
                var body = new byte[known];
                return input.ReadAtLeast(body, known, throwOnEndOfStream: false) == known ? body : null;
            }

            length = LengthIn(line) ?? length;
        }

        return null;
    }

    /// <summary>Safe on any thread.</summary>
    public void Write(byte[] body)
    {
        lock (_writing)
        {
            output.Write([.. Encoding.ASCII.GetBytes($"{LengthHeader} {body.Length}\r\n\r\n"), .. body]);
            output.Flush();
        }
    }

    // After a message whose length was understated, the rest of its body comes before the next header.
    private static int? LengthIn(string line)
    {
        var start = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
        if (
            start < 0
            || !int.TryParse(line.AsSpan(start + LengthHeader.Length), CultureInfo.InvariantCulture, out var length)
        )
        {
            return null;
        }

        return length is >= 0 and <= LongestBody ? length : null;
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (var next = input.ReadByte(); next != '\n'; next = input.ReadByte())
        {
            if (next < 0)
            {
                return null;
            }

            line.Append((char)next);
        }

        return line.ToString().TrimEnd('\r');
    }
}
