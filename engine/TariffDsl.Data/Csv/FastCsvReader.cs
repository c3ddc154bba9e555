using System.Runtime.ExceptionServices;
using TariffDsl.Data.Mapping;

namespace TariffDsl.Data.Csv;

/// <summary>
/// Reads long CSV files on several cores. Blocks are scanned at the same time but applied in file order, so the count
/// of cores changes nothing.
/// </summary>
internal sealed class FastCsvReader(LoadContext context, int cores)
{
    /// <summary>Applying takes about a quarter of the time, so more workers would only wait.</summary>
    private const int MostWorkers = 4;

    /// <summary>A shorter file is read before the fast reader has been compiled.</summary>
    private const int LeastBytes = 32 * 1024;

    private readonly List<BlockWorker> _workers = [];

    /// <summary>A table with no index column is left out: there a blank line could pass for a plain one.</summary>
    public static bool Suits(CsvTable table, TableLayout layout) =>
        table.Blocks.FirstBlock.Length >= LeastBytes && layout.HourColumns is null && HasIndexColumn(layout);

    public void Read(CsvTable table, TableReader reader)
    {
        var count = table.Blocks.IsOneBlock ? 1 : Math.Clamp(cores, 1, MostWorkers);
        while (_workers.Count < count)
        {
            _workers.Add(new BlockWorker(context));
        }

        var pass = new Pass(table, reader, context);
        var threads = _workers[1..count]
            .ConvertAll(worker => new Thread(() => pass.Work(worker)) { IsBackground = true });
        threads.ForEach(thread => thread.Start());
        pass.Work(_workers[0]);
        threads.ForEach(thread => thread.Join());
        pass.Finish();
    }

    private static bool HasIndexColumn(TableLayout layout)
    {
        var indexes = layout.Members.Select(member => member.Field).Concat(layout.TimeFields);
        return indexes.Any(field => field.Column >= 0 && field != layout[TimeRole.UtcOffset]);
    }

    /// <summary>One table's reading: hands out its blocks, and gives each its turn at the tables.</summary>
    private sealed class Pass(CsvTable table, TableReader reader, LoadContext context)
    {
        private readonly RowSplitter _splitter = new(table.Name, table.Separator!.Value);
        private readonly object _turn = new();
        private ExceptionDispatchInfo? _failure;
        private volatile bool _isOver;
        private int _taken;
        private int _applied;
        private int _lines;

        public void Work(BlockWorker worker)
        {
            worker.Start(reader, table.Separator!.Value);
            var block = BlockReader.RentBuffer();
            while (!_isOver)
            {
                ReadNextBlock(worker, block);
            }

            BlockReader.ReturnBuffer(block);
        }

        public void Finish()
        {
            _failure?.Throw();
            if (_splitter.Finish() is { Problem: { } unclosed })
            {
                context.Report(unclosed);
            }
        }

        private void ReadNextBlock(BlockWorker worker, byte[] block)
        {
            var place = 0;
            try
            {
                int length;
                lock (table)
                {
                    place = _taken++;
                    length = table.Blocks.Next(block);
                }

                var lines = worker.Scan(block, length);
                if (AwaitTurn(place))
                {
                    Apply(worker, block, lines);
                    EndTurn(isLast: length == 0 || context.Builder.HasEnoughErrors);
                }
            }
            catch (Exception failure)
            {
                // A failure waits its turn too, so that the rows before it are read and reported on every machine.
                if (AwaitTurn(place))
                {
                    _failure = ExceptionDispatchInfo.Capture(failure);
                    EndTurn(isLast: true);
                }
            }
        }

        private void Apply(BlockWorker worker, byte[] block, ReadOnlySpan<ScannedLine> lines)
        {
            var firstNumber = _lines + 1;
            var firstOrigin = context.Builder.Origins.Reserve(table.Name, firstNumber, lines.Length);
            worker.Apply(block, lines, _splitter, firstNumber, firstOrigin);
            _lines += lines.Length;
        }

        private bool AwaitTurn(int place)
        {
            lock (_turn)
            {
                while (_applied != place && !_isOver)
                {
                    Monitor.Wait(_turn);
                }

                return !_isOver;
            }
        }

        private void EndTurn(bool isLast)
        {
            lock (_turn)
            {
                _applied++;
                _isOver = isLast;
                Monitor.PulseAll(_turn);
            }
        }
    }
}
