using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Reports.Excel.Workable;

// billed(...): a ROUND for each row that the statement can have, also where it has none as things stand.
internal sealed partial class Translator
{
    private Term Billed(BoundBilled billed, Scope scope)
    {
        foreach (var index in billed.Children)
        {
            Fix(index);
        }

        var asked = new BilledSeries(evaluator, billed, scope).Asked;
        var pieces = evaluator.Ledger.PiecesOf(asked).ToList();
        if (pieces.Find(piece => piece.Rule.IsExact) is { } exact)
        {
            throw ExcelProblems.RoundsWithOthers(billed, exact.Rule);
        }

        return SumOf([.. pieces.SelectMany(piece => RoundedRows(piece, asked))]);
    }

    private static Term SumOf(List<Term> terms) =>
        terms switch
        {
            [] => Zero,
            [var only] => only,
            _ => new Term.Call("SUM", terms),
        };

    private IEnumerable<Term> RoundedRows(LinePiece piece, RowsAsked asked)
    {
        var own = evaluator.Ledger.EvaluatorFor(piece.Days);
        var positions = PieceAdder.RowPositions(piece.Rule, own.Data.Pack.Party);
        var keys = own
            .Supports.KeysOf(asked.Symbol)
            .Where(key => asked.Has(key.Pick(positions)) && piece.Bills(own, key));
        return keys.GroupBy(key => key.Pick(positions)).Select(row => RoundedRow(own, piece, [.. row]));
    }

    private Term.Call RoundedRow(Evaluator own, LinePiece piece, List<Key> keys)
    {
        var amount = SumOf([.. piece.Terms.Select(term => AmountOf(own, term, keys))]);
        var places = own.Data.Pack.Decimals;

        // A sum of binary fractions can fall a hair short of a half cent.
        var soundPlaces = BinaryNoise.SoundPlaces(amount.Lines.Sum(line => Math.Abs(line.Value ?? 0)));
        var settled = soundPlaces > places + 1 ? new Term.Call("ROUND", [amount, Literal(soundPlaces)]) : amount;
        return new Term.Call("ROUND", [settled, Literal(places)]);
    }

    private Term AmountOf(Evaluator own, LineTerm term, List<Key> keys)
    {
        var source = term.Share is null ? own : own.Under(term.Share.Pin);
        var symbol = term.Rule.Symbol;
        var grain = symbol.Grain!.Value;
        var slots = source.Timeline.SlotsIn(grain, term.Days).ToList();
        var cells = keys.SelectMany(key => slots.Select(slot => new Cell(symbol, key, grain, slot)));
        var lines = cells.Select(cell => model.LineOf(source, cell)).ToList();
        Term whole = lines is [var only] ? new Term.Reference(only) : new Term.Fold("SUM", lines);
        if (term.Share is not { IsAll: false } share)
        {
            return whole;
        }

        var timesDays = new Term.Operation(whole, "*", Literal(share.Days), Term.ProductLevel);
        return new Term.Operation(timesDays, "/", Literal(share.Pin.Window.Count), Term.ProductLevel);
    }
}
