using TariffDsl.Diagnostics;
using TariffDsl.Syntax;

namespace TariffDsl.Rules;

/// <summary>Reads the names that a section declares: its inputs, tables, parameters, formulas, functions and checks.</summary>
internal sealed partial class DeclarationReader(List<Diagnostic> problems)
{
    public List<InputDeclaration> ReadInputs(YamlFields section) => [.. ReadEach(section, "inputs", ReadInput)];

    public NamedDeclaration[] ReadNames(YamlFields version) =>
        [
            .. TimeTableKind.All.SelectMany(kind => ReadEach(version, kind.Key, entry => ReadTimeTable(entry, kind))),
            .. ReadEach(version, "parameters", ReadParameter),
            .. ReadEach(version, "formulas", ReadFormula),
            .. ReadEach(version, "tiers", ReadTiers),
            .. ReadEach(version, "functions", ReadFunction),
            .. ReadEach(version, "checks", ReadCheck),
        ];

    public static Wording WordingOf(YamlFields? fields) =>
        new(fields?.Text("about"), fields?.Text("cites"), fields?.Text("reading"));

    public FormulaText? Parse(YamlScalar? source)
    {
        if (source is null)
        {
            return null;
        }

        var (syntax, error) = FormulaGrammar.Read(source.Text);
        if (syntax is null)
        {
            problems.Add(FileProblems.BadSyntax(source, error!));
            return null;
        }

        return new FormulaText(source, syntax);
    }

    private IEnumerable<T> ReadEach<T>(YamlFields fields, string key, Func<YamlEntry, T?> read)
        where T : NamedDeclaration
    {
        foreach (var entry in fields.Entries(key).TakeWhile(_ => problems.Count <= Limits.RuleErrors))
        {
            var before = problems.Count;
            if (read(entry) is { } declaration)
            {
                yield return problems.Count > before
                    ? (T)((NamedDeclaration)declaration with { IsFaulty = true })
                    : declaration;
            }
        }
    }

    private static bool? IsFlow(YamlFields? fields) =>
        fields?.Choice("kind", "flow", "level") is { } kind ? kind == "flow" : null;

    private static bool MissingIsZero(YamlFields? fields) => fields?.Choice("missing", "zero", "error") == "zero";

    private InputDeclaration? ReadInput(YamlEntry entry)
    {
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        YamlFields? fields = null;
        if (entry.Value is YamlScalar { IsBlank: true })
        {
            problems.Add(
                FileProblems.WrongShape(entry.Key.Span, "an input", "followed by its unit, as in { unit: MWh }")
            );
        }
        else
        {
            fields = YamlFields.Of(entry.Value, RuleKeys.Input, problems);
        }

        return new InputDeclaration(
            head,
            WordingOf(fields),
            fields?.Scalar("unit"),
            IsFlow(fields),
            MissingIsZero(fields)
        )
        {
            Bounds = BoundsReader.Read(fields, problems),
        };
    }

    private TimeTableDeclaration? ReadTimeTable(YamlEntry entry, TimeTableKind kind) =>
        ReadHead(entry.Key) is { } head ? new TimeTableReader(kind, problems).Read(head, entry.Value) : null;

    private ParameterDeclaration? ReadParameter(YamlEntry entry)
    {
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        if (entry.Value is YamlMap map)
        {
            if (IsLongForm(head, map))
            {
                return ReadLongParameter(head, map);
            }

            if (CheckBareTable(head, map) is { } problem)
            {
                problems.Add(problem);
                return null;
            }
        }

        return new ParameterDeclaration(
            head,
            Wording.None,
            entry.Value,
            Unit: null,
            MissingIsZero: false,
            IsOutput: false
        );
    }

    private static bool IsLongForm(Head head, YamlMap map)
    {
        // A table's keys are members, so only 'value' or 'values' marks the long form of one.
        if (head.Indexes.Count > 0)
        {
            return map.HasAnyOf("value", "values");
        }

        return map.Entries.Any(entry => Spelling.Nearest(entry.Key.Text, RuleKeys.Parameter.All) is not null);
    }

    private static Diagnostic? CheckBareTable(Head head, YamlMap table)
    {
        if (head.Indexes.Count == 0)
        {
            return FileProblems.TableWithoutIndex(head.NameSpan, head.Name.Text);
        }

        return table.HasAnyOf("unit", "about", "cites") ? FileProblems.CellsBesideKeys(head.Source.Span) : null;
    }

    private ParameterDeclaration ReadLongParameter(Head head, YamlMap map)
    {
        var fields = YamlFields.Of(map, RuleKeys.Parameter, problems)!;
        if (!fields.HasOneOf("value", "values") && !fields.HasUnknownKeys)
        {
            problems.Add(
                FileProblems.WrongShape(head.Source.Span, "a parameter", "either a 'value' or a table of 'values'")
            );
        }

        var value = fields.HasUnknownKeys ? null : fields["value"] ?? fields["values"];
        return new ParameterDeclaration(
            head,
            WordingOf(fields),
            value,
            fields.Scalar("unit"),
            MissingIsZero(fields),
            fields.Flag("output")
        );
    }

    private FormulaDeclaration? ReadFormula(YamlEntry entry)
    {
        var (fields, formula) = ReadShortOrLong(entry, RuleKeys.Formula);
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        var wording = WordingOf(fields);
        var unit = fields?.Scalar("unit");
        return new FormulaDeclaration(head, wording, formula, unit, IsFlow(fields), fields?.Flag("output") ?? false)
        {
            Bounds = BoundsReader.Read(fields, problems),
        };
    }

    private FormulaDeclaration? ReadTiers(YamlEntry entry) =>
        new TierReader(this, problems).Read(ReadHead(entry.Key), entry.Value);

    private CheckDeclaration? ReadCheck(YamlEntry entry)
    {
        var (fields, condition) = ReadShortOrLong(entry, RuleKeys.Check);
        var stated = fields?.Choice("severity", "error", "warning");
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        var severity = stated == "warning" ? Severity.Warning : Severity.Error;
        return new CheckDeclaration(head, WordingOf(fields), condition, severity, fields?.Text("message"))
        {
            StatesSeverity = stated is not null,
        };
    }

    private (YamlFields? Fields, FormulaText? Formula) ReadShortOrLong(YamlEntry entry, KeySet keys)
    {
        if (entry.Value is YamlScalar { IsBlank: true })
        {
            problems.Add(FileProblems.WrongShape(entry.Key.Span, $"'{entry.Key.Text}'", "followed by a formula"));
            return (null, null);
        }

        if (entry.Value is YamlScalar shortForm)
        {
            return (null, Parse(shortForm));
        }

        var fields = YamlFields.Of(entry.Value, keys, problems);
        return (fields, Parse(fields?.Scalar(keys.Required[0])));
    }

    private FunctionDeclaration? ReadFunction(YamlEntry entry)
    {
        if (ReadHead(entry.Key) is not { } head)
        {
            return null;
        }

        var fields = YamlFields.Of(entry.Value, RuleKeys.Function, problems);
        if (fields is null || ReadArguments(fields) is not { } arguments)
        {
            return null;
        }

        return new FunctionDeclaration(
            head,
            WordingOf(fields),
            arguments,
            fields.Scalar("returns"),
            fields.Scalar("csharp")
        );
    }

    private List<ArgumentDeclaration>? ReadArguments(YamlFields function)
    {
        var arguments = new List<ArgumentDeclaration>();
        foreach (var (name, value) in function.Entries("arguments"))
        {
            if (!Tokens.IsName(name.Text) || value is not YamlScalar { IsBlank: false } unit)
            {
                problems.Add(
                    FileProblems.WrongShape(name.Span, "an argument", "a name and its unit, as in 'principal: USD'")
                );
                return null;
            }

            arguments.Add(new ArgumentDeclaration(name, unit));
        }

        return arguments;
    }

    private Head? ReadHead(YamlScalar key)
    {
        var syntax = FormulaGrammar.Read(key.Text).Syntax;
        if (syntax is NameSyntax name && name.Indexes.All(index => index is NameSyntax { Indexes: [] }))
        {
            return new Head(key, name.Name, [.. name.Indexes.Select(index => ((NameSyntax)index).Name)]);
        }

        problems.Add(
            FileProblems.BadValue(
                key,
                "a name with its indexes",
                "write it like Charge[c,P], with no spaces in the name"
            )
        );
        return null;
    }
}
