namespace TariffDsl.Server.State;

internal enum UploadKind
{
    /// <summary>Period data, which every run reads along with the given data.</summary>
    Data,

    /// <summary>Records and packs, for comparing.</summary>
    Tariffs,
}

/// <summary>An uploaded file.</summary>
/// <param name="Kind">What it is for.</param>
/// <param name="Name">Its name, perhaps with folders before it.</param>
/// <param name="Bytes">Its size.</param>
internal sealed record Upload(UploadKind Kind, string Name, long Bytes)
{
    /// <summary>What messages call it, and how a request may name it.</summary>
    public string Path => $"{Uploads.FolderName}/{Uploads.NameOf(Kind)}/{Name}";
}

/// <summary>A file on its way in, and its length if the client stated one.</summary>
internal sealed record FileContent(Stream Stream, long? Length);

/// <summary>The files that clients have sent. Each appears whole, or not at all.</summary>
internal sealed class Uploads(string tempFolder, ServerLimits limits)
{
    public const string FolderName = "uploads";

    private const int BlockBytes = 1 << 16;

    private readonly Lock _lock = new();
    private readonly List<Upload> _files = [];
    private long _arrivingBytes;

    public string Folder => Path.Join(tempFolder, FolderName);

    /// <summary>The folders from which a request may name an upload.</summary>
    public IEnumerable<string> NamedFrom => [tempFolder, FolderOf(UploadKind.Data), FolderOf(UploadKind.Tariffs)];

    public static string NameOf(UploadKind kind) => kind.ToString().ToLowerInvariant();

    public IReadOnlyList<Upload> List()
    {
        lock (_lock)
        {
            return [.. _files.OrderBy(file => file.Path, StringComparer.Ordinal)];
        }
    }

    /// <summary>The folder of one kind of upload, or nothing if there is none of that kind.</summary>
    public IReadOnlyList<string> FolderIfUsed(UploadKind kind) =>
        List().Any(file => file.Kind == kind) ? [FolderOf(kind)] : [];

    /// <summary>Adds a file, or replaces the one of that name.</summary>
    public void Add(UploadKind kind, string name, FileContent content, CancellationToken cancellation)
    {
        UploadNames.Require(name);
        if (content.Length > limits.UploadBytes)
        {
            throw ServerProblems.UploadTooLarge(limits.UploadBytes);
        }

        var arriving = Path.Join(tempFolder, Path.GetRandomFileName());
        try
        {
            var bytes = Receive(content.Stream, arriving, cancellation);
            Keep(new Upload(kind, name, bytes), arriving);
        }
        finally
        {
            File.Delete(arriving);
        }
    }

    /// <summary>Removes a file or a folder of them; with no name, all of a kind. False if there was none.</summary>
    public bool Remove(UploadKind kind, string? name)
    {
        lock (_lock)
        {
            var named = _files.FindAll(file =>
                file.Kind == kind
                && (name is null || file.Name == name || file.Name.StartsWith(name + "/", StringComparison.Ordinal))
            );
            named.ForEach(Delete);
            return named.Count > 0;
        }
    }

    private string FolderOf(UploadKind kind) => Path.Join(Folder, NameOf(kind));

    private long Receive(Stream content, string path, CancellationToken cancellation)
    {
        using var file = File.Create(path);
        var block = new byte[BlockBytes];
        var bytes = 0L;
        try
        {
            while (content.ReadAsync(block, cancellation).AsTask().GetAwaiter().GetResult() is > 0 and var count)
            {
                bytes += count;
                var allArriving = Interlocked.Add(ref _arrivingBytes, count);
                if (bytes > limits.UploadBytes)
                {
                    throw ServerProblems.UploadTooLarge(limits.UploadBytes);
                }

                if (allArriving > limits.AllUploadsBytes)
                {
                    throw ServerProblems.UploadsFull(limits);
                }

                file.Write(block, 0, count);
            }

            return bytes;
        }
        finally
        {
            Interlocked.Add(ref _arrivingBytes, -bytes);
        }
    }

    private void Keep(Upload upload, string arrived)
    {
        lock (_lock)
        {
            var others = _files.FindAll(file => file.Path != upload.Path);
            if (
                others.Count >= limits.Uploads
                || others.Sum(file => file.Bytes) + upload.Bytes > limits.AllUploadsBytes
            )
            {
                throw ServerProblems.UploadsFull(limits);
            }

            if (others.Find(other => UploadNames.Clash(other.Path, upload.Path)) is { } clash)
            {
                throw ServerProblems.BadUploadName(upload.Name, $"it clashes with '{clash.Name}'");
            }

            var path = Path.Join(tempFolder, upload.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.Move(arrived, path, overwrite: true);
            _files.RemoveAll(file => file.Path == upload.Path);
            _files.Add(upload);
        }
    }

    private void Delete(Upload upload)
    {
        var file = new FileInfo(Path.Join(tempFolder, upload.Path));
        file.Delete();
        _files.Remove(upload);
        for (
            var folder = file.Directory!;
            folder.FullName != tempFolder && folder.GetFileSystemInfos() is [];
            folder = folder.Parent!
        )
        {
            folder.Delete();
        }
    }
}
