using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Diff;

namespace TariffDsl.Reports.Html;

/// <summary>
/// Lays typeset formulas out on a page, alone or as an old and a new one with their differences marked.
/// </summary>
internal static partial class Equations
{
    private static readonly string[] BreaksBefore = ["=", "+", "−", "×", "and", "or"];

    /// <summary>Browsers do not break a line inside <c>math</c>, so each term gets an element of its own.</summary>
    public static XElement Show(List<XElement> row, string tag = "div")
    {
        var equation = new XElement(tag, new XAttribute("class", "equation"));
        XElement? term = null;
        foreach (var element in row)
        {
            if (term is null || CanBreak(term, element))
            {
                term = new XElement("math", new XAttribute("displaystyle", true));
                equation.Add(term);
            }

            term.Add(element);
        }

        return equation;
    }

    /// <summary>
    /// The old equation with what goes struck, above the new one with what comes underlined. Either may be null.
    /// </summary>
    public static XElement Compare(ExpressionDefinition? before, ExpressionDefinition? after)
    {
        var oldRow = before is null ? [] : new MathWriter().Equation(before);
        var newRow = after is null ? [] : new MathWriter().Equation(after);
        MarkChanges([.. oldRow.SelectMany(Tokens)], [.. newRow.SelectMany(Tokens)]);

        var struck = before is null ? null : Show(oldRow, "del");
        var underlined = after is null ? null : Show(newRow, "ins");
        return new XElement("div", struck, underlined);
    }

    /// <summary>An equation with some names picked out.</summary>
    public static XElement Highlighting(FormulaDefinition formula, IEnumerable<Symbol> names)
    {
        var equation = Show(new MathWriter().Equation(formula));
        foreach (var name in equation.Descendants("mi").Where(name => names.Any(symbol => symbol.Name == name.Value)))
        {
            name.SetAttributeValue("class", "picked");
        }

        return equation;
    }

    /// <summary>
    /// Stated values with commas between thousands. A number of four digits may be a year, and is left alone.
    /// </summary>
    public static string Grouped(string values) =>
        LongNumbers()
            .Replace(values, digits => Numbers.Readable(decimal.Parse(digits.Value, CultureInfo.InvariantCulture)));

    private static bool CanBreak(XElement term, XElement next)
    {
        var isInfix = BreaksBefore.Contains(next.Value) && next.Attribute("form")?.Value != "prefix";
        return isInfix || term.Elements().Last().Value == ",";
    }

    private static void MarkChanges(XElement[] oldTokens, XElement[] newTokens)
    {
        var changed = Redline
            .Of([.. oldTokens.Select(TextOf)], [.. newTokens.Select(TextOf)])
            .Where(stretch => stretch.IsChanged)
            .SelectMany(stretch => oldTokens[stretch.Old].Concat(newTokens[stretch.New]));
        foreach (var token in changed)
        {
            token.SetAttributeValue("class", $"{token.Attribute("class")?.Value} changed".TrimStart());
        }
    }

    // In reading order. A name goes with its subscripts, and a fraction stands for its own bar.
    private static IEnumerable<XElement> Tokens(XElement element) =>
        element.Name.LocalName switch
        {
            "mfrac" => [.. Tokens(element.Elements().First()), element, .. Tokens(element.Elements().Last())],
            "mi" or "mn" or "mo" or "mtext" or "msub" => [element],
            _ => element.Elements().SelectMany(Tokens),
        };

    private static string TextOf(XElement token) => token.Name.LocalName == "mfrac" ? "/" : token.Value;

    [GeneratedRegex(@"(?<=^-?|: -?)[1-9][0-9]{4,27}(?=[. ;]|$)")]
    private static partial Regex LongNumbers();
}
