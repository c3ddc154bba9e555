using System.Globalization;
using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using YamlDotNet.Core.Tokens;

namespace TariffDsl.Rules.Layout;

/// <summary>
/// Compares a file with its new layout. It reads both as the engine does, and takes the comments from YamlDotNet, so it
/// does not share the mistakes of the code that lays files out.
/// </summary>
internal static class Meaning
{
    /// <summary>The first place in the old file whose value or comment the new one does not have; null if none.</summary>
    public static SourceSpan? FindChange(YamlNode before, SourceFile after)
    {
        var problems = new List<Diagnostic>();
        if (YamlReader.Read(after, problems) is not { } root || problems.Count > 0)
        {
            return before.Span;
        }

        return FindChange(before, root, Place.File) ?? FindChangedComment(before.Span.File, after);
    }

    private static SourceSpan? FindChange(YamlNode before, YamlNode after, Place place) =>
        (before, after) switch
        {
            (YamlScalar old, YamlScalar now) when IsSame(old, now, place) => null,
            (YamlList old, YamlList now) when old.Items.Count == now.Items.Count => old
                .Items.Zip(now.Items, (first, second) => FindChange(first, second, place.OfItems()))
                .FirstOrDefault(change => change is not null),
            (YamlMap old, YamlMap now) when old.Entries.Count == now.Entries.Count => old
                .Entries.Zip(now.Entries, (first, second) => FindChange(first, second, place))
                .FirstOrDefault(change => change is not null),
            _ => before.Span,
        };

    private static SourceSpan? FindChange(YamlEntry before, YamlEntry after, Place map) =>
        FindChange(before.Key, after.Key, map.OfKeys())
        ?? FindChange(before.Value, after.Value, map.OfValue(before.Key.Text));

    private static bool IsSame(YamlScalar before, YamlScalar after, Place place)
    {
        if (before.Text == after.Text)
        {
            return before.IsBlank == after.IsBlank;
        }

        if (place == Place.Prose)
        {
            return WordsOf(before).SequenceEqual(WordsOf(after));
        }

        return place == Place.Formula
            && FormulaGrammar.Read(before.Text).Syntax is { } old
            && FormulaGrammar.Read(after.Text).Syntax is { } now
            && Tree(old) == Tree(now);
    }

    private static string[] WordsOf(YamlScalar prose) =>
        prose.Text.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A syntax tree as text, without its positions.</summary>
    private static string Tree(ExpressionSyntax? syntax) =>
        syntax switch
        {
            null => "()",
            NumberSyntax number => Node($"{number.Value.ToString(CultureInfo.InvariantCulture)} {number.Unit?.Text}"),
            DateSyntax date => Node($"date {date.Day}"),
            TextSyntax text => Node($"text {text.Value.Length} {text.Value}"),
            NameSyntax name => Node($"name {name.Name.Text}", name.Indexes),
            AttributeSyntax attribute => Node($"attribute {attribute.Name.Text}", attribute.Target),
            UnarySyntax unary => Node(unary.Operator.Text, unary.Operand),
            BinarySyntax binary => Node(binary.Operator.Text, binary.Left, binary.Right),
            ListTestSyntax test => Node(test.IsNegated ? "not in" : "in", [test.Subject, .. test.Items]),
            BracketSyntax bracket => Node("brackets", bracket.Inner),
            IfSyntax choice => Node("if", choice.Condition, choice.Then, choice.Else),
            CallSyntax call => Node($"call {call.Name.Text}", call.Arguments),
            AggregateSyntax all => Node($"{all.Name.Text} {Loops(all)}", all.Rank, all.Body, all.Where),
            _ => throw new InvalidOperationException($"A {syntax.GetType().Name} cannot be compared."),
        };

    private static string Loops(AggregateSyntax aggregate) =>
        string.Concat(aggregate.Loops.Select(loop => Node($"for {loop.Variable.Text}", loop.From, loop.To)));

    private static string Node(string label, params IEnumerable<ExpressionSyntax?> children) =>
        $"({label} {string.Concat(children.Select(Tree))})";

    private static SourceSpan? FindChangedComment(SourceFile before, SourceFile after)
    {
        var old = CommentsOf(before);
        var now = CommentsOf(after);
        var kept = old.Zip(now).TakeWhile(pair => pair.First.Value.Trim() == pair.Second.Value.Trim()).Count();
        if (kept < old.Count)
        {
            return new SourceSpan(before, (int)old[kept].Start.Index, 1);
        }

        return kept < now.Count ? new SourceSpan(before, 0, 0) : null;
    }

    private static List<Comment> CommentsOf(SourceFile file) =>
        file.Text.Contains('#') ? [.. YamlTokens.Of(file, withComments: true).OfType<Comment>()] : [];
}
