using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tables;

/// <summary>The wording of problems with data that do not depend on a file's format (TD030x).</summary>
internal static class TableProblems
{
    public const string NearMissCode = "TD0308";

    private const string PartsRemedy = "run it in parts, each with the data of fewer parties or of a shorter period";

    public static Diagnostic RepeatedRow(string cell, SourceLocation at, SourceLocation first, string? remedy = null) =>
        new(
            Severity.Error,
            "TD0301",
            $"repeated row: {cell} is also given at {first}",
            at,
            remedy ?? "remove one of the two, or add them into one row"
        );

    public static Diagnostic UnknownMember(string member, Dimension dimension, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0302",
            $"'{member}' is not {BoundType.Member(dimension)} in this pack",
            at,
            Spelling.Suggest(member, dimension.StatedMembers, $"the members are listed in {dimension.Span.Location}")
        );

    public static Diagnostic Lookalike(
        string noun,
        string text,
        string known,
        SourceLocation at,
        SourceLocation? first
    ) =>
        new(
            Severity.Error,
            "TD0303",
            $"{noun} '{text}' differs only in case, spaces or the like from '{known}' "
                + $"({first?.ToString() ?? "in the rules"})",
            at,
            "spell it one way throughout"
        );

    public static Diagnostic AttributeClash(
        DimensionAttribute attribute,
        string member,
        string value,
        string earlier,
        SourceLocation at,
        SourceLocation first
    ) =>
        new(
            Severity.Error,
            "TD0304",
            $"{attribute.Owner.Name} '{member}' has {attribute.Name} '{value}' here, but '{earlier}' at {first}",
            at,
            $"give each {attribute.Owner.Name} one {attribute.Name}"
        );

    public static Diagnostic BadEntry(string message, string remedy, SourceLocation at) =>
        new(Severity.Error, "TD0305", message, at, remedy);

    public static Diagnostic UnknownValue(string value, DimensionAttribute attribute, SourceLocation at) =>
        new(
            Severity.Error,
            "TD0307",
            $"'{value}' is not a value of {attribute.Name} in this pack",
            at,
            Spelling.Suggest(value, attribute.FixedValues!, $"the values are listed in {attribute.Span.Location}")
        );

    public static Diagnostic NearMiss(string noun, string text, string meant, SourceLocation at) =>
        new(
            Severity.Warning,
            NearMissCode,
            $"{noun} '{text}' is nearly '{meant}', which the rules name, but is not taken for it",
            at,
            $"correct it; or, if it is meant, list it under 'known' for {noun} in pack.yaml"
        );

    public static Diagnostic TooManySeries() =>
        new(
            Severity.Error,
            "TD0306",
            $"past a limit: the list of the data's series needs more than {Limits.DataIndexBytes >> 30} GiB of memory",
            Remedy: PartsRemedy
        );

    public static Diagnostic TooManyRows(SourceLocation at) =>
        new(
            Severity.Error,
            "TD0306",
            $"past a limit: the data has more than {Numbers.Count(Limits.DataRows, "row")}",
            at,
            PartsRemedy
        );

    public static Diagnostic NoTemporaryFile(string folder, string reason) =>
        new(
            Severity.Error,
            "TD0309",
            $"this much data needs a temporary file, which cannot be kept in {folder}: {reason}",
            Remedy: $"make room there, or set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to another folder"
        );
}
