using System.Text;

namespace TariffDsl.Rules.Layout;

/// <summary>
/// A stretch of a formula that can be wrapped: an opening, parts with a space or a line break between them, and a
/// closing. A part that starts a line stands under the first part.
/// </summary>
internal sealed class Phrase(string opening, IReadOnlyList<Phrase> parts, string closing = "")
{
    public Phrase(string text)
        : this(text, []) { }

    /// <summary>Whether each part takes a line of its own, unless all fit on one. Otherwise lines are filled.</summary>
    public bool IsStacked { get; init; }

    public string OneLine { get; } = opening + string.Join(' ', parts.Select(part => part.OneLine)) + closing;

    public static Phrase[] WithCommas(Phrase[] items) => [.. items[..^1].Select(item => item.Before(",")), items[^1]];

    public Phrase After(string text) => new(text, [this]);

    public Phrase Before(string text) => new("", [this], text);

    public string[] Wrap(int width)
    {
        var sheet = new Sheet(width);
        Write(sheet, reserved: 0);
        return sheet.ToString().Split('\n');
    }

    // Room is reserved for the brackets and the comma that must follow on the same line.
    private void Write(Sheet sheet, int reserved)
    {
        if (sheet.HasRoomFor(OneLine.Length + reserved))
        {
            sheet.Write(OneLine);
            return;
        }

        sheet.Write(opening);
        WriteParts(sheet, reserved + closing.Length);
        sheet.Write(closing);
    }

    private void WriteParts(Sheet sheet, int reservedAtEnd)
    {
        var margin = sheet.Column;
        var mustBreak = false;
        for (var i = 0; i < parts.Count; i++)
        {
            var reserved = i == parts.Count - 1 ? reservedAtEnd : 0;
            var length = parts[i].OneLine.Length + reserved;
            if (i > 0 && (mustBreak || !sheet.HasRoomFor(1 + length)))
            {
                sheet.StartLine(margin);
            }
            else if (i > 0)
            {
                sheet.Write(" ");
            }

            // What follows a wrapped part on its last line would seem to belong to it.
            mustBreak = IsStacked || !sheet.HasRoomFor(length);
            parts[i].Write(sheet, reserved);
        }
    }

    private sealed class Sheet(int width)
    {
        private readonly StringBuilder _text = new();

        public int Column { get; private set; }

        public bool HasRoomFor(int length) => Column + length <= width;

        public void Write(string text)
        {
            _text.Append(text);
            Column += text.Length;
        }

        public void StartLine(int margin)
        {
            _text.Append('\n').Append(' ', margin);
            Column = margin;
        }

        public override string ToString() => _text.ToString();
    }
}
