using System.Text;
using TariffDsl.Import.Packs;
using TariffDsl.Queries;
using TariffDsl.Rules;

namespace TariffDsl.Import.Importing;

/// <summary>The files of a pack that passes <c>tariff check</c> and is laid out: their texts, by name.</summary>
internal sealed record CheckedPack(string Name, IReadOnlyDictionary<string, string> Files)
{
    /// <exception cref="TariffException">The records make no sound pack.</exception>
    public static CheckedPack Of(List<SourcedRecord> versions, string timeZone)
    {
        var label = versions[^1].Label;
        var files = PackWriter
            .Write(versions.ConvertAll(version => version.Record), timeZone)
            .ToDictionary(file => file.Name, file => RuleFormatter.Format(file.Text, file.Name).Text);
        var source = PackSource.FromFiles(label, files.Keys, (name, problems) =>
            PackSource.Decode(Encoding.UTF8.GetBytes(files[name]), $"{label}/{name}", problems)
        );
        var check = PackChecker.Check(source, new CheckOptions());
        if (check.Contents is null)
        {
            var error = check.Diagnostics.First(problem => problem.Severity == Severity.Error);
            throw new TariffException(ImportProblems.FailsCheck(error));
        }

        return new CheckedPack(check.Contents.Name, files);
    }
}
