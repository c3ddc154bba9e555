using System.Runtime.CompilerServices;
using NodaTime;
using TariffDsl.Evaluation;

namespace TariffDsl;

/// <summary>What each party owes for a run's billing periods, and the proof that shared costs were recovered.</summary>
public sealed class Statement
{
    internal Statement(
        Calculation calculation,
        IReadOnlyList<StatementLine> lines,
        IReadOnlyList<Balance> balances,
        IReadOnlyList<Diagnostic> notices
    )
    {
        Calculation = calculation;
        Lines = lines;
        Balances = balances;
        Notices = notices;
    }

    /// <summary>What was asked for.</summary>
    public RunOptions Options => Calculation.Options;

    /// <summary>The name of the pack's party, such as <c>customer</c>.</summary>
    public string PartyName => Calculation.Pack.Party.Name;

    /// <summary>The pack's currency.</summary>
    public string Currency => Calculation.Pack.Currency;

    /// <summary>In order of billing period, party, section and item. Lines of zero are left out.</summary>
    public IReadOnlyList<StatementLine> Lines { get; }

    /// <summary>
    /// One for each line that says what it recovers and had anything to recover, for all parties over the whole run.
    /// </summary>
    public IReadOnlyList<Balance> Balances { get; }

    /// <summary>
    /// Warnings and notes, such as failed checks, inputs that had no data, and values that data supplied.
    /// </summary>
    public IReadOnlyList<Diagnostic> Notices { get; }

    internal Calculation Calculation { get; }

    internal MinorUnit MinorUnit => field ??= MinorUnit.Of(Calculation.Pack);
}

/// <summary>One row of a statement. Reading a row twice may give two objects, which are equal.</summary>
public sealed class StatementLine
{
    internal StatementLine(LinePiece piece, string party, string item, decimal amount)
    {
        Piece = piece;
        Party = party;
        Item = item;
        Amount = amount;
    }

    /// <summary>The first day of the billing period, or of this side of a change within it.</summary>
    public LocalDate Start => Piece.Days.First.Date;

    /// <summary>The last day, which is included.</summary>
    public LocalDate End => Piece.Days.Last.Date;

    /// <summary>Who pays or is paid.</summary>
    public string Party { get; }

    /// <summary>The tariff section.</summary>
    public string Section => Piece.Rule.Id;

    /// <summary>What tells apart the lines of one section, or empty.</summary>
    public string Item { get; }

    /// <summary>The formula or input that is billed.</summary>
    public string Name => Piece.Rule.Symbol.Name;

    /// <summary>The line's title.</summary>
    public string Title => Piece.Title;

    /// <summary>Rounded to the currency's places. The party pays a positive amount.</summary>
    public decimal Amount { get; }

    /// <summary>The latest effective date among the rules behind the line.</summary>
    public LocalDate Version => Piece.Version.Date;

    /// <summary>Whether the amount comes straight from data rather than from a formula.</summary>
    public bool IsPassedThrough => Piece.Rule.Symbol.Kind == Binding.SymbolKind.Input;

    internal LinePiece Piece { get; }

    /// <summary>Whether another is the same row of the same statement.</summary>
    public override bool Equals(object? obj) =>
        obj is StatementLine other && ReferenceEquals(Piece, other.Piece) && Party == other.Party && Item == other.Item;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Piece), Party, Item);
}

/// <summary>
/// What one line billed to all parties, against what it had to recover. A credit's amounts are negative.
/// </summary>
/// <param name="Section">The tariff section.</param>
/// <param name="Item">The line's fixed item, or empty.</param>
/// <param name="Title">The line's title.</param>
/// <param name="Owed">What had to be recovered, unrounded; null if the run could not prove it.</param>
/// <param name="Billed">The sum of the rounded statement lines.</param>
public sealed record Balance(string Section, string Item, string Title, decimal? Owed, decimal Billed)
{
    /// <summary>What rounding each line added.</summary>
    public decimal? Residue => Billed - Owed;
}
