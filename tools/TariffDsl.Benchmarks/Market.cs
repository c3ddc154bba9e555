namespace TariffDsl.Benchmarks;

/// <summary>The size and layout of a made-up market.</summary>
/// <param name="Name">Its name, and its folder's.</param>
/// <param name="Period">The year 2012, or one month of it.</param>
/// <param name="Customers">How many customers there are.</param>
/// <param name="Meters">About how many combinations of customer and subzone have load.</param>
/// <param name="Traders">How many customers have hourly schedules and daily activity.</param>
/// <param name="ByCustomer">Whether hourly rows are sorted by customer rather than by hour.</param>
internal sealed record Market(
    string Name,
    string Period,
    int Customers = 450,
    int Meters = 2100,
    int Traders = 300,
    bool ByCustomer = false
);
