namespace TariffDsl.Tests.Support;

/// <summary>Source text in which «guillemets» mark the spans that a test expects.</summary>
internal sealed record Marked(string Text, IReadOnlyList<Range> Spans)
{
    /// <summary>Each span as <c>line:column+length</c>, counted from 1.</summary>
    public IEnumerable<string> Places =>
        Spans.Select(span =>
            Place(
                Text.AsSpan(..span.Start).Count('\n') + 1,
                span.Start.Value - Text[..span.Start].LastIndexOf('\n'),
                Text[span].Length
            )
        );

    public static Marked Parse(string source)
    {
        var text = "";
        var spans = new List<Range>();
        var pieces = source.Split('«', '»');
        for (var i = 0; i < pieces.Length; i++)
        {
            spans.AddRange(i % 2 == 1 ? [text.Length..(text.Length + pieces[i].Length)] : []);
            text += pieces[i];
        }

        return new Marked(text, spans);
    }

    public static string PlaceOf(Diagnostic problem) =>
        problem.Location is { } at ? Place(at.Line, at.Column, at.Length) : "nowhere";

    private static string Place(int line, int column, int length) => $"{line}:{column}+{length}";
}
