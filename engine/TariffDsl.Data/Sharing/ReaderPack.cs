using TariffDsl.Binding;

namespace TariffDsl.Data.Sharing;

/// <summary>Makes a pack that has no rules, only names to read data for.</summary>
internal static class ReaderPack
{
    /// <param name="model">The pack whose clock and dimensions it has.</param>
    /// <param name="own">Names of that pack.</param>
    /// <param name="others">Names of any packs. One is left out if it is taken, or needs another dimension.</param>
    public static BoundPack Of(BoundPack model, IEnumerable<Symbol> own, IEnumerable<Symbol> others)
    {
        var reader = model.WithoutRules();
        var taken = model.Dimensions.Select(dimension => DataForms.Fold(dimension.Name)).ToHashSet();
        taken.UnionWith(model.Attributes.Select(attribute => DataForms.Fold(attribute.Name)));
        foreach (var symbol in own)
        {
            taken.Add(DataForms.Fold(symbol.Name));
            Declare(reader, symbol);
        }

        foreach (var symbol in others.Where(symbol => CanHold(reader, symbol)))
        {
            if (taken.Add(DataForms.Fold(symbol.Name)))
            {
                Declare(reader, symbol);
            }
        }

        return reader;
    }

    private static bool CanHold(BoundPack reader, Symbol symbol) =>
        !(symbol.Grain < reader.Times.Finest)
        && symbol.Dimensions.All(dimension => reader.DimensionNamed(dimension.Name) is not null);

    private static void Declare(BoundPack reader, Symbol symbol)
    {
        List<Dimension> dimensions = [.. symbol.Dimensions.Select(dimension => reader.DimensionNamed(dimension.Name)!)];
        var copy = reader.Declare(symbol.Name, symbol.Kind, dimensions, symbol.Grain);
        copy.Definitions.AddRange(symbol.Definitions);
        copy.Type = symbol.Type;
        copy.Unit = symbol.Unit;
        copy.Time = symbol.Time;
        copy.IsFlow = symbol.IsFlow;
        copy.IsStatedFlow = symbol.IsStatedFlow;
        copy.IsSparse = symbol.IsSparse;
    }
}
