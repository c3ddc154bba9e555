using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Works out the unit of each of one table's columns of numbers.</summary>
internal sealed class ValueColumns(RawTable table, Row header, SourceSettings settings, LoadContext context)
{
    /// <summary>The name that a header gives, apart from its unit or remark.</summary>
    public HeaderParts Split(string text) => HeaderParts.AtLastBrackets(text);

    /// <summary>The member that a header names, under <c>header_is</c>.</summary>
    public string MemberIn(string text, Symbol symbol) => SplitMember(text, symbol).Name;

    /// <summary>Null, with an error added, if the column's unit cannot be converted.</summary>
    public ValueField? Read(Field field, Symbol symbol, ColumnRule? rule, List<Field> members, List<Diagnostic> errors)
    {
        var parts = rule is { HeaderIs.Count: > 0 } ? SplitMember(field.Header, symbol) : Split(field.Header);
        var unit = rule?.Unit?.Text ?? parts.Unit;
        var conversion = unit is null ? UnitConversion.None : UnitConversion.Find(unit, symbol, context.Pack.Currency);
        if (conversion is null)
        {
            errors.Add(DataProblems.WrongUnit(rule?.Unit?.Span.Location ?? table.At(header), unit!, symbol));
            return null;
        }

        var times = rule?.Times ?? 1;
        return new ValueField(field, symbol, members, conversion.Times * times)
        {
            Divisor = conversion.Over,
            TakesPercentSign = symbol.Unit.IsNone && times == 1,
        };
    }

    // After a member's name, brackets may as well be part of it: 'Mill (East)', 'City (J)'.
    private HeaderParts SplitMember(string text, Symbol symbol)
    {
        var parts = HeaderParts.AtLastBrackets(text);
        var isUnit =
            parts.Unit is { Length: > 0 } unit and not [>= 'A' and <= 'Z']
            && (
                UnitName.Read(unit).Exponent > 0
                || UnitConversion.Find(unit, symbol, context.Pack.Currency) is not null
                || Unit.Parse(unit) is { Time.IsRate: true }
            );
        return isUnit ? parts : new HeaderParts(text, null);
    }
}
