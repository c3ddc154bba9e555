using System.IO.Compression;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Files.GreenButton;
using TariffDsl.Data.Files.Workbooks;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files;

/// <summary>
/// Hands the tables in one file on disk to a consumer. A file's form is told by its first bytes, since endings are
/// often wrong.
/// </summary>
internal sealed class FileOpener(
    ITableConsumer consumer,
    ColumnContents contents,
    long sizeOnDisk,
    CancellationToken cancellation
)
{
    private const int SignatureBytes = 8;

    private readonly ArchiveBudget _budget = new(sizeOnDisk);

    /// <summary>
    /// Told of the entries of each <c>sources.yaml</c> in an archive, once the archive has been read.
    /// </summary>
    public required Action<IEnumerable<SourceEntry>> OnSources { get; init; }

    public required GreenButtonFiles GreenButton { get; init; }

    /// <summary>
    /// A file found in a folder or an archive, if it is to be read. Otherwise it is passed over, with a warning if it
    /// may be data.
    /// </summary>
    public static DataFile? Select(
        string name,
        SourceScope scope,
        IReadOnlyList<SourceEntry> inherited,
        ITableConsumer consumer
    )
    {
        if (DataFile.IsLitter(Path.GetFileName(name)))
        {
            var hidden = DataFile.In(scope, name, inherited);
            if (hidden.IsHiddenData && !hidden.IsSkipped)
            {
                consumer.Report(FileFormProblems.HiddenFile(name));
            }

            return null;
        }

        if (SourcesFile.IsNamed(name) || DataFile.IsProse(name))
        {
            return null;
        }

        var file = DataFile.In(scope, name, inherited);
        if (file.IsSkipped)
        {
            return null;
        }

        if (!file.LooksLikeData)
        {
            consumer.Report(DataProblems.FileNotRead(name));
            return null;
        }

        return file;
    }

    public void Read(DataFile file, SourceScope scope, WatchedStream stream, int depth = 0)
    {
        switch (stream.Peek(SignatureBytes))
        {
            case [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..]:
                ReadZip(file, scope, Seekable(file, stream), depth + 1);
                break;
            case [0x1F, 0x8B, ..]:
                ReadGzip(file, scope, Seekable(file, stream), depth + 1);
                break;
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                SheetReader.ReadAll(file, XlsBook.Sheets(file.Name, Seekable(file, stream)), consumer, contents);
                break;
            case [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < (byte)' ', ..]:
                ParquetFile.Read(file, Seekable(file, stream), consumer);
                break;
            case [] or [(byte)'<' or < (byte)'\t', ..] when file.PromisesBinary && !IsPackedEspi(stream, depth):
                throw new TariffException(DataProblems.Damaged(file.Name, "it does not start as such a file does"));
            case [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] when stream.CanSeek && stream.Length % 2 != 0:
                throw FailsCheck(file, "it is UTF-16 text that is cut short in the middle of a character");
            default:
                ReadText(file, stream);
                break;
        }
    }

    // A web page saved under the name of a download also starts as XML does.
    private static bool IsPackedEspi(WatchedStream stream, int depth) => depth > 0 && new XmlStart(stream).NamesEspi;

    private static Stream Seekable(DataFile file, Stream stream)
    {
        if (stream.CanSeek)
        {
            return stream;
        }

        var copy = new MemoryStream();
        var total = 0L;
        new WatchedStream(stream, OnRead).CopyTo(copy);
        copy.Position = 0;
        return copy;

        void OnRead(int count)
        {
            total += count;
            if (total > DataLimits.BufferedBytes)
            {
                var most = DataLimits.BufferedBytes >> 20;
                throw PastLimit(file, $"a packed archive, workbook or Parquet file of more than {most} MiB");
            }
        }
    }

    private static TariffException FailsCheck(DataFile file, string why) =>
        new(FileFormProblems.FailsCheck(file.Name, why));

    private static TariffException PastLimit(DataFile file, string what) =>
        new(DataProblems.PastLimit(new SourceLocation(file.Name), what));

    private WatchedStream Cancellable(Stream stream) => new(stream, _ => cancellation.ThrowIfCancellationRequested());

    private void ReadText(DataFile file, WatchedStream stream)
    {
        var start = new XmlStart(stream);
        if (start.NamesEspi || (start.IsXml && file.PromisesXml))
        {
            GreenButton.Add(file, stream, start);
            return;
        }

        if (file.PromisesXml && !file.IsNamedBySources)
        {
            consumer.Report(DataProblems.FileNotRead(file.Name));
            return;
        }

        var settings = SourceSettings.Of(file, sheet: null);
        using var table = new CsvTable(file.Name, stream, settings, consumer);
        consumer.Read(table, settings);
    }

    private void ReadGzip(DataFile file, SourceScope scope, Stream stream, int depth)
    {
        Admit(file, depth, bytes: 0);
        var before = _budget.Unpacked;
        if (!GzipCheck.IsWhole(stream, OnUnpacked))
        {
            throw FailsCheck(file, "it is cut short, does not match its checksum, or has other bytes after its end");
        }

        stream.Position = 0;
        using var unpacked = new GZipStream(stream, CompressionMode.Decompress);
        Read(file, scope, Cancellable(unpacked), depth);

        void OnUnpacked(long total)
        {
            cancellation.ThrowIfCancellationRequested();
            _budget.Unpacked = before;
            Admit(file, depth, total);
        }
    }

    private void ReadZip(DataFile zip, SourceScope scope, Stream stream, int depth)
    {
        using var archive = Library.Call(zip.Name, Open);
        AdmitEntries(zip, archive, depth);
        if (Library.Call(zip.Name, new XlsxPackage(archive).FindWorkbook) is { } workbookPart)
        {
            ReadWorkbook(zip, archive, workbookPart);
            return;
        }

        if (archive.GetEntry("xl/workbook.bin") is not null || archive.GetEntry("META-INF/manifest.xml") is not null)
        {
            throw new TariffException(DataProblems.OtherForm(zip.Name, "an OpenDocument file or a binary workbook"));
        }

        ReadZipped(zip, ZippedFile.AllIn(archive, zip.Name), scope, depth);

        ZipArchive Open() => new(stream, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding());
    }

    private void ReadZipped(DataFile zip, List<ZippedFile> files, SourceScope outer, int depth)
    {
        if (files.Count == 0)
        {
            consumer.Report(FileFormProblems.EmptyArchive(zip.Name));
        }

        var scope = outer;
        var sourcesFiles = files.Where(file => SourcesFile.IsNamed(file.Name));
        foreach (var sources in sourcesFiles.OrderBy(file => file.Name.Length))
        {
            ZipChecksum.Verify(sources.Name, sources.Entry, cancellation);
            scope = scope.With(sources.ReadAsSources());
        }

        foreach (var (entry, name) in files.TakeWhile(_ => !consumer.HasEnoughErrors))
        {
            if (Select(name, scope, zip.Sources, consumer) is { } file)
            {
                ZipChecksum.Verify(name, entry, cancellation);
                using var unpacked = Library.Call(name, entry.Open);
                Read(file, scope, Cancellable(unpacked), depth);
            }
        }

        OnSources(scope.Entries.Skip(outer.Entries.Count));
    }

    private void ReadWorkbook(DataFile file, ZipArchive package, string workbookPart)
    {
        if (package.Entries.Any(part => part.Length > DataLimits.BufferedBytes))
        {
            throw PastLimit(file, $"a workbook with a part of more than {DataLimits.BufferedBytes >> 20} MiB");
        }

        foreach (var part in package.Entries)
        {
            ZipChecksum.Verify(file.Name, part, cancellation);
        }

        var sheets = XlsxBook.Sheets(file.Name, new XlsxPackage(package), workbookPart);
        SheetReader.ReadAll(file, sheets, consumer, contents);
    }

    private void AdmitEntries(DataFile zip, ZipArchive archive, int depth) =>
        _budget.AdmitEntries(Library.Call(zip.Name, () => archive.Entries), depth, what => PastLimit(zip, what));

    private void Admit(DataFile archive, int depth, long bytes) =>
        _budget.Admit(bytes, depth, what => PastLimit(archive, what));
}
