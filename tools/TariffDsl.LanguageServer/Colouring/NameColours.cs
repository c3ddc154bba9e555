using TariffDsl.Binding;
using TariffDsl.Syntax;

namespace TariffDsl.LanguageServer.Colouring;

/// <summary>Says what the names in a section's formulas are. An unknown name gets no colour.</summary>
internal sealed class NameColours(BoundPack? pack)
{
    // The section's own word comes first: a version may turn a parameter into a formula, and the pack may lack a broken file.
    private readonly Dictionary<string, Colour> _stated = [];

    public void State(string name, Colour colour) => _stated[name] = colour;

    public Colour? Of(string name) => _stated.TryGetValue(name, out var colour) ? colour : InPack(name);

    public IEnumerable<FormulaWord> In(string formula)
    {
        var words = FormulaWords.In(formula);
        var variables = LoopVariables(words).ToHashSet();
        return words.Select((word, position) => word with { Colour = word.Colour ?? ColourAt(position) });

        Colour? ColourAt(int position)
        {
            var name = words[position].Text;
            if (!Tokens.IsName(name))
            {
                return null;
            }

            // An attribute comes from the data, as an input does.
            if (TextAt(words, position - 1) == ".")
            {
                return Colour.Input;
            }

            var isBuiltIn = Operations.FunctionNames.Contains(name) || name == Builtin.Given.Text();
            if (isBuiltIn && TextAt(words, position + 1) == "(")
            {
                return Colour.Function;
            }

            return variables.Contains(name) ? Colour.Index : Of(name) ?? (isBuiltIn ? Colour.Function : null);
        }
    }

    private static string? TextAt(List<FormulaWord> words, int position) => words.ElementAtOrDefault(position)?.Text;

    // 'for m in M-3 .. M-1, other in customer' brings in two; the x of 'max(1, x in [2])' is none.
    private static IEnumerable<string> LoopVariables(List<FormulaWord> words)
    {
        for (var position = 1; position < words.Count; position++)
        {
            var before = words[position - 1].Text;
            var startsRange = TextAt(words, position + 1) == "in" && TextAt(words, position + 2) != "[";
            if (before == "for" || (before == "," && startsRange))
            {
                yield return words[position].Text;
            }
        }
    }

    private Colour? InPack(string name)
    {
        if (pack?.Find(name) is { } symbol)
        {
            return symbol.Definitions.LastOrDefault() switch
            {
                InputDefinition => Colour.Input,
                ParameterDefinition or TimeTable => Colour.Parameter,
                FunctionDefinition => Colour.Function,
                _ => Colour.Formula,
            };
        }

        var dimension = pack?.DimensionIndexed(name) ?? pack?.DimensionNamed(name);
        return dimension is not null || pack?.Times.FromLetter(name) is not null ? Colour.Index : null;
    }
}
