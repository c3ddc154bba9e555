using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The wording of every problem with what rules mean (TD02xx).</summary>
internal static class BindingProblems
{
    public const string UnknownNameCode = "TD0203";

    public static Diagnostic DefinedTwice(SourceSpan at, string what, SourceSpan first) =>
        Error(
            "TD0202",
            at,
            $"{what} is already defined at {first.Location}",
            "names are pack-wide: rename one, or amend it in its own section"
        );

    public static Diagnostic SectionTwice(YamlScalar id, SourceSpan first) =>
        Error(
            "TD0202",
            id.Span,
            $"section {id.Text} is already defined at {first.Location}",
            "keep all its versions in one file, or give this one its own number"
        );

    public static Diagnostic Reserved(SourceSpan at, string name, string usedFor) =>
        Error("TD0202", at, $"'{name}' is already {usedFor}", "choose another name");

    public static Diagnostic UnknownName(SourceSpan at, string name, IEnumerable<string> known, string what = "name")
    {
        var otherwise = what switch
        {
            "name" => "declare it as an input, a parameter or a formula",
            _ when known.Any() => $"choose from {string.Join(", ", known)}",
            _ => "declare it in pack.yaml",
        };
        return Error(UnknownNameCode, at, $"unknown {what} '{name}'", Spelling.Suggest(name, known, otherwise))
            .FixedBy(Fix.Respell(at, name, known));
    }

    public static Diagnostic UnknownIndex(SourceSpan at, string index, BoundPack pack)
    {
        var letter = pack.DimensionNamed(index)?.Index ?? pack.LetterOf(pack.Times.FromNoun(index));
        if (letter is not null)
        {
            return Error(UnknownNameCode, at, $"unknown index '{index}'", $"write its letter, {letter}")
                .FixedBy(at.Text == index ? Fix.Replace(at, letter) : null);
        }

        string[] known =
        [
            .. pack.Dimensions.Select(dimension => dimension.Index),
            .. pack.Times.All.Select(pack.Times.LetterOf),
        ];
        return UnknownName(at, index, known, "index");
    }

    public static Diagnostic NotAValue(SourceSpan at, Symbol symbol) =>
        symbol.Kind == SymbolKind.Function
            ? Error(
                "TD0206",
                at,
                $"'{symbol.Name}' is a function, not a value",
                "give it its arguments in round brackets"
            )
            : Error("TD0206", at, $"'{symbol.Name}' is a check, not a value", "write out its condition here");

    public static Diagnostic UnquotedMember(SourceSpan at, string name, char quote) =>
        Error(UnknownNameCode, at, $"unknown name '{name}'", $"put a member in quotes: \"{name}\"")
            .FixedBy(Fix.Replace(at, $"{quote}{name}{quote}", "Put the member in quotes"));

    public static Diagnostic IndexNotInScope(SourceSpan at, string index, bool isTime) =>
        Error(
            "TD0204",
            at,
            $"index '{index}' has no value here",
            isTime
                ? $"say what is meant: max(... for {index} in ...) for the highest, "
                    + "avg for the average, or sum for the total"
                : $"add it to the name's indexes, or add it up with sum(... for {index})"
        );

    public static Diagnostic LoopLeftOut(SourceSpan at, string index, string mended) =>
        Error("TD0204", at, $"index '{index}' has no value here", $"write {mended}");

    public static Diagnostic WrongIndexes(SourceSpan at, Symbol symbol) =>
        Error(
                "TD0205",
                at,
                $"these indexes do not fit {symbol.Signature}",
                symbol.Signature == symbol.Name ? "write the name without indexes" : $"write it like {symbol.Signature}"
            )
            .FixedBy(Reordering(at, symbol));

    public static Diagnostic BadHead(SourceSpan at, string reason) =>
        Error("TD0205", at, reason, "list each dimension once, then at most one time index");

    public static Diagnostic TimedParameter(SourceSpan at) =>
        Error(
            "TD0205",
            at,
            "a parameter has no time index",
            "state each value in the version from which it holds, or make it an input"
        );

    public static Diagnostic WrongType(SourceSpan at, string expected, BoundType found) =>
        Error("TD0206", at, $"expected {expected}, but this is {found}", $"write {expected} here");

    public static Diagnostic CannotCombine(SourceSpan at, Operator op, BoundType left, BoundType right) =>
        Error(
            "TD0206",
            at,
            $"'{op.Text()}' cannot combine {left} with {right}",
            left.Kind == TypeKind.Condition && op.IsComparison()
                ? "join two comparisons with 'and'"
                : "make both sides the same kind of thing"
        );

    public static Diagnostic WrongArguments(SourceSpan at, string name, string usage) =>
        Error("TD0207", at, $"these arguments do not fit '{name}'", $"write {usage}");

    public static Diagnostic MixedUnits(SourceSpan at, string doing, Unit left, Unit right, string currency) =>
        Error(
            "TD0208",
            at,
            $"mixed units: cannot {doing} {left.Describe()} and {right.Describe()}",
            Conversion(right, left, currency, $"the side in {right}")
                ?? "multiply one side by a rate, or correct a declared unit"
        );

    public static Diagnostic WrongUnit(SourceSpan at, string what, Unit expected, Unit found, string currency) =>
        Error(
            "TD0208",
            at,
            $"mixed units: {what} must be {expected.Describe()}, but this is {found.Describe()}",
            Conversion(found, expected, currency, $"the value in {found}")
                ?? "look for a missing factor, or a number stated without its unit"
        );

    public static Diagnostic ValueInOtherUnit(SourceSpan at, Symbol symbol, string unit, string earlier) =>
        Error(
            "TD0208",
            at,
            $"mixed units: this is {unit}, but '{symbol.Name}' was first stated as {earlier}",
            "state every value of it in one unit"
        );

    public static Diagnostic UnitChanged(SourceSpan at, Unit unit, Definition other, Unit others) =>
        Error(
            "TD0208",
            at,
            $"mixed units: this is {unit.Describe()}, "
                + $"but '{other.Symbol.Name}' is {others.Describe()} in the version of {other.Life.First}",
            "a name keeps its unit in every version: look for a missing factor"
        );

    public static Diagnostic RunawayUnit(SourceSpan at) =>
        Error(
            "TD0208",
            at,
            "this product has more units than any real quantity",
            "look for a * that should be a + or a /"
        );

    public static Diagnostic Cycle(SourceSpan at, IReadOnlyList<Definition> ring) =>
        Error(
            "TD0209",
            at,
            $"cycle: {string.Join(" -> ", ring.Append(ring[0]).Select(definition => definition.Symbol.Name))}",
            "break the circle, or refer to an earlier time, as in [M-1]"
        ) with
        {
            Details =
            [
                .. ring.Select(definition => $"{definition.Symbol.Name} is defined at {definition.Span.Location}"),
            ],
        };

    public static Diagnostic NotInForce(SourceSpan at, Symbol symbol, IEnumerable<DayRange> gaps) =>
        Error(
            "TD0210",
            at,
            $"'{symbol.Name}' is not defined {string.Join(", nor ", gaps.Select(gap => gap.Describe()))}, "
                + "when this is in force",
            "define it for those days, or end this rule with it"
        );

    public static Diagnostic LevelAddedUp(SourceSpan at, Symbol symbol, Grain over)
    {
        var kind = symbol.Unit.IsRate ? "rate" : "level";
        var loop = $"for {symbol.TimeIndex} in {over.Letter()}";
        var remedy = symbol.Unit switch
        {
            { IsPower: true } => $"say what is meant: max(... {loop}) for the peak, or avg for the average",
            { IsRate: true } => $"say what is meant, as in avg(... {loop})",
            _ => $"say what is meant, as in avg(... {loop}), or declare 'kind: flow'",
        };
        var message = $"{symbol.Signature} is a {kind}, so it cannot be added up over {BoundType.Time(over)}";
        return Error("TD0211", at, message, remedy);
    }

    public static Diagnostic FlowSpread(SourceSpan at, Symbol symbol, Grain over) =>
        Error(
            "TD0211",
            at,
            $"{symbol.Signature} is a flow, so it has no value for {BoundType.Time(over)}",
            symbol.Unit.IsPower
                ? $"write {symbol.Signature}, or declare 'kind: level', since power holds throughout its time"
                : $"write {symbol.Signature} and share it out, or declare 'kind: level' "
                    + "if it holds throughout its time, as a price does"
        );

    public static Diagnostic DoesNotNest(SourceSpan at, Grain inner, Grain outer) =>
        Error(
            "TD0211",
            at,
            $"{BoundType.Time(inner)} does not lie within {BoundType.Time(outer)}",
            "go through days, as in month(last_day(w)) or sum(... for d in w)"
        );

    public static Diagnostic ShapeChanged(SourceSpan at, string was, string now) =>
        Error(
            "TD0212",
            at,
            $"this is {now}, but an earlier version has {was}",
            "keep it the same, or repeal the name and use a new one"
        );

    public static Diagnostic KindChanged(SourceSpan at, bool isFlow) =>
        ShapeChanged(at, isFlow ? "a level" : "a flow", isFlow ? "a flow" : "a level");

    public static Diagnostic NothingToRepeal(YamlScalar name, IEnumerable<string> inForce) =>
        Error(
                "TD0213",
                name.Span,
                $"this section has no name or line '{name.Text}' in force to repeal",
                Spelling.Suggest(
                    name.Text.Split('[')[0],
                    inForce,
                    "name a line by its section, with /item if it has one"
                )
            )
            .FixedBy(Fix.Respell(name.Span, name.Text.Split('[')[0], inForce));

    public static Diagnostic StatesAfterEnding(SourceSpan at) =>
        Error(
            "TD0213",
            at,
            "this version ends the section, so what it states would never apply",
            "remove 'end', or the rules that it states"
        );

    public static Diagnostic NotOneName(SourceSpan at) =>
        Error(
            "TD0214",
            at,
            "a line bills one name, without indexes or arithmetic",
            "define a formula, and write only its name here"
        );

    public static Diagnostic CannotBeBilled(SourceSpan at, Symbol symbol, Dimension party) =>
        Error(
            "TD0214",
            at,
            $"{symbol.Signature} cannot be billed: it does not say who pays, and for what time",
            $"give it the index {party.Index} and a time index"
        );

    public static Diagnostic CannotBeItemized(SourceSpan at, Symbol symbol, Dimension items) =>
        Error(
            "TD0214",
            at,
            $"{symbol.Signature} cannot be itemized by {items.Name}",
            "name another of its indexes as the item, or a label that is no dimension"
        );

    public static Diagnostic RecoversFromOne(SourceSpan at, Dimension party) =>
        Error(
            "TD0214",
            at,
            $"what a line recovers is owed by every {party.Name} together",
            $"leave out the index {party.Index}"
        );

    public static Diagnostic UnknownMember(SourceSpan at, string member, Dimension dimension) =>
        Error(
                "TD0215",
                at,
                $"'{member}' is not {BoundType.Member(dimension)}",
                Spelling.Suggest(
                    member,
                    dimension.StatedMembers,
                    $"add it to the members of '{dimension.Name}' in pack.yaml"
                )
            )
            .FixedBy(Fix.Respell(at, member, dimension.StatedMembers));

    public static Diagnostic Unused(Definition definition, string? amends)
    {
        var remedy = definition switch
        {
            _ when amends is not null => $"did you mean to amend '{amends}'?",
            InputDefinition or FunctionDefinition => "use it, or remove it",
            _ => "use it, remove it, or mark it 'output: true'",
        };
        var message = $"'{definition.Symbol.Name}' is never used";
        return new Diagnostic(Severity.Warning, "TD0216", message, definition.Span.Location, remedy).FixedBy(
            amends is null ? null : Fix.Respell(definition.Span, definition.Symbol.Name, [amends])
        );
    }

    public static Diagnostic IdleVersion(VersionDeclaration version) =>
        new(
            Severity.Warning,
            "TD0217",
            $"the version of {version.Effective} changes nothing",
            version.Span.Location,
            "state what changes, or remove the version"
        );

    public static Diagnostic LostPercentSign(ParameterCell cell, ParameterCell earlier) =>
        new Diagnostic(
            Severity.Warning,
            "TD0218",
            $"this is {Numbers.Readable(cell.Number)} times, where the version before has {earlier.Source.Text.Trim()}",
            cell.Source.Span.Location,
            "add the % sign, or write the value as a percentage"
        ).FixedBy(Fix.Append(cell.Source.InnerSpan, "%", "Add the % sign"));

    public static Diagnostic TooManyErrors() =>
        new(
            Severity.Error,
            "TD0219",
            $"there are more than {Limits.RuleErrors} errors, and the rest are not shown",
            Remedy: "mend these, and check again"
        );

    // Only the name's own letters in another order can be put right without knowing what was meant.
    private static Fix? Reordering(SourceSpan at, Symbol symbol)
    {
        const StringSplitOptions Words = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var written = at.Text.Split(['[', ',', ']'], Words).Skip(1);
        var isShuffled = written
            .Order(StringComparer.Ordinal)
            .SequenceEqual(symbol.Indexes.Order(StringComparer.Ordinal));
        return isShuffled ? Fix.Replace(at, symbol.Signature) : null;
    }

    private static string? Conversion(Unit found, Unit wanted, string currency, string what) =>
        UnitAdvice.Factors(found, wanted, currency) is { } factors
            ? $"write {factors} after {what}, in place of any bare number that converts it"
            : UnitAdvice.Hours(found, wanted);

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
