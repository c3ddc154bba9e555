using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Files.Workbooks;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Data.Cycles;

/// <summary>Reads reading cycles in any form that period data may have. Other columns are ignored.</summary>
internal sealed class CycleReader(BoundPack pack) : ITableConsumer
{
    private const int MostErrors = 50;

    private readonly string[] _names = [pack.Party.Name, "start", "end"];
    private readonly List<ListedCycle> _cycles = [];
    private readonly List<string> _tables = [];
    private readonly List<Diagnostic> _errors = [];
    private readonly List<Diagnostic> _notices = [];
    private Diagnostic? _passedOver;

    public bool HasEnoughErrors => _errors.Count >= MostErrors;

    /// <exception cref="TariffException">A row was refused, or there are no cycles.</exception>
    public static ReadingCycles Read(string path, BoundPack pack)
    {
        var reader = new CycleReader(pack);
        new FileWalker(reader, progress: null, CancellationToken.None) { Contents = Contents }.Read([path]);
        if (reader._cycles.Count == 0 && reader._errors.Count == 0)
        {
            reader.Report(reader._passedOver ?? CycleFileProblems.NoRows(new SourceLocation(path)));
        }

        return reader._errors.Count == 0
            ? new ReadingCycles(reader._cycles, path) { Tables = reader._tables, Notices = reader._notices }
            : throw new TariffException(reader._errors);
    }

    /// <summary>A table's name, the same by whatever path it was reached.</summary>
    public static string FullNameOf(RawTable table) => Path.GetFullPath(table.Name);

    private static ColumnContents Contents { get; } =
        new(name => Headers.Fold(name) is "START" or "END" ? ColumnContent.Times : ColumnContent.Members);

    public void Report(Diagnostic problem)
    {
        if (problem.Severity != Severity.Error)
        {
            _notices.Add(problem);
        }
        else if (!HasEnoughErrors)
        {
            _errors.Add(problem);
        }
    }

    public Func<string, HeaderWord> Vocabulary(SourceSettings settings) =>
        text => RoleOf(text, settings) is null ? HeaderWord.Unknown : HeaderWord.Index;

    void ITableConsumer.Read(RawTable table, SourceSettings settings)
    {
        if (Headers.Find(table.Sample, Vocabulary(settings))?.Row is not { } header)
        {
            return;
        }

        var fields = Array.ConvertAll(_names, name => FieldFor(name, table, header, settings));
        if (fields is not [{ } party, { } start, { } end])
        {
            var missing = _names[Array.IndexOf(fields, null)];
            _passedOver ??= CycleFileProblems.NoColumn(table.At(header), missing, pack.Party.Name);
            return;
        }

        _tables.Add(FullNameOf(table));
        ReadRows(table, header, new Columns(party, start, end), new DateText(settings.Dates));
    }

    private void ReadRows(RawTable table, Row header, Columns columns, DateText dates)
    {
        var rows = table.ReadRows().Where(row => row.Number > header.Number && !Headers.IsFiller(row, header));
        foreach (var row in rows.TakeWhile(_ => !HasEnoughErrors))
        {
            if (Headers.Misfit(table, header, row, columns.Width) is { } misfit)
            {
                Report(misfit);
                continue;
            }

            var at = table.At(row);
            var party = ReadParty(columns.Party, row, at);
            var start = ReadDay(columns.Start, row, at, dates);
            var end = ReadDay(columns.End, row, at, dates);
            if (party is not null && start is not null && end is not null)
            {
                _cycles.Add(new ListedCycle(party, new DayRange(start.Value, end.Value), at));
            }
        }

        WarnOfDateOrder(table, dates);
    }

    private string? ReadParty(Field field, Row row, SourceLocation at)
    {
        var cell = field.In(row);
        if (!cell.IsBlank && cell.Kind != CellKind.Fault)
        {
            return cell.Text;
        }

        var refusal = cell.IsBlank ? CellProblems.BlankIndex() : CellProblems.Faulty(cell.Text);
        Report(refusal.At(at, field.Header));
        return null;
    }

    private Day? ReadDay(Field field, Row row, SourceLocation at, DateText dates)
    {
        var text = field.In(row).Text;
        if (dates.Day(text) is { } day)
        {
            return day;
        }

        var refusal = text switch
        {
            "" => CellProblems.BlankIndex(),
            _ when dates.FitsOtherOrder(text) => CellProblems.OtherDateOrder(text),
            _ => CellProblems.NotATime(text, Grain.Day),
        };
        Report(refusal.At(at, field.Header));
        return null;
    }

    private void WarnOfDateOrder(RawTable table, DateText dates)
    {
        var zone = pack.Calendar.Zone.Id;
        var isAmerican =
            zone.StartsWith("America/", StringComparison.Ordinal) || zone.StartsWith("US/", StringComparison.Ordinal);
        var mayBeDayFirst = !isAmerican || table.Separator == ';';
        if (mayBeDayFirst && dates is { FirstAssumed: { } date, IsMonthFirstProved: false })
        {
            Report(DataProblems.AssumedMonthFirst(table.Name, date));
        }
    }

    private string? RoleOf(string header, SourceSettings settings)
    {
        var meant = settings.RuleFor(header) is { } rule
            ? rule.Targets.Select(target => target.Text)
            : [HeaderParts.AtLastBrackets(header).Name];
        return Array.Find(_names, name => meant.Any(text => Headers.Fold(text) == Headers.Fold(name)));
    }

    private Field? FieldFor(string name, RawTable table, Row header, SourceSettings settings)
    {
        var columns = header
            .Cells.Select((cell, column) => new Field(cell.Text, column))
            .Where(field => RoleOf(field.Header, settings) == name);
        var constants = settings
            .Constants.Where(constant => Headers.Fold(constant.Name.Text) == Headers.Fold(name))
            .Select(constant => Field.Fixed(name, constant.Value));
        List<Field> found = [.. columns, .. constants];
        if (found is [var first, var second, ..])
        {
            Report(DataProblems.RepeatedColumn(table.At(header), first.Header, second.Header));
        }

        return found.FirstOrDefault();
    }

    private sealed record Columns(Field Party, Field Start, Field End)
    {
        /// <summary>How many cells a row needs in order to reach them all.</summary>
        public int Width { get; } = Math.Max(Party.Column, Math.Max(Start.Column, End.Column)) + 1;
    }
}
