using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Invoices;

/// <summary>Reads an invoice in any form that period data may have. Columns other than its own are ignored.</summary>
internal sealed class InvoiceReader : ITableConsumer
{
    private const int MostErrors = 50;

    private readonly string[] _names;
    private readonly InvoiceUse _use;
    private readonly TariffCalendar _calendar;
    private readonly List<InvoiceLine> _lines = [];
    private readonly List<Diagnostic> _errors = [];
    private readonly List<Diagnostic> _notices = [];
    private readonly string _currency;
    private Diagnostic? _passedOver;
    private bool _hasTable;

    private InvoiceReader(BoundPack pack, InvoiceUse use)
    {
        _use = use;
        _names = [pack.Party.Name, "section", "amount", "item", "start", "end", "month", "period", .. use.MoreColumns];
        _calendar = pack.Calendar;
        _currency = pack.Currency;
    }

    public bool HasEnoughErrors => _errors.Count >= MostErrors;

    /// <summary>The party, section and amount, and the days if they are needed.</summary>
    private string[] NeededNames => _use.NeedsDays ? ["start", "end", .. _names[..3]] : _names[..3];

    /// <exception cref="TariffException">
    /// A row was refused, or no table has the party, section and amount columns.
    /// </exception>
    public static Invoice Read(string path, BoundPack pack, InvoiceUse use)
    {
        var reader = new InvoiceReader(pack, use);
        if (JsonInvoice.IsNamed(path))
        {
            reader.ReadJson(path);
        }
        else
        {
            new FileWalker(reader, progress: null, CancellationToken.None).Read([path]);
        }

        if (!reader._hasTable && reader._errors.Count == 0)
        {
            var noTable = DataProblems.NotAnInvoice(new SourceLocation(path), reader.NeededNames, pack.Party.Name);
            reader.Report(reader._passedOver ?? noTable);
        }

        return reader._errors.Count == 0
            ? new Invoice(reader._lines, reader._notices)
            : throw new TariffException(reader._errors);
    }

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
        text =>
            RoleOf(text, settings) switch
            {
                null => HeaderWord.Unknown,
                "amount" => HeaderWord.Value,
                _ => HeaderWord.Index,
            };

    void ITableConsumer.Read(RawTable table, SourceSettings settings)
    {
        var header = Headers.Find(table.Sample, Vocabulary(settings))?.Row;
        if (header is null || FindColumns(table, header, settings) is not { } columns)
        {
            return;
        }

        _hasTable = true;
        var factor = FactorOf(columns.Amount, settings, table.At(header));
        var amounts = table.Sample.Where(IsUnderHeader).Select(row => new[] { columns.Amount.In(row) });
        var numbers = new NumberReader(table, amounts, settings.Decimal, currency: "");
        var dates = new DateText(settings.Dates);
        var lines = new InvoiceLineReader(table, columns, numbers, factor, dates, _calendar, Report);

        var rows = table.ReadRows().Where(row => IsUnderHeader(row) && !Headers.IsFiller(row, header));
        foreach (var row in rows.TakeWhile(_ => !HasEnoughErrors))
        {
            ReadRow(row);
        }

        WarnOfDateOrder(table, dates);

        bool IsUnderHeader(Row row) => row.Number > header.Number;

        void ReadRow(Row row)
        {
            if (columns.TotalLabelIn(row, settings.TotalRows) is { } label)
            {
                if (settings.TotalRows != TotalRows.Skip)
                {
                    Report(DataProblems.TotalRow(table.At(row), label));
                }
            }
            else if (Headers.Misfit(table, header, row, columns.Width) is { } misfit)
            {
                Report(misfit);
            }
            else if (lines.Read(row) is { } line)
            {
                _lines.Add(line);
            }
        }
    }

    private void ReadJson(string path)
    {
        var json = JsonInvoice.Read(path, _currency);
        _hasTable = json is null;
        if (json is not null)
        {
            ((ITableConsumer)this).Read(json, SourceSettings.Of(DataFile.In(SourceScope.Empty, path, []), sheet: null));
        }
    }

    /// <summary>Null if the table lacks a needed column, and so is passed over.</summary>
    private InvoiceColumns? FindColumns(RawTable table, Row header, SourceSettings settings)
    {
        var fields = _names.Distinct().ToDictionary(name => name, name => FieldFor(name, table, header, settings));
        var namesItsPeriod = fields["month"] is not null || fields["period"] is not null;
        var missing = NeededNames.Where(name => fields[name] is null && !(namesItsPeriod && IsDay(name))).ToList();
        if (missing.Count > 0)
        {
            PassOver(table, header, missing);
            return null;
        }

        return new InvoiceColumns(
            fields[_names[0]]!,
            fields["section"]!,
            fields["amount"]!,
            fields["item"],
            fields["start"],
            fields["end"],
            fields["month"],
            fields["period"]
        )
        {
            Paid = fields.GetValueOrDefault("paid"),
            BilledBefore = fields.GetValueOrDefault("now") is null ? null : fields.GetValueOrDefault("billed"),
        };
    }

    private static bool IsDay(string name) => name is "start" or "end";

    private void PassOver(RawTable table, Row header, List<string> missing)
    {
        _passedOver ??= DataProblems.NotAnInvoice(table.At(header), NeededNames, missing[0]);

        // The sheets of totals and notes that follow a statement have no days, and lack more besides.
        var isSummary = table.Sheet is not null && missing.Contains("start") && !missing.TrueForAll(IsDay);
        if (!isSummary)
        {
            Report(InvoiceProblems.PassedOver(table.At(header), missing[0]));
        }
    }

    private void WarnOfDateOrder(RawTable table, DateText dates)
    {
        var zone = _calendar.Zone.Id;
        var isAmerican =
            zone.StartsWith("America/", StringComparison.Ordinal) || zone.StartsWith("US/", StringComparison.Ordinal);
        var mayBeDayFirst = !isAmerican || table.Separator == ';';
        if (mayBeDayFirst && dates is { FirstAssumed: { } date, IsMonthFirstProved: false })
        {
            Report(DataProblems.AssumedMonthFirst(table.Name, date));
        }
    }

    /// <summary>What takes the amounts to the currency, under a header such as <c>Amount ($000)</c>.</summary>
    private decimal FactorOf(Field amount, SourceSettings settings, SourceLocation at)
    {
        var rule = settings.RuleFor(amount.Header);
        var times = rule?.Times ?? 1;
        var mention = UnitMention
            .In(amount.Header)
            .Find(one => one.IsBracketed || UnitConversion.ToCurrency(one.Text, _currency) is not null);
        var unit = rule?.Unit?.Text ?? (Math.Abs(times) == 1 ? mention?.Text : null);
        if (unit is null)
        {
            return times;
        }

        if (UnitConversion.ToCurrency(unit, _currency) is { } conversion)
        {
            return times * conversion.Times;
        }

        Report(InvoiceProblems.WrongUnit(at, unit, _currency));
        return times;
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
}
