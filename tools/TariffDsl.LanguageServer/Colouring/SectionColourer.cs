using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>
/// Finds the names, values and formulas of a section by their keys. It reads YAML and not declarations, since those
/// drop whatever has a mistake in it.
/// </summary>
internal sealed class SectionColourer(NameColours names)
{
    private static readonly Dictionary<string, Colour> Blocks = new()
    {
        ["inputs"] = Colour.Input,
        ["holidays"] = Colour.Parameter,
        ["seasons"] = Colour.Parameter,
        ["bands"] = Colour.Parameter,
        ["parameters"] = Colour.Parameter,
        ["formulas"] = Colour.Formula,
        ["tiers"] = Colour.Formula,
        ["checks"] = Colour.Formula,
        ["functions"] = Colour.Function,
    };

    private readonly List<ColouredSpan> _found = [];

    /// <summary>In reading order. What a YAML alias repeats is listed once.</summary>
    public static IEnumerable<ColouredSpan> Read(PackFile file, BoundPack? pack)
    {
        if (!PackSnapshot.IsSection(file) || LenientYaml.Read(file.Source) is not YamlMap section)
        {
            return [];
        }

        var colourer = new SectionColourer(new NameColours(pack));
        colourer.Section(section);
        return colourer._found.DistinctBy(found => found.Span.Start).OrderBy(found => found.Span.Start);
    }

    private static IReadOnlyList<YamlEntry> EntriesOf(YamlNode? node) => (node as YamlMap)?.Entries ?? [];

    private static IReadOnlyList<YamlNode> ItemsOf(YamlNode? node) =>
        node switch
        {
            null => [],
            YamlList list => list.Items,
            _ => [node],
        };

    private static string LeadingName(YamlScalar text) => text.Text[..TokenLength.OfWord(text.Text, 0)];

    private void Section(YamlMap section)
    {
        List<YamlMap> parts = [section, .. ItemsOf(section["versions"]).OfType<YamlMap>()];

        // A name that is not stated yet is what it will first be.
        Enumerable.Reverse(parts).ToList().ForEach(StateNames);
        foreach (var part in parts)
        {
            StateNames(part);
            Definitions(part);
            Fields(part["lines"]);
            LeadingNames(part["repeal"]);
        }
    }

    private void StateNames(YamlMap part)
    {
        foreach (var (block, colour) in Blocks)
        {
            foreach (var entry in EntriesOf(part[block]))
            {
                names.State(LeadingName(entry.Key), colour);
            }
        }
    }

    private void Definitions(YamlMap part)
    {
        foreach (var block in Blocks.Keys)
        {
            foreach (var (head, body) in EntriesOf(part[block]))
            {
                Formula(head, isHead: true);
                Body(block, body);
            }
        }
    }

    private void Body(string block, YamlNode body)
    {
        switch (block, body)
        {
            case ("formulas" or "checks", YamlScalar):
                Formula(body);
                break;
            case ("parameters", _) when body is not YamlMap map || !map.HasAnyOf("value", "values"):
                Values(body);
                break;
            case ("holidays" or "seasons", _):
                // Their keys are the names of their rows.
                break;
            default:
                Fields(body);
                break;
        }
    }

    private void Fields(YamlNode? node)
    {
        foreach (var (key, value) in ItemsOf(node).SelectMany(EntriesOf))
        {
            switch (key.Text)
            {
                case "formula" or "require" or "recovers" or "charge" or "credit":
                case "of" or "up_to" or "price" or "min" or "max":
                    Formula(value);
                    break;
                case "value" or "values" or "usual":
                    Values(value);
                    break;
                case "unit" or "returns":
                    Whole(value, Colour.Unit);
                    break;
                case "arguments":
                    EntriesOf(value).ToList().ForEach(argument => Whole(argument.Value, Colour.Unit));
                    break;
                case "days" or "except":
                    LeadingNames(value);
                    break;
                case "rows":
                    Fields(value);
                    break;
            }
        }
    }

    private void Values(YamlNode node)
    {
        foreach (var item in ItemsOf(node))
        {
            if (item is not YamlScalar value)
            {
                EntriesOf(item).ToList().ForEach(cell => Values(cell.Value));
            }
            else if (FormulaGrammar.Read(value.Text).Syntax is NumberSyntax or DateSyntax or UnarySyntax)
            {
                Formula(value);
            }
            else
            {
                Whole(value, Colour.Text);
            }
        }
    }

    private void Formula(YamlNode node, bool isHead = false)
    {
        if (node is not YamlScalar formula)
        {
            return;
        }

        foreach (var (token, colour) in names.In(formula.Text))
        {
            if (colour is { } known)
            {
                _found.Add(new ColouredSpan(formula.SpanOf(token.Span), known, isHead && token.Span.Start == 0));
            }
        }
    }

    private void LeadingNames(YamlNode? node)
    {
        foreach (var item in ItemsOf(node).OfType<YamlScalar>())
        {
            if (LeadingName(item) is [_, ..] name && names.Of(name) is { } colour)
            {
                _found.Add(new ColouredSpan(item.SpanOf(new TextSpan(0, name.Length)), colour));
            }
        }
    }

    private void Whole(YamlNode node, Colour colour)
    {
        if (node is YamlScalar scalar && !string.IsNullOrWhiteSpace(scalar.Text))
        {
            _found.Add(new ColouredSpan(scalar.InnerSpan, colour));
        }
    }
}
