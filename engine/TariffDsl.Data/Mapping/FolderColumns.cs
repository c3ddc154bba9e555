using System.Text.RegularExpressions;
using TariffDsl.Data.Files.Parquet;
using TariffDsl.Data.Sources;
using TariffDsl.Rules;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Gives a Parquet table the columns that it lacks and that its folders, such as <c>customer=C0</c>, hold.
/// </summary>
internal sealed partial class FolderColumns(ParquetTable table, SourceSettings settings, ColumnNames names)
{
    /// <summary>What each of the file's own columns stands for.</summary>
    private readonly List<Meaning>[] _own =
    [
        .. table.Header.Cells.Select(cell => MeaningsOf(cell.Text, settings.OtherColumns, settings, names)),
    ];

    public void Add(IReadOnlyList<FolderValue> folders)
    {
        var all = _own.SelectMany(meanings => meanings).Concat(folders.SelectMany(MeaningsOf)).ToList();
        foreach (var folder in folders.Distinct())
        {
            var meanings = MeaningsOf(folder);
            var place = Array.FindIndex(_own, own => own.Intersect(meanings).Any());
            if (place < 0 && meanings.Exists(meaning => !IsStatedInSources(meaning) && IsWanted(meaning, all)))
            {
                table.Add(folder);
            }
            else if (place >= 0 && meanings.TrueForAll(meaning => meaning.Time is null))
            {
                table.Expect(folder, place);
            }
        }
    }

    private static List<Meaning> MeaningsOf(
        string header,
        ColumnRule? otherwise,
        SourceSettings settings,
        ColumnNames names
    )
    {
        var named = names.Find(HeaderParts.AtLastBrackets(header).Name);
        var rule = settings.RuleFor(header) ?? (named.Count == 0 ? otherwise : null);
        return rule is null ? [.. named] : [.. rule.Targets.SelectMany(target => names.Find(target.Text))];
    }

    /// <summary>Lower is finer. The roles that are not grains give an hour or a day.</summary>
    private static TimeRole Coarseness(TimeRole role) => role <= TimeRole.Year ? role : TimeRole.Hour;

    /// <summary>A date that starts or ends with its year. Four digits alone may be an hour and its minutes.</summary>
    [GeneratedRegex(@"^\d{4}[-/.\d]|^[^:]*[-/., ]\d{4}")]
    private static partial Regex DateWithYear();

    private List<Meaning> MeaningsOf(FolderValue folder) => MeaningsOf(folder.Name, otherwise: null, settings, names);

    private bool IsStatedInSources(Meaning meaning)
    {
        var rules = table.Header.Cells.Select(cell => settings.RuleFor(cell.Text) ?? settings.OtherColumns);
        var stated = settings.Constants.Select(constant => constant.Name).Concat(rules.SelectMany(NamesFixedBy));
        return stated.Any(name => names.Find(name.Text).Contains(meaning));
    }

    private static IEnumerable<YamlScalar> NamesFixedBy(ColumnRule? rule) =>
        rule is null ? [] : rule.HeaderIs.Concat(rule.For.Select(constant => constant.Name));

    private bool IsWanted(Meaning meaning, List<Meaning> all)
    {
        if (meaning.Time is { } role)
        {
            return role == TimeRole.UtcOffset || !HasWholeTime(role);
        }

        var indexes = all.SelectMany(other => other.Symbol?.Dimensions ?? []);
        var owners = all.SelectMany(other => other.Attributes).Select(attribute => attribute.Owner);
        var isIndexOrOwner = indexes.Concat(owners).Any(dimension => dimension == meaning.Dimension);
        var isAttribute = meaning.Attributes.Exists(attribute =>
            all.Exists(other => other.Dimension == attribute.Owner)
        );
        return isIndexOrOwner || isAttribute || meaning.Symbol is { TakesData: true };
    }

    // Files are often sorted into folders by the UTC date, so a folder must not overrule a time that is whole without
    // it.
    private bool HasWholeTime(TimeRole folderRole)
    {
        var fineEnough = Enumerable.Range(0, _own.Length).Where(place => _own[place].Exists(IsFineEnough));
        return fineEnough.Any(place => DateWithYear().IsMatch(table.FirstCellOf(place).Text));

        bool IsFineEnough(Meaning meaning) =>
            meaning.Time is { } role && role != TimeRole.UtcOffset && Coarseness(role) <= Coarseness(folderRole);
    }
}
