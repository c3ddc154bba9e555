using System.Globalization;
using System.Text.RegularExpressions;

namespace TariffDsl.Rules;

/// <summary>Reads <c>utility</c>, <c>sector</c>, <c>applies_to</c> and <c>notes</c> of <c>pack.yaml</c>.</summary>
internal static partial class PackFactsReader
{
    private static readonly Measure Demand = new("demand", "a demand", Example: "50 kW", WrongUnit: "Wh");
    private static readonly Measure Energy = new("energy", "a month's energy", Example: "2000 kWh", WrongUnit: "W");

    [GeneratedRegex(@"^(?<amount>[0-9]{1,18}(\.[0-9]{1,10})?) *(?<unit>\p{L}[\p{L}0-9]*)$")]
    private static partial Regex AmountAndUnit { get; }

    public static PackFacts Read(YamlFields pack, List<Diagnostic> problems)
    {
        var notes = pack.Scalars("notes").Select(note => OnOneLine(note.Text)).Where(note => note.Length > 0);
        var limits = ReadLimits(pack["applies_to"], problems);
        return new PackFacts(pack.Text("utility"), pack.Text("sector"), limits, [.. notes]);
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static ServiceLimits ReadLimits(YamlNode? node, List<Diagnostic> problems)
    {
        if (node is null || YamlFields.Of(node, RuleKeys.AppliesTo, problems) is not { } fields)
        {
            return ServiceLimits.None;
        }

        var demand = ReadRange(fields, Demand, problems);
        var energy = ReadRange(fields, Energy, problems);
        return new ServiceLimits(demand.Min, demand.Max, energy.Min, energy.Max);
    }

    private static (ServiceLimit? Min, ServiceLimit? Max) ReadRange(
        YamlFields fields,
        Measure measure,
        List<Diagnostic> problems
    )
    {
        var min = ReadLimit(fields.Scalar($"min_{measure.Key}"), measure, problems);
        var maxText = fields.Scalar($"max_{measure.Key}");
        var max = ReadLimit(maxText, measure, problems);
        if (min is not null && max?.In(min.Unit) < min.Amount)
        {
            problems.Add(FileProblems.BadValue(maxText!, $"at least 'min_{measure.Key}', {min}", "swap the two"));
        }

        return (min, max);
    }

    private static ServiceLimit? ReadLimit(YamlScalar? text, Measure measure, List<Diagnostic> problems)
    {
        if (text is null)
        {
            return null;
        }

        if (Parse(text.Text.Trim()) is { } limit && limit.In(measure.WrongUnit) is null)
        {
            return limit;
        }

        problems.Add(FileProblems.BadValue(text, $"{measure.Name} with its unit", $"write it like {measure.Example}"));
        return null;
    }

    private static ServiceLimit? Parse(string text)
    {
        if (AmountAndUnit.Match(text) is not { Success: true } match)
        {
            return null;
        }

        var amount = decimal.Parse(match.Groups["amount"].ValueSpan, CultureInfo.InvariantCulture);
        return new ServiceLimit(amount, match.Groups["unit"].Value);
    }

    private sealed record Measure(string Key, string Name, string Example, string WrongUnit);
}
