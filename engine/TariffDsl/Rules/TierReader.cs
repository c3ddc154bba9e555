using YamlDotNet.Core;

namespace TariffDsl.Rules;

/// <summary>Reads a table of tiers as the declaration of a formula.</summary>
internal sealed class TierReader(DeclarationReader declarations, List<Diagnostic> problems)
{
    /// <summary>Bounds that may cross each meet all before them, so the work grows as the square.</summary>
    public const int MostRows = 50;

    public static KeySet TableKeys { get; } =
        new("a table of tiers", ["of", "rows"], ["unit", "kind", "output", "about", "cites", "reading"]);

    public static KeySet RowKeys { get; } = new("a tier", ["price"], ["up_to", "tier"]);

    public FormulaDeclaration? Read(Head? head, YamlNode node)
    {
        var fields = YamlFields.Of(node, TableKeys, problems);
        var table = fields is null ? null : ReadTable(fields);
        if (head is null)
        {
            return null;
        }

        return new FormulaDeclaration(
            head,
            DeclarationReader.WordingOf(fields),
            table is null ? null : new FormulaText(TextOf(table, head), table),
            fields?.Scalar("unit"),
            IsFlow: fields?.Choice("kind", "flow", "level") is { } kind ? kind == "flow" : null,
            IsOutput: fields?.Flag("output") ?? false
        );
    }

    private static YamlScalar TextOf(TiersSyntax table, Head head) =>
        new(head.Source.Span, table.Describe(), ScalarStyle.Plain);

    private TiersSyntax? ReadTable(YamlFields fields)
    {
        var before = problems.Count;
        var quantity = declarations.Parse(fields.Scalar("of"));
        var items = fields.Items("rows");
        if (items.Count > MostRows)
        {
            problems.Add(
                FileProblems.PastLimit(items[MostRows].Span.Location, $"more than {MostRows} tiers in a table")
            );
            return null;
        }

        if (fields["rows"] is YamlList { Items: [] } or YamlScalar { IsBlank: true })
        {
            problems.Add(TierProblems.NoRows(fields.Span));
        }

        var rows = items.Select(ReadRow).OfType<TierSyntax>().ToList();
        if (problems.Count > before || quantity is null || rows.Count == 0)
        {
            return null;
        }

        CheckRows(rows, items);
        return problems.Count > before ? null : new TiersSyntax(quantity, rows);
    }

    private TierSyntax? ReadRow(YamlNode node)
    {
        if (YamlFields.Of(node, RowKeys, problems) is not { } fields)
        {
            return null;
        }

        var name = fields.Scalar("tier");
        var upTo = declarations.Parse(fields.Scalar("up_to"));
        var price = declarations.Parse(fields.Scalar("price"));
        return price is null ? null : new TierSyntax(name, upTo, price);
    }

    private void CheckRows(List<TierSyntax> rows, IReadOnlyList<YamlNode> items)
    {
        var open = rows.FindIndex(row => row.UpTo is null);
        if (open >= 0 && open < rows.Count - 1)
        {
            problems.Add(TierProblems.OpenBeforeLast(items[open].Span));
        }

        var names = rows.Select(row => row.Name).OfType<YamlScalar>().ToList();
        if (names.Count > 0 && names.Count < rows.Count)
        {
            problems.Add(TierProblems.Unnamed(items[rows.FindIndex(row => row.Name is null)].Span));
        }

        var seen = new HashSet<string>();
        problems.AddRange(names.Where(name => !seen.Add(name.Text)).Select(TierProblems.NamedTwice));
    }
}
