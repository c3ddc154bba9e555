namespace TariffDsl.Data.Files.Parquet;

/// <summary>A Parquet file as rows, whose header is row 0. Only the columns that are asked for are decoded.</summary>
internal sealed class ParquetTable(string name, ParquetSource source, IReadOnlyList<ParquetColumn> columns)
    : RawTable(name)
{
    private const int SampleCells = 200_000;

    // A fault and not a blank, so that reading such a cell by mistake could never pass for a zero.
    private static readonly Cell NotDecoded = new("a value that was not decoded", CellKind.Fault);

    private readonly List<FolderValue> _addedFolders = [];
    private readonly Dictionary<int, FolderValue> _repeatedFolders = [];
    private int[] _decoded = [];
    private List<Row>? _sample;

    public Row Header => new(0, [.. HeaderTexts.Select(Cell.OfStored)]);

    public override IEnumerable<Row> Sample
    {
        get
        {
            yield return Header;
            foreach (var row in _sample ??= [.. DataRows().Take(SampleRows)])
            {
                yield return row;
            }
        }
    }

    private IEnumerable<string> HeaderTexts =>
        columns.Select(column => column.Name).Concat(_addedFolders.Select(folder => folder.Name));

    private int SampleRows => Math.Max(DataLimits.TitleRows, SampleCells / (columns.Count + 1));

    /// <summary>Chooses the columns to decode, by their places in the header.</summary>
    public void DecodeOnly(IEnumerable<int> places)
    {
        _decoded = [.. places.Where(place => place >= 0 && place < columns.Count).Distinct().Order()];
        _sample = null;
    }

    /// <summary>Adds a column that has a folder's value in every row.</summary>
    public void Add(FolderValue folder)
    {
        _addedFolders.Add(folder);
        _sample = null;
    }

    /// <summary>Has the file refused if one of its columns says otherwise than a folder.</summary>
    public void Expect(FolderValue folder, int place)
    {
        _repeatedFolders[place] = folder;
        _sample = null;
    }

    /// <summary>A column's first cell that is not blank, if it has one near its top.</summary>
    public Cell FirstCellOf(int place) =>
        source
            .Read([columns[place]])
            .Take(1)
            .SelectMany(batch => batch.Columns[0])
            .FirstOrDefault(cell => !cell.IsBlank, Cell.Blank);

    public override IEnumerable<Row> ReadRows()
    {
        var isWholeInSample = _sample?.Count < SampleRows;
        return isWholeInSample ? Sample : DataRows().Prepend(Header);
    }

    private IEnumerable<Row> DataRows()
    {
        var places = _decoded;
        Cell[] template =
        [
            .. columns.Select(_ => NotDecoded),
            .. _addedFolders.Select(folder => new Cell(folder.Text, CellKind.Text)),
        ];
        foreach (var batch in source.Read(Array.ConvertAll(places, place => columns[place])))
        {
            for (var offset = 0; offset < batch.Count; offset++)
            {
                Cell[] cells = [.. template];
                for (var i = 0; i < places.Length; i++)
                {
                    cells[places[i]] = batch.Columns[i][offset];
                }

                var row = new Row(batch.FirstRow + offset, cells);
                CheckFolders(row);
                yield return row;
            }
        }
    }

    private void CheckFolders(Row row)
    {
        foreach (var (place, folder) in _repeatedFolders)
        {
            if (row[place].Kind != CellKind.Fault && !folder.AgreesWith(row[place]))
            {
                throw new TariffException(ParquetProblems.FolderDisagrees(At(row), folder, row[place].Text));
            }
        }
    }
}
