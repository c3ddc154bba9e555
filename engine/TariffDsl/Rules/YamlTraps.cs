using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>
/// Finds the slip behind a YAML parser's complaint. The parser stops where it can no longer go on, which is often lines
/// past the mistake, so this reads the file from the top as a person would: one key and its value at a time.
/// </summary>
internal sealed partial class YamlTraps(SourceFile file)
{
    // The columns at which keys and dashes may stand, innermost last, each with the first line that used it.
    private readonly Stack<(int Column, int Line, bool HoldsItems)> _open = [];

    public static Diagnostic Explain(SourceFile file, int offset, string complaint)
    {
        offset = Math.Clamp(offset, 0, file.Text.Length);
        var reason = complaint[
            (complaint.LastIndexOf("): ", StringComparison.Ordinal) is >= 0 and var cut ? cut + 3 : 0)..
        ]
            .TrimEnd('.');
        return HiddenCharacters.FindSeparator(file)
            ?? new YamlTraps(file).FirstSlip()
            ?? FileProblems.Unparsed(new SourceSpan(file, offset, 1), reason);
    }

    /// <summary>A character that cannot be seen, and that the parser would misread without complaint.</summary>
    public static Diagnostic? FindInvisible(SourceFile file)
    {
        var text = file.Text;
        return text.IndexOf('\0') is >= 0 and var end ? FileProblems.NulCharacter(new SourceSpan(file, end, 1))
            : text.Contains('\u00A0') && HardSpace().Match(text) is { Success: true } space
                ? FileProblems.HardSpace(new SourceSpan(file, space.Groups[1].Index, 1))
            : null;
    }

    private Diagnostic? FirstSlip()
    {
        for (var line = NextContent(0); line < file.LineCount; )
        {
            if (CheckMargin(line) is { } margin)
            {
                return margin;
            }

            var entry = Entry().Match(file.Line(line));
            var (key, value) = (entry.Groups["key"], entry.Groups["value"]);
            var next = value.Success
                ? EndOfValue(line, key.Success ? key.Index : IndentOf(line))
                : NextContent(line + 1);
            var slip = CheckIndent(line, entry)
                ?? (value.Success && !key.Success ? CheckKeyless(line, entry, next) : null)
                ?? (value.Success ? CheckValue(line, file.StartOfLine(line) + value.Index, next) : null);
            if (slip is not null)
            {
                return slip;
            }

            // A key with nothing after it lets the next line choose its own, deeper column.
            if (!value.Success && next < file.LineCount && IndentOf(next) > _open.Peek().Column)
            {
                _open.Push((IndentOf(next), next, IsItem(next)));
            }

            line = next;
        }

        return null;
    }

    private Diagnostic? CheckMargin(int line) =>
        file.Line(line) switch
        {
            var text when text.StartsWith("<<<<<<<", StringComparison.Ordinal) => FileProblems.MergeConflict(
                At(line, 0, 7)
            ),
            var text when text[IndentOf(line)] == '\t' => FileProblems.Tab(At(line, IndentOf(line))),
            _ => null,
        };

    private Diagnostic? CheckIndent(int line, Match entry)
    {
        var (indent, inner) = (IndentOf(line), line);
        while (_open.TryPeek(out var level) && level.Column > indent)
        {
            inner = _open.Pop().Line;
        }

        if (_open.Count == 0 && inner == line)
        {
            _open.Push((indent, line, IsItem(line)));
        }
        else if (
            !_open.TryPeek(out var level)
            || level.Column != indent
            || (inner != line && level.HoldsItems && !IsItem(line))
        )
        {
            return FileProblems.OutOfLine(Word(line), inner + 1);
        }

        if (entry.Groups["key"] is { Success: true } key && key.Index > indent)
        {
            _open.Push((key.Index, line, false));
        }

        return null;
    }

    // Text without a key is fine as an item of a list, or as the whole value of the key above it.
    private Diagnostic? CheckKeyless(int line, Match entry, int next)
    {
        var value = entry.Groups["value"];
        var standsAlone =
            IsItem(line) || (_open.Peek().Line == line && (next == file.LineCount || IndentOf(next) < IndentOf(line)));
        return value.Value[0] is '{' or '[' or '"' or '\'' || (standsAlone && next == NextContent(line + 1)) ? null
            : ColonWithoutSpace().Match(value.Value) is { Success: true } colon
                ? FileProblems.ColonWithoutSpace(At(line, value.Index + colon.Length - 1))
            : EqualsSign().Match(value.Value) is { Success: true } equals
                ? FileProblems.EqualsForColon(At(line, value.Index + equals.Length - 1))
            : value.Value[0] == '-' && Key().IsMatch(value.Value[1..])
                ? FileProblems.DashWithoutSpace(At(line, value.Index))
            : FileProblems.NoKey(Word(line, value.Index));
    }

    private Diagnostic? CheckValue(int line, int start, int nextLine)
    {
        var text = file.Text[start..(nextLine < file.LineCount ? file.StartOfLine(nextLine) : file.Text.Length)];
        var firstLine = text.Split('\n', 2)[0];
        if (text[0] is '>' or '|')
        {
            return BlockHeader().IsMatch(firstLine)
                ? null
                : FileProblems.TextAfterBlockMark(new SourceSpan(file, start, 1));
        }

        var (length, slip) = text[0] switch
        {
            '"' or '\'' => MeasureQuoted(text, start),
            '{' or '[' => MeasureBraces(text, start),
            _ => MeasurePlain(text, start),
        };
        if (slip is not null || Surplus().Match(text, length) is not { Success: true } surplus)
        {
            return slip;
        }

        var (offset, later) = (start + surplus.Groups[1].Index, file.LineOf(start + surplus.Groups[1].Index));
        return later == file.LineOf(start + length - 1)
            ? FileProblems.TextAfterValue(new SourceSpan(file, offset, 1), text[length - 1])
            : CheckMargin(later) ?? FileProblems.IndentedUnderValue(Word(later), line + 1);
    }

    private (int Length, Diagnostic? Slip) MeasureQuoted(string text, int start) =>
        Quoted().Match(text) is { Success: true } quoted
            ? (quoted.Length, null)
            : (0, FileProblems.NeverClosed(new SourceSpan(file, start, 1), text[0]));

    private (int Length, Diagnostic? Slip) MeasureBraces(string text, int start)
    {
        var (depth, hasKey) = (0, false);
        foreach (Match token in FlowToken().Matches(text))
        {
            var at = new SourceSpan(file, start + token.Index, 1);
            switch (token.Value)
            {
                case "[" when token.Index > 0 && char.IsLetterOrDigit(text[token.Index - 1]):
                    return (0, FileProblems.BracketInBraces(at));
                case ":" when hasKey:
                    return (0, FileProblems.SecondColonInBraces(at));
                case "}" or "]" when --depth == 0:
                    return (token.Index + 1, null);
                case "{" or "[" or "," or ":":
                    (depth, hasKey) = (depth + (token.Value is "{" or "[" ? 1 : 0), token.Value == ":");
                    break;
            }
        }

        return (0, FileProblems.NeverClosed(new SourceSpan(file, start, 1), text[0] == '{' ? '}' : ']'));
    }

    // Plain text runs on over deeper lines, until one of them looks like a key.
    private (int Length, Diagnostic? Slip) MeasurePlain(string text, int start)
    {
        if (text is ['@' or '`' or '%' or ',' or ']' or '}', ..] or ['-' or '?' or '*', ' ', ..])
        {
            return (0, FileProblems.BadFirstCharacter(new SourceSpan(file, start, 1), text[0]));
        }

        if (text[0] is '&' or '!' || ColonInPlain().Match(text) is not { Success: true } colon)
        {
            return (text.Length, null);
        }

        var (at, line) = (colon.Groups[1].Index, file.LineOf(start + colon.Groups[1].Index));
        return line != file.LineOf(start) && Key().IsMatch(file.Line(line).TrimStart(' ', '\t', '-'))
            ? (text.AsSpan(0, text.LastIndexOf('\n', at)).TrimEnd().Length, null)
            : (0, FileProblems.ColonInText(new SourceSpan(file, start + at, 1)));
    }

    private int EndOfValue(int line, int column)
    {
        do
        {
            line = NextContent(line + 1);
        } while (
            line < file.LineCount
            && (IndentOf(line) > column || file.Line(line)[IndentOf(line)] is '}' or ']')
            && CheckMargin(line) is null
        );
        return line;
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
        return At(
            line,
            start,
            Math.Max(1, file.Line(line).Skip(start).TakeWhile(letter => letter is not (' ' or ':')).Count())
        );
    }

    [GeneratedRegex(
        """^(?> *)(?>(?:-(?: +|$))*)(?:(?<key>"[^"]*"|'[^']*'|(?!-\w)[^\s"'{\[#][^:#]*):(?:[ \t]+|$))?(?<value>[^#].*)?"""
    )]
    private static partial Regex Entry();

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])?:(?:\s|$)")]
    private static partial Regex Key();

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])?:")]
    private static partial Regex ColonWithoutSpace();

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])? *=")]
    private static partial Regex EqualsSign();

    [GeneratedRegex(@"^[>|][-+\d]{0,2}(?:\s+#.*|\s*)$")]
    private static partial Regex BlockHeader();

    [GeneratedRegex("""^(?:"(?>[^"\\]+|\\[\s\S])*"|'(?>[^']+|'')*')""")]
    private static partial Regex Quoted();

    [GeneratedRegex("""(?<=[\s\[{,])(?:"(?>[^"\\\n]+|\\.)*"|'[^'\n]*'|#.*)|[\[\]{},]|:(?=\s)""")]
    private static partial Regex FlowToken();

    [GeneratedRegex(@"^(?>[^:#]+|:(?=\S)|(?<=\S)#|#.*)*(:)")]
    private static partial Regex ColonInPlain();

    [GeneratedRegex(@"\G(?>(?:\s+|#.*)*)(\S)")]
    private static partial Regex Surplus();

    [GeneratedRegex(
        @"^(?>[ -]*)(?:[\w\[\],]+:)?(\u00A0)(?:(?<=:\u00A0)|(?>[\u00A0 -]*)[\w\[\],]+:)",
        RegexOptions.Multiline
    )]
    private static partial Regex HardSpace();
}
