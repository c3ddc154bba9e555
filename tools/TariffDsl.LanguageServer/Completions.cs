using System.Text.RegularExpressions;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;
using SymbolKind = TariffDsl.Binding.SymbolKind;

namespace TariffDsl.LanguageServer;

/// <summary>Offers names, indexes, members and attributes. It goes by the text before the cursor, as what is being typed seldom parses.</summary>
internal static partial class Completions
{
    private static readonly KeySet[] Keys =
    [
        RuleKeys.Section,
        RuleKeys.Input,
        RuleKeys.Version,
        RuleKeys.Parameter,
        RuleKeys.Formula,
        RuleKeys.Function,
        RuleKeys.Line,
        RuleKeys.Check,
    ];

    public static IEnumerable<CompletionItem> At(Cursor cursor)
    {
        if (cursor.Pack.Known is not { } pack || !PackSnapshot.IsSection(cursor.File))
        {
            return [];
        }

        var (file, word) = (cursor.File.Source, cursor.WordSpan);
        var before = file.Text[file.StartOfLine(file.LineOf(word.Start))..word.Start];
        var values = pack.Symbols.Where(symbol => symbol.Kind is SymbolKind.Input or SymbolKind.Value);
        var own = pack.Symbols.Where(symbol =>
            symbol.Kind != SymbolKind.Input
            && symbol.Definitions.Exists(definition => definition.Span.File.Path == file.Path)
        );
        var bracket = OpenBracket().Match(before);
        return KeyAbove(cursor, before) switch
        {
            _ when before.Contains('#') => [],
            "charge" or "credit" => Names(
                values.Where(symbol => symbol.Dimensions.Contains(pack.Party)),
                withIndexes: false
            ),
            "repeal" => Names(own, withIndexes: false),
            "inputs" or "parameters" or "formulas" or "checks" when bracket.Success => Indexes(
                pack.Dimensions,
                Enum.GetValues<Grain>()
            ),
            "parameters" or "formulas" => Names(
                own.Where(symbol => symbol.Kind == SymbolKind.Value),
                withIndexes: true
            ),
            var key
                when key is null
                    || (key is not ("formula" or "require" or "recovers") && Keys.Any(set => set.All.Contains(key))) =>
            [],
            _ when before.EndsWith('.') => Attributes(pack, Dotted().Match(before)),
            _ when bracket.Success => IndexesOf(
                pack,
                pack.Find(bracket.Groups[1].Value),
                bracket.Groups[2].Value.Count(','),
                isQuoted: before is [.., '"' or '\'']
            ),
            _ when LoopStart().IsMatch(before) => Indexes(pack.Dimensions, Enum.GetValues<Grain>()),
            _ =>
            [
                .. Names(values, withIndexes: !file.Text.AsSpan(word.End).StartsWith("[")),
                .. Names(pack.Symbols.Where(symbol => symbol.Kind == SymbolKind.Function), withIndexes: false),
                .. Operations.FunctionNames.Select(name =>
                    Item(name, CompletionItemKind.Function, "built-in function")
                ),
                .. Tokens.Keywords.Select(keyword => Item(keyword, CompletionItemKind.Keyword, null)),
            ],
        };
    }

    // The key that the cursor's text belongs to: the last on its line, or else the nearest above that stands further left.
    private static string? KeyAbove(Cursor cursor, string before)
    {
        var (file, column) = (cursor.File.Source, before.Length - before.TrimStart(' ', '-').Length);
        var keys = Key().Matches(before);
        for (var line = file.LineOf(cursor.Offset) - 1; keys.Count == 0 && line >= 0; line--)
        {
            if (Key().Match(file.Line(line)) is { Success: true } key && key.Index < column)
            {
                return key.Groups[1].Value;
            }
        }

        return keys.LastOrDefault()?.Groups[1].Value;
    }

    private static IEnumerable<CompletionItem> Names(IEnumerable<Symbol> symbols, bool withIndexes) =>
        symbols.Select(symbol =>
            Item(
                symbol.Name,
                symbol.Kind == SymbolKind.Function ? CompletionItemKind.Function : CompletionItemKind.Variable,
                $"{symbol.Signature}: {Hovers.Summary(symbol)}"
            ) with
            {
                InsertText = withIndexes ? symbol.Signature : symbol.Name,
                Documentation = symbol.Definitions[^1].Wording.About is { } about
                    ? new StringOrMarkupContent(about)
                    : null,
            }
        );

    private static IEnumerable<CompletionItem> IndexesOf(BoundPack pack, Symbol? symbol, int position, bool isQuoted)
    {
        if (symbol?.Dimensions.ElementAtOrDefault(position) is not { } dimension)
        {
            return Indexes(symbol is null ? pack.Dimensions : [], Enum.GetValues<Grain>());
        }

        var members = dimension.StatedMembers.Select(member =>
            Item(isQuoted ? member : $"\"{member}\"", CompletionItemKind.EnumMember, dimension.Name)
        );
        return isQuoted ? members : Indexes([dimension], []).Concat(members);
    }

    private static IEnumerable<CompletionItem> Indexes(IEnumerable<Dimension> dimensions, IEnumerable<Grain> grains) =>
        dimensions
            .Select(dimension => Item(dimension.Index, CompletionItemKind.TypeParameter, dimension.Name))
            .Concat(grains.Select(grain => Item(grain.Letter(), CompletionItemKind.TypeParameter, grain.Noun())));

    private static IEnumerable<CompletionItem> Attributes(BoundPack pack, Match target) =>
        (!target.Success ? [] : pack.DimensionIndexed(target.Groups[1].Value)?.Attributes ?? pack.Attributes).Select(
            attribute => Item(attribute.Name, CompletionItemKind.Property, attribute.Type.ToString())
        );

    private static CompletionItem Item(string label, CompletionItemKind kind, string? detail) =>
        new()
        {
            Label = label,
            Kind = kind,
            Detail = detail,
        };

    [GeneratedRegex("""(?<=(?:^[ -]*|[{,] *)["']?)(\w+)(?:\[[\w, ]*\])?["']?:(?= |$)""")]
    private static partial Regex Key();

    [GeneratedRegex(@"\b(\w+)\[([^\[\]]*)$")]
    private static partial Regex OpenBracket();

    [GeneratedRegex(@"\b([^\W\d]\w*)\.$")]
    private static partial Regex Dotted();

    [GeneratedRegex(@"\bfor +(?:\w+ *, *)*$")]
    private static partial Regex LoopStart();
}
