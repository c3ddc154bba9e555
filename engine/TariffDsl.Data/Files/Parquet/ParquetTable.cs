namespace TariffDsl.Data.Files.Parquet;

/// <summary>A Parquet file as rows, whose header is row 0. Only the columns that are asked for are decoded.</summary>
internal sealed class ParquetTable(string name, ParquetSource source, IReadOnlyList<ParquetColumn> columns)
    : RawTable(name)
{
    private const int SampleCells = 200_000;

    /// <summary>Most looks at the sample end within so many rows, and then the rest of it is never made.</summary>
    private const int TopRows = 128;

    // A fault and not a blank, so that reading such a cell by mistake could never pass for a zero.
    private static readonly Cell NotDecoded = new("a value that was not decoded", CellKind.Fault);

    private readonly List<FolderValue> _addedFolders = [];
    private readonly Dictionary<int, FolderValue> _repeatedFolders = [];
    private int[] _decoded = [];
    private List<Row>? _top;
    private List<Row>? _sample;

    public Row Header => new(0, [.. HeaderTexts.Select(Cell.OfStored)]);

    public override IEnumerable<Row> Sample
    {
        get
        {
            yield return Header;
            var top = _top ??= [.. DataRows().Take(Math.Min(TopRows, SampleRows))];
            foreach (var row in top)
            {
                yield return row;
            }

            _sample ??= top.Count < TopRows ? top : [.. DataRows().Take(SampleRows)];
            foreach (var row in _sample.Skip(top.Count))
            {
                yield return row;
            }
        }
    }

    public long RowCount => source.RowCount;

    /// <summary>The places of the columns that must agree with a folder.</summary>
    public IEnumerable<int> RepeatedFolders => _repeatedFolders.Keys;

    private IEnumerable<string> HeaderTexts =>
        columns.Select(column => column.Name).Concat(_addedFolders.Select(folder => folder.Name));

    private int SampleRows => Math.Max(DataLimits.TitleRows, SampleCells / (columns.Count + 1));

    /// <summary>Chooses the columns to decode, by their places in the header.</summary>
    public void DecodeOnly(IEnumerable<int> places)
    {
        _decoded = [.. places.Where(place => place >= 0 && place < columns.Count).Distinct().Order()];
        ForgetSample();
    }

    /// <summary>Adds a column that has a folder's value in every row.</summary>
    public void Add(FolderValue folder)
    {
        _addedFolders.Add(folder);
        ForgetSample();
    }

    /// <summary>Has the file refused if one of its columns says otherwise than a folder.</summary>
    public void Expect(FolderValue folder, int place)
    {
        _repeatedFolders[place] = folder;
        ForgetSample();
    }

    /// <summary>A column's first cell that is not blank, if it has one near its top.</summary>
    public Cell FirstCellOf(int place) =>
        source
            .Read([columns[place]], () => new ColumnBatch(columns: 1))
            .Take(1)
            .SelectMany(batch => Enumerable.Range(0, batch.Count).Select(batch.Columns[0].CellAt))
            .FirstOrDefault(cell => !cell.IsBlank, Cell.Blank);

    public override bool MayHoldText(int column) => PlaceInBatch(column) < 0 || columns[column].MayHoldText;

    public override IEnumerable<Row> ReadRows()
    {
        var isWholeInSample = _sample?.Count < SampleRows;
        return isWholeInSample ? Sample : DataRows().Prepend(Header);
    }

    /// <summary>Where a column of the header is among those of a batch; negative if it is not decoded.</summary>
    public int PlaceInBatch(int column) => Array.IndexOf(_decoded, column);

    public ColumnBatch NewBatch() => new(_decoded.Length);

    /// <inheritdoc cref="ParquetSource.Read"/>
    public IEnumerable<ColumnBatch> Batches(Func<ColumnBatch> nextToFill) =>
        source.Read(Array.ConvertAll(_decoded, place => columns[place]), nextToFill);

    /// <summary>One of a batch's rows as cells, once it is seen to agree with the file's folders.</summary>
    public Row RowOf(ColumnBatch batch, int offset)
    {
        var cells = new Cell[columns.Count + _addedFolders.Count];
        for (var place = 0; place < cells.Length; place++)
        {
            var folder = place - columns.Count;
            cells[place] = folder < 0 ? NotDecoded : new Cell(_addedFolders[folder].Text, CellKind.Text);
        }

        for (var i = 0; i < _decoded.Length; i++)
        {
            cells[_decoded[i]] = batch.Columns[i].CellAt(offset);
        }

        var row = new Row(batch.FirstRow + offset, cells);
        CheckFolders(row);
        return row;
    }

    private IEnumerable<Row> DataRows()
    {
        var reused = NewBatch();
        foreach (var batch in Batches(() => reused))
        {
            for (var offset = 0; offset < batch.Count; offset++)
            {
                yield return RowOf(batch, offset);
            }
        }
    }

    private void ForgetSample()
    {
        _top = null;
        _sample = null;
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
