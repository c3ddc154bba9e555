using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>Where each row's cell for some purpose comes from: a column, or a constant.</summary>
/// <param name="Header">Its name in messages.</param>
/// <param name="Column">Its place in the row; negative for a constant.</param>
/// <param name="Constant">The constant.</param>
internal sealed record Field(string Header, int Column, string Constant = "")
{
    private const int NoColumn = -1;
    private const string Separator = "\u001F";

    public bool IsConstant => Column < 0;

    public static Field Fixed(string header, string value) => new(header, NoColumn, value);

    /// <summary>A field for each of a header's cells.</summary>
    public static List<Field> AllIn(Row header) =>
        [.. header.Cells.Select((cell, column) => new Field(cell.Text, column))];

    /// <summary>One text that differs whenever a row's cells in some fields do.</summary>
    public static string Join(Field[] fields, Row row) =>
        fields switch
        {
            [var only] => only.In(row).Text,
            [var first, var second] => $"{first.In(row).Text}{Separator}{second.In(row).Text}",
            _ => JoinAll(fields, row),
        };

    public Cell In(Row row) => IsConstant ? new Cell(Constant, CellKind.Text) : row[Column];

    private static string JoinAll(Field[] fields, Row row) =>
        string.Join(Separator, Array.ConvertAll(fields, field => field.In(row).Text));
}

/// <summary>A column with what it stands for, and the rule of <c>sources.yaml</c> that says so, if any.</summary>
internal sealed record Column(Field Field, Meaning Meaning, ColumnRule? Rule = null);

internal sealed record MemberField(Field Field, Dimension Dimension);

internal sealed record AttributeField(Field Field, DimensionAttribute Attribute, Field Owner);

/// <summary>A column of numbers for one name.</summary>
/// <param name="Field">The column.</param>
/// <param name="Symbol">The input or formula that it supplies.</param>
/// <param name="Members">The fields that give its members, in the order of its dimensions.</param>
/// <param name="Factor">What each number is multiplied by, to bring it to the pack's unit.</param>
internal sealed record ValueField(Field Field, Symbol Symbol, IReadOnlyList<Field> Members, decimal Factor)
{
    /// <summary>Whether a cell may be written as a percentage, which is then not scaled again.</summary>
    public bool TakesPercentSign { get; init; }

    /// <summary>What to divide by after <see cref="Factor"/>, as 12 takes a yearly value to a monthly one.</summary>
    public decimal Divisor { get; init; } = 1;

    /// <summary>Whether it gives mean power for a name that is energy, so that a row's length counts.</summary>
    public bool IsPower { get; init; }

    /// <summary>Whether rows finer than the name's step give their average.</summary>
    public bool IsAveraged { get; init; }

    /// <summary>The factor for a cell with its own % sign, which needs no hundredth from its header.</summary>
    public decimal PercentageFactor => Factor < 1 ? Factor * 100 : Factor;

    public bool IsAsWritten => Factor == 1 && Divisor == 1;
}

/// <summary>What each column of one table means.</summary>
internal sealed class TableLayout(Row header)
{
    public Row Header => header;

    public List<MemberField> Members { get; } = [];

    public List<AttributeField> Attributes { get; } = [];

    public List<ValueField> Values { get; } = [];

    /// <summary>By <see cref="TimeRole"/>; null for a role that no column has.</summary>
    public Field?[] Times { get; } = new Field?[(int)TimeRole.End + 1];

    /// <summary>The column that names each row's hour.</summary>
    public Field? HourField => this[TimeRole.Hour] ?? this[TimeRole.HourBeginning] ?? this[TimeRole.HourEnding];

    /// <summary>Whether <see cref="HourField"/> is named for intervals.</summary>
    public bool NamesIntervals { get; set; }

    /// <summary>Whether even a stamp on the hour is known not to stand for a whole hour by itself.</summary>
    public bool HasShortRows { get; set; }

    /// <summary>The zone that a time column's header names, as a constant.</summary>
    public Field? HeaderZone { get; set; }

    /// <summary>A column that tells the two hours of a clock change apart.</summary>
    public Field? ClockChangeFlag { get; set; }

    /// <summary>Null unless the table has a column for each hour.</summary>
    public HourColumns? HourColumns { get; set; }

    /// <summary>The fields that say whom a row is about.</summary>
    public IEnumerable<Field> KeyFields =>
        Members.Select(member => member.Field).Concat(Attributes.Select(attribute => attribute.Field));

    public IEnumerable<Field> TimeFields => Times.OfType<Field>();

    /// <summary>The place of every column that is read.</summary>
    public IEnumerable<int> ColumnsInUse
    {
        get
        {
            Field?[] fields = [.. KeyFields, .. TimeFields, .. Values.Select(value => value.Field), ClockChangeFlag];
            var hourColumns = HourColumns?.Series.SelectMany(columns => columns) ?? [];
            return fields.OfType<Field>().Select(one => one.Column).Union(hourColumns).Where(IsInHeader);
        }
    }

    public Field? this[TimeRole role] => Times[(int)role];

    /// <summary>The table's first rows of data, each with one time.</summary>
    public IEnumerable<Row> SampleOf(RawTable table)
    {
        var rows = table.Sample.Where(row => row.Number > header.Number);
        return HourColumns is { } hours ? rows.SelectMany(hours.Spread) : rows;
    }

    /// <summary>Only text can show a decimal mark.</summary>
    public bool MayHaveTextValues(RawTable table) =>
        HourColumns is not null || Values.Exists(value => table.MayHoldText(value.Field.Column));

    private bool IsInHeader(int column) => column >= 0 && column < header.Cells.Length;
}
