using TariffDsl.Binding;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Files.Workbooks;

internal enum ColumnContent
{
    NotRead,
    Members,
    Times,
    Values,
}

/// <summary>
/// Tells what a column holds, since a sheet's number can be an account in one column and a day in another.
/// </summary>
/// <param name="known">What a name stands for; null if only the consumer's vocabulary can say.</param>
internal sealed class ColumnContents(Func<string, ColumnContent?> known)
{
    /// <summary>For a table whose only value is its amount, and whose other columns are times or names.</summary>
    public static ColumnContents OfInvoice { get; } =
        new(name =>
            Headers.Fold(name) switch
            {
                "START" or "END" or "MONTH" or "PERIOD" or "PAID" => ColumnContent.Times,
                "AMOUNT" or "BILLED" or "NOW" => ColumnContent.Values,
                _ => ColumnContent.Members,
            }
        );

    public static ColumnContents Of(BoundPack pack)
    {
        var contents = new Dictionary<string, ColumnContent?>();
        foreach (var attribute in pack.Attributes)
        {
            ColumnContent? content = attribute.Type == BoundType.Date ? ColumnContent.Times : null;
            if (pack.Dimensions.Any(dimension => attribute.Type == BoundType.Member(dimension)))
            {
                content = ColumnContent.Members;
            }

            contents[Headers.Fold(attribute.Name)] = content;
            contents[Headers.Fold($"{attribute.Owner.Name}.{attribute.Name}")] = content;
        }

        foreach (var dimension in pack.Dimensions)
        {
            contents[Headers.Fold(dimension.Name)] = ColumnContent.Members;
        }

        return new ColumnContents(name => contents.GetValueOrDefault(Headers.Fold(name)));
    }

    public ColumnContent Of(string header, SourceSettings settings, Func<string, HeaderWord> vocabulary)
    {
        var rule = settings.RuleFor(header);
        if (header.Length == 0 || rule is { Targets.Count: 0 })
        {
            return ColumnContent.NotRead;
        }

        return vocabulary(header) switch
        {
            HeaderWord.Unknown when settings.OtherColumns is { Targets.Count: > 0 } => ColumnContent.Values,
            HeaderWord.Unknown => ColumnContent.NotRead,
            HeaderWord.Value => known(rule?.Targets[0].Text ?? header) ?? ColumnContent.Values,
            _ => known(rule?.Targets[0].Text ?? header) ?? ColumnContent.Times,
        };
    }
}
