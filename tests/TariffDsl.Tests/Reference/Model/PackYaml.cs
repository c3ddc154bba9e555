namespace TariffDsl.Tests.Reference;

/// <summary>Writes a pack as rule files.</summary>
internal static class PackYaml
{
    public static string Manifest(Pack pack) =>
        $"""
            format: 1
            name: Made-up tariff
            time_zone: {pack.Zone.Id}
            currency: EUR
            party: {pack.Dimensions[0].Name}
            week_starts: {pack.WeekStarts}
            decimals: {pack.Decimals}
            {(pack.IntervalMinutes is { } minutes ? $"interval: {{ minutes: {minutes}, index: i }}" : "")}
            dimensions:
            {Indented(pack.Dimensions.Select(Write))}

            """;

    public static string Section(Pack pack) =>
        $"""
            section: "{Pack.Section}"
            title: Made-up charges
            inputs:
            {Indented(pack.Inputs.Select(Write))}
            versions:
            {Indented(pack.Versions.Select((version, i) => Write(version, i == 0 ? pack.Lines : [])))}

            """;

    private static string Write(Dimension dimension)
    {
        List<string> keys = [$"index: {dimension.Index}"];
        if (dimension.Members.Length > 0)
        {
            keys.Add($"members: [{string.Join(", ", dimension.Members)}]");
        }

        if (dimension.Attributes.Length > 0)
        {
            keys.Add($"attributes: {Map(dimension.Attributes.Select(name => $"{name}: text"))}");
        }

        return $"{dimension.Name}: {Map(keys)}";
    }

    private static string Write(Input input)
    {
        var missing = input.MissingIsZero ? "zero" : "error";
        return $"{input.Signature.Text}: {{ unit: {input.Unit}, kind: {Word(input.Kind)}, missing: {missing} }}";
    }

    private static string Write(Version version, IReadOnlyList<Line> lines)
    {
        var parameters = version.Definitions.OfType<Parameter>().GroupBy(cell => cell.Signature.Text);
        var formulas = version.Definitions.OfType<Formula>().ToLookup(formula => formula.Body is Tiers);
        string[] keys =
        [
            .. version.Definitions.OfType<CalendarTable>().Select(Write),
            .. Block("parameters", parameters.Select(Write)),
            .. Block("formulas", formulas[false].Select(Write)),
            .. Block("tiers", formulas[true].Select(table => $"{table.Signature.Text}: {table.Body.Text}")),
            .. Block("lines", lines.Select(Write)),
        ];
        return $"- effective: {Slot.Write(version.Effective)}\n{Indented(keys)}";
    }

    private static string Write(IGrouping<string, Parameter> cells) =>
        cells.First().Member is null
            ? $"{cells.Key}: {cells.Single().Value.Text}"
            : $"{cells.Key}: {Map(cells.Select(cell => $"{cell.Member}: {cell.Value.Text}"))}";

    private static string Write(CalendarTable table) =>
        $"{table.Key}:\n{Indented(Block(table.Signature.Text, table.RowTexts))}";

    private static string Write(Formula formula) =>
        formula.Kind == Kind.Condition
            ? $"{formula.Signature.Text}: '{formula.Body.Text}'"
            : $"{formula.Signature.Text}: {{ kind: {Word(formula.Kind)}, formula: '{formula.Body.Text}' }}";

    private static string Write(Line line)
    {
        List<string> keys =
        [
            $"section: \"{line.Section}\"",
            $"{(line.IsCredit ? "credit" : "charge")}: {line.Billed.Name}",
        ];
        if (line.IsItemized)
        {
            keys.Add($"item: {line.Billed.Dimensions[1].Name}");
        }

        if (line.OnChange != OnChange.Split)
        {
            keys.Add($"on_change: {Word(line.OnChange)}");
        }

        if (line.Recovers is not null)
        {
            keys.Add($"recovers: '{line.Recovers.Owed.Text}'");
        }

        if (line.RoundsExactly)
        {
            keys.Add("rounding: exact");
        }

        return $"- {Map(keys)}";
    }

    private static string Word(Enum value) =>
        System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private static string Map(IEnumerable<string> entries) => $"{{ {string.Join(", ", entries)} }}";

    private static string[] Block(string key, IEnumerable<string> entries) =>
        entries.Any() ? [$"{key}:\n{Indented(entries)}"] : [];

    private static string Indented(IEnumerable<string> entries) =>
        string.Join('\n', entries.SelectMany(entry => entry.Split('\n')).Select(line => "  " + line));
}
