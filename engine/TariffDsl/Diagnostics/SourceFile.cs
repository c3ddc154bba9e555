namespace TariffDsl.Diagnostics;

/// <summary>The text of one YAML file, with every line ending in <c>\n</c>.</summary>
internal sealed class SourceFile
{
    private readonly int[] _lineStarts;

    /// <param name="path">The path to show in messages.</param>
    /// <param name="text">The decoded text, with any line ends.</param>
    public SourceFile(string path, string text)
    {
        Path = path;
        var withoutPairs = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal);
        Text = withoutPairs.Replace('\r', '\n');
        var isMixed = withoutPairs.Contains('\r') && withoutPairs.TrimEnd().Contains('\n');
        LoneReturns = isMixed ? Enumerable.Range(0, Text.Length).Where(at => withoutPairs[at] == '\r').ToHashSet() : [];

        var starts = new List<int> { 0 };
        for (var end = Text.IndexOf('\n'); end >= 0; end = Text.IndexOf('\n', end + 1))
        {
            starts.Add(end + 1);
        }

        _lineStarts = [.. starts];
    }

    public string Path { get; }

    public string Text { get; }

    /// <summary>
    /// The offsets of the line ends that were a CR alone, in a file whose other lines end in LF or CRLF.
    /// </summary>
    public IReadOnlySet<int> LoneReturns { get; }

    public int LineCount => _lineStarts.Length;

    /// <summary>The line, from 0, that holds an offset.</summary>
    public int LineOf(int offset)
    {
        var found = Array.BinarySearch(_lineStarts, offset);
        return found >= 0 ? found : ~found - 1;
    }

    public int StartOfLine(int line) => _lineStarts[line];

    public string Line(int line)
    {
        var end = line + 1 < LineCount ? _lineStarts[line + 1] - 1 : Text.Length;
        return Text[_lineStarts[line]..end];
    }
}

/// <summary>A stretch of a <see cref="SourceFile"/>.</summary>
internal sealed record SourceSpan(SourceFile File, int Start, int Length)
{
    public int End => Start + Length;

    /// <summary>The stretch as it is written in the file.</summary>
    public string Text => File.Text[Math.Min(Start, File.Text.Length)..Math.Min(End, File.Text.Length)];

    public SourceLocation Location
    {
        get
        {
            var line = File.LineOf(Start);
            var text = File.Line(line);
            var column = Start - File.StartOfLine(line);
            var lengthOnLine = Math.Clamp(text.Length - column, 0, Length);
            return new SourceLocation(File.Path, line + 1, column + 1, lengthOnLine, text);
        }
    }
}
