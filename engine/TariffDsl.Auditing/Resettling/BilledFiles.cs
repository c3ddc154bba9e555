using TariffDsl.Auditing.Invoices;
using TariffDsl.Binding;
using TariffDsl.Data.Invoices;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>The rows of earlier statements and resettlements, none of which is given twice.</summary>
internal sealed class BilledFiles
{
    private readonly BoundPack _pack;
    private readonly ILookup<string, LineRule> _rulesBySection;
    private readonly Dictionary<string, string> _pathsByTarget = [];
    private readonly List<List<BilledLine>> _tables = [];

    private BilledFiles(BoundPack pack)
    {
        _pack = pack;
        _rulesBySection = pack.Lines.ToLookup(line => line.Id);
    }

    public IEnumerable<BilledLine> Lines => _tables.SelectMany(table => table);

    public List<Diagnostic> Notices { get; } = [];

    /// <exception cref="TariffException">A file cannot be read, or repeats another.</exception>
    public static BilledFiles Read(ResettleOptions options, BoundPack pack)
    {
        var files = new BilledFiles(pack);
        var use = options.Interest is null ? InvoiceUse.ToResettle : InvoiceUse.ToResettleWithInterest;
        foreach (var path in options.Billed)
        {
            files.Add(path, use);
        }

        return files;
    }

    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName)
            ?? file.FullName;
    }

    // Two rounds may adjust by the same amounts, and then differ in what had been billed before them.
    private static bool HaveSameRows(List<BilledLine> one, List<BilledLine> other)
    {
        if (one.Count != other.Count)
        {
            return false;
        }

        var counts = one.CountBy(Content.Of).ToDictionary();
        return other.CountBy(Content.Of).All(rows => counts.GetValueOrDefault(rows.Key) == rows.Value);
    }

    private void Add(string path, InvoiceUse use)
    {
        if (Directory.Exists(path))
        {
            throw ResettleProblems.Folder(path);
        }

        var invoice = InvoiceReader.Read(path, _pack, use);
        var target = TargetOf(path);
        if (!_pathsByTarget.TryAdd(target, path))
        {
            throw ResettleProblems.SameFile(path, _pathsByTarget[target]);
        }

        Notices.AddRange(invoice.Notices);
        foreach (var rows in invoice.Lines.GroupBy(row => row.Location.File))
        {
            AddTable([.. rows.Select(LineOf)]);
        }
    }

    private void AddTable(List<BilledLine> table)
    {
        if (_tables.Find(earlier => HaveSameRows(earlier, table)) is { } twin)
        {
            throw ResettleProblems.SameRows(table[0].Row.Location.File, twin[0].Row.Location.File);
        }

        _tables.Add(table);
    }

    private BilledLine LineOf(InvoiceLine row)
    {
        if (row is not { Start: { } start, End: { } end })
        {
            throw ResettleProblems.Undated(row.Location);
        }

        if (end < start)
        {
            throw ResettleProblems.EndsBeforeStart(row.Location, start, end);
        }

        var charge = new Charge(_pack.Party.Spellings.Resolve(row.Party), row.Section, ItemOf(row));
        return new BilledLine(charge, new DayRange(start, end), row);
    }

    private string ItemOf(InvoiceLine row)
    {
        var rules = _rulesBySection[row.Section];
        if (rules.Any(rule => rule.ItemDimension is null && rule.ItemLabel == row.Item))
        {
            return row.Item;
        }

        return rules
            .Select(rule => rule.ItemDimension?.Spellings.Resolve(row.Item) ?? row.Item)
            .FirstOrDefault(member => member != row.Item, row.Item);
    }

    /// <summary>What a row says, whatever the form of its file.</summary>
    private readonly record struct Content(Charge Charge, DayRange Days, decimal Amount, decimal? BilledBefore)
    {
        public static Content Of(BilledLine line) =>
            new(line.Charge, line.Days, line.Row.Amount, line.Row.BilledBefore);
    }
}
