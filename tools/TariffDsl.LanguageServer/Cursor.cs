using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer;

/// <summary>The place in a rule file that a request is about.</summary>
internal sealed record Cursor(PackSnapshot Pack, PackFile File, int Offset)
{
    /// <summary>The letters and digits around it; empty if there are none.</summary>
    public SourceSpan WordSpan
    {
        get
        {
            var text = File.Source.Text;
            var end = Offset + text.Skip(Offset).TakeWhile(IsWordPart).Count();
            var start = Offset;
            while (start > 0 && IsWordPart(text[start - 1]))
            {
                start--;
            }

            return new SourceSpan(File.Source, start, end - start);
        }
    }

    /// <summary>
    /// The name here, which is never a word of a title or a comment unless the file cannot be read well enough to tell.
    /// </summary>
    public string? Name
    {
        get
        {
            if (!PackSnapshot.IsSection(File))
            {
                return null;
            }

            return File.Section.Problems.Count > 0
                ? File.Source.Text[WordSpan.Start..WordSpan.End]
                : Mentions.In(File).FirstOrDefault(Touches)?.Name;
        }
    }

    public Symbol? Symbol => Name is { } name ? Pack.Known?.Find(name) : null;

    public Dimension? Dimension =>
        Name is { } name ? Pack.Known?.DimensionIndexed(name) ?? Pack.Known?.DimensionNamed(name) : null;

    private bool Touches(Mention mention) => mention.Span.Start <= Offset && Offset <= mention.Span.End;

    private static bool IsWordPart(char letter) => char.IsLetterOrDigit(letter) || letter == '_';
}
