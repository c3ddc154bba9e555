namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Which way something flowed, by ESPI's numbers.</summary>
internal enum Flow
{
    Delivered = 1,
    Net = 4,
    Received = 19,
}

/// <summary>What a ReadingType says of its readings. ESPI gives each of these as a number, and 0 for none.</summary>
internal sealed record Measure
{
    public static Measure Unknown { get; } = new();

    public int Uom { get; init; }

    public int PowerOfTen { get; init; }

    public int FlowDirection { get; init; }

    public int Accumulation { get; init; }

    public int Qualifier { get; init; }

    public int IntervalLength { get; init; }

    public int Currency { get; init; }

    public int DefaultQuality { get; init; }

    /// <summary>Null if it states none, or one that is not known here.</summary>
    public string? Unit => EspiCodes.UsageUnit(Uom) ?? EspiCodes.OtherUnit(Uom);

    public Flow Flow => HasKnownFlow && FlowDirection != 0 ? (Flow)FlowDirection : Flow.Delivered;

    /// <summary>Whether each reading is an amount used in its own time, and so is read without being asked for.</summary>
    public bool IsUsage => (Uom == 0 || EspiCodes.UsageUnit(Uom) is not null) && Remark.Length == 0;

    /// <summary>The name by which <c>sheets</c> in <c>sources.yaml</c> picks such readings.</summary>
    public string Sheet => $"{Unit ?? (Uom == 0 ? "no unit" : $"uom {Uom}")} {Remark}".TrimEnd();

    private bool HasKnownFlow => FlowDirection == 0 || Enum.IsDefined((Flow)FlowDirection);

    private string Remark
    {
        get
        {
            // A demand is never a running total, whatever its type says of how it is gathered.
            var isRegister = !EspiCodes.IsPower(Uom) && !EspiCodes.IsPerInterval(Accumulation);
            string?[] words =
            [
                isRegister ? "register" : null,
                EspiCodes.IsPower(Uom) ? null : EspiCodes.Extreme(Qualifier),
                HasKnownFlow ? null : $"flow {FlowDirection}",
            ];
            return string.Join(' ', words.OfType<string>());
        }
    }
}
