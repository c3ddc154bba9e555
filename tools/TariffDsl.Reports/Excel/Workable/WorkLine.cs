using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>The sheets that hold a workable workbook's values, each named as it is here.</summary>
internal enum WorkSheet
{
    Inputs,
    Parameters,
    Calculation,
}

/// <summary>One row of a workable workbook: a value that can be changed, or a formula over other rows.</summary>
internal sealed class WorkLine(WorkSheet sheet, Definition rule, Key key, Extent time, string indexes)
{
    /// <summary>The block of a name's own cells. Those of terms count up from it, and those of totals down.</summary>
    public const int OwnBlock = 0;

    public WorkSheet Sheet => sheet;

    public Definition Rule => rule;

    public Key Key => key;

    public Extent Time => time;

    /// <summary>Its members and time, in words.</summary>
    public string Indexes => indexes;

    /// <summary>The engine's value; null if it has none, as a value in a branch that is not taken may not.</summary>
    public decimal? Value { get; init; }

    public Term? Formula { get; init; }

    /// <summary>For a formula, how the rules write it; for any other value, where it came from.</summary>
    public string Source { get; init; } = "";

    public VersionDeclaration? Version { get; init; }

    /// <summary>
    /// Lines of one name with the same block stand together. A block is its own cells, totals, or one sum's terms.
    /// </summary>
    public int Block { get; init; }

    /// <summary>
    /// Whether it is one term of a long sum in its rule's formula, and so has neither the name's unit nor its
    /// description.
    /// </summary>
    public bool IsTerm { get; init; }

    /// <summary>Its row on its sheet, once that is laid out.</summary>
    public int Row { get; set; }

    public static int BlockOfTotals(Grain grain) => OwnBlock - 1 - (int)grain;

    public bool IsRightUnder(WorkLine other) => Sheet == other.Sheet && Row == other.Row + 1;
}
