namespace TariffDsl.Benchmarks;

/// <summary>The folder that keeps each case's data, so that it is written only once.</summary>
internal sealed class DataStore(string root)
{
    private const int BufferSize = 1 << 20;

    public string FolderOf(Workload workload)
    {
        var folder = Path.Combine(root, workload.Name);
        if (!Directory.Exists(folder))
        {
            Console.Error.WriteLine($"Writing the made-up data for '{workload.Name}'...");
            var partial = Directory.CreateDirectory(folder + ".partial").FullName;
            workload.Write(partial);
            Directory.Move(partial, folder);
        }

        return folder;
    }

    /// <summary>Reads a case's files into the page cache, so that no run waits for the disk, and counts their rows.</summary>
    public long Preload(Workload workload) => Directory.EnumerateFiles(FolderOf(workload), "*.csv").Sum(CountRows);

    private static long CountRows(string file)
    {
        const int HeaderLines = 1;
        using var stream = File.OpenRead(file);
        var buffer = new byte[BufferSize];
        var lines = 0L;
        while (stream.Read(buffer) is > 0 and var length)
        {
            lines += buffer.AsSpan(0, length).Count((byte)'\n');
        }

        return lines - HeaderLines;
    }
}
