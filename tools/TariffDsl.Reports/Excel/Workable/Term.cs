using TariffDsl.Binding;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Part of a spreadsheet formula, whose references get their addresses later.</summary>
internal abstract record Term
{
    /// <summary>
    /// The level of a term that never needs brackets. Others have the level of <see cref="FormulaPrinter.LevelOf"/>.
    /// </summary>
    public const int Atom = 8;
    public const int NegationLevel = 7;
    public const int ProductLevel = 6;
    public const int AdditionLevel = 5;
    public const int ComparisonLevel = 4;

    public static Term NotAvailable { get; } = new Call("NA", []);

    public virtual int Level => Atom;

    public abstract IEnumerable<WorkLine> Lines { get; }

    internal sealed record Literal(string Text) : Term
    {
        public override int Level => Text.StartsWith('-') ? 0 : Atom;

        public override IEnumerable<WorkLine> Lines => [];
    }

    internal sealed record Reference(WorkLine Line) : Term
    {
        public override IEnumerable<WorkLine> Lines => [Line];
    }

    internal sealed record Call(string Function, IReadOnlyList<Term> Arguments) : Term
    {
        public override IEnumerable<WorkLine> Lines => Arguments.SelectMany(argument => argument.Lines);
    }

    /// <summary>
    /// SUM, MIN, MAX, PRODUCT or COUNT of any number of lines, written with ranges where they stand together.
    /// </summary>
    internal sealed record Fold(string Function, IReadOnlyList<WorkLine> Items) : Term
    {
        public override IEnumerable<WorkLine> Lines => Items;
    }

    /// <summary>LARGE of lines that stand together, since it takes only one range.</summary>
    internal sealed record Ranked(IReadOnlyList<WorkLine> Items, Term Rank) : Term
    {
        public override IEnumerable<WorkLine> Lines => Items.Concat(Rank.Lines);
    }

    /// <summary>An operator between two terms, or before one if <c>Left</c> is null.</summary>
    internal sealed record Operation(Term? Left, string Sign, Term Right, int Binding) : Term
    {
        public override int Level => Binding;

        public override IEnumerable<WorkLine> Lines => (Left?.Lines ?? []).Concat(Right.Lines);
    }
}
