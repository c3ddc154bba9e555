using System.Globalization;
using System.Text.Json;
using NodaTime;
using TariffDsl.Reports;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Routing;

/// <summary>One request, as its route sees it. Reading a key that does not fit its kind refuses the request.</summary>
internal sealed class ApiCall(Route route, GivenKeys given, Workbench workbench, Job job)
{
    public Workbench Workbench => workbench;

    /// <summary>For <see cref="Workbench.ReadData"/>, and whatever else follows progress and cancellation.</summary>
    public Job Job => job;

    /// <summary>Set when the client closes the request, or deletes its job.</summary>
    public CancellationToken Cancellation => job.Cancellation;

    /// <summary>The body, if the route takes a file.</summary>
    public FileContent Content { get; init; } = new(Stream.Null, 0);

    public bool WantsFrame => Flag(Key.Frame);

    public ReportFormat Format =>
        Text(route.FormatKey) is { } name ? route.Formats.First(format => ReportFormats.NamesOf(format).Contains(name))
        : WantsFrame ? ReportFormat.Html
        : route.Formats[0];

    /// <summary>Starts a stage of the work, such as "Working", and gives what the library tells its progress.</summary>
    public IProgress<double> Stage(string name) => job.Begin(name);

    /// <summary>Answers with a report in the format that was asked for.</summary>
    /// <param name="fileName">The name for a download, without its ending.</param>
    /// <param name="write">Such as <c>(format, stream) => Report.Write(statement, format, stream)</c>.</param>
    public Reply Answer(string fileName, Action<ReportFormat, Stream> write)
    {
        var format = Format;
        job.Begin("Writing the report");
        var reply = Reply.Written(format, stream => write(format, stream));
        return format == ReportFormat.Json
            ? reply
            : reply with
            {
                FileName = $"{fileName}.{ReportFormats.EndingOf(format)}",
            };
    }

    public bool Has(Key key) => given[key] is not null;

    public JsonElement? Json(Key key) => given[key];

    public string? Text(Key key)
    {
        if (given[key] is not { } value)
        {
            return null;
        }

        var text = TextOf(key, value, "give one text");
        return key.Choices.Count == 0 || key.Choices.Contains(text)
            ? text
            : throw ServerProblems.BadValue(key.Name, text, $"give one of {string.Join(", ", key.Choices)}");
    }

    public string RequiredText(Key key) =>
        Text(key) ?? throw ServerProblems.Needs($"the key '{key.Name}'", key.Description);

    public LocalDate? Date(Key key) =>
        Text(key) is { } text
            ? Notation.ParseDate(text) ?? throw ServerProblems.BadValue(key.Name, text, Notation.DateRemedy)
            : null;

    public int? Integer(Key key, int least, int most)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        var isNumber = int.TryParse(text, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= least && number <= most
            ? number
            : throw ServerProblems.BadValue(key.Name, text, $"give a whole number from {least} to {most}");
    }

    public bool Flag(Key key) =>
        Text(key) switch
        {
            null or "false" => false,
            "true" => true,
            var text => throw ServerProblems.BadValue(key.Name, text, "give true or false"),
        };

    public IReadOnlyList<string> List(Key key)
    {
        const string Remedy = "give a list of texts";
        return given[key] switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list =>
            [
                .. list.EnumerateArray().Select(item => TextOf(key, item, Remedy)),
            ],
            { } one => [TextOf(key, one, Remedy)],
        };
    }

    public IReadOnlyDictionary<string, string> Pairs(Key key)
    {
        const string Remedy = """write {"NAME": "VALUE"} or ["NAME=VALUE"], once for each name""";
        var written = given[key] is { ValueKind: JsonValueKind.Object } map
            ? map.EnumerateObject().Select(pair => new[] { pair.Name, TextOf(key, pair.Value, Remedy) })
            : List(key).Select(text => text.Split('=', 2));

        var pairs = new Dictionary<string, string>();
        foreach (var parts in written)
        {
            var isPair = parts.Length == 2 && parts[0].Length > 0;
            if (!isPair || !pairs.TryAdd(parts[0].Trim(), parts[1].Trim()))
            {
                throw ServerProblems.BadValue(key.Name, string.Join('=', parts), Remedy);
            }
        }

        return pairs;
    }

    // A number keeps the digits that it was written with, so section 6.10 is not 6.1, and no rate passes through a double.
    private static string TextOf(Key key, JsonElement value, string remedy) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
            _ => throw ServerProblems.BadValue(key.Name, value.GetRawText(), remedy),
        };
}
