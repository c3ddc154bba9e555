using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Reports.Template;

/// <summary>Describes each kind of column to whoever fills it in.</summary>
internal static class TemplateColumns
{
    public static TemplateColumn Of(Grain grain, Timeline timeline)
    {
        var calendar = timeline.Calendar;
        var what =
            grain <= Grain.Hour
                ? $"The {grain.Noun()}'s start, in {calendar.Zone.Id} unless it has an offset"
                : $"The {grain.Noun()}";
        return new TemplateColumn(grain.Noun(), $"{what}, like {calendar.Label(grain, timeline.First(grain))}");
    }

    public static TemplateColumn Of(Dimension dimension)
    {
        var about = dimension.About?.Trim() ?? $"The name of {BoundType.Member(dimension)}";
        var choices = dimension.FixedMembers is { } members ? $": {string.Join(", ", members)}" : "";
        return new TemplateColumn(dimension.Name, about + choices + AliasesIn(dimension.Spellings))
        {
            Choices = dimension.FixedMembers ?? [],
        };
    }

    public static TemplateColumn Of(DimensionAttribute attribute)
    {
        var form = attribute.Type == BoundType.Date ? "A date, like 2030-01-31" : "Text";
        var column = attribute.Type.Dimension is { } target ? Of(target) : new TemplateColumn("", form);
        if (attribute.FixedValues is { } values)
        {
            column = column with { Description = $"One of: {string.Join(", ", values)}", Choices = values };
        }

        return column with
        {
            Name = attribute.Name,
            Description = column.Description + AliasesIn(attribute.Spellings),
            IfMissing = attribute.Default ?? "required where it is read",
        };
    }

    public static TemplateColumn Of(InputDefinition input, List<BoundFormula> formulas)
    {
        var times = ShiftedTimes(input, formulas);
        string[] sentences =
        [
            input.Wording.About?.Trim().TrimEnd('.') ?? "",
            OverTime(input.Symbol),
            input.Bounds.IsNone ? "" : $"Values: {input.Bounds}",
            times.Count > 0 ? $"Read at {string.Join(" and ", times)}" : "",
        ];
        return new TemplateColumn(
            input.Symbol.Name,
            string.Join(". ", sentences.Where(sentence => sentence.Length > 0)),
            IsNumber: true,
            input.UnitText,
            input.MissingIsZero ? "zero" : "required",
            input.Section.Id
        );
    }

    private static string AliasesIn(Spellings spellings) =>
        spellings.DescribeAliases() is { } aliases ? $" (also {aliases})" : "";

    private static string OverTime(Symbol symbol) =>
        symbol switch
        {
            { Grain: null } => "",
            { IsFlow: true } => "Adds up over time",
            _ => "Holds throughout its time",
        };

    /// <summary>The times such as <c>M - 2</c> at which an input is read, which may lie outside the period.</summary>
    private static List<string> ShiftedTimes(InputDefinition input, List<BoundFormula> formulas) =>
        formulas
            .SelectMany(formula => formula.Uses)
            .OfType<BoundReference>()
            .Where(read => read.Symbol == input.Symbol)
            .Select(read => read.Time)
            .Where(time => time.Descendants().Exists(node => node is BoundBinary))
            .Select(time => FormulaPrinter.Print(time))
            .Distinct()
            .ToList();
}
