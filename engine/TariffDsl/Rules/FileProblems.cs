using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>The wording of every problem with a YAML file's form (TD01xx).</summary>
internal static class FileProblems
{
    public const string IgnoredFileCode = "TD0114";

    private const string CommaInNumber = "use a point for decimals, and _ or nothing between thousands";

    public static Diagnostic NotAPack(string folder) =>
        new(
            Severity.Error,
            "TD0100",
            $"'{folder}' is not a rule pack: it has no pack.yaml",
            Remedy: "name the folder that holds pack.yaml"
        );

    public static Diagnostic Unreadable(string path, string reason, int line = 0) =>
        new(
            Severity.Error,
            "TD0101",
            $"cannot read this file: {reason}",
            new SourceLocation(path, line),
            "make sure that it is readable, and saved as UTF-8 or UTF-16"
        );

    public static Diagnostic NotYaml(SourceSpan at, string reason, string remedy) =>
        Error("TD0102", at, $"not valid YAML: {reason}", remedy);

    public static Diagnostic Unparsed(SourceSpan at, string reason) =>
        NotYaml(
            at,
            reason,
            "line this up with its neighbours, and put single quotes around text that holds punctuation"
        );

    public static Diagnostic SecondDocument(SourceSpan at) =>
        NotYaml(at, "a second document starts here", "keep one section to a file");

    public static Diagnostic UnknownAlias(SourceSpan at) =>
        NotYaml(at, "a value that starts with * is an alias, and this one has no anchor", "put the value in quotes");

    public static Diagnostic Tagged(SourceSpan at) =>
        NotYaml(at, "a value that starts with ! is a tag, which these files do not use", "put the value in quotes");

    public static Diagnostic BadFirstCharacter(SourceSpan at, char first) =>
        NotYaml(at, $"a value cannot start with {first}", "put the value in quotes");

    public static Diagnostic NulCharacter(SourceSpan at) =>
        NotYaml(at, "this is a NUL character", "delete it, and look for other damage to the file");

    public static Diagnostic MergeConflict(SourceSpan at) =>
        NotYaml(at, "a merge conflict starts here", "keep one side, and delete the markers");

    public static Diagnostic NeverClosed(SourceSpan at, char close)
    {
        var mark = close switch
        {
            '}' => "brace",
            ']' => "bracket",
            _ => "quote",
        };
        return NotYaml(at, $"this {mark} is never closed", $"add the closing {close}");
    }

    public static Diagnostic TextAfterValue(SourceSpan at, char close) =>
        NotYaml(
            at,
            $"text follows the closing {close}",
            close == '\'' ? "put double quotes around the whole value" : "put single quotes around the whole value"
        );

    public static Diagnostic TextAfterBlockMark(SourceSpan at) =>
        NotYaml(at, "text follows this mark on its own line", "start the text on the next line, indented");

    public static Diagnostic ColonWithoutSpace(SourceSpan at) =>
        NotYaml(at, "a key's colon needs a space after it", "add a space").FixedBy(Fix.Append(at, " ", "Add a space"));

    public static Diagnostic DashWithoutSpace(SourceSpan at) =>
        NotYaml(at, "an item's dash needs a space after it", "add a space").FixedBy(Fix.Append(at, " ", "Add a space"));

    public static Diagnostic EqualsForColon(SourceSpan at) =>
        NotYaml(at, "a name is followed by a colon, not by =", "write it as 'Name: value'").FixedBy(ColonFor(at));

    public static Diagnostic NoKey(SourceSpan at) =>
        NotYaml(
            at,
            "this line has no key",
            "put a colon after its key, or indent it further if it continues the line above"
        );

    public static Diagnostic Tab(SourceSpan at) =>
        Error("TD0103", at, "YAML does not allow a tab in indentation", "indent with spaces");

    public static Diagnostic HardSpace(SourceSpan at) =>
        Error(
                "TD0103",
                at,
                "this is a no-break space, which YAML reads as text",
                "type it again as a plain space; pasted text often brings these"
            )
            .FixedBy(Fix.Replace(at, " ", "Change to a plain space"));

    public static Diagnostic OutOfLine(SourceSpan at, int other) =>
        Error(
            "TD0103",
            at,
            $"this does not line up with line {other}, nor with any line that holds it",
            "start keys of one level in the same column"
        );

    public static Diagnostic IndentedUnderValue(SourceSpan at, int above) =>
        Error(
            "TD0103",
            at,
            $"this is indented under line {above}, which already has its value",
            "start keys of one level in the same column"
        );

    public static Diagnostic ColonInText(SourceSpan at) =>
        Error("TD0104", at, "YAML reads a colon and a space as the start of a new key", "put the whole text in quotes");

    public static Diagnostic SecondColonInBraces(SourceSpan at) =>
        ColonInText(at) with
        {
            Remedy = "put a comma before this key, or the whole text in quotes",
        };

    public static Diagnostic BracketInBraces(SourceSpan at) =>
        Error(
            "TD0105",
            at,
            "inside { } or [ ], YAML reads a square bracket as the start of a list",
            "put the whole value in quotes"
        );

    public static Diagnostic CommaInBraces(YamlScalar rest, IReadOnlyList<string> keys)
    {
        var word = rest.Text.Split(' ', ':', '=')[0];
        if (keys.Contains(word))
        {
            return NotYaml(
                rest.Span,
                $"the key '{word}' needs a colon and a space after it",
                $"write '{word}: ' and then its value"
            );
        }

        var touchesComma = rest.Span.File.Text[rest.Span.Start - 1] == ',';
        var isRestOfNumber = touchesComma && rest.Text is [>= '0' and <= '9', ..];
        return Error(
            "TD0105",
            rest.Span,
            $"inside {{ }}, a comma ends the value, so '{rest.Text}' is read as a key",
            isRestOfNumber ? CommaInNumber : "put the whole value in quotes"
        );
    }

    public static Diagnostic RepeatedKey(SourceSpan at, string key, SourceSpan first, bool startsItem = false) =>
        Error(
            "TD0106",
            at,
            $"repeated key '{key}', first given on line {first.Location.Line}",
            startsItem ? "start each item of the list with '- '" : "keep one of the two"
        );

    public static Diagnostic UnknownKey(YamlScalar key, string owner, IReadOnlyList<string> known) =>
        Unknown(key, owner, $"the keys here are {string.Join(", ", known)}");

    public static Diagnostic MisspeltKey(YamlScalar key, string owner, string meant) =>
        Unknown(key, owner, $"did you mean '{meant}'?");

    public static Diagnostic NotIndented(YamlScalar key, string owner, string above) =>
        Unknown(key, owner, $"indent it under '{above}:'");

    public static Diagnostic MissingKeys(SourceSpan at, string owner, IReadOnlyList<string> keys) =>
        Error(
            "TD0108",
            at,
            $"{owner} needs {string.Join(" and ", keys.Select(key => $"'{key}'"))}",
            $"add '{keys[0]}:' here"
        );

    public static Diagnostic NotASection(SourceSpan at) =>
        Error(
            "TD0108",
            at,
            "this file has no 'section', and every .yaml file in a pack is read as one",
            "add 'section:', or move the file out of the pack"
        );

    public static Diagnostic WrongShape(SourceSpan at, string what, string expected) =>
        Error("TD0109", at, $"{what} must be {expected}", $"write {expected} here");

    /// <summary>A map whose only key lacks its colon or space is valid YAML: one piece of text.</summary>
    public static Diagnostic NotAMap(YamlNode node, SourceSpan at, string what, string expected)
    {
        if (node is not YamlScalar scalar)
        {
            return WrongShape(at, what, expected);
        }

        var mark = scalar.Text.AsSpan().IndexOfAny(':', '=');
        if (mark <= 0)
        {
            return WrongShape(at, what, expected);
        }

        var span = scalar.SpanOf(new TextSpan(mark, mark + 1));
        return scalar.Text[mark] == ':' ? ColonWithoutSpace(span) : EqualsForColon(span);
    }

    public static Diagnostic NoValue(SourceSpan at, string key) =>
        Error("TD0109", at, $"'{key}' has no value", "write one after the colon; in quotes, if it starts with #");

    public static Diagnostic NotSingle(SourceSpan at, string key) =>
        Error(
            "TD0109",
            at,
            $"'{key}' must be a single value",
            "write one value, in quotes if it holds a colon or starts with a bracket"
        );

    public static Diagnostic CellsBesideKeys(SourceSpan at) =>
        Error(
            "TD0109",
            at,
            "a table that has a unit or wording keeps its cells under 'values'",
            "add 'values:', and indent the cells under it"
        );

    public static Diagnostic TableWithoutIndex(SourceSpan at, string name) =>
        Error(
            "TD0109",
            at,
            $"'{name}' is given a table, but has no index",
            $"name the table's dimension by its index, as in {name}[z]"
        );

    public static Diagnostic BadNumber(YamlScalar value) =>
        BadValue(value, "a number or a date", NumberRemedy(value.Text.Trim()));

    public static Diagnostic BarePercentage(YamlScalar value) =>
        BadValue(value, "clearly a percentage", "write the sign with the number, as in 25%");

    public static Diagnostic BadValue(YamlScalar value, string expected, string remedy) =>
        Error("TD0110", value.Span, $"'{value.Text.Trim()}' is not {expected}", remedy);

    public static Diagnostic BadDate(YamlScalar value) => BadValue(value, "a date", Tokens.DateRemedy);

    public static Diagnostic UnknownFormat(YamlScalar value, int newest) =>
        Error(
            "TD0111",
            value.Span,
            $"this pack is in format {value.Text}, and this tool reads format {newest}",
            $"upgrade the tool, or write 'format: {newest}'"
        );

    public static Diagnostic VersionOutOfOrder(SourceSpan at, Day date, Day previous) =>
        Error(
            "TD0112",
            at,
            date == previous
                ? $"two versions take effect on {date}"
                : $"the version of {date} follows the later one of {previous}",
            "list versions from oldest to newest, one for each date"
        );

    public static Diagnostic PastLimit(SourceLocation at, string what) =>
        new(Severity.Error, "TD0113", $"past a limit: {what}", at, "split it into smaller parts");

    public static Diagnostic IgnoredFile(string path) =>
        new(
            Severity.Error,
            IgnoredFileCode,
            "this file looks like a section, but only .yaml files are read",
            new SourceLocation(path),
            "rename it to end in .yaml, or move it out of the pack"
        );

    public static Diagnostic BadSyntax(YamlScalar formula, SyntaxError error) =>
        Error("TD0201", formula.SpanOf(error.Span), $"syntax error: {error.Message}", error.Remedy)
            .FixedBy(
                error.Correction is { } correction
                    ? Fix.Replace(formula.SpanOf(correction.Span), correction.Text)
                    : null
            );

    private static Fix ColonFor(SourceSpan equals)
    {
        var text = equals.File.Text;
        var start = text.AsSpan(0, equals.Start).TrimEnd(' ').Length;
        var end = text.Length - text.AsSpan(equals.End).TrimStart(' ').Length;
        return Fix.Replace(new SourceSpan(equals.File, start, end - start), ": ", "Change = to a colon");
    }

    private static string NumberRemedy(string text)
    {
        if (text.Contains(','))
        {
            return CommaInNumber;
        }

        if (text.AsSpan().ContainsAny("$€£¢"))
        {
            return "name the currency after the number, as in 4.50 USD/MWh";
        }

        var hasThreeParts = text.Count('/') == 2 || text.Count('-') == 2;
        if (hasThreeParts && char.IsAsciiDigit(text[0]))
        {
            return Tokens.DateRemedy;
        }

        return "write it like 0.25, 2.5% or 4.50 USD/MWh; "
            + "a calculation belongs under 'formulas', and text needs 'unit: text'";
    }

    private static Diagnostic Unknown(YamlScalar key, string owner, string remedy) =>
        Error("TD0107", key.Span, $"unknown key '{key.Text}' in {owner}", remedy);

    public static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
