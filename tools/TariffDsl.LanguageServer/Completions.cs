using System.Text.RegularExpressions;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;
using SymbolKind = TariffDsl.Binding.SymbolKind;

namespace TariffDsl.LanguageServer;

/// <summary>
/// Offers names, indexes, members and attributes. It goes by the text before the cursor, as what is being typed seldom
/// parses.
/// </summary>
internal static partial class Completions
{
    private static readonly KeySet[] Keys =
    [
        RuleKeys.Section,
        RuleKeys.Input,
        RuleKeys.Version,
        RuleKeys.Parameter,
        RuleKeys.Formula,
        RuleKeys.TimeTable,
        RuleKeys.BandRow,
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

        var file = cursor.File.Source;
        var wordStart = cursor.WordSpan.Start;
        var before = file.Text[file.StartOfLine(file.LineOf(wordStart))..wordStart];
        if (before.Contains('#'))
        {
            return [];
        }

        return KeyAbove(cursor, before) switch
        {
            "charge" or "credit" => Names(Billable(pack), withIndexes: false),
            "repeal" => Names(StatedIn(file, pack), withIndexes: false),
            "except" or "days" => Names(TablesOf(pack, TimeTableKind.Holidays), withIndexes: false),
            "season" => TablesOf(pack, TimeTableKind.Seasons).SelectMany(RowNames),
            "inputs" or "parameters" or "formulas" or "checks" when OpenBracket().IsMatch(before) => AllIndexes(pack),
            "parameters" or "formulas" => Names(StatedIn(file, pack).Where(IsValue), withIndexes: true),
            var key when HoldsFormula(key) => InFormula(pack, cursor, before),
            _ => [],
        };
    }

    // A key that the schema does not have is a name, which its formula may follow directly.
    private static bool HoldsFormula(string? key) =>
        key switch
        {
            null => false,
            "formula" or "require" or "recovers" => true,
            _ => !Keys.Any(set => set.All.Contains(key)),
        };

    private static IEnumerable<CompletionItem> InFormula(BoundPack pack, Cursor cursor, string before)
    {
        if (before.EndsWith('.'))
        {
            return Attributes(pack, Dotted().Match(before));
        }

        var compared = pack.Find(ComparedWithText().Match(before).Groups[1].Value);
        if (compared is not null && TimeTable.Defines(compared))
        {
            return RowNames(compared);
        }

        var bracket = OpenBracket().Match(before);
        if (bracket.Success)
        {
            var symbol = pack.Find(bracket.Groups[1].Value);
            var position = bracket.Groups[2].Value.Count(',');
            return IndexesOf(pack, symbol, position, isQuoted: before is [.., '"' or '\'']);
        }

        if (LoopStart().IsMatch(before))
        {
            return AllIndexes(pack);
        }

        var hasIndexes = cursor.File.Source.Text.AsSpan(cursor.WordSpan.End).StartsWith("[");
        return
        [
            .. Names(Readable(pack), withIndexes: !hasIndexes),
            .. Names(pack.Symbols.Where(symbol => symbol.Kind == SymbolKind.Function), withIndexes: false),
            .. Operations.FunctionNames.Select(name => Item(name, CompletionItemKind.Function, "built-in function")),
            .. Tokens.Keywords.Select(keyword => Item(keyword, CompletionItemKind.Keyword, null)),
        ];
    }

    private static IEnumerable<Symbol> TablesOf(BoundPack pack, TimeTableKind kind) =>
        pack.Symbols.Where(symbol => TimeTable.KindOf(symbol) == kind);

    private static IEnumerable<CompletionItem> RowNames(Symbol table) =>
        TimeTable.NamesIn(table).Select(name => Item(name, CompletionItemKind.EnumMember, table.Name));

    private static bool IsValue(Symbol symbol) => symbol.Kind == SymbolKind.Value && !TimeTable.Defines(symbol);

    private static IEnumerable<Symbol> Readable(BoundPack pack) =>
        pack.Symbols.Where(symbol => symbol.Kind is SymbolKind.Input or SymbolKind.Value);

    private static IEnumerable<Symbol> Billable(BoundPack pack) =>
        Readable(pack).Where(symbol => symbol.Dimensions.Contains(pack.Party));

    private static IEnumerable<Symbol> StatedIn(SourceFile file, BoundPack pack) =>
        pack
            .Symbols.Where(symbol => symbol.Kind != SymbolKind.Input)
            .Where(symbol => symbol.Definitions.Exists(definition => definition.Span.File.Path == file.Path));

    // The key that the cursor's text belongs to: the last on its line, or else the nearest above that stands further
    // left.
    private static string? KeyAbove(Cursor cursor, string before)
    {
        if (Key().Matches(before) is [.., var last])
        {
            return last.Groups[1].Value;
        }

        var file = cursor.File.Source;
        var column = before.Length - before.TrimStart(' ', '-').Length;
        for (var line = file.LineOf(cursor.Offset) - 1; line >= 0; line--)
        {
            var key = Key().Match(file.Line(line));
            if (key.Success && key.Index < column)
            {
                return key.Groups[1].Value;
            }
        }

        return null;
    }

    private static IEnumerable<CompletionItem> Names(IEnumerable<Symbol> symbols, bool withIndexes) =>
        symbols.Select(symbol => Name(symbol, withIndexes));

    private static CompletionItem Name(Symbol symbol, bool withIndexes)
    {
        var about = symbol.Definitions[^1].Wording.About;
        return new CompletionItem
        {
            Label = symbol.Name,
            Kind = symbol.Kind == SymbolKind.Function ? CompletionItemKind.Function : CompletionItemKind.Variable,
            Detail = $"{symbol.Signature}: {Hovers.Summary(symbol)}",
            InsertText = withIndexes ? symbol.Signature : symbol.Name,
            Documentation = about is null ? null : new StringOrMarkupContent(about),
        };
    }

    private static IEnumerable<CompletionItem> AllIndexes(BoundPack pack) =>
        Indexes(pack.Dimensions).Concat(TimeIndexesOf(pack));

    private static IEnumerable<CompletionItem> IndexesOf(BoundPack pack, Symbol? symbol, int position, bool isQuoted)
    {
        if (symbol?.Dimensions.ElementAtOrDefault(position) is not { } dimension)
        {
            return symbol is null ? AllIndexes(pack) : TimeIndexesOf(pack);
        }

        var members = dimension.StatedMembers.Select(member =>
            Item(isQuoted ? member : $"\"{member}\"", CompletionItemKind.EnumMember, dimension.Name)
        );
        return isQuoted ? members : Indexes([dimension]).Concat(members);
    }

    private static IEnumerable<CompletionItem> Indexes(IEnumerable<Dimension> dimensions) =>
        dimensions.Select(dimension => Item(dimension.Index, CompletionItemKind.TypeParameter, dimension.Name));

    private static IEnumerable<CompletionItem> TimeIndexesOf(BoundPack pack) =>
        pack.Times.All.Select(grain =>
            Item(pack.Times.LetterOf(grain), CompletionItemKind.TypeParameter, grain.Noun())
        );

    private static IEnumerable<CompletionItem> Attributes(BoundPack pack, Match target)
    {
        if (!target.Success)
        {
            return [];
        }

        var attributes = pack.DimensionIndexed(target.Groups[1].Value)?.Attributes ?? pack.Attributes;
        return attributes.Select(attribute =>
            Item(attribute.Name, CompletionItemKind.Property, attribute.Type.ToString())
        );
    }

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

    [GeneratedRegex("""\b(\w+)\[[^\[\]]*\] *(?:[=!]= *|(?:not +)?in *\[[^\[\]]*)["']$""")]
    private static partial Regex ComparedWithText();

    [GeneratedRegex(@"\bfor +(?:\w+ *, *)*$")]
    private static partial Regex LoopStart();
}
