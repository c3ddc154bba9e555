using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>Works out the unit of each of one table's columns of numbers.</summary>
internal sealed class ValueColumns(RawTable table, Row header, SourceSettings settings, LoadContext context)
{
    private readonly Row? _unitRow = UnitRow.Find(table, header, settings, context);

    /// <summary>Whether the rows are readings of minutes, whose lengths turn power into energy.</summary>
    public Func<bool> TakesPower { get; set; } = () => false;

    private string Currency => context.Pack.Currency;

    /// <summary>The name that a header gives, apart from its unit or remark.</summary>
    public HeaderParts Split(string text)
    {
        if (NameBesideUnit(text) is not { } found)
        {
            return HeaderParts.AtLastBrackets(text);
        }

        // Beside 'Load', or beside a 'Load_kWh' that fits better, 'Load_kW' is some other column.
        var others = header.Cells.Select(cell => cell.Text).Where(other => other != text);
        var hasRival = others.Any(other => Names(other, found.Symbol) || Beats(NameBesideUnit(other), found));
        return hasRival ? HeaderParts.AtLastBrackets(text) : new HeaderParts(found.Mention.Rest, found.Mention.Text);
    }

    /// <summary>The member that a header names, under <c>header_is</c>.</summary>
    public string MemberIn(string text, Symbol symbol) => SplitMember(text, symbol).Name;

    /// <summary>Null, with an error added, if the column's unit cannot be converted.</summary>
    public ValueField? Read(Field field, Symbol symbol, ColumnRule? rule, List<Field> members, List<Diagnostic> errors)
    {
        var units = rule?.Unit is { } stated
            ? [new Written(stated.Text, Convert(stated.Text, symbol))]
            : UnitsOf(field, symbol, rule);
        if (rule?.FinerRows is { } asked && !CanBeAveraged(symbol))
        {
            errors.Add(TimeProblems.FlowAveraged(asked.Span.Location, symbol));
            return null;
        }

        var isPower = units.Count == 0 ? MentionsHourlyPower(field, symbol, rule) : TryAsPower(units, symbol);
        if (units.Find(unit => unit.Conversion is null) is { } wrong)
        {
            errors.Add(DataProblems.WrongUnit(rule?.Unit?.Span.Location ?? table.At(header), wrong.Text, symbol));
            return null;
        }

        if (units.Find(unit => unit.Conversion != units[0].Conversion) is { } second)
        {
            errors.Add(HeaderUnitProblems.TwoUnits(table.At(header), field.Header, units[0].Text, second.Text));
            return null;
        }

        var conversion = units.FirstOrDefault()?.Conversion ?? UnitConversion.None;
        NoteOverruledHeader(field, symbol, rule, conversion);
        var times = rule?.Times ?? 1;
        return new ValueField(field, symbol, members, conversion.Times * times)
        {
            Divisor = conversion.Over,
            IsPower = isPower,
            IsAveraged = rule?.FinerRows is not null,
            TakesPercentSign = symbol.Unit.IsNone && times == 1,
        };
    }

    // A power's steps may add up, but a step of it is the average of its own parts.
    private static bool CanBeAveraged(Symbol symbol) =>
        !symbol.IsFlow || symbol is { Unit.IsPower: true, Grain: <= Grain.Hour };

    /// <summary>Gives units of power the conversion of an hour of them, if the rows have lengths.</summary>
    private bool TryAsPower(List<Written> units, Symbol symbol)
    {
        var arePower = units.TrueForAll(unit => unit.Conversion is null && PerHour(unit.Text, symbol) is not null);
        if (!arePower || !TakesPower())
        {
            return false;
        }

        for (var i = 0; i < units.Count; i++)
        {
            units[i] = units[i] with { Conversion = PerHour(units[i].Text, symbol) };
        }

        return true;
    }

    private UnitConversion? PerHour(string power, Symbol symbol) =>
        symbol.IsFlow && Unit.Parse(power) is { IsPower: true } ? Convert($"{power}h", symbol) : null;

    // With a factor of its own, the column is already converted.
    private bool MentionsHourlyPower(Field field, Symbol symbol, ColumnRule? rule) =>
        rule is { HeaderIs.Count: 0 }
        && Math.Abs(rule.Times) == 1
        && UnitMention.In(field.Header).Exists(mention => IsHourlyPower(mention, symbol));

    private static bool Beats(NamedUnit? other, NamedUnit found) =>
        other?.Symbol == found.Symbol && other.Conversion is not null && found.Conversion is null;

    private UnitConversion? Convert(string unit, Symbol symbol) => UnitConversion.Find(unit, symbol, Currency);

    /// <summary>Every unit that the file gives a column.</summary>
    private List<Written> UnitsOf(Field field, Symbol symbol, ColumnRule? rule)
    {
        var units = UnitsInHeader(field.Header, symbol, rule);
        if (_unitRow is not null && UnitRow.UnitIn(_unitRow[field.Column]) is { } under)
        {
            units.Add(new Written(under, Convert(under, symbol)));
        }

        if (table.UnitOf(field.Column) is { } own)
        {
            units.Add(new Written(own, Convert(own, symbol)));
        }

        return units;
    }

    private List<Written> UnitsInHeader(string text, Symbol symbol, ColumnRule? rule)
    {
        if (rule is { HeaderIs.Count: > 0 })
        {
            return SplitMember(text, symbol).Unit is { } unit ? [new Written(unit, Convert(unit, symbol))] : [];
        }

        if (rule is null && NameBesideUnit(text) is { } found)
        {
            return [new Written(found.Mention.Text, found.Conversion)];
        }

        var last = HeaderParts.AtLastBrackets(text).Unit;
        List<Written> bracketed = last is null ? [] : [new Written(last, Convert(last, symbol))];

        // A factor in sources.yaml is there to convert the column, which must not happen twice.
        if (rule is null || Math.Abs(rule.Times) != 1 || bracketed is [{ Conversion: not null }])
        {
            return bracketed;
        }

        return UnitsMentioned(text, symbol, last) ?? bracketed;
    }

    /// <summary>The units anywhere in a header; null if they do not overrule the remark in its last brackets.</summary>
    private List<Written>? UnitsMentioned(string text, Symbol symbol, string? remark)
    {
        var mentions = UnitMention.In(text);
        var fitting = mentions
            .Select(mention => new Written(mention.Text, mention.ConversionTo(symbol, Currency)))
            .Where(unit => unit.Conversion is not null)
            .ToList();
        if (fitting.Count > 0 && !IsScaleOrUnit(remark, fitting))
        {
            return fitting;
        }

        var clash = mentions.Find(mention => mention.ClashesWith(symbol, Currency) && !IsHourlyPower(mention, symbol));
        return clash is null || remark is not null ? null : [new Written(clash.Text, null)];
    }

    // An hour's mean MW is its MWh, and system operators head such columns either way.
    private bool IsHourlyPower(UnitMention mention, Symbol symbol) =>
        symbol.Grain == Grain.Hour && Convert($"{mention.Text}h", symbol) == UnitConversion.None;

    // The last brackets of 'Spot (EUR/MWh) (incl. VAT)' are a remark, but not those of 'Load kWh (x1000)' or 'kWh
    // (kW)'.
    private static bool IsScaleOrUnit(string? remark, List<Written> fitting)
    {
        if (remark is null || fitting.Exists(unit => EitherContainsOther(unit.Text, remark)))
        {
            return false;
        }

        return remark.Contains("00", StringComparison.Ordinal) || UnitMention.In(remark).Count > 0;
    }

    private static bool EitherContainsOther(string one, string other) =>
        one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal);

    private void NoteOverruledHeader(Field field, Symbol symbol, ColumnRule? rule, UnitConversion used)
    {
        if (rule?.Unit is not { } stated || Math.Abs(rule.Times) != 1)
        {
            return;
        }

        if (UnitsOf(field, symbol, rule) is [{ Conversion: { } own } written] && own != used)
        {
            context.Report(HeaderUnitProblems.Overruled(stated.Span.Location, field.Header, written.Text, stated.Text));
        }
    }

    /// <summary>Reads <c>Load_kWh</c> or <c>kWh Load</c>, if nothing else gives the header a meaning.</summary>
    private NamedUnit? NameBesideUnit(string text)
    {
        var isKnown = context.Names.Find(HeaderParts.AtLastBrackets(text).Name).Count > 0;
        if (isKnown || settings.OtherColumns is not null || settings.RuleFor(text) is not null)
        {
            return null;
        }

        foreach (var mention in UnitMention.In(text))
        {
            if (context.Names.Find(mention.Rest) is not [{ Symbol: { TakesData: true } symbol }])
            {
                continue;
            }

            var conversion = mention.ConversionTo(symbol, Currency);
            if (conversion is not null || mention.ClashesWith(symbol, Currency))
            {
                return new NamedUnit(symbol, mention, conversion);
            }
        }

        return null;
    }

    private bool Names(string text, Symbol symbol)
    {
        var names = settings.RuleFor(text)?.Targets.Select(target => target.Text);
        var meanings = (names ?? [HeaderParts.AtLastBrackets(text).Name]).SelectMany(context.Names.Find);
        return meanings.Any(meaning => meaning.Symbol == symbol);
    }

    // After a member's name, brackets may as well be part of it: 'Mill (East)', 'City (J)'. So may the MW of 'MW
    // Steel'.
    private HeaderParts SplitMember(string text, Symbol symbol)
    {
        var parts = HeaderParts.AtLastBrackets(text);
        if (IsUnitAfterMember(parts.Unit, symbol))
        {
            return parts;
        }

        var mention = UnitMention.In(text).Find(one => IsUnitBesideMember(one, symbol));
        var rule = settings.RuleFor(text) ?? settings.OtherColumns;
        var isConvertedByHand = rule is not null && Math.Abs(rule.Times) != 1;
        return mention is null || isConvertedByHand
            ? new HeaderParts(text, null)
            : new HeaderParts(mention.Rest, mention.Text);
    }

    private bool IsUnitAfterMember(string? remark, Symbol symbol)
    {
        if (remark is null or "" or [>= 'A' and <= 'Z'])
        {
            return false;
        }

        return UnitName.Read(remark).Exponent > 0
            || Convert(remark, symbol) is not null
            || Unit.Parse(remark) is { Time.IsRate: true };
    }

    private bool IsUnitBesideMember(UnitMention mention, Symbol symbol)
    {
        var standsApart = mention.IsBracketed || mention.IsLast;
        return standsApart && mention.Rest.Length > 0 && Convert(mention.Text, symbol) is not null;
    }

    /// <summary>A unit as the file has it; its conversion is null if there is none.</summary>
    private sealed record Written(string Text, UnitConversion? Conversion);

    private sealed record NamedUnit(Symbol Symbol, UnitMention Mention, UnitConversion? Conversion);
}
