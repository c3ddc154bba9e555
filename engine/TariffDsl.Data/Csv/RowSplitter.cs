using System.Buffers;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Csv;

/// <summary>
/// Splits lines into cells. It takes one line at a time, so that the fast reader can hand it just the lines that are not plain.
/// A quote only counts at the start of a field: <c>6" main</c> is ordinary text.
/// </summary>
internal sealed class RowSplitter(string name, char separator)
{
    private readonly List<Cell> _cells = [];
    private readonly ArrayBufferWriter<byte> _quoted = new();
    private int _firstLine;
    private int _rowBytes;

    /// <summary>Whether a quoted field has run past a line end, so that the next line belongs to the same row.</summary>
    public bool IsInsideRow { get; private set; }

    /// <summary>The row that this line, given without its end, completes; null if the row goes on.</summary>
    public Row? Add(ReadOnlySpan<byte> line, int number)
    {
        if (!IsInsideRow)
        {
            _cells.Clear();
            (_firstLine, _rowBytes) = (number, 0);
        }

        for (_rowBytes += line.Length + 1; _cells.Count < DataLimits.Columns && _rowBytes <= DataLimits.LineBytes; )
        {
            if (!IsInsideRow && line.TrimStart((byte)' ') is [(byte)'"', .. var opened])
            {
                line = opened;
                IsInsideRow = true;
                _quoted.ResetWrittenCount();
            }

            var isQuoted = IsInsideRow;
            if (isQuoted && !TryClose(ref line))
            {
                return _quoted.WrittenCount <= DataLimits.FieldBytes ? null : Finish();
            }

            var end = line.IndexOf((byte)separator);
            var bare = end < 0 ? line : line[..end];
            var text = isQuoted ? _quoted.WrittenSpan : bare;
            if (text.Length > DataLimits.FieldBytes)
            {
                return Refuse(
                    DataProblems.PastLimit(
                        Place,
                        $"a field of more than {Numbers.Count(DataLimits.FieldBytes, "byte")}"
                    )
                );
            }

            _cells.Add(
                isQuoted && !bare.Trim(" \t"u8).IsEmpty
                    ? new Cell(
                        $"text after a closing quote (\"{TextEncodings.Decode(text)}\"{TextEncodings.Decode(bare)})",
                        CellKind.Fault
                    )
                    : Cell.Of(TextEncodings.Decode(text))
            );
            if (end < 0)
            {
                return new Row(_firstLine, [.. _cells]);
            }

            line = line[(end + 1)..];
        }

        return Refuse(
            DataProblems.PastLimit(
                Place,
                $"a row of more than {Numbers.Count(DataLimits.Columns, "column")} or {DataLimits.LineBytes >> 10} KiB"
            )
        );
    }

    /// <summary>The row left open at the end of the file, as a problem; null if there is none.</summary>
    public Row? Finish() => IsInsideRow ? Refuse(DataProblems.OpenQuote(Place)) : null;

    private SourceLocation Place => new(name, _firstLine);

    private bool TryClose(ref ReadOnlySpan<byte> line)
    {
        for (int quote; (quote = line.IndexOf((byte)'"')) >= 0; )
        {
            var isDoubled = line[quote..].StartsWith("\"\""u8);
            _quoted.Write(line[..(isDoubled ? quote + 1 : quote)]);
            line = line[(quote + (isDoubled ? 2 : 1))..];
            if (!isDoubled)
            {
                IsInsideRow = false;
                return true;
            }
        }

        _quoted.Write(line);
        _quoted.Write("\n"u8);
        return false;
    }

    private Row Refuse(Diagnostic problem)
    {
        IsInsideRow = false;
        return new Row(_firstLine, []) { Problem = problem };
    }
}
