using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Tells an editor, without any data, which lines a version that starts inside their time will stop.</summary>
internal sealed class AmendmentForecast
{
    private readonly BoundPack _pack;
    private readonly RulesInForce _rules;
    private readonly AmendmentFinder _finder;

    private AmendmentForecast(BoundPack pack)
    {
        _pack = pack;
        _rules = RulesInForce.AsStated(pack);
        _finder = new AmendmentFinder(pack, _rules);
    }

    public static List<Diagnostic> Of(BoundPack pack)
    {
        var forecast = new AmendmentForecast(pack);
        var lines = pack.Lines.GroupBy(line => $"{line.Declaration.Key} {line.Symbol.Name}");
        return PackBinder.InReadingOrder(lines.SelectMany(versions => forecast.OfLine([.. versions])), pack);
    }

    private IEnumerable<Diagnostic> OfLine(List<LineRule> versions)
    {
        var grain = versions[0].Symbol.Grain!.Value;
        var step = grain.NestsIn(Grain.Period) ? Grain.Month : grain;

        // The day on which the whole tariff starts amends nothing.
        var amended = _pack.EffectiveDays.Skip(1);
        var windows = amended.Select(day => _pack.Calendar.DaysOf(step, _pack.Calendar.Holding(step, day)));
        var amendments = windows.Distinct().Select(window => _finder.OfLine(versions, window)).OfType<Amendment>();
        return amendments.Where(amendment => amendment.Way == OnChange.Split).Select(WarningFor).OfType<Diagnostic>();
    }

    private Diagnostic? WarningFor(Amendment amendment)
    {
        foreach (var (before, after) in amendment.Sides.Zip(amendment.Sides.Skip(1)))
        {
            var day = after.Days.First;
            var line = after.Line ?? before.Line;
            if (line is null || ReasonAt(amendment, before, after) is not { } reason)
            {
                continue;
            }

            return AmendmentProblems.Forecast(amendment, line, VersionOf(line, day).Span, reason.Text, reason.IsSure);
        }

        return null;
    }

    private Reason? ReasonAt(Amendment amendment, VersionSide before, VersionSide after)
    {
        var symbol = amendment.Symbol;
        var grain = symbol.Grain!.Value;
        var isSplit = grain.NestsIn(Grain.Period);
        if (!isSplit && before.Line?.Meaning != after.Line?.Meaning)
        {
            return new Reason($"{symbol.Name} is one amount for each whole {grain.Noun()}", IsSure: true);
        }

        if (WithTwoVersions(new Reading(symbol, grain), amendment, after.Days.First, []) is { } twice)
        {
            return new Reason($"{twice.Symbol.Name} would have two versions in one {twice.Grain.Noun()}", IsSure: true);
        }

        VersionSide[] sides = isSplit ? [before, after] : [];
        return sides
            .Where(side => side.IsInForce)
            .Select(side => ReasonOn(side, symbol))
            .OfType<Reason>()
            .FirstOrDefault();
    }

    private Reason? ReasonOn(VersionSide side, Symbol symbol)
    {
        var verdict = new Proportion(_rules, side.Days.Last, MinorUnit.Of(_pack)).Of(symbol);
        if (verdict.Obstacle is not null)
        {
            return new Reason(verdict.Obstacle, IsSure: true);
        }

        return verdict.Doubt is null || side.Line!.Recovers is not null
            ? null
            : new Reason(verdict.Doubt, IsSure: false);
    }

    // A name that changes on a day, and that is needed as one value for a week, a month or more around that day.
    private Reading? WithTwoVersions(Reading reading, Amendment amendment, Day day, HashSet<Reading> seen)
    {
        var symbol = reading.Symbol;
        var settlesItself = _finder.WayOf(symbol, amendment.Window) != OnChange.Split;
        if (!seen.Add(reading) || settlesItself || _rules.On(symbol, day) is not { } definition)
        {
            return null;
        }

        var isReplaced = _rules.On(symbol, day - 1) is not null && _finder.Changes(symbol, day);
        if (isReplaced && Straddles(reading.Grain, day))
        {
            return reading;
        }

        var unbilled = definition.Uses.Where(use => use is not BoundBilled);
        var readings = unbilled.Select(use => new Reading(use.Symbol, GrainOf(use, reading)));
        return readings.Select(next => WithTwoVersions(next, amendment, day, seen)).OfType<Reading>().FirstOrDefault();
    }

    // A formula with no time index has to hold for the whole time of whatever reads it.
    private static Grain GrainOf(BoundUse use, Reading reader) =>
        use.Symbol.Grain ?? (reader.Symbol.Grain is null ? reader.Grain : use.Time.Type.Grain);

    private bool Straddles(Grain grain, Day day) =>
        !grain.NestsIn(Grain.Period) && _pack.Calendar.Holding(grain, day) == _pack.Calendar.Holding(grain, day - 1);

    private VersionDeclaration VersionOf(LineRule line, Day day)
    {
        var behind = _rules.Behind([line.Amount], new DayRange(day, day));
        var stated = behind.Append<Rule>(line).Select(rule => rule.Version).OfType<VersionDeclaration>();
        var others = _pack.Sections.SelectMany(section => section.Versions);
        return stated.Concat(line.Section.Versions).Concat(others).First(version => version.Effective == day);
    }

    private sealed record Reading(Symbol Symbol, Grain Grain);

    private sealed record Reason(string Text, bool IsSure);
}
