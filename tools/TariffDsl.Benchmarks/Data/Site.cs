namespace TariffDsl.Benchmarks;

/// <summary>A made-up retail account. Its figures are average power over a reading, in kW or kVAr.</summary>
internal sealed class Site(int number)
{
    private readonly double _averageUse = Chance.Between(2, 90, Series.SiteSize, number);
    private readonly double _reactiveShare = Chance.Between(0.15, 0.75, Series.ReactiveShare, number);
    private readonly bool _hasSolar = Chance.Hits(Chance.Bits(Series.HasSolar, number), percent: 30);

    public string Name { get; } = $"A{number:000000}";

    public double Use(Moment moment, int step) =>
        _averageUse * moment.Activity * Chance.Between(0.75, 1.25, Series.Use, number, step);

    public double Solar(Moment moment, int step) =>
        _hasSolar ? _averageUse * moment.Sun * Chance.Between(0.5, 2.5, Series.Solar, number, step) : 0;

    public double Reactive(Moment moment, int step) =>
        Use(moment, step) * _reactiveShare * Chance.Between(0.8, 1.2, Series.Reactive, number, step);
}
