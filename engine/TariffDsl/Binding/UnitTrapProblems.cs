using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The wording of every trap in the time of a unit (TD022x).</summary>
internal static class UnitTrapProblems
{
    public const string MixedTimesCode = "TD0222";

    public static Diagnostic RateBilled(SourceSpan at, Symbol symbol, Grain per)
    {
        var step = symbol.Grain!.Value;
        return Warning(
            "TD0220",
            at,
            $"'{symbol.Name}' is an amount per {per.Noun()}, but it will be billed as it stands for each {step.Noun()}",
            $"convert what is per {per.Noun()}: write {UnitAdvice.Factor(per, step)} after it"
        );
    }

    public static Diagnostic WrongLength(SourceSpan at, Symbol symbol, string rate, Grain? per)
    {
        var step = symbol.Grain!.Value;
        var remedy = per switch
        {
            null => "multiply the rate by a length of the time that it is per",
            _ when TimeUnit.Of(per.Value).Equals(TimeUnit.Of(step)) => step == Grain.Period
                ? "use the rate as it stands, or share it by days: write the rate * days(P) / days(M)"
                : $"use the rate once for the {step.Noun()}, as it stands",
            _ => $"use the rate once, with {UnitAdvice.Factor(per.Value, step)} after it and no other length of time",
        };
        return Warning(
            "TD0221",
            at,
            $"'{symbol.Name}' multiplies, divides or adds up {rate} by a time that does not match it, "
                + "and nothing will convert the two",
            remedy
        );
    }

    public static Diagnostic MixedTimes(SourceSpan at, string doing, Grain from, Grain to) =>
        Warning(
            MixedTimesCode,
            at,
            $"this will {doing} a value per {from.Noun()} and one per {to.Noun()} as they stand",
            $"convert the one per {from.Noun()}: write {UnitAdvice.Factor(from, to)} after it"
        );

    public static Diagnostic MixedLengths(SourceSpan at, string doing, string rate) =>
        Warning(
            MixedTimesCode,
            at,
            $"this will {doing} values for different lengths of time as they stand, one of them built on {rate}",
            "multiply each rate by a length of the time that it is per, such as days(P) for a rate per day"
        );

    public static Diagnostic TimeChanged(SourceSpan at, Symbol symbol, string now, string elsewhere) =>
        Warning(
            "TD0223",
            at,
            $"this is {now}, but '{symbol.Name}' is also stated as {elsewhere}, and neither will be converted",
            $"convert this to {elsewhere}, or give it a name of its own"
        );

    public static Diagnostic PowerAddedUp(PowerSum sum)
    {
        var loop = sum.Within is { } within ? $"for {LoopIndex(sum.Step)} in {within.Letter()}" : "for ...";
        var otherwise =
            sum.Step <= Grain.Hour
                ? "for energy, multiply by 1 hour"
                : $"to bill every {sum.Step.Noun()}, state the rate per {sum.Unit}-{sum.Step.Noun()}";
        return Warning(
            "TD0224",
            sum.Place.Span,
            $"{sum.Unit} is power, which is a level, but this will add up every {sum.Step.Noun()}'s value",
            $"write max(... {loop}) for the peak, or avg(... {loop}); {otherwise}"
        );
    }

    private static string LoopIndex(Grain step) =>
        step > Grain.Period ? step.Letter().ToLowerInvariant() : step.Letter();

    private static Diagnostic Warning(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Warning, code, message, at.Location, remedy);
}
