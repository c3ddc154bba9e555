using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The wording of mistakes with named conditions, lists, roots and ranks.</summary>
internal static class WordProblems
{
    public static Diagnostic ConditionWithKey(SourceSpan at, Symbol symbol, string key) =>
        Error(
            "TD0260",
            at,
            $"'{symbol.Name}' is a condition, which is only ever yes or no, so it takes no {key}",
            $"remove the {key}, or make it a number: if ... then ... else ..."
        );

    public static Diagnostic ConditionAsNumber(BoundReference condition) =>
        Error(
            "TD0206",
            condition.Place.Span,
            $"expected a number, but '{condition.Symbol.Name}' is a condition",
            $"write if {FormulaPrinter.Print(condition)} then ... else 0, or use it after 'where' or in count(...)"
        );

    public static Diagnostic ConditionOverLongerTime(SourceSpan at, Symbol symbol, Grain over)
    {
        var count = $"count({symbol.Signature} for {symbol.TimeIndex} in {over.Letter()})";
        return Error(
            "TD0211",
            at,
            $"{symbol.Signature} is a condition, so it has no one answer for {BoundType.Time(over)}",
            $"write {count} for how often it holds, and add > 0 for whether it ever does"
        );
    }

    public static Diagnostic ItemOfOtherType(SourceSpan at, BoundType subject, BoundType item) =>
        Error("TD0206", at, $"this is {item}, but the list is searched for {subject}", $"write {subject} here");

    public static Diagnostic ListTestTooLarge(SourceSpan at) =>
        Error("TD0261", at, "this is too long a formula to compare with so many values", "give it a name of its own");

    public static Diagnostic NoSuchRank(SourceSpan at) =>
        Error(
            "TD0262",
            at,
            "a rank is a whole number from 1 up",
            "write 1 for the greatest, 2 for the next, and so on"
        );

    public static Diagnostic NoRoot(SourceSpan at, Unit unit) =>
        Error(
            "TD0208",
            at,
            $"mixed units: {unit.Describe()} has no square root",
            "take the root of a square, as in sqrt(a * a + b * b), or of a plain number"
        );

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
