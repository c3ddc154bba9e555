using System.Globalization;

namespace TariffDsl.Data.Files;

internal enum CellKind
{
    Text,

    /// <summary>A number that the file holds as one, written with a decimal point whatever the locale.</summary>
    Number,

    /// <summary>A cell with no usable value, such as <c>#DIV/0!</c>. Its text says what is there.</summary>
    Fault,
}

/// <summary>One cell of any file form. Dates that a file holds as dates are written the ISO way.</summary>
internal readonly record struct Cell(string Text, CellKind Kind)
{
    private const string Invisible = "\uFEFF\u200B\u200E\u200F\u001A";

    public static Cell Blank { get; } = new("", CellKind.Text);

    public bool IsBlank => Text.Length == 0;

    /// <summary>
    /// Text without the spaces around it, or the marks that keep a spreadsheet from reading it as a formula or number.
    /// </summary>
    public static Cell Of(string text)
    {
        var trimmed = text.AsSpan().Trim().Trim(Invisible).Trim();
        var bare = trimmed switch
        {
            ['\'', '=' or '+' or '-' or '@', ..] => trimmed[1..],
            ['=', '"', .. var quoted, '"'] => quoted,
            _ => trimmed,
        };
        return new Cell(bare.Length == text.Length ? text : bare.ToString(), CellKind.Text);
    }

    /// <summary>Text from a workbook or a Parquet file, whose length nothing has checked yet.</summary>
    public static Cell OfStored(string text) =>
        text.Length <= DataLimits.FieldBytes
            ? Of(text)
            : new Cell("text that is past the limit for a field", CellKind.Fault);

    public static Cell OfMoment(DateTime moment) =>
        new(moment.ToString("s", CultureInfo.InvariantCulture), CellKind.Text);

    /// <summary>To the nearest second, since spreadsheets keep times as binary fractions of a day.</summary>
    public static Cell OfTimeOfDay(TimeSpan time)
    {
        var seconds = (long)Math.Round(time.TotalSeconds);
        var hours = seconds / 3600;
        var minutes = seconds / 60 % 60;
        var text = string.Create(CultureInfo.InvariantCulture, $"{hours:00}:{minutes:00}:{seconds % 60:00}");
        return new Cell(text, CellKind.Text);
    }
}
