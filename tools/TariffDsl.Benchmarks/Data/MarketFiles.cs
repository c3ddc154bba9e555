using System.Text;

namespace TariffDsl.Benchmarks;

/// <summary>Lays made-up amounts out as the CSV files of a folder.</summary>
internal sealed class MarketFiles(string folder, RowOrder order)
{
    private const int BufferSize = 1 << 20;

    /// <summary>A row for every subject at every time.</summary>
    public void WriteDense(string name, string keys, List<Subject> subjects, List<string> times) =>
        WriteRows(name, Header(keys, subjects[0].Columns), Rows(subjects, times));

    /// <summary>Some of those rows in each hundred, picked by a series of their own.</summary>
    public void WriteSparse(
        string name,
        string keys,
        List<Subject> subjects,
        List<string> times,
        Series pick,
        int percent
    )
    {
        WriteRows(name, Header(keys, subjects[0].Columns), Rows(subjects, times).Where(IsPicked));

        bool IsPicked(Row row) => Chance.Hits(Chance.Bits(pick, row.Subject.Number, row.Step), percent);
    }

    /// <summary>A row for each time, with amounts for the whole market.</summary>
    public void WriteMarketWide(string name, string keys, List<string> times, Column[] columns) =>
        WriteMarketWide(name, keys, times, _ => columns);

    public void WriteMarketWide(string name, string keys, List<string> times, Func<string, Column[]> columnsAt)
    {
        var rows = times.Select((time, step) => new Row(new Subject(0, Key: null, columnsAt(time)), time, step));
        WriteRows(name, Header(keys, columnsAt(times[0])), rows);
    }

    public void Write(string name, string header, IEnumerable<string> lines)
    {
        using var writer = Create(name, header);
        foreach (var line in lines)
        {
            writer.WriteLine(line);
        }
    }

    private static string Header(string keys, Column[] columns) =>
        $"{keys},{string.Join(',', columns.Select(column => column.Series))}";

    private IEnumerable<Row> Rows(List<Subject> subjects, List<string> times) =>
        new Grid(subjects.Count, times.Count)
            .InOrder(order)
            .Select(place => new Row(subjects[place.Subject], times[place.Step], place.Step));

    private void WriteRows(string name, string header, IEnumerable<Row> rows)
    {
        using var writer = Create(name, header);
        foreach (var row in rows)
        {
            row.WriteTo(writer);
        }
    }

    private StreamWriter Create(string name, string header)
    {
        var path = Path.Combine(folder, name + ".csv");
        var writer = new StreamWriter(path, append: false, new UTF8Encoding(false), BufferSize) { NewLine = "\n" };
        writer.WriteLine(header);
        return writer;
    }

    private readonly record struct Row(Subject Subject, string Time, int Step)
    {
        public void WriteTo(StreamWriter writer)
        {
            if (Subject.Key is not null)
            {
                writer.Write(Subject.Key);
                writer.Write(',');
            }

            writer.Write(Time);
            foreach (var column in Subject.Columns)
            {
                writer.Write(',');
                writer.Write(column.Amount(Subject.Number, Step));
            }

            writer.WriteLine();
        }
    }
}
