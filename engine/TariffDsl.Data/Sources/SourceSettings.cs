using System.Text;
using TariffDsl.Data.Files;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Sources;

/// <summary>All that <c>sources.yaml</c> says of one table. Where entries disagree, the later one wins.</summary>
internal sealed class SourceSettings
{
    private readonly Dictionary<string, ColumnRule> _columns = [];
    private readonly Dictionary<string, Constant> _constants = [];
    private readonly List<SourceEntry> _entries;

    private SourceSettings(List<SourceEntry> entries)
    {
        _entries = entries;
        foreach (var entry in entries)
        {
            entry.Use.HasMatchedTable = true;
            foreach (var rule in entry.Columns)
            {
                _columns[Headers.Fold(rule.Header.Text)] = rule;
            }

            foreach (var constant in entry.Constants)
            {
                _constants[Headers.Fold(constant.Name.Text)] = constant;
            }

            Skip |= entry.Skip;
            OtherColumns = entry.OtherColumns ?? OtherColumns;
            Dates = entry.Dates ?? Dates;
            Decimal = entry.Decimal ?? Decimal;
            HourNumbers = entry.HourNumbers ?? HourNumbers;
            Midnight = entry.Midnight ?? Midnight;
            Minutes = entry.Minutes ?? Minutes;
            Blank = entry.Blank ?? Blank;
            Null = entry.Null ?? Null;
            TotalRows = entry.TotalRows ?? TotalRows;
            Encoding = entry.Encoding ?? Encoding;
            Separator = entry.Separator ?? Separator;
        }
    }

    public bool Skip { get; }

    public ColumnRule? OtherColumns { get; }

    public IEnumerable<Constant> Constants => _constants.Values;

    public DateOrder? Dates { get; }

    public DecimalMark? Decimal { get; }

    public HourNumbers? HourNumbers { get; }

    public MidnightDate? Midnight { get; }

    public RowMinutes? Minutes { get; }

    public Absence? Blank { get; }

    public Absence? Null { get; }

    public TotalRows? TotalRows { get; }

    public Encoding? Encoding { get; }

    public char? Separator { get; }

    public static SourceSettings Of(DataFile file, string? sheet) =>
        new([.. file.Sources.Where(entry => entry.MatchesSheet(sheet))]);

    public static bool CanSeparate(char mark)
    {
        var isPunctuation = mark is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(mark);
        var belongsToValues = mark is '"' or '.' or '-';
        return mark == '\t' || (isPunctuation && !belongsToValues);
    }

    public ColumnRule? RuleFor(string header) =>
        _columns.Count == 0 ? null : _columns.GetValueOrDefault(Headers.Fold(header));

    /// <summary>Records which of the columns that the entries name are in a table's header.</summary>
    public void MarkFound(Row header)
    {
        foreach (var entry in _entries)
        {
            var present = header.Cells.Select(cell => Headers.Fold(cell.Text)).ToHashSet();
            entry.Use.Columns.UnionWith(entry.Columns.Where(rule => present.Contains(Headers.Fold(rule.Header.Text))));
        }
    }
}
