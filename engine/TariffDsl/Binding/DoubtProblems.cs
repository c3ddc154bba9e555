using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>The wording of mistakes in a pack's bounds and aliases (TD025x).</summary>
internal static class DoubtProblems
{
    public static Diagnostic BoundInOtherUnit(YamlScalar bound, Symbol symbol) =>
        Error(
            "TD0250",
            bound.Span,
            $"the bound '{bound.Text.Trim()}' does not fit {symbol.Name}, which is {symbol.Time.Describe(symbol.Unit)}",
            "write it in that unit, or as a plain number"
        );

    public static Diagnostic EmptyRange(YamlScalar max, YamlScalar min) =>
        Error("TD0251", max.Span, $"no value is at least {min.Text} and at most {max.Text}", "make 'min' the smaller");

    public static Diagnostic UsualIsRefused(YamlScalar usual, ValueRange allowed) =>
        Error(
            "TD0251",
            usual.Span,
            $"{usual.Text} cannot be usual, since a value must be {allowed}",
            "keep 'usual' within 'min' and 'max'"
        );

    public static Diagnostic AliasOfTwo(YamlScalar alias, string name, string other) =>
        Error(
            "TD0252",
            alias.Span,
            $"'{alias.Text}' is an alias of both '{other}' and '{name}'",
            "keep one of the two"
        );

    public static Diagnostic AliasIsAName(YamlScalar alias, string name, string taken) =>
        Error(
            "TD0252",
            alias.Span,
            $"'{alias.Text}' cannot be an alias of '{name}', since the rules use '{taken}' as a name of its own",
            $"remove the alias, or write '{name}' throughout the rules"
        );

    public static Diagnostic NotInClosedSet(SourceSpan at, string text, IReadOnlyList<string> names) =>
        Error(
                "TD0253",
                at,
                $"'{text}' is not one of the names that the pack gives for this",
                Spelling.Suggest(text, names, "use one of those that pack.yaml lists, or add it there")
            )
            .FixedBy(Fix.Respell(at, text, names));

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
