using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;
using YamlDotNet.Core;

namespace TariffDsl.Rules;

/// <summary>
/// Keeps what is read of a YAML file the same as what a reviewer sees. The parser ends a line at three separators that
/// most editors do not, so it is given a stand-in for each. They are one character long, which keeps every position.
/// </summary>
internal static partial class HiddenCharacters
{
    private const string Separators = "\u0085\u2028\u2029";

    // Unicode reserves these for a program's own use.
    private const string StandIns = "\uFDD0\uFDD1\uFDD2";

    /// <summary>Whether the parser reads other characters for a text than were written.</summary>
    public static bool IsIn(string text) => text.AsSpan().ContainsAny(Separators);

    /// <summary>The text to give the parser.</summary>
    public static string Mask(string text) =>
        text.AsSpan().ContainsAny(Separators)
            ? Swap(SeparatorAtLineEnd().Replace(text, " "), Separators, StandIns)
            : text;

    /// <summary>A scalar's text as it was written.</summary>
    /// <exception cref="TariffException">It holds a separator that may have been meant to end its line.</exception>
    public static string Unmask(string value, ScalarStyle style, SourceSpan span)
    {
        if (!value.AsSpan().ContainsAny(StandIns))
        {
            return value;
        }

        var text = Swap(value, StandIns, Separators);
        var isQuoted = style is ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted;
        var offset = span.File.Text.AsSpan(span.Start, span.Length).IndexOfAny(Separators);
        if (offset < 0 || (isQuoted && !SeparatorInScriptComment().IsMatch(text)))
        {
            return text;
        }

        throw new TariffException(HiddenCharacterProblems.Separator(new SourceSpan(span.File, span.Start + offset, 1)));
    }

    /// <summary>
    /// A separator outside comments and quotes, which is the likely reason why a file cannot be parsed.
    /// </summary>
    public static Diagnostic? FindSeparator(SourceFile file) =>
        BareSeparator().Match(file.Text) is { Success: true } found
            ? HiddenCharacterProblems.Separator(new SourceSpan(file, found.Groups[1].Index, 1))
            : null;

    /// <summary>A character that makes some editors, or a diff, show other text than is read.</summary>
    public static Diagnostic? FindDisguise(SourceFile file)
    {
        if (MayReorder(file.Text) && Reordering().Match(file.Text) is { Success: true } control)
        {
            return HiddenCharacterProblems.Reordering(new SourceSpan(file, control.Index, 1));
        }

        // In a diff, all the lines that lone CRs end are one line.
        var isInComment = false;
        for (var line = 0; file.LoneReturns.Count > 0 && line + 1 < file.LineCount; line++)
        {
            var end = file.StartOfLine(line + 1) - 1;
            isInComment = file.LoneReturns.Contains(end) && (isInComment || Comment().IsMatch(file.Line(line)));
            if (isInComment && file.Line(line + 1).Trim() is not ("" or ['#', ..]))
            {
                return HiddenCharacterProblems.LoneReturn(new SourceSpan(file, end, 1));
            }
        }

        return null;
    }

    // Preparing the pattern takes longer than reading a small pack, and few files need it.
    private static bool MayReorder(string text) =>
        text.AsSpan().ContainsAny('\u202D', '\u202E', '\u202B') || text.AsSpan().ContainsAny('\u2067', '\u001B', '\b');

    private static string Swap(string text, string from, string to)
    {
        for (var i = 0; i < from.Length; i++)
        {
            text = text.Replace(from[i], to[i]);
        }

        return text;
    }

    // It does not matter whether such a one ends its line.
    [GeneratedRegex(@"[\u0085\u2028\u2029](?=[ \t\u0085\u2028\u2029]{0,200}$)", RegexOptions.Multiline)]
    private static partial Regex SeparatorAtLineEnd();

    // The C# compiler would end the comment there.
    [GeneratedRegex(@"(?<!https?:)//.*[\u0085\u2028\u2029]")]
    private static partial Regex SeparatorInScriptComment();

    [GeneratedRegex("""^[^#"'\n\u0085\u2028\u2029]*([\u0085\u2028\u2029])(?=.*\S)""", RegexOptions.Multiline)]
    private static partial Regex BareSeparator();

    // An override, a terminal's escape or backspace, or right-to-left text that runs on past a quote or a comment's
    // mark.
    [GeneratedRegex(
        """[\u202D\u202E\u001B\u0008]|[\u202B\u2067](?=[^\u202B\u2067\u202C\u2069\n]*(?:["'][ \t]*[,:\]}]|[ \t]#))"""
    )]
    private static partial Regex Reordering();

    [GeneratedRegex(@"(?:^|\s)#")]
    private static partial Regex Comment();
}
