using TariffDsl.Binding;
using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data;

/// <summary>One row of an invoice. <c>Item</c> is empty if there is none.</summary>
internal sealed record InvoiceLine(
    string Party,
    string Section,
    string Item,
    decimal Amount,
    Day? Start,
    Day? End,
    SourceLocation Location
);

/// <summary>An invoice's rows, with the notes and warnings that reading them raised.</summary>
internal sealed record Invoice(IReadOnlyList<InvoiceLine> Lines, IReadOnlyList<Diagnostic> Notices);

/// <summary>Reads an invoice in any form that period data may have. Columns other than its own are ignored.</summary>
internal sealed class InvoiceReader : ITableConsumer
{
    private const int MostErrors = 50;

    private readonly string[] _names;
    private readonly TariffCalendar _calendar;
    private readonly List<InvoiceLine> _lines = [];
    private readonly List<Diagnostic> _errors = [];
    private readonly List<Diagnostic> _notices = [];
    private readonly string _currency;
    private Diagnostic? _passedOver;
    private bool _hasTable;

    private InvoiceReader(BoundPack pack)
    {
        _names = [pack.Party.Name, "section", "amount", "item", "start", "end", "month", "period"];
        _calendar = pack.Calendar;
        _currency = pack.Currency;
    }

    public bool HasEnoughErrors => _errors.Count >= MostErrors;

    /// <exception cref="TariffException">A row was refused, or no table has the party, section and amount columns.</exception>
    public static Invoice Read(string path, BoundPack pack)
    {
        var reader = new InvoiceReader(pack);
        new FileWalker(reader, progress: null, CancellationToken.None).Read([path]);
        if (!reader._hasTable && reader._errors.Count == 0)
        {
            reader.Report(
                reader._passedOver
                    ?? DataProblems.NotAnInvoice(new SourceLocation(path), reader._names[..3], pack.Party.Name)
            );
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
        if (Headers.Find(table.Sample, Vocabulary(settings)) is not var (header, _))
        {
            return;
        }

        var fields = Array.ConvertAll(_names, name => FieldFor(name, table, header, settings));
        if (fields is not [{ } party, { } section, { } amount, var item, var start, var end, var month, var period])
        {
            _passedOver ??= DataProblems.NotAnInvoice(
                table.At(header),
                _names[..3],
                _names[Array.IndexOf(fields, null)]
            );
            Report(InvoiceProblems.PassedOver(table.At(header), _names[Array.IndexOf(fields, null)]));
            return;
        }

        _hasTable = true;
        var factor = FactorOf(amount, settings, table.At(header));
        var numbers = new NumberReader(
            table,
            table.Sample.Where(row => row.Number > header.Number).Select(row => new[] { amount.In(row) }),
            settings.Decimal,
            currency: ""
        );
        var (dates, width) = (new DateText(settings.Dates), fields.Max(field => field?.Column ?? 0) + 1);
        var spans = new DaysReader(dates, _calendar);
        foreach (
            var row in table
                .ReadRows()
                .Where(row => row.Number > header.Number && !Headers.IsFiller(row, header))
                .TakeWhile(_ => !HasEnoughErrors)
        )
        {
            var (at, before) = (table.At(row), _errors.Count);
            if (TotalLabel(row, party, section, settings) is { } label)
            {
                Refuse(settings.TotalRows == TotalRows.Skip ? null : DataProblems.TotalRow(at, label));
            }
            else if (!Refuse(Headers.Misfit(table, header, row, width)))
            {
                var days = start is not null ? null : Span(period, Grain.Period) ?? Span(month, Grain.Month);
                var line = new InvoiceLine(
                    Text(party),
                    Text(section),
                    item?.In(row).Text ?? "",
                    Amount(),
                    days?.First ?? Day(start),
                    days?.Last ?? Day(end),
                    at
                );
                _lines.AddRange(_errors.Count == before ? [line] : []);
            }

            string Text(Field field)
            {
                var cell = field.In(row);
                Refuse(
                    (
                        cell.IsBlank ? CellProblems.BlankIndex()
                        : cell.Kind == CellKind.Fault ? CellProblems.Faulty(cell.Text)
                        : null
                    )?.At(at, field.Header)
                );
                return cell.Text;
            }

            decimal Amount()
            {
                var value = 0m;
                Refuse(
                    (
                        amount.In(row).IsBlank
                            ? CellProblems.BlankValue
                            : numbers.Read(amount.In(row), allowsPercent: false, out value)
                    )?.At(at, amount.Header)
                );
                var isTooLarge = Math.Abs(factor) > 1 && Math.Abs(value) >= decimal.MaxValue / Math.Abs(factor);
                return Refuse(isTooLarge ? CellProblems.TooManyDigits(amount.In(row).Text).At(at, amount.Header) : null)
                    ? 0
                    : value * factor;
            }

            DayRange? Span(Field? field, Grain grain)
            {
                var text = field?.In(row).Text ?? "";
                var days = text.Length == 0 ? null : spans.Read(grain, text, DayRange.Always);
                Refuse(days is null && text.Length > 0 ? spans.WhyNot(grain, text).At(at, field!.Header) : null);
                return days;
            }

            Day? Day(Field? field)
            {
                var text = field?.In(row).Text ?? "";
                var day = dates.Day(text);
                Refuse(
                    day is null && text.Length > 0
                        ? (
                            dates.FitsOtherOrder(text)
                                ? CellProblems.OtherDateOrder(text)
                                : CellProblems.NotATime(text, Grain.Day)
                        ).At(at, field!.Header)
                        : null
                );
                return day;
            }
        }

        WarnOfDateOrder(table, dates);
    }

    private void WarnOfDateOrder(RawTable table, DateText dates)
    {
        var zone = _calendar.Zone.Id;
        var isAmerican =
            zone.StartsWith("America/", StringComparison.Ordinal) || zone.StartsWith("US/", StringComparison.Ordinal);
        if ((!isAmerican || table.Separator == ';') && dates is { FirstAssumed: { } date, IsMonthFirstProved: false })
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

        var conversion = UnitConversion.ToCurrency(unit, _currency);
        Refuse(conversion is null ? InvoiceProblems.WrongUnit(at, unit, _currency) : null);
        return times * (conversion?.Times ?? 1);
    }

    private static string? TotalLabel(Row row, Field party, Field section, SourceSettings settings) => (
            party.In(row).IsBlank || section.In(row).IsBlank ? row.Cells
            : settings.TotalRows == TotalRows.Keep ? []
            : [party.In(row), section.In(row)]
        ).Select(cell => cell.Text).FirstOrDefault(text => TotalWords.IsTotal(text) || (section.In(row).IsBlank && TotalWords.SubtotalOf(text) is not null));

    private bool Refuse(Diagnostic? problem)
    {
        if (problem is not null)
        {
            Report(problem);
        }

        return problem is not null;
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
        var found = header
            .Cells.Select((cell, column) => new Field(cell.Text, column))
            .Where(field => RoleOf(field.Header, settings) == name)
            .ToList();
        found.AddRange(
            settings
                .Constants.Where(constant => Headers.Fold(constant.Name.Text) == Headers.Fold(name))
                .Select(constant => Field.Fixed(name, constant.Value))
        );
        Refuse(
            found.Count > 1 ? DataProblems.RepeatedColumn(table.At(header), found[0].Header, found[1].Header) : null
        );
        return found.FirstOrDefault();
    }
}
