using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Csv;

/// <summary>Delimited text in any encoding, with its separator worked out from its header.</summary>
internal sealed class CsvTable : RawTable, IDisposable
{
    private const string Separators = ",;\t|";

    private readonly char _separator;
    private readonly ITableConsumer _consumer;
    private bool _hasNotedEncoding;

    public CsvTable(string name, WatchedStream stream, SourceSettings settings, ITableConsumer consumer)
        : base(name)
    {
        Blocks = new BlockReader(name, TextEncodings.AsUtf8(stream, settings.Encoding));
        _separator = settings.Separator ?? Declared(Blocks.FirstBlock.Span) ?? Detect(consumer.Vocabulary(settings));
        _consumer = consumer;
        NoteEncoding();
    }

    public BlockReader Blocks { get; }

    public override char? Separator => _separator;

    public override IEnumerable<Row> Sample => SampleWith(_separator);

    public override IEnumerable<Row> ReadRows() => Split(AllBlocks(), _separator, isWholeFile: true);

    public void Dispose()
    {
        // A long file's first accent may be on its last line.
        NoteEncoding();
        Blocks.Dispose();
    }

    /// <summary>The separator that a first line such as <c>sep=;</c> declares.</summary>
    private static char? Declared(ReadOnlySpan<byte> text) =>
        text.TrimStart((byte)'"')
            is [(byte)'s' or (byte)'S', (byte)'e' or (byte)'E', (byte)'p' or (byte)'P', (byte)'=', var declared, ..]
        && SourceSettings.CanSeparate((char)declared)
            ? (char)declared
            : null;

    private void NoteEncoding()
    {
        if (!Blocks.IsUtf8 && !_hasNotedEncoding)
        {
            _hasNotedEncoding = true;
            _consumer.Report(DataProblems.NotUtf8(Name));
        }
    }

    private char Detect(Func<string, HeaderWord> recognize)
    {
        var (best, bestRank) = (Separators[0], (Known: 0, Width: 0));
        foreach (var separator in Separators)
        {
            if (
                Blocks.FirstBlock.Span.Contains((byte)separator)
                && Headers.Find(SampleWith(separator), recognize) is var (row, known)
                && row.Cells.Length > 1
                && (known > bestRank.Known || (known == bestRank.Known && row.Cells.Length > bestRank.Width))
            )
            {
                (best, bestRank) = (separator, (known, row.Cells.Length));
            }
        }

        return best;
    }

    private IEnumerable<Row> SampleWith(char separator) => Split([Blocks.FirstBlock], separator, Blocks.IsOneBlock);

    private IEnumerable<ReadOnlyMemory<byte>> AllBlocks()
    {
        var buffer = BlockReader.RentBuffer();
        for (int length; (length = Blocks.Next(buffer)) > 0; )
        {
            yield return buffer.AsMemory(0, length);
        }

        BlockReader.ReturnBuffer(buffer);
    }

    private IEnumerable<Row> Split(IEnumerable<ReadOnlyMemory<byte>> blocks, char separator, bool isWholeFile)
    {
        var (splitter, number) = (new RowSplitter(Name, separator), 0);
        foreach (var block in blocks)
        {
            for (var rest = block; !rest.IsEmpty; )
            {
                var (length, withEnd) = BlockReader.MeasureLine(rest.Span);
                if (splitter.Add(rest.Span[..length], ++number) is { } row)
                {
                    yield return row;
                }

                rest = rest[withEnd..];
            }
        }

        if (isWholeFile && splitter.Finish() is { } unclosed)
        {
            yield return unclosed;
        }
    }
}
