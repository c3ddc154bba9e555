using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The wording of mistakes in <c>billed</c> and in <c>rounding: exact</c>.</summary>
internal static class LineProblems
{
    public static Diagnostic NothingToRoundTo(SourceSpan at) =>
        Error(
            "TD0290",
            at,
            "rounding: exact needs a cost for the rounded amounts to add up to",
            "say what the line recovers, as in recovers: Cost[M], or leave rounding out"
        );

    public static Diagnostic NotBilled(SourceSpan at, string name) =>
        Error(
            "TD0291",
            at,
            $"no line bills {name}, so it has no amount on the statement",
            $"name what a line charges or credits, or read {name} without billed"
        );

    public static Diagnostic NotARow(SourceSpan at, Symbol symbol, Dimension party) =>
        Error(
            "TD0292",
            at,
            $"the statement has no row of {symbol.Name} with these indexes",
            $"write {WholeLine(symbol, party)} for the whole line; only its item can be added"
        );

    public static Diagnostic NoRowsFor(SourceSpan at, Symbol symbol, Grain grain, Dimension party) =>
        Error(
            "TD0292",
            at,
            $"the statement has rows for billing periods, and none for each {grain.Noun()}",
            $"write {WholeLine(symbol, party)}, or give a month, a quarter or a year"
        );

    public static Diagnostic BilledTwice(SourceSpan at, LineRule line, LineRule other) =>
        Error(
            "TD0293",
            at,
            $"lines {line.Declaration.Key} and {other.Declaration.Key} both bill {line.Symbol.Name}, "
                + "so billed could mean either",
            "give each line a formula of its own"
        );

    public static Diagnostic RecoversItself(SourceSpan at, LineRule line) =>
        Error(
            "TD0294",
            at,
            $"line {line.Declaration.Key} is rounded to what it recovers, which rests on its own billed amounts",
            $"state the cost without billed({line.Symbol.Name})"
        );

    private static string WholeLine(Symbol symbol, Dimension party) => $"billed({symbol.Name}[{party.Index},P])";

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
