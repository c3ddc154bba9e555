using System.Reflection;

namespace TariffDsl.Auditing.Recording;

/// <summary>What a record holds.</summary>
internal sealed record RunRecord(
    string Version,
    RecordedInputs Inputs,
    IReadOnlyList<RecordedFile> Files,
    string StatementHash
)
{
    public const int Format = 1;

    /// <summary>This tool's version, without the commit that a build may add to it.</summary>
    public static string CurrentVersion { get; } =
        typeof(RulePack).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>() is { } stated
            ? stated.InformationalVersion.Split('+')[0]
            : typeof(RulePack).Assembly.GetName().Version!.ToString(fieldCount: 3);
}

/// <summary>A file that a run read. Its hash is null if it could not be read.</summary>
internal sealed record RecordedFile(FileRole Role, string Path, string? Hash);
