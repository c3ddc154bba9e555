using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>How long a value is, or the slip that keeps it from being read.</summary>
internal readonly record struct ValueExtent(int Length, Diagnostic? Slip = null);

/// <summary>Finds the slip inside one value, for <see cref="YamlTraps"/>.</summary>
/// <param name="file">The file that could not be parsed.</param>
/// <param name="start">Where the value starts in it.</param>
/// <param name="text">Everything from there to the next entry.</param>
internal sealed partial class YamlValueTraps(SourceFile file, int start, string text)
{
    public static bool StartsWithKey(string line) => Key().IsMatch(line);

    public ValueExtent Measure() =>
        text[0] switch
        {
            '>' or '|' => MeasureBlock(),
            '"' or '\'' => MeasureQuoted(),
            '{' or '[' => MeasureBraces(),
            _ => MeasurePlain(),
        };

    private ValueExtent MeasureBlock()
    {
        var firstLine = text.Split('\n', 2)[0];
        return BlockHeader().IsMatch(firstLine) ? new(text.Length) : Slip(FileProblems.TextAfterBlockMark(At(0)));
    }

    private ValueExtent MeasureQuoted()
    {
        var quoted = Quoted().Match(text);
        return quoted.Success ? new(quoted.Length) : Slip(FileProblems.NeverClosed(At(0), text[0]));
    }

    private ValueExtent MeasureBraces()
    {
        var depth = 0;
        var hasKey = false;
        foreach (Match token in FlowToken().Matches(text))
        {
            switch (token.Value)
            {
                case "[" when token.Index > 0 && char.IsLetterOrDigit(text[token.Index - 1]):
                    return Slip(FileProblems.BracketInBraces(At(token.Index)).FixedBy(QuotesInBraces(token.Index)));
                case ":" when hasKey:
                    return Slip(FileProblems.SecondColonInBraces(At(token.Index)));
                case ":" or ",":
                    hasKey = token.Value == ":";
                    break;
                case "{" or "[":
                    depth++;
                    hasKey = false;
                    break;
                case "}" or "]" when depth == 1:
                    return new(token.Index + 1);
                case "}" or "]":
                    depth--;
                    break;
            }
        }

        return Slip(FileProblems.NeverClosed(At(0), text[0] == '{' ? '}' : ']'));
    }

    // Plain text runs on over deeper lines, until one of them looks like a key.
    private ValueExtent MeasurePlain()
    {
        if (text is ['@' or '`' or '%' or ',' or ']' or '}', ..] or ['-' or '?' or '*', ' ', ..])
        {
            return Slip(FileProblems.BadFirstCharacter(At(0), text[0]));
        }

        if (text[0] is '&' or '!' || ColonInPlain().Match(text) is not { Success: true } found)
        {
            return new(text.Length);
        }

        var colon = found.Groups[1].Index;
        var line = file.LineOf(start + colon);
        if (line == file.LineOf(start) || !StartsWithKey(file.Line(line).TrimStart(' ', '\t', '-')))
        {
            return Slip(FileProblems.ColonInText(At(colon)).FixedBy(QuotesAroundAll()));
        }

        var linesAbove = text.AsSpan(0, text.LastIndexOf('\n', colon));
        return new(linesAbove.TrimEnd().Length);
    }

    // Past a line end or a #, it is not clear where the value stops.
    private Fix? QuotesAroundAll()
    {
        var value = text.TrimEnd();
        return value.AsSpan().ContainsAny('\n', '#') ? null : Fix.Quote(new SourceSpan(file, start, value.Length));
    }

    private Fix? QuotesInBraces(int bracket)
    {
        var values = ValueInBraces().Matches(text).Select(match => match.Groups["value"]);
        var value = values.FirstOrDefault(value => value.Index < bracket && bracket < value.Index + value.Length);
        return value is null
            ? null
            : Fix.Quote(new SourceSpan(file, start + value.Index, value.Value.TrimEnd().Length));
    }

    private SourceSpan At(int offset) => new(file, start + offset, 1);

    private static ValueExtent Slip(Diagnostic problem) => new(0, problem);

    [GeneratedRegex(@"^\w+(?:\[[^\]]*\])?:(?:\s|$)")]
    private static partial Regex Key();

    // A value on one line, up to the next key or the closing brace.
    [GeneratedRegex(@": +(?<value>(?>[^\n:{}#,]+|,(?! *\w+:))+)(?=[,}])")]
    private static partial Regex ValueInBraces();

    [GeneratedRegex(@"^[>|][-+\d]{0,2}(?:\s+#.*|\s*)$")]
    private static partial Regex BlockHeader();

    [GeneratedRegex("""^(?:"(?>[^"\\]+|\\[\s\S])*"|'(?>[^']+|'')*')""")]
    private static partial Regex Quoted();

    [GeneratedRegex("""(?<=[\s\[{,])(?:"(?>[^"\\\n]+|\\.)*"|'[^'\n]*'|#.*)|[\[\]{},]|:(?=\s)""")]
    private static partial Regex FlowToken();

    [GeneratedRegex(@"^(?>[^:#]+|:(?=\S)|(?<=\S)#|#.*)*(:)")]
    private static partial Regex ColonInPlain();
}
