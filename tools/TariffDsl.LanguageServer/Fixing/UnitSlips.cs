using System.Text.RegularExpressions;
using TariffDsl.Diagnostics;
using TariffDsl.LanguageServer.Colouring;
using TariffDsl.Rules;

namespace TariffDsl.LanguageServer.Fixing;

/// <summary>
/// Finds units that look like a misspelling of another in the pack. Any word can be a unit, so such a slip only shows
/// where units are mixed, which may be in another file.
/// </summary>
internal static partial class UnitSlips
{
    public const string MixedUnitsCode = "TD0208";

    // Each one costs a check of the whole pack.
    private const int MostProposals = 5;

    private static readonly string[] Times = ["hour", "day", "week", "month", "quarter", "year"];

    public static IEnumerable<Proposal> In(PackSnapshot pack)
    {
        var words = pack.Sections.SelectMany(file => WordsIn(file, pack)).ToList();
        var uses = words.CountBy(word => word.Span.Text).ToDictionary();
        string[] standard = [pack.Known?.Currency ?? "", .. Times];
        return words.Select(Respelling).OfType<Proposal>().Take(MostProposals);

        Proposal? Respelling(WrittenUnit word)
        {
            var typed = word.Span.Text;
            if (standard.Contains(typed) || Electrical().IsMatch(typed))
            {
                return null;
            }

            var commoner = uses.Keys.Where(other =>
                other != typed && (uses[other] >= uses[typed] || Electrical().IsMatch(other))
            );
            var candidates = commoner.Concat(standard).Where(other => !DiffersInSize(typed, other));
            return Fix.Respell(word.Span, typed, candidates) is { } fix
                ? new Proposal(word.File, fix with { Title = $"Change '{typed}' to '{fix.Text}'" })
                : null;
        }
    }

    // kwh is never a slip for MWh, nor for kW.
    private static bool DiffersInSize(string typed, string other)
    {
        var unit = Binding.UnitName.Read(typed);
        return (unit.IsPower || unit.IsEnergy) && !typed.Equals(other, StringComparison.OrdinalIgnoreCase);
    }

    private static IEnumerable<WrittenUnit> WordsIn(PackFile file, PackSnapshot pack) =>
        from coloured in SectionColourer.Read(file, pack.Known)
        where coloured.Colour == Colour.Unit
        from word in Word().Matches(coloured.Span.Text)
        select new WrittenUnit(file, new SourceSpan(file.Source, coloured.Span.Start + word.Index, word.Length));

    [GeneratedRegex(@"\p{L}\w*")]
    private static partial Regex Word();

    [GeneratedRegex("^[kMGT]?(?:W|VA|VAR|VAr|var)h?$")]
    private static partial Regex Electrical();

    private sealed record WrittenUnit(PackFile File, SourceSpan Span);
}
