using TariffDsl.Binding;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Sharing;

/// <summary>One reading of the files, for the names of several packs. It never changes, so threads can share it.</summary>
internal sealed class Reading
{
    private readonly BoundPack _reader;
    private readonly ILookup<string, Symbol> _symbols;
    private readonly Dictionary<Symbol, string> _forms;
    private readonly IReadOnlySet<string> _asked;

    /// <param name="reader">A pack with the names to read.</param>
    /// <param name="read">Reads the files.</param>
    public Reading(BoundPack reader, Func<LoadContext, DataTables> read)
    {
        _reader = reader;
        _symbols = reader.Symbols.ToLookup(symbol => DataForms.Fold(symbol.Name));
        _forms = reader.Symbols.ToDictionary(symbol => symbol, DataForms.Of);
        var context = new LoadContext(reader);
        try
        {
            Tables = read(context);
        }
        catch (TariffException refusal)
        {
            Errors = refusal.Diagnostics;
        }

        _asked = context.Names.Asked;
    }

    /// <summary>Null if the files were refused.</summary>
    public DataTables? Tables { get; }

    public IReadOnlyList<Diagnostic> Errors { get; } = [];

    /// <summary>The names that the files have rows for.</summary>
    public IEnumerable<Symbol> Given => _reader.Symbols.Where(symbol => Tables?.Has(symbol) == true);

    /// <summary>Whether each name that the files mention, and that a pack of the same shape has, was read its way.</summary>
    public bool Suits(BoundPack pack) =>
        pack.Symbols.All(symbol => !IsAsked(symbol.Name) || !symbol.TakesData || IsReadAlike(symbol))
        && pack.Dimensions.All(dimension => !IsAsked(dimension.Name) || Counterpart(dimension) is not null);

    /// <summary>The tables as a pack that this <see cref="Suits"/> sees them. No cell is copied.</summary>
    public DataTables ViewFor(BoundPack pack)
    {
        var tables = Tables ?? throw new TariffException(Errors);
        var series = new List<DataSeries>();
        foreach (var symbol in pack.Symbols.Where(symbol => symbol.TakesData))
        {
            if (Counterpart(symbol) is { } read)
            {
                series.AddRange(tables.Of(read).Values.Select(rows => rows.As(symbol)));
            }
        }

        return tables.As(pack, Counterpart, series);
    }

    private bool IsAsked(string name) => _asked.Contains(DataForms.Fold(name));

    private bool IsReadAlike(Symbol symbol) => Counterpart(symbol) is { } read && _forms[read] == DataForms.Of(symbol);

    private Symbol? Counterpart(Symbol symbol) =>
        _reader.Find(symbol.Name) ?? (_symbols[DataForms.Fold(symbol.Name)].ToList() is [var only] ? only : null);

    private Dimension? Counterpart(Dimension dimension) =>
        _reader.DimensionNamed(dimension.Name) is { } read && DataForms.Of(read) == DataForms.Of(dimension)
            ? read
            : null;
}
