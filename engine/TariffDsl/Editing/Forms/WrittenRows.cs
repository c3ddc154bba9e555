using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>Finds the rows of holidays, seasons and bands as they were written, since a bound row keeps only its meaning.</summary>
internal sealed class WrittenRows(SourceFile file)
{
    private readonly List<YamlMap> _maps = [.. MapsIn(YamlReader.Read(file, []))];

    /// <summary>The rules of a holiday, or the days of a season.</summary>
    public List<string> TimesOf(TimeRow row) =>
        TextsIn(_maps.SelectMany(map => map.Entries).First(entry => entry.Key.Span == row.Source.Span).Value);

    /// <summary>The cells of a row of bands, by their keys.</summary>
    public OrderedDictionary<string, NewNode> CellsOf(TimeRow row)
    {
        var written = _maps.First(map => map[TimeTableKind.Bands.Noun]?.Span == row.Source.Span);
        return new(written.Entries.Select(cell => KeyValuePair.Create(cell.Key.Text, Copy(cell.Value))));
    }

    private static NewNode Copy(YamlNode cell) =>
        cell is YamlScalar scalar
            ? new NewText(scalar.Text)
            : new NewList([.. TextsIn(cell).Select(text => new NewText(text))]) { IsInline = true };

    private static List<string> TextsIn(YamlNode cell) =>
        [.. ((cell as YamlList)?.Items ?? [cell]).Cast<YamlScalar>().Select(item => item.Text.Trim())];

    private static IEnumerable<YamlMap> MapsIn(YamlNode? node) =>
        node switch
        {
            YamlMap map => map.Entries.SelectMany(entry => MapsIn(entry.Value)).Prepend(map),
            YamlList list => list.Items.SelectMany(MapsIn),
            _ => [],
        };
}
