using System.Globalization;
using System.Xml.Linq;

namespace TariffDsl.Reports.Html;

/// <summary>
/// Draws amounts as bars on one scale, a row at a time, so that a chart is also a table that can be read and printed.
/// </summary>
internal sealed class Bars
{
    private const decimal ThinnestPercent = 0.3m;

    private readonly decimal _least;
    private readonly decimal _span;

    public Bars(IEnumerable<decimal> amounts)
    {
        var all = amounts.Append(0).ToList();
        _least = all.Min();
        _span = all.Max() - _least;
    }

    /// <summary>
    /// A bar from zero to each amount. The figures stand beside it, so it is hidden from screen readers.
    /// </summary>
    public XElement Of(params decimal[] amounts) =>
        new(
            "svg",
            new XAttribute("class", "bar"),
            new XAttribute("aria-hidden", true),
            amounts.Where(amount => amount != 0).Select(Bar),
            ZeroLine()
        );

    private XElement Bar(decimal amount) =>
        new(
            "rect",
            new XAttribute("class", amount > 0 ? "up" : "down"),
            Percent("x", PositionOf(Math.Min(amount, 0))),
            Percent("width", Math.Max(ThinnestPercent, Math.Abs(PositionOf(amount) - PositionOf(0)))),
            new XAttribute("y", "15%"),
            new XAttribute("height", "70%")
        );

    private XElement ZeroLine() =>
        new("line", Percent("x1", PositionOf(0)), Percent("x2", PositionOf(0)), new XAttribute("y2", "100%"));

    private decimal PositionOf(decimal amount) => _span == 0 ? 0 : (amount - _least) / _span * 100;

    private static XAttribute Percent(string name, decimal value) =>
        new(name, value.ToString("0.##", CultureInfo.InvariantCulture) + "%");
}
