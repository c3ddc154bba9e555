using System.Text;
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
    private static char? Declared(ReadOnlySpan<byte> text)
    {
        var prefix = "sep="u8;
        var start = text.TrimStart((byte)'"');
        if (start.Length <= prefix.Length || !Ascii.EqualsIgnoreCase(start[..prefix.Length], prefix))
        {
            return null;
        }

        var declared = (char)start[prefix.Length];
        return SourceSettings.CanSeparate(declared) ? declared : null;
    }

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
        var best = Separators[0];
        var bestRank = default(HeaderRank);
        foreach (var separator in Separators)
        {
            if (RankWith(separator, recognize) is { } rank && rank.Beats(bestRank))
            {
                best = separator;
                bestRank = rank;
            }
        }

        return best;
    }

    /// <summary>How good a header a separator gives; null if it gives none of more than one column.</summary>
    private HeaderRank? RankWith(char separator, Func<string, HeaderWord> recognize)
    {
        if (!Blocks.FirstBlock.Span.Contains((byte)separator))
        {
            return null;
        }

        return Headers.Find(SampleWith(separator), recognize) is { Row.Cells.Length: > 1 } header
            ? new HeaderRank(header.Known, header.Row.Cells.Length)
            : null;
    }

    private IEnumerable<Row> SampleWith(char separator) => Split([Blocks.FirstBlock], separator, Blocks.IsOneBlock);

    private IEnumerable<ReadOnlyMemory<byte>> AllBlocks()
    {
        var buffer = BlockReader.RentBuffer();
        for (var length = Blocks.Next(buffer); length > 0; length = Blocks.Next(buffer))
        {
            yield return buffer.AsMemory(0, length);
        }

        BlockReader.ReturnBuffer(buffer);
    }

    private IEnumerable<Row> Split(IEnumerable<ReadOnlyMemory<byte>> blocks, char separator, bool isWholeFile)
    {
        var splitter = new RowSplitter(Name, separator);
        var number = 0;
        foreach (var block in blocks)
        {
            var rest = block;
            while (!rest.IsEmpty)
            {
                var line = BlockReader.FirstLine(rest.Span);
                rest = rest[line.Length..];
                rest = rest[BlockReader.LineEndLength(rest.Span)..];
                number++;
                if (splitter.Add(line, number) is { } row)
                {
                    yield return row;
                }
            }
        }

        if (isWholeFile && splitter.Finish() is { } unclosed)
        {
            yield return unclosed;
        }
    }
}
