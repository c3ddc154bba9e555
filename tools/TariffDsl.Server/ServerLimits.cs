namespace TariffDsl.Server;

/// <summary>How much a server takes on. docs/limits.md states these figures.</summary>
internal sealed record ServerLimits
{
    public long BodyBytes { get; init; } = 1L << 20;

    public long UploadBytes { get; init; } = 256L << 20;

    public long AllUploadsBytes { get; init; } = 1L << 30;

    public int Uploads { get; init; } = 1000;

    public int RunsAtOnce { get; init; } = 4;

    public int RunsWaiting { get; init; } = 64;

    public int Connections { get; init; } = 512;

    public int Frames { get; init; } = 16;

    public TimeSpan FrameLife { get; init; } = TimeSpan.FromMinutes(5);
}
