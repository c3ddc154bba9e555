using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Diagnostics;

namespace TariffDsl.LanguageServer;

/// <summary>Lays a rule file out as <c>tariff fmt</c> does.</summary>
internal static class Formatting
{
    /// <summary>No edit if the file is laid out already, or has a mistake that keeps it from being so.</summary>
    /// <param name="cursor">Any place in the file.</param>
    /// <param name="typed">The editor's text, with its own line ends; null if the file is not open.</param>
    public static IEnumerable<TextEdit> Of(Cursor cursor, string? typed)
    {
        var before = cursor.File.Source;
        var formatted = RuleFormatter.Format(typed ?? before.Text, before.Path);
        if (cursor.File.BelongsToData || !formatted.IsChanged)
        {
            return [];
        }

        // The lines that stay at either end are left alone, so that the editor's cursor and marks stay there too.
        var old = before.Text;
        var laidOut = new SourceFile(before.Path, formatted.Text).Text;
        var start = before.StartOfLine(before.LineOf(old.AsSpan().CommonPrefixLength(laidOut)));
        var kept = LengthOfCommonLastLines(old[start..], laidOut[start..]);
        var lineEnd = formatted.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var edit = new TextEdit
        {
            Range = Places.RangeOf(new SourceSpan(before, start, old.Length - kept - start)),
            NewText = laidOut[start..^kept].Replace("\n", lineEnd, StringComparison.Ordinal),
        };
        return [edit];
    }

    private static int LengthOfCommonLastLines(string one, string other)
    {
        var alike = one.Reverse().Zip(other.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var firstLineEnd = one.IndexOf('\n', one.Length - alike);
        return firstLineEnd < 0 ? 0 : one.Length - firstLineEnd - 1;
    }
}
