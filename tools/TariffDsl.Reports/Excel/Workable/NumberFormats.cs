using TariffDsl.Binding;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Gives each name enough places to show its values as they are, up to what a reader can use.</summary>
internal sealed class NumberFormats(WorkModel model)
{
    private const string TermFormat = "#,##0.000000";
    private const decimal Large = 1000;
    private const int MostPlacesIfLarge = 3;
    private const int SparePlaces = 4;
    private const int MostPlaces = 6;

    private readonly Dictionary<Symbol, string> _formats = model
        .Lines.Where(line => !line.IsTerm)
        .GroupBy(line => line.Rule.Symbol)
        .ToDictionary(lines => lines.Key, lines => FormatOf([.. lines], model.Calculation.Pack));

    public string Of(WorkLine line) => line.IsTerm ? TermFormat : _formats[line.Rule.Symbol];

    private static string FormatOf(List<WorkLine> lines, BoundPack pack)
    {
        var isMoney = lines[0].Rule.Symbol.Unit.ToString() == pack.Currency;
        var places = PlacesOf(lines, isMoney, pack.Decimals);
        return places == 0 ? "#,##0" : "#,##0." + new string('0', places);
    }

    private static int PlacesOf(List<WorkLine> lines, bool isMoney, int currencyPlaces)
    {
        var sizes = lines.ConvertAll(line => Math.Abs(line.Value ?? 0));
        var largest = sizes.Max();
        var most = largest switch
        {
            >= 1 when isMoney => currencyPlaces,
            >= Large => MostPlacesIfLarge,
            _ => MostPlaces,
        };
        var needed = Enumerable.Range(0, most).FirstOrDefault(ShowsAll, most);
        if (isMoney)
        {
            return Math.Max(needed, currencyPlaces);
        }

        // A formula's places may grow when an input is changed.
        var mayGrow = largest < Large || lines.Exists(line => line.Formula is not null);
        return mayGrow ? Math.Clamp(SparePlaces, needed, most) : needed;

        bool ShowsAll(int places) => sizes.TrueForAll(size => Math.Round(size, places) == size);
    }
}
