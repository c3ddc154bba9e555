using TariffDsl.Binding;

namespace TariffDsl.Evaluation;

/// <summary>The values that a run was told to use in place of its pack's parameters.</summary>
internal sealed class Settings
{
    private readonly BoundPack _pack;
    private readonly Dictionary<string, decimal> _values = [];

    public Settings(BoundPack pack, RunOptions options)
    {
        _pack = pack;
        foreach (var (name, value) in options.Set)
        {
            Set(name, value);
        }
    }

    /// <summary>The value for one cell of a parameter, if there is one.</summary>
    public decimal? Find(Symbol symbol, IEnumerable<string> members) =>
        _values.TryGetValue(ParameterCell.KeyOf(members.Prepend(symbol.Name)), out var value) ? value : null;

    /// <summary>Whether there is a value for any cell of a parameter.</summary>
    public bool Covers(Symbol symbol) =>
        _values.Keys.Any(key =>
            key.StartsWith(ParameterCell.KeyOf([symbol.Name, ""]), StringComparison.Ordinal) || key == symbol.Name
        );

    private void Set(string target, string text)
    {
        var parts = target
            .TrimEnd(']')
            .Split(['[', ','], StringSplitOptions.TrimEntries)
            .Select(part => part.Trim('"'))
            .ToArray();
        var parameters = _pack.Symbols.Where(symbol =>
            symbol.Definitions.Exists(definition => definition is ParameterDefinition)
        );
        if (_pack.Find(parts[0]) is not { } symbol)
        {
            throw RequestProblems.Unknown("parameter", parts[0], parameters.Select(parameter => parameter.Name));
        }

        if (!parameters.Contains(symbol))
        {
            throw RequestProblems.BadSetting(target, "it is not a parameter", "give its value as data instead");
        }

        if (parts.Length - 1 != symbol.Dimensions.Count)
        {
            throw RequestProblems.BadSetting(
                target,
                $"it is declared as {symbol.Signature}",
                "name a member for each index, as in Name[North]=5"
            );
        }

        foreach (var (position, dimension) in symbol.Dimensions.Index())
        {
            parts[position + 1] = dimension.Spellings.Resolve(parts[position + 1]);
        }

        if (
            symbol
                .Dimensions.Where((dimension, i) => !dimension.StatedMembers.Contains(parts[i + 1]))
                .FirstOrDefault() is
            { } misspelt
        )
        {
            throw RequestProblems.Unknown(
                misspelt.Name,
                parts[symbol.PositionOf(misspelt) + 1],
                misspelt.StatedMembers
            );
        }

        _values[ParameterCell.KeyOf(parts)] = ValueOf(symbol, target, text);
    }

    private decimal ValueOf(Symbol symbol, string target, string text)
    {
        if (symbol.Type == BoundType.Text)
        {
            var spellings = _pack
                .Dimensions.Select(dimension => dimension.Spellings)
                .Concat(_pack.Attributes.Select(attribute => attribute.Spellings));
            text = spellings
                .Where(one => one.ComparedParameters.Contains(symbol))
                .Aggregate(text, (name, one) => one.Resolve(name));
            return _pack.Texts.IndexOf(text) is >= 0 and var number
                ? number
                : throw RequestProblems.Unknown("value", text, _pack.Texts);
        }

        if (StatedValue.Parse(text) is not { } value || value.Type != symbol.Type)
        {
            throw RequestProblems.BadSetting(target, $"'{text}' is not {symbol.Type}", "write it as in a rule file");
        }

        // A percentage was divided by a hundred when it was read.
        if (value.UnitText is null || (value.UnitText == "%" && symbol.Unit.IsNone))
        {
            return value.Number;
        }

        var own = symbol.Time.Describe(symbol.Unit);
        if (UnitConversion.Find(value.UnitText, symbol, _pack.Currency) is not { } conversion)
        {
            throw RequestProblems.BadSetting(target, $"it is {own}, not {value.UnitText}", "give it in its own unit");
        }

        try
        {
            return conversion.Apply(value.Number);
        }
        catch (OverflowException)
        {
            throw RequestProblems.BadSetting(target, $"'{text}' has too many digits in {own}", "give a smaller value");
        }
    }
}
