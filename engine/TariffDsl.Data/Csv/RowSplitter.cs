using System.Buffers;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Csv;

/// <summary>
/// Splits lines into cells. It takes one line at a time, so that the fast reader can hand it just the lines that are
/// not plain. A quote only counts at the start of a field: <c>6" main</c> is ordinary text.
/// </summary>
internal sealed class RowSplitter(string name, char separator)
{
    private const byte Quote = (byte)'"';

    private readonly List<Cell> _cells = [];
    private readonly ArrayBufferWriter<byte> _quoted = new();
    private int _firstLine;
    private int _rowBytes;

    /// <summary>
    /// Whether a quoted field has run past a line end, so that the next line belongs to the same row.
    /// </summary>
    public bool IsInsideRow { get; private set; }

    /// <summary>The row that this line, given without its end, completes; null if the row goes on.</summary>
    public Row? Add(ReadOnlySpan<byte> line, int number)
    {
        if (!IsInsideRow)
        {
            _cells.Clear();
            _firstLine = number;
            _rowBytes = 0;
        }

        _rowBytes += line.Length + 1;
        while (_cells.Count < DataLimits.Columns && _rowBytes <= DataLimits.LineBytes)
        {
            var isQuoted = IsInsideRow || TryOpen(ref line);
            if (isQuoted && !TryClose(ref line))
            {
                return _quoted.WrittenCount <= DataLimits.FieldBytes ? null : Finish();
            }

            var end = line.IndexOf((byte)separator);
            var bare = end < 0 ? line : line[..end];
            var text = isQuoted ? _quoted.WrittenSpan : bare;
            if (text.Length > DataLimits.FieldBytes)
            {
                return RefuseLongField();
            }

            _cells.Add(isQuoted ? QuotedCell(text, after: bare) : Cell.Of(TextEncodings.Decode(text)));
            if (end < 0)
            {
                return new Row(_firstLine, [.. _cells]);
            }

            line = line[(end + 1)..];
        }

        return RefuseLongRow();
    }

    /// <summary>The row left open at the end of the file, as a problem; null if there is none.</summary>
    public Row? Finish() => IsInsideRow ? Refuse(DataProblems.OpenQuote(Place)) : null;

    private SourceLocation Place => new(name, _firstLine);

    private static Cell QuotedCell(ReadOnlySpan<byte> inside, ReadOnlySpan<byte> after)
    {
        var text = TextEncodings.Decode(inside);
        return after.Trim(" \t"u8).IsEmpty
            ? Cell.Of(text)
            : new Cell($"text after a closing quote (\"{text}\"{TextEncodings.Decode(after)})", CellKind.Fault);
    }

    /// <summary>Moves past a field's opening quote, if it has one.</summary>
    private bool TryOpen(ref ReadOnlySpan<byte> line)
    {
        if (line.TrimStart((byte)' ') is not [Quote, .. var opened])
        {
            return false;
        }

        line = opened;
        IsInsideRow = true;
        _quoted.ResetWrittenCount();
        return true;
    }

    /// <summary>Gathers quoted text, and moves past its closing quote. False if the line ends first.</summary>
    private bool TryClose(ref ReadOnlySpan<byte> line)
    {
        for (var quote = line.IndexOf(Quote); quote >= 0; quote = line.IndexOf(Quote))
        {
            var isDoubled = line[(quote + 1)..] is [Quote, ..];
            if (!isDoubled)
            {
                _quoted.Write(line[..quote]);
                line = line[(quote + 1)..];
                IsInsideRow = false;
                return true;
            }

            _quoted.Write(line[..(quote + 1)]);
            line = line[(quote + 2)..];
        }

        _quoted.Write(line);
        _quoted.Write("\n"u8);
        return false;
    }

    private Row RefuseLongField() =>
        Refuse(DataProblems.PastLimit(Place, $"a field of more than {Numbers.Count(DataLimits.FieldBytes, "byte")}"));

    private Row RefuseLongRow()
    {
        var mostColumns = Numbers.Count(DataLimits.Columns, "column");
        var what = $"a row of more than {mostColumns} or {DataLimits.LineBytes >> 10} KiB";
        return Refuse(DataProblems.PastLimit(Place, what));
    }

    private Row Refuse(Diagnostic problem)
    {
        IsInsideRow = false;
        return new Row(_firstLine, []) { Problem = problem };
    }
}
