using TariffDsl.Diagnostics;
using YamlDotNet.Core.Tokens;

namespace TariffDsl.Rules.Layout;

/// <summary>
/// A file's comments, which are taken in order as the entries around them are read. A directive, <c>---</c> and
/// <c>...</c> count as comments, since they too only need a line of their own.
/// </summary>
internal sealed class CommentQueue
{
    private readonly SourceFile _file;
    private readonly Queue<SourceSpan> _comments = new();

    public CommentQueue(SourceFile file, IEnumerable<Token> tokens)
    {
        _file = file;
        var searched = 0;
        foreach (var token in tokens.Where(token => token is Scalar or Anchor or AnchorAlias || IsMarker(token)))
        {
            var start = (int)token.Start.Index;
            var isBlock = token is Scalar scalar && WrittenScalars.IsBlock(scalar);
            FindComments(searched, isBlock ? EndOfLine(start) : start);
            searched = IsMarker(token) ? EndOfMarker(start) : (int)token.End.Index;
            if (IsMarker(token))
            {
                _comments.Enqueue(new SourceSpan(file, start, searched - start));
            }
        }

        FindComments(searched, file.Text.Length);
    }

    public static bool IsMarker(Token token) =>
        token is DocumentStart or DocumentEnd or VersionDirective or TagDirective;

    /// <summary>Takes all that come before an offset.</summary>
    public List<string> TakeBefore(int offset) => TakeWhile(comment => comment.Start < offset);

    /// <summary>Takes those before an offset for as long as they stand in a column.</summary>
    public List<string> TakeInColumn(int column, int before) =>
        TakeWhile(comment => comment.Start < before && ColumnOf(comment.Start) == column && IsAlone(comment));

    /// <summary>Takes the next if it is on the line of one offset, and comes before another.</summary>
    public string? TakeBeside(int offset, int before)
    {
        var isBeside =
            _comments.TryPeek(out var next)
            && next.Start < before
            && _file.Text[next.Start] == '#'
            && _file.LineOf(next.Start) == _file.LineOf(offset);
        return isBeside ? TextOf(_comments.Dequeue()) : null;
    }

    public int ColumnOf(int offset) => offset - _file.StartOfLine(_file.LineOf(offset));

    // A blank line between two comments parts two paragraphs, and is given as an empty one.
    private List<string> TakeWhile(Func<SourceSpan, bool> isWanted)
    {
        var lines = new List<string>();
        SourceSpan? previous = null;
        while (_comments.TryPeek(out var next) && isWanted(next))
        {
            if (previous is not null && HasBlankLineBetween(previous, next))
            {
                lines.Add("");
            }

            previous = _comments.Dequeue();
            lines.Add(TextOf(previous));
        }

        return lines;
    }

    private bool HasBlankLineBetween(SourceSpan first, SourceSpan second)
    {
        var gap = _file.Text.AsSpan(first.End, second.Start - first.End);
        return IsAlone(first) && gap.IsWhiteSpace() && gap.Count('\n') > 1;
    }

    private bool IsAlone(SourceSpan comment) =>
        _file.Text.AsSpan(_file.StartOfLine(_file.LineOf(comment.Start))..comment.Start).IsWhiteSpace();

    // The scanner gives some markers no length.
    private int EndOfMarker(int start) => _file.Text[start] == '%' ? EndOfLine(start) : start + "---".Length;

    // Between scalars there is only punctuation, so any # starts a comment.
    private void FindComments(int from, int to)
    {
        while (from < to && _file.Text.IndexOf('#', from, to - from) is >= 0 and var start)
        {
            from = EndOfLine(start);
            _comments.Enqueue(new SourceSpan(_file, start, from - start));
        }
    }

    private int EndOfLine(int offset) => _file.Text.IndexOf('\n', offset) is >= 0 and var end ? end : _file.Text.Length;

    private string TextOf(SourceSpan comment) => _file.Text[comment.Start..comment.End].TrimEnd(' ', '\t');
}
