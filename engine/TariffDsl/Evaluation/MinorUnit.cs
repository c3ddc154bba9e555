using System.Globalization;
using TariffDsl.Binding;
using TariffDsl.Compilation;

namespace TariffDsl.Evaluation;

/// <summary>The least amount that a statement shows: the cent, unless the pack states other <c>decimals</c>.</summary>
internal sealed class MinorUnit
{
    public const int CentPlaces = 2;

    private readonly string _plainFormat;
    private readonly string _groupedFormat;

    private MinorUnit(int places)
    {
        Places = places;
        Half = Size / 2;
        _plainFormat = $"F{places}";
        _groupedFormat = $"N{places}";
    }

    public static MinorUnit Cent { get; } = new(CentPlaces);

    public int Places { get; }

    public decimal Size => Scaled(1);

    public decimal Half { get; }

    /// <summary>As in "rounded to the cent".</summary>
    public string Name =>
        Places switch
        {
            0 => "a whole amount",
            1 => "1 place",
            CentPlaces => "the cent",
            _ => $"{Places} places",
        };

    public string SpreadsheetFormat => "#,##" + Plain(0);

    public static MinorUnit Of(BoundPack pack) => new(pack.Decimals);

    public static MinorUnit WithPlaces(int places) => new(places);

    /// <summary>The one that can show the amounts of both packs.</summary>
    public static MinorUnit FinerOf(BoundPack one, BoundPack other) => new(Math.Max(one.Decimals, other.Decimals));

    /// <summary>Half away from zero, and with every place written out.</summary>
    public decimal Round(decimal amount) => Arithmetic.Round(amount, Places) + Scaled(0);

    public decimal Floor(decimal amount) => Math.Round(amount, Places, MidpointRounding.ToNegativeInfinity) + Scaled(0);

    public bool Divides(decimal amount) => Math.Round(amount, Places) == amount;

    /// <summary>An amount for a file: <c>1234.50</c>.</summary>
    public string Plain(decimal amount) => amount.ToString(_plainFormat, CultureInfo.InvariantCulture);

    /// <summary>An amount for people: <c>1,234.50</c>.</summary>
    public string Grouped(decimal amount) => amount.ToString(_groupedFormat, CultureInfo.InvariantCulture);

    private decimal Scaled(int units) => new(units, 0, 0, isNegative: false, (byte)Places);
}
