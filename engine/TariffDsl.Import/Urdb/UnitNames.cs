namespace TariffDsl.Import.Urdb;

/// <summary>The words that the database allows in its fields of units and rules.</summary>
internal static class UnitNames
{
    public static readonly Dictionary<string, Scale> Energy = new(StringComparer.OrdinalIgnoreCase)
    {
        ["kWh"] = new(null, Daily: false),
        ["kWh daily"] = new(null, Daily: true),
        ["kWh/kW"] = new(Power.Kilowatts, Daily: false),
        ["kWh/kW daily"] = new(Power.Kilowatts, Daily: true),
        ["kWh/kVA"] = new(Power.KilovoltAmperes, Daily: false),
        ["kWh/kVA daily"] = new(Power.KilovoltAmperes, Daily: true),
        ["kWh/hp"] = new(Power.Horsepower, Daily: false),
        ["kWh/hp daily"] = new(Power.Horsepower, Daily: true),
    };

    public static readonly Dictionary<string, Scale> Demand = new(StringComparer.OrdinalIgnoreCase)
    {
        ["kW"] = new(Power.Kilowatts, Daily: false),
        ["kW daily"] = new(Power.Kilowatts, Daily: true),
        ["kVA"] = new(Power.KilovoltAmperes, Daily: false),
        ["kVA daily"] = new(Power.KilovoltAmperes, Daily: true),
        ["hp"] = new(Power.Horsepower, Daily: false),
        ["hp daily"] = new(Power.Horsepower, Daily: true),
    };

    public static readonly Dictionary<string, ChargeTime> Charges = new(StringComparer.OrdinalIgnoreCase)
    {
        ["$/day"] = ChargeTime.Day,
        ["$/month"] = ChargeTime.Month,
        ["$/year"] = ChargeTime.Year,
    };

    public static readonly Dictionary<string, ExportRule> ExportRules = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Net Metering"] = ExportRule.NetMetering,
        ["Net Billing Instantaneous"] = ExportRule.NetBillingInstantaneous,
        ["Net Billing Hourly"] = ExportRule.NetBillingHourly,
        ["Buy All Sell All"] = ExportRule.BuyAllSellAll,
    };
}
