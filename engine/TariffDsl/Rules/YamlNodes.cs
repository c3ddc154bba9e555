using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using YamlDotNet.Core;

namespace TariffDsl.Rules;

/// <summary>A piece of a YAML file that remembers where it stands.</summary>
internal abstract class YamlNode(SourceSpan span)
{
    public SourceSpan Span => span;
}

internal sealed class YamlList(SourceSpan span, IReadOnlyList<YamlNode> items) : YamlNode(span)
{
    public IReadOnlyList<YamlNode> Items => items;
}

internal sealed record YamlEntry(YamlScalar Key, YamlNode Value)
{
    /// <summary>
    /// Whether it is no key at all, but what follows a comma inside braces: <c>{ about: Load, net }</c>.
    /// </summary>
    public bool IsTailOfText =>
        Value is YamlScalar { IsBlank: true }
        && Key.Span.File.Text.AsSpan(0, Key.Span.Start).TrimEnd().EndsWith(",")
        && !Key.Span.File.Text.AsSpan(Key.Span.End).StartsWith(":");
}

internal sealed class YamlMap(SourceSpan span, IReadOnlyList<YamlEntry> entries) : YamlNode(span)
{
    public IReadOnlyList<YamlEntry> Entries => entries;

    public YamlNode? this[string key]
    {
        get
        {
            for (var i = 0; i < entries.Count; i++)
            {
                if (entries[i].Key.Text == key)
                {
                    return entries[i].Value;
                }
            }

            return null;
        }
    }

    public bool HasAnyOf(params string[] keys) => entries.Any(entry => keys.Contains(entry.Key.Text));
}

/// <summary>A scalar, always kept as text so that no number passes through a float.</summary>
internal sealed class YamlScalar(SourceSpan span, string text, ScalarStyle style) : YamlNode(span)
{
    private int[]? _offsets;

    public string Text => text;

    /// <summary>Whether nothing at all was written, as opposed to <c>""</c>.</summary>
    public bool IsBlank => text.Length == 0 && style == ScalarStyle.Plain;

    /// <summary>Where the value stands in the file, without its quotes.</summary>
    public SourceSpan InnerSpan => SpanOf(new TextSpan(0, text.TrimEnd().Length));

    /// <summary>The quote that can be written inside it without an escape.</summary>
    public char InnerQuote => style == ScalarStyle.DoubleQuoted ? '\'' : '"';

    /// <summary>
    /// Where a stretch of the value stands in the file, allowing for quotes, escapes and folded lines.
    /// </summary>
    public SourceSpan SpanOf(TextSpan part)
    {
        if (part.Length == 0 || part.End > text.Length)
        {
            return Span;
        }

        _offsets ??= Align();
        var start = _offsets[part.Start];
        var last = _offsets[part.End - 1];
        var end = last + WrittenLengthAt(last);
        return new SourceSpan(Span.File, start, end - start);
    }

    // YAML only ever drops or changes white space, quotes and escapes, so the other characters stand in the file in
    // order.
    private int[] Align()
    {
        var at = StartOfText();
        var offsets = new int[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            var isVisible = !char.IsWhiteSpace(text[i]);
            while (isVisible && IsWhiteSpaceAt(at))
            {
                at += EscapeAt(at) is null ? 1 : 2;
            }

            offsets[i] = Math.Min(at, Span.End - 1);
            if (isVisible && at < Span.End)
            {
                at += WrittenLengthAt(at);
            }
        }

        return offsets;
    }

    private bool IsWhiteSpaceAt(int at)
    {
        if (at >= Span.End)
        {
            return false;
        }

        return char.IsWhiteSpace(Span.File.Text[at]) || EscapeAt(at) is 'n' or 'r' or 't' or '_' or ' ' or '\n';
    }

    private int WrittenLengthAt(int at) =>
        EscapeAt(at) switch
        {
            null => 1,
            'x' => 4,
            'u' => 6,
            'U' => 9, // One short, since it stands for two characters of the text.
            _ => 2,
        };

    private int StartOfText()
    {
        var written = Span.File.Text.AsSpan(Span.Start, Span.Length);
        var withoutAnchor = written is ['&', ..] ? written[(written.IndexOfAny(' ', '\n') + 1)..].TrimStart() : written;
        var opening = style switch
        {
            ScalarStyle.Literal or ScalarStyle.Folded => withoutAnchor.IndexOf('\n') + 1,
            ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted => 1,
            _ => 0,
        };
        return Span.End - withoutAnchor.Length + opening;
    }

    /// <summary>The character after the mark, if an escape starts here.</summary>
    private char? EscapeAt(int at)
    {
        if (at + 1 >= Span.End)
        {
            return null;
        }

        var source = Span.File.Text;
        var isEscape = (style, source[at]) is (ScalarStyle.DoubleQuoted, '\\') or (ScalarStyle.SingleQuoted, '\'');
        return isEscape ? source[at + 1] : null;
    }
}
