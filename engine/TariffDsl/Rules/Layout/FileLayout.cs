using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using YamlDotNet.Core;

namespace TariffDsl.Rules.Layout;

/// <summary>Lays out one rule file, and proves that it still says the same.</summary>
internal static class FileLayout
{
    private const string ByteOrderMark = "\uFEFF";

    public static FormattedText Format(string text, string shownAs)
    {
        var problems = new List<Diagnostic>();
        var file = new SourceFile(shownAs, text.EndsWith('\n') ? text : text + LineEndOf(text));
        var root = YamlReader.Read(file, problems);
        if (root is not null)
        {
            problems.AddRange(SyntaxErrors(root, Place.File).DistinctBy(problem => problem.Location));
        }

        // Anything but a map is no rule file, which is for a check to say.
        if (
            problems.Count > 0
            || root is not YamlMap { Entries.Count: > 0 }
            || LayOut(root, problems) is not { } laidOut
        )
        {
            return new FormattedText(text, IsChanged: false, problems);
        }

        var mark = text.StartsWith(ByteOrderMark, StringComparison.Ordinal) ? ByteOrderMark : "";
        var formatted = mark + laidOut.Replace("\n", LineEndOf(text), StringComparison.Ordinal);
        return new FormattedText(formatted, IsChanged: formatted != text, []);
    }

    private static string LineEndOf(string text) => text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    private static string? LayOut(YamlNode root, List<Diagnostic> problems)
    {
        var file = root.Span.File;
        SourceSpan? change;
        try
        {
            var text = LayoutWriter.Write(LayoutReader.Read(file));
            change = text == file.Text ? null : Meaning.FindChange(root, new SourceFile(file.Path, text));
            if (change is null)
            {
                return text;
            }
        }
        catch (YamlException failure)
        {
            change = new SourceSpan(file, Math.Min((int)failure.Start.Index, file.Text.Length), 0);
        }

        problems.Add(LayoutProblems.WouldChangeMeaning(change));
        return null;
    }

    private static IEnumerable<Diagnostic> SyntaxErrors(YamlNode node, Place place) =>
        node switch
        {
            YamlMap map => map.Entries.SelectMany(entry => SyntaxErrors(entry.Value, place.OfValue(entry.Key.Text))),
            YamlList list => list.Items.SelectMany(item => SyntaxErrors(item, place.OfItems())),
            YamlScalar { IsBlank: false } formula when place == Place.Formula => SyntaxErrors(formula),
            _ => [],
        };

    private static Diagnostic[] SyntaxErrors(YamlScalar formula) =>
        FormulaGrammar.Read(formula.Text).Error is { } error ? [FileProblems.BadSyntax(formula, error)] : [];
}
