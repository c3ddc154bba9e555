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
    public bool Covers(Symbol symbol) => _values.Keys.Any(key => IsCellOf(symbol, key));

    private static bool IsCellOf(Symbol symbol, string key) =>
        key == symbol.Name || key.StartsWith(ParameterCell.KeyOf([symbol.Name, ""]), StringComparison.Ordinal);

    private void Set(string target, string text)
    {
        var parts = target
            .TrimEnd(']')
            .Split(['[', ','], StringSplitOptions.TrimEntries)
            .Select(part => part.Trim('"'))
            .ToArray();
        var symbol = ParameterNamed(parts[0], target);
        var written = parts[1..];
        if (written.Length != symbol.Dimensions.Count)
        {
            throw RequestProblems.BadSetting(
                target,
                $"it is declared as {symbol.Signature}",
                "name a member for each index, as in Name[North]=5"
            );
        }

        var members = symbol.Dimensions.Zip(written, MemberMeant);
        var key = ParameterCell.KeyOf([parts[0], .. members]);
        _values[key] = symbol.Type == BoundType.Text ? NumberOfText(symbol, text) : ValueOf(symbol, target, text);
    }

    private static bool IsParameter(Symbol symbol) =>
        symbol.Definitions.Exists(definition => definition is ParameterDefinition);

    private static string MemberMeant(Dimension dimension, string written)
    {
        var member = dimension.Spellings.Resolve(written);
        return dimension.StatedMembers.Contains(member)
            ? member
            : throw RequestProblems.Unknown(dimension.Name, member, dimension.StatedMembers);
    }

    private Symbol ParameterNamed(string name, string target)
    {
        if (_pack.Find(name) is not { } symbol)
        {
            var known = _pack.Symbols.Where(IsParameter).Select(parameter => parameter.Name);
            throw RequestProblems.Unknown("parameter", name, known);
        }

        return IsParameter(symbol)
            ? symbol
            : throw RequestProblems.BadSetting(target, "it is not a parameter", "give its value as data instead");
    }

    private int NumberOfText(Symbol symbol, string text)
    {
        var ofDimensions = _pack.Dimensions.Select(dimension => dimension.Spellings);
        var ofAttributes = _pack.Attributes.Select(attribute => attribute.Spellings);
        foreach (var spellings in ofDimensions.Concat(ofAttributes))
        {
            if (spellings.ComparedParameters.Contains(symbol))
            {
                text = spellings.Resolve(text);
            }
        }

        var number = _pack.Texts.IndexOf(text);
        return number >= 0 ? number : throw RequestProblems.Unknown("value", text, _pack.Texts);
    }

    private decimal ValueOf(Symbol symbol, string target, string text)
    {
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
