using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>
/// Finds the slip behind a YAML parser's complaint. The parser stops where it can no longer go on, which is often lines
/// past the mistake, so this reads the file from the top as a person would: one key and its value at a time.
/// </summary>
internal sealed partial class YamlTraps(SourceFile file)
{
    private const string ConflictMarker = "<<<<<<<";

    // The parts of a line. Any of them may be absent.
    private const string IndentAndDashes = "^(?> *)(?>(?:-(?: +|$))*)";
    private const string KeyAndColon = """(?<key>"[^"]*"|'[^']*'|(?!-\w)[^\s"'{\[#][^:#]*):(?:[ \t]+|$)""";
    private const string Value = "(?<value>[^#].*)";

    // Innermost last.
    private readonly Stack<Level> _open = [];

    public static Diagnostic Explain(SourceFile file, int offset, string complaint)
    {
        var at = new SourceSpan(file, Math.Clamp(offset, 0, file.Text.Length), 1);
        return HiddenCharacters.FindSeparator(file)
            ?? new YamlTraps(file).FirstSlip()
            ?? FileProblems.Unparsed(at, WithoutPosition(complaint).TrimEnd('.'));
    }

    /// <summary>A character that cannot be seen, and that the parser would misread without complaint.</summary>
    public static Diagnostic? FindInvisible(SourceFile file)
    {
        var nul = file.Text.IndexOf('\0');
        if (nul >= 0)
        {
            return FileProblems.NulCharacter(new SourceSpan(file, nul, 1));
        }

        if (!file.Text.Contains('\u00A0'))
        {
            return null;
        }

        var space = HardSpace().Match(file.Text);
        return space.Success ? FileProblems.HardSpace(new SourceSpan(file, space.Groups[1].Index, 1)) : null;
    }

    private static string WithoutPosition(string complaint)
    {
        const string EndOfPosition = "): ";
        var cut = complaint.LastIndexOf(EndOfPosition, StringComparison.Ordinal);
        return cut < 0 ? complaint : complaint[(cut + EndOfPosition.Length)..];
    }

    private Diagnostic? FirstSlip()
    {
        var line = NextContent(0);
        while (line < file.LineCount)
        {
            if (CheckMargin(line) is { } margin)
            {
                return margin;
            }

            var entry = ReadEntry(line);
            if ((CheckIndent(entry) ?? CheckKeyless(entry) ?? CheckValue(entry)) is { } slip)
            {
                return slip;
            }

            // A key with nothing after it lets the next line choose its own, deeper column.
            line = entry.NextLine;
            if (!entry.Value.Success && line < file.LineCount && IndentOf(line) > _open.Peek().Column)
            {
                OpenLevel(line);
            }
        }

        return null;
    }

    private Entry ReadEntry(int line)
    {
        var parts = EntryParts().Match(file.Line(line)).Groups;
        var key = parts["key"];
        var value = parts["value"];
        var column = key.Success ? key.Index : IndentOf(line);
        var nextLine = value.Success ? EndOfValue(line, column) : NextContent(line + 1);
        return new Entry(line, key, value, nextLine);
    }

    private Diagnostic? CheckMargin(int line)
    {
        var text = file.Line(line);
        if (text.StartsWith(ConflictMarker, StringComparison.Ordinal))
        {
            return FileProblems.MergeConflict(At(line, 0, ConflictMarker.Length));
        }

        var indent = IndentOf(line);
        return text[indent] == '\t' ? FileProblems.Tab(At(line, indent)) : null;
    }

    private Diagnostic? CheckIndent(Entry entry)
    {
        var line = entry.Line;
        var indent = IndentOf(line);
        var innerLine = CloseLevelsPast(indent) ?? line;
        var leavesLevel = innerLine != line;
        if (_open.Count == 0 && !leavesLevel)
        {
            OpenLevel(line);
        }
        else if (!LinesUp(line, leavesLevel))
        {
            return FileProblems.OutOfLine(Word(line), innerLine + 1);
        }

        if (entry.Key.Success && entry.Key.Index > indent)
        {
            _open.Push(new Level(entry.Key.Index, line, HoldsItems: false));
        }

        return null;
    }

    private void OpenLevel(int line) => _open.Push(new Level(IndentOf(line), line, IsItem(line)));

    /// <summary>The first line of the outermost level that was closed, if any was.</summary>
    private int? CloseLevelsPast(int column)
    {
        int? line = null;
        while (_open.TryPeek(out var level) && level.Column > column)
        {
            line = _open.Pop().Line;
        }

        return line;
    }

    private bool LinesUp(int line, bool leavesLevel)
    {
        if (!_open.TryPeek(out var level) || level.Column != IndentOf(line))
        {
            return false;
        }

        var returnsToList = leavesLevel && level.HoldsItems;
        return !returnsToList || IsItem(line);
    }

    private Diagnostic? CheckKeyless(Entry entry)
    {
        if (entry.Key.Success || !entry.Value.Success || NeedsNoKey(entry))
        {
            return null;
        }

        var text = entry.Value.Value;
        var start = entry.Value.Index;
        if (ColonWithoutSpace().Match(text) is { Success: true } colon)
        {
            return FileProblems.ColonWithoutSpace(At(entry.Line, start + colon.Length - 1));
        }

        if (EqualsSign().Match(text) is { Success: true } equals)
        {
            return FileProblems.EqualsForColon(At(entry.Line, start + equals.Length - 1));
        }

        if (text[0] == '-' && YamlValueTraps.StartsWithKey(text[1..]))
        {
            return FileProblems.DashWithoutSpace(At(entry.Line, start));
        }

        return FileProblems.NoKey(Word(entry.Line, start));
    }

    // Text without a key is fine as an item of a list, or as the whole value of the key above it.
    private bool NeedsNoKey(Entry entry)
    {
        if (entry.Value.Value[0] is '{' or '[' or '"' or '\'')
        {
            return true;
        }

        var isOneLine = entry.NextLine == NextContent(entry.Line + 1);
        return isOneLine && (IsItem(entry.Line) || IsAloneInLevel(entry));
    }

    private bool IsAloneInLevel(Entry entry)
    {
        var isFirst = _open.Peek().Line == entry.Line;
        var isLast = entry.NextLine == file.LineCount || IndentOf(entry.NextLine) < IndentOf(entry.Line);
        return isFirst && isLast;
    }

    private Diagnostic? CheckValue(Entry entry)
    {
        if (!entry.Value.Success)
        {
            return null;
        }

        var start = file.StartOfLine(entry.Line) + entry.Value.Index;
        var end = entry.NextLine < file.LineCount ? file.StartOfLine(entry.NextLine) : file.Text.Length;
        var text = file.Text[start..end];
        var (length, slip) = new YamlValueTraps(file, start, text).Measure();
        if (slip is not null || Surplus().Match(text, length) is not { Success: true } surplus)
        {
            return slip;
        }

        var offset = start + surplus.Groups[1].Index;
        var surplusLine = file.LineOf(offset);
        if (surplusLine == file.LineOf(start + length - 1))
        {
            return FileProblems.TextAfterValue(new SourceSpan(file, offset, 1), text[length - 1]);
        }

        return CheckMargin(surplusLine) ?? FileProblems.IndentedUnderValue(Word(surplusLine), entry.Line + 1);
    }

    private int EndOfValue(int line, int column)
    {
        var next = NextContent(line + 1);
        while (next < file.LineCount && ContinuesValue(next, column))
        {
            next = NextContent(next + 1);
        }

        return next;
    }

    private bool ContinuesValue(int line, int column)
    {
        var indent = IndentOf(line);
        var closesBraces = file.Line(line)[indent] is '}' or ']';
        return (indent > column || closesBraces) && CheckMargin(line) is null;
    }

    private int NextContent(int line)
    {
        while (line < file.LineCount && file.Line(line).Trim() is "" or "---" or ['#', ..])
        {
            line++;
        }

        return line;
    }

    private int IndentOf(int line) => file.Line(line).AsSpan().IndexOfAnyExcept(' ');

    private bool IsItem(int line) => file.Line(line).Trim() is "-" or ['-', ' ', ..];

    private SourceSpan At(int line, int column, int length = 1) => new(file, file.StartOfLine(line) + column, length);

    private SourceSpan Word(int line, int? column = null)
    {
        var start = column ?? IndentOf(line);
        var length = file.Line(line).Skip(start).TakeWhile(letter => letter is not (' ' or ':')).Count();
        return At(line, start, Math.Max(1, length));
    }

    [GeneratedRegex($"{IndentAndDashes}(?:{KeyAndColon})?{Value}?")]
    private static partial Regex EntryParts();

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])?:")]
    private static partial Regex ColonWithoutSpace();

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])? *=")]
    private static partial Regex EqualsSign();

    [GeneratedRegex(@"\G(?>(?:\s+|#.*)*)(\S)")]
    private static partial Regex Surplus();

    [GeneratedRegex(
        @"^(?>[ -]*)(?:[\w\[\],]+:)?(\u00A0)(?:(?<=:\u00A0)|(?>[\u00A0 -]*)[\w\[\],]+:)",
        RegexOptions.Multiline
    )]
    private static partial Regex HardSpace();

    /// <summary>A column at which keys or dashes may stand, with the first line that used it.</summary>
    private readonly record struct Level(int Column, int Line, bool HoldsItems);

    /// <summary>A line's key and the start of its value. The entry after it starts at <c>NextLine</c>.</summary>
    private sealed record Entry(int Line, Group Key, Group Value, int NextLine);
}
