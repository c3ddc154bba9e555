using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Editing;

/// <summary>One rule as an editor fills it in: the values that it has, and what a version states to change them.</summary>
internal abstract class RuleForm(Definition rule)
{
    public Symbol Symbol => rule.Symbol;

    /// <summary>The key of a version under which it is stated.</summary>
    public abstract string Key { get; }

    /// <summary>Whether a version that changes a part of it must state all of it.</summary>
    public virtual bool IsRestatedWhole => true;

    public static RuleForm Of(Definition rule) =>
        rule switch
        {
            ParameterDefinition { Symbol.Dimensions.Count: 0 } parameter => new ParameterForm(parameter),
            ParameterDefinition table => new ParameterTableForm(table),
            FormulaDefinition { Text.Syntax: TiersSyntax tiers } formula => new TiersForm(formula, tiers),
            FormulaDefinition formula => new FormulaForm(formula),
            DayTable table => new DayTableForm(table),
            TimeTable table => new BandsForm(table),
            _ => throw new ArgumentException($"{rule.Symbol} is not a value.", nameof(rule)),
        };

    public abstract AmendableRule Describe();

    /// <exception cref="TariffException">The change names no value of this rule.</exception>
    public abstract AppliedChange Set(TypedChange change);

    /// <summary>What follows the rule's name in the new version.</summary>
    public abstract NewNode Write();

    /// <summary>Wording, <c>output</c> and bounds are inherited, but a formula's unit and kind are not.</summary>
    protected static IEnumerable<NewEntry> Uninherited(FormulaDefinition formula)
    {
        if (formula.Declaration.Unit is { } unit)
        {
            yield return new NewEntry("unit", new NewText(unit.Text));
        }

        if (formula.Declaration.IsFlow is { } isFlow)
        {
            yield return new NewEntry("kind", new NewText(isFlow ? "flow" : "level"));
        }
    }

    /// <summary>A text of the rule file without the line breaks that only laid it out.</summary>
    protected static string OnOneLine(YamlScalar written) =>
        string.Join(
            ' ',
            written.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );

    protected AmendableRule Heading(string kind) =>
        new(Symbol.Name, Symbol.Signature, kind, UnitText(), rule.Wording.About?.Trim(), rule.Version!.Effective.Date);

    protected AppliedChange Applied(TypedChange change, string name, string before, string after) =>
        new(change.Place, Symbol, name, before, after);

    /// <summary>The note that a row is new. One that only differs in case or spacing from another is refused.</summary>
    protected Diagnostic NoteOfNewRow(string row, IReadOnlyList<string> known)
    {
        var lookalike = known.FirstOrDefault(other => Lookalikes.Fold(other) == Lookalikes.Fold(row));
        return lookalike is null && row.Length > 0
            ? AmendProblems.NewRow(Symbol.Name, row, known)
            : throw AmendProblems.UnknownPart("row", row, Symbol.Name, lookalike is null ? known : [lookalike]);
    }

    private string UnitText() =>
        rule switch
        {
            ParameterDefinition { Symbol.Type.Kind: TypeKind.Time } => "date",
            ParameterDefinition { UnitText: not "" } parameter => parameter.UnitText,
            FormulaDefinition { Declaration.Unit: { } unit } => unit.Text,
            _ => Symbol.Unit.Equals(Unit.None) ? "" : Symbol.Unit.Describe(),
        };
}

/// <summary>A change that has found its value.</summary>
internal sealed record AppliedChange(int Place, Symbol Symbol, string Name, string Before, string After)
{
    /// <summary>Finds the version that stated the value, in any definition of its rule; null if it has no such value.</summary>
    public Func<Definition, VersionDeclaration?> VersionIn { get; init; } = rule => rule.Version;

    public Diagnostic? Note { get; init; }
}
