using TariffDsl.Diagnostics;

namespace TariffDsl.Editing;

/// <summary>Reads the indents and gaps of a file's lines.</summary>
internal sealed class LineLayout(SourceFile file)
{
    private const int UsualStep = 2;

    public int ColumnOf(int offset) => offset - StartOfLineAt(offset);

    public int StartOfLineAt(int offset) => file.StartOfLine(file.LineOf(offset));

    /// <summary>The indent of the line that holds an offset.</summary>
    public int IndentAt(int offset) => IndentOf(file.Line(file.LineOf(offset)));

    /// <summary>The offset of the dash that opens an item of a list without brackets.</summary>
    public int DashOf(Outline item)
    {
        var line = file.LineOf(item.Start);
        while (!file.Line(line).TrimStart().StartsWith('-'))
        {
            line--;
        }

        return file.StartOfLine(line) + IndentOf(file.Line(line));
    }

    /// <summary>How far the file indents a map within one of its versions.</summary>
    public int StepIn(Outline versions)
    {
        var steps =
            from version in versions.Parts
            from part in version.Parts
            where part is { IsMap: true, IsInline: false }
            select ColumnOf(part.Parts[0].Start) - ColumnOf(version.Parts[0].Start);
        return steps.FirstOrDefault(step => step > 0, UsualStep);
    }

    /// <summary>Whether a blank line stands above a line, or above the comments that lead up to it.</summary>
    public bool HasGapAbove(int offset)
    {
        var line = file.LineOf(offset) - 1;
        while (line >= 0 && IsComment(file.Line(line)))
        {
            line--;
        }

        return line >= 0 && string.IsNullOrWhiteSpace(file.Line(line));
    }

    /// <summary>The end of a piece's last line, or of the comments after it that are indented further than a column.</summary>
    public int EndOfLines(Outline piece, int column)
    {
        var last = file.LineOf(piece.End);
        for (var next = last + 1; next < file.LineCount; next++)
        {
            var line = file.Line(next);
            if (IsComment(line) && IndentOf(line) > column)
            {
                last = next;
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                break;
            }
        }

        return file.StartOfLine(last) + file.Line(last).Length;
    }

    private static int IndentOf(string line) => line.Length - line.TrimStart(' ').Length;

    private static bool IsComment(string line) => line.TrimStart().StartsWith('#');
}
