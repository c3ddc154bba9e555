using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Something that one version states, for the days until a later version replaces or repeals it.</summary>
internal abstract class Rule(Section section, VersionDeclaration? version, SourceSpan span, Wording wording)
{
    public Section Section => section;

    /// <summary>Null for an input, which belongs to no version.</summary>
    public VersionDeclaration? Version => version;

    public SourceSpan Span => span;

    public Wording Wording => wording;

    public DayRange Life { get; private set; } =
        version is null ? DayRange.Always : new DayRange(version.Effective, Day.Latest);

    public virtual IReadOnlyList<BoundUse> Uses => [];

    /// <summary>
    /// Equal for two rules of one name exactly when they compute alike, whatever their layout and wording.
    /// </summary>
    public abstract string Meaning { get; }

    public void EndBefore(Day day) => Life = Life with { Last = day - 1 };
}

internal abstract class Definition(
    Symbol symbol,
    Section section,
    VersionDeclaration? version,
    Head head,
    Wording wording
) : Rule(section, version, head.NameSpan, wording)
{
    public Symbol Symbol => symbol;

    public Head Head => head;

    /// <summary>Whether it is a result in its own right, which nothing else need use.</summary>
    public bool IsOutput { get; init; }

    /// <summary>What data may give for the name, inherited bounds too.</summary>
    public Bounds Bounds { get; set; } = Bounds.None;

    public virtual BoundsDeclaration StatedBounds => BoundsDeclaration.None;
}

internal sealed class InputDefinition(Symbol symbol, Section section, InputDeclaration declaration)
    : Definition(symbol, section, null, declaration.Head, declaration.Wording)
{
    public bool MissingIsZero => declaration.MissingIsZero;

    public override BoundsDeclaration StatedBounds => declaration.Bounds;

    /// <summary>The unit as written, which keeps words such as 'ratio' or 'USD/day'.</summary>
    public string UnitText => declaration.Unit?.Text ?? "";

    public override string Meaning =>
        string.Join(
            ", ",
            Symbol.Unit.Describe(),
            Symbol.IsFlow ? "flow" : "level",
            MissingIsZero ? "missing is zero" : "required"
        );
}

/// <summary>
/// One stated value.
/// <c>Number</c> is a day number for a date, and an index into <see cref="BoundPack.Texts"/> for text.
/// </summary>
/// <param name="Members">Its place in a table; empty for a single value.</param>
/// <param name="Number">The value.</param>
/// <param name="Canonical">The value without its unit, written one way: 0.8 for both 0.80 and 80%.</param>
/// <param name="Source">The value as written.</param>
/// <param name="Version">The version that stated it, which a later version of the table may inherit it from.</param>
internal sealed record ParameterCell(
    IReadOnlyList<string> Members,
    decimal Number,
    string Canonical,
    YamlScalar Source,
    VersionDeclaration Version
)
{
    public static string KeyOf(IEnumerable<string> members) => string.Join('\u001F', members);
}

internal sealed class ParameterDefinition(
    Symbol symbol,
    Section section,
    VersionDeclaration version,
    Head head,
    Wording wording,
    SortedDictionary<string, ParameterCell> cells
) : Definition(symbol, section, version, head, wording)
{
    /// <summary>Every value in force, inherited ones too, by <see cref="ParameterCell.KeyOf"/>.</summary>
    public IReadOnlyDictionary<string, ParameterCell> Cells => cells;

    public bool MissingIsZero { get; init; }

    /// <summary>The unit as written, or empty.</summary>
    public string UnitText { get; init; } = "";

    public override string Meaning =>
        field ??=
            string.Join("; ", cells.Select(cell => $"{cell.Key}={cell.Value.Canonical}"))
            + (MissingIsZero ? "; missing is zero" : "");
}

/// <summary>A formula or a check. Its body is bound once every name in the pack is known.</summary>
internal abstract class ExpressionDefinition(
    Symbol symbol,
    Section section,
    VersionDeclaration version,
    Head head,
    Wording wording,
    FormulaText? text
) : Definition(symbol, section, version, head, wording)
{
    public FormulaText? Text => text;

    public BoundFormula Formula { get; set; } = null!;

    public override IReadOnlyList<BoundUse> Uses => Formula.Uses;

    public override string Meaning => field ??= FormulaPrinter.Canonical(Formula.Body);
}

internal sealed class FormulaDefinition(
    Symbol symbol,
    Section section,
    VersionDeclaration version,
    FormulaDeclaration declaration,
    Wording wording
) : ExpressionDefinition(symbol, section, version, declaration.Head, wording, declaration.Formula)
{
    public FormulaDeclaration Declaration => declaration;

    public override BoundsDeclaration StatedBounds => declaration.Bounds;
}

internal sealed class CheckDefinition(
    Symbol symbol,
    Section section,
    VersionDeclaration version,
    CheckDeclaration declaration,
    Wording wording
) : ExpressionDefinition(symbol, section, version, declaration.Head, wording, declaration.Condition)
{
    public Severity Severity => declaration.Severity;

    public string? Message => declaration.Message;

    public override string Meaning => $"{base.Meaning} ({Severity})";
}

internal sealed record FunctionArgument(string Name, Unit Unit);

/// <summary>A function in C#. The engine only holds its text: see <c>IFunctionCompiler</c>.</summary>
internal sealed class FunctionDefinition(
    Symbol symbol,
    Section section,
    VersionDeclaration version,
    Head head,
    Wording wording,
    IReadOnlyList<FunctionArgument> arguments,
    YamlScalar code
) : Definition(symbol, section, version, head, wording)
{
    public IReadOnlyList<FunctionArgument> Arguments => arguments;

    public YamlScalar Code => code;

    public override string Meaning => $"({string.Join(", ", arguments.Select(Describe))})\n{code.Text.Trim()}";

    private static string Describe(FunctionArgument argument) => $"{argument.Name}: {argument.Unit.Describe()}";
}

/// <summary>A line of the statement.</summary>
internal sealed class LineRule(Section section, VersionDeclaration version, LineDeclaration declaration)
    : Rule(section, version, declaration.Amount.Span, declaration.Wording)
{
    public LineDeclaration Declaration => declaration;

    /// <summary>The section number on the statement, which may lie under the file's own.</summary>
    public string Id => declaration.Section;

    public bool IsCredit => declaration.IsCredit;

    public OnChange OnChange => declaration.OnChange ?? OnChange.Split;

    /// <summary>The billed name at its own indexes. Null only in a pack with errors.</summary>
    public BoundReference Amount { get; set; } = null!;

    public Symbol Symbol => Amount.Symbol;

    /// <summary>The dimension whose members are the items, if the item is not a fixed label.</summary>
    public Dimension? ItemDimension { get; set; }

    public string ItemLabel => ItemDimension is null ? declaration.Item ?? "" : "";

    /// <summary>
    /// What the parties' amounts must add up to.
    /// Its <c>Members</c> are the billed name's, of which it reads some.
    /// </summary>
    public BoundFormula? Recovers { get; set; }

    public override IReadOnlyList<BoundUse> Uses =>
        [.. Amount is null ? [] : new[] { Amount }, .. Recovers?.Uses ?? []];

    public override string Meaning => field ??= Describe();

    public string TitleOn(Day day) => declaration.Title ?? Section.TitleOn(day);

    private string Describe()
    {
        var kind = IsCredit ? "credit" : "charge";
        var item = ItemDimension?.Name ?? ItemLabel;
        var owed = Recovers is null ? "" : FormulaPrinter.Canonical(Recovers.Body);
        return $"{kind} {Symbol.Name} as {Id}/{item} recovering {owed}";
    }
}
