namespace TariffDsl.Tests.Reference;

/// <summary>An unrounded amount, and the days that its row shows.</summary>
internal sealed record Piece(Slot Days, Fraction Amount);

/// <summary>
/// Works out what one line bills, dealing with a change inside its period or month as <c>on_change</c> says.
/// </summary>
internal sealed class LineSettler(Sheet sheet, Line line)
{
    /// <summary>The step over which the line looks for changes: the billing period, or a coarser name's own.</summary>
    public Step Span => line.Billed.Step > Step.Period ? line.Billed.Step.Value : Step.Period;

    /// <summary>One cell of the billed name, as any formula reads it.</summary>
    public Fraction ValueOf(Cell cell)
    {
        if (line.OnChange == OnChange.Split && cell.Time.Step < Span)
        {
            return sheet.Plain(cell);
        }

        var whole = sheet.Almanac.Holding(Span, cell.Time);
        if (cell.Time == whole)
        {
            return Fraction.Sum(PiecesOf([cell.Members], whole).Select(piece => piece.Amount));
        }

        var sides = sheet.Rules.SidesOf(line, whole);
        return sides.Count == 1 ? sheet.Plain(cell) : Unsplit([cell.Members], cell.Time, whole, sides);
    }

    /// <summary>The rows for some cells that are billed together, over one whole <see cref="Span"/>.</summary>
    public List<Piece> PiecesOf(IReadOnlyList<Members> keys, Slot whole)
    {
        var sides = sheet.Rules.SidesOf(line, whole);
        if (sides.Count == 1)
        {
            return [new Piece(whole, Total(sheet, keys, whole))];
        }

        return line.OnChange == OnChange.Split
            ? Split(keys, whole, sides)
            : [new Piece(whole, Unsplit(keys, whole, whole, sides))];
    }

    private Fraction Unsplit(IReadOnlyList<Members> keys, Slot time, Slot whole, List<Slot> sides)
    {
        Fraction Under(Slot side) => Total(sheet.Pinned(whole, side.First), keys, time);

        return line.OnChange switch
        {
            OnChange.FirstDay => Under(sides[0]),
            OnChange.LastDay => Under(sides[^1]),
            OnChange.Prorate => Fraction.Sum(sides.Select(side => Under(side) * side.DayCount / whole.DayCount)),
            _ => throw new NotSupportedException(line.OnChange.ToString()),
        };
    }

    private List<Piece> Split(IReadOnlyList<Members> keys, Slot whole, List<Slot> sides)
    {
        var versions = sides.Select(side => sheet.Pinned(whole, side.First)).ToList();
        bool SidesAddUp(Sheet version) =>
            Fraction.Sum(sides.Select(side => Total(version.OnSide(side), keys, side))) == Total(version, keys, whole);

        // The generators give `recovers`, or a rounding of the whole result, only to proportional formulas.
        var needsNoProof = line.Recovers is not null || sides.TrueForAll(side => RoundsItsResult(keys[0], side));
        if (Span == Step.Period && (needsNoProof || versions.All(SidesAddUp)))
        {
            return [.. sides.Select(side => new Piece(side, Total(sheet.OnSide(side), keys, side)))];
        }

        var amounts = versions.Select(version => Total(version, keys, whole)).ToList();
        return amounts.DistinctBy(amount => amount.Round(sheet.Almanac.Pack.Decimals)).Count() == 1
            ? [new Piece(whole, amounts[0])]
            : throw new RefusalException($"{line.Billed.Name} cannot be split in {whole.Text} for {keys[0].Names[0]}");
    }

    private bool RoundsItsResult(Members members, Slot side) =>
        sheet.Rules.InForce(line.Billed.Name, members, side.First) is Formula { Body: Call { Function: "round" } };

    private Fraction Total(Sheet source, IReadOnlyList<Members> keys, Slot time) =>
        Fraction.Sum(keys.Select(key => source.Plain(new Cell(line.Billed.Name, key, time))));
}
