using Microsoft.Win32.SafeHandles;

namespace TariffDsl.Tables;

/// <summary>
/// A temporary file that is made when it is first written, and that the system removes however the process ends. It is
/// read by calls and not through a memory map, whose pages would count as the process's own.
/// </summary>
/// <param name="folder">Null for the system's temporary folder.</param>
internal sealed class SpillFile(string? folder)
{
    private static long _made;

    // The stream owns the handle, which is closed once the data is collected.
    private FileStream? _stream;
    private SafeFileHandle? _handle;
    private long? _firstAddress;
    private Diagnostic? _failure;

    /// <summary>Tells it from every other, so that a cache need not keep it alive. Never 0.</summary>
    public long Serial { get; } = Interlocked.Increment(ref _made);

    private string Folder => folder ?? Path.GetTempPath();

    /// <summary>Addresses must rise, and may start anywhere.</summary>
    public void Write(ReadOnlySpan<byte> bytes, long address)
    {
        RefuseIfBroken();
        try
        {
            _stream ??= Create();
            _handle ??= _stream.SafeFileHandle;
            _firstAddress ??= address;
            RandomAccess.Write(_handle, bytes, address - _firstAddress.Value);
        }
        catch (Exception failure) when (IsFromDisk(failure))
        {
            _failure = TableProblems.NoTemporaryFile(Folder, ReasonFor(failure));
            throw new TariffException(_failure);
        }
    }

    public void Read(Span<byte> bytes, long address)
    {
        try
        {
            var offset = address - _firstAddress!.Value;
            while (!bytes.IsEmpty)
            {
                var count = RandomAccess.Read(_handle!, bytes, offset);
                bytes = count > 0 ? bytes[count..] : throw new EndOfStreamException();
                offset += count;
            }
        }
        catch (IOException failure)
        {
            throw new TariffException(TableProblems.NoTemporaryFile(Folder, ReasonFor(failure)));
        }
    }

    public void RefuseIfBroken()
    {
        if (_failure is not null)
        {
            throw new TariffException(_failure);
        }
    }

    // A file past the size that the system allows is reported as an argument out of range.
    private static bool IsFromDisk(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static string ReasonFor(Exception failure) =>
        failure switch
        {
            DirectoryNotFoundException => "there is no such folder",
            UnauthorizedAccessException => "it may not be written to",
            ArgumentOutOfRangeException => "the file is larger than the system allows",
            _ => failure.Message.Split(" : ")[0].TrimEnd('.'),
        };

    private FileStream Create()
    {
        var path = Path.Combine(Folder, $"tariff-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var stream = new FileStream(path, options);
        File.Delete(path);
        return stream;
    }
}
