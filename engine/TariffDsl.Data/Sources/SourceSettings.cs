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

            (Skip, OtherColumns) = (Skip || entry.Skip, entry.OtherColumns ?? OtherColumns);
            (Dates, Decimal, HourNumbers) = (
                entry.Dates ?? Dates,
                entry.Decimal ?? Decimal,
                entry.HourNumbers ?? HourNumbers
            );
            Midnight = entry.Midnight ?? Midnight;
            (Blank, Null, TotalRows) = (entry.Blank ?? Blank, entry.Null ?? Null, entry.TotalRows ?? TotalRows);
            (Encoding, Separator) = (entry.Encoding ?? Encoding, entry.Separator ?? Separator);
        }
    }

    public bool Skip { get; }

    public ColumnRule? OtherColumns { get; }

    public IEnumerable<Constant> Constants => _constants.Values;

    public DateOrder? Dates { get; }

    public DecimalMark? Decimal { get; }

    public HourNumbers? HourNumbers { get; }

    public MidnightDate? Midnight { get; }

    public Absence? Blank { get; }

    public Absence? Null { get; }

    public TotalRows? TotalRows { get; }

    public Encoding? Encoding { get; }

    public char? Separator { get; }

    public static SourceSettings Of(DataFile file, string? sheet) =>
        new([.. file.Sources.Where(entry => entry.MatchesSheet(sheet))]);

    public static bool CanSeparate(char mark) =>
        mark is '\t' or (> ' ' and <= '~' and not ('"' or '.' or '-')) && !char.IsAsciiLetterOrDigit(mark);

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
