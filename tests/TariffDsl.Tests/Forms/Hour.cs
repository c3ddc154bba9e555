namespace TariffDsl.Tests.Forms;

/// <summary>An hour of a local day, or a quarter of one, with all that any spelling says of it.</summary>
/// <param name="Start">Its start, with the offset then in force.</param>
/// <param name="End">Its end, with the offset then in force.</param>
/// <param name="Count">How many hours of its day came before it.</param>
/// <param name="HoursInDay">23, 24 or 25.</param>
/// <param name="IsRepeat">Whether the clock has already shown its start.</param>
internal sealed record Hour(DateTimeOffset Start, DateTimeOffset End, int Count, int HoursInDay, bool IsRepeat)
{
    public DateOnly Day => DateOnly.FromDateTime(Start.DateTime);

    public DateTime LocalStart => Start.DateTime;

    /// <summary>Its end by the clock that it started on.</summary>
    public DateTime LocalEnd => LocalStart + (End - Start);
}
